import { InputError } from "../../core/errors";
import type { Sense, Station } from "../../core/model/forces";
import type { Mm } from "../../core/model/units";
import { expected, isNothing, textOf, tidy } from "../../notation/cell";
import { readDimension, readForce, readMoment, readSpan, within, type Reader } from "../../notation/quantities";
import { keyOf } from "../../notation/words";
import type { BeamForces, StationUnit } from "./beam-forces";
import { FORCE_FIELDS } from "./force-fields";
import type { ForceRow } from "./force-row";
import { readCoordinate } from "./structure";

// One row of a table about beams, into its beam.

const LOCATIONS = [
  ["endi", "left", "start"],
  ["mid", "middle", "centre", "center"],
  ["endj", "right", "end"],
];

const readLocation: Reader<number> = (value) => {
  const index = LOCATIONS.findIndex((names) => names.includes(keyOf(textOf(value))));
  return index >= 0 ? index : expected("End-I, Middle or End-J");
};

const readDistance = within("length", 0, 1e9, "a distance along the beam");

const readFraction = within("number", 0, 1, "a share of the span, from 0 to 1");

function readEnds(row: ForceRow, beam: BeamForces): void {
  (["I", "J"] as const).forEach((letter, i) => {
    const end = beam.ends[i];
    end.joint ||= row.text(`joint${letter}`);
    for (const column of row.columnsOf(`offset${letter}`)) end.offset = row.figure(column, readCoordinate, false);
    if (row.text(`release${letter}`)) end.released = keyOf(row.text(`release${letter}`)) === "yes";
  });
}

/** All but its forces. */
export function readDescription(row: ForceRow, beam: BeamForces): void {
  const warning = row.text("warning");
  if (warning === "Error:") throw row.refusal("is marked as an error.");
  if (warning.startsWith("Error:")) throw new InputError(warning.slice("Error:".length).trim());
  if (!isNothing(warning) && beam.notes.at(-1) !== warning) beam.notes.push(warning);
  const uniqueName = row.text("uniqueName");
  if (uniqueName && beam.uniqueName && uniqueName !== beam.uniqueName) {
    throw row.refusal(`: the frames ${beam.uniqueName} and ${uniqueName} have the same storey and label.`);
  }
  beam.uniqueName ||= uniqueName;
  const section = beam.section ? undefined : row.lastFilled("section");
  if (section) [beam.section, beam.sectionPlace] = [tidy(textOf(row.cells[section.index])), row.placeOf(section)];
  beam.b ||= row.largest("b", readDimension);
  beam.D ||= row.largest("D", readDimension);
  beam.length ||= row.largest("length", readSpan);
  for (const column of row.columnsOf("field")) {
    const reader = column.field && FORCE_FIELDS[column.field];
    const value = reader && row.figure(column, reader, false);
    if (value && column.field) beam.give(column.field, value, (why) => row.refusal(why, column));
  }
  if (row.hasForces) return;
  beam.material ||= row.text("material");
  readEnds(row, beam);
}

/** Null where the row gives no station. */
function positionOf(row: ForceRow): [x: number, measure: StationUnit] | null {
  const [station] = row.columnsOf("station");
  if (station) {
    const x = row.figure(station, readDistance, true);
    // A cell may carry its own unit. Then it is put in metres, as its bare neighbours most likely are.
    const ownUnit = !station.scale && /[a-df-z'"]/i.test(textOf(row.cells[station.index]));
    return station.scale ? [x, "mm"] : [ownUnit ? x / 1000 : x, "bare"];
  }
  const [[fraction], [part]] = [row.columnsOf("fraction"), row.columnsOf("part")];
  if (fraction) return [row.figure(fraction, readFraction, true), "fraction"];
  const { program } = row.table;
  const readPart: Reader<number> = (value) => program.fractionOf?.(textOf(value)) ?? expected("a place on the beam");
  return part ? [row.figure(part, readPart, true), "fraction"] : null;
}

/** One station, or one for each column where the row gives the greatest and the least moment. */
function stationsOf(row: ForceRow, x: Mm, positive: Sense): Station[] {
  const shears = row.columnsOf("shear");
  const oneShear = shears.length === 1 ? row.figure(shears[0], readForce, true) : null;
  const V = shears.length > 1 ? row.largest("shear", readForce, true) : oneShear;
  const T = row.largest("torsion", readMoment) || null;
  const stations: Station[] = [];
  for (const column of row.columnsOf("moment")) {
    const moment = row.figure(column, readMoment, true);
    stations.push({ x, M: positive === "sagging" ? moment : 0 - moment, V, T });
  }
  for (const column of row.columnsOf("hogging"))
    stations.push({ x, M: -Math.abs(row.figure(column, readMoment, true)), V, T });
  for (const column of row.columnsOf("sagging")) stations.push({ x, M: row.figure(column, readMoment, true), V, T });
  return stations.length > 0 ? stations : [{ x, M: null, V, T }];
}

/** `positive` is the sense of a positive moment, and `key` names the combination's diagram in this table. */
export function readForces(row: ForceRow, beam: BeamForces, positive: Sense, combination: string, key: string): void {
  for (const column of row.columnsOf("tension")) beam.addAxialForce(row.figure(column, readForce, false));
  for (const column of row.columnsOf("compression")) beam.addAxialForce(-row.figure(column, readForce, false));
  beam.minorMoment = Math.max(beam.minorMoment, row.largest("minorMoment", readMoment));
  beam.minorShear = Math.max(beam.minorShear, row.largest("minorShear", readForce));
  beam.signed ||= row.columnsOf("moment").length > 0;
  const position = positionOf(row);
  const [location] = row.columnsOf("location");
  for (const station of stationsOf(row, position?.[0] ?? 0, positive)) {
    if (position) beam.addStation(combination, station, position[1], key);
    else
      for (const zone of location ? [row.figure(location, readLocation, true)] : [0, 1, 2])
        beam.addToZone(zone, station);
  }
}
