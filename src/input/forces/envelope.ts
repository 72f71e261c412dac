import { fewestFittedPoints } from "../../core/analysis/curve";
import { actionsOfRegions } from "../../core/analysis/regions";
import { apparentSupport } from "../../core/analysis/support";
import { axialLimit } from "../../core/checks/axial-force";
import { InputError } from "../../core/errors";
import { memoize } from "../../core/memo";
import type { Station } from "../../core/model/forces";
import type { Mm } from "../../core/model/units";
import { roundedUp } from "../../core/numeric";
import { DEFAULT_OPTIONS } from "../../core/options";
import type { Support } from "../../core/standards/is456/22.2-effective-span";
import { figure } from "../../core/trace";
import { expected, isBlank, isNothing, located, textOf, type Grid, type OutputCell } from "../../notation/cell";
import { parseOptions, withOption, type Settings } from "../options";
import { readDimension, readForce, readMoment, readSpan, spanCell, type Reader } from "../../notation/quantities";
import { readSectionName } from "../../notation/size";
import { NO_CONTEXT, quantityWithin } from "../../notation/units";
import { readSupport } from "../../notation/words";
import { withWords, wordsForForces } from "../carried-options";
import { byZone } from "../fields";
import { MAX_FORCE_ROWS, MAX_SCHEDULE_ROWS, MAX_TITLE_ROWS, requireAtMost } from "../limits";
import { unitDoubtInNote, unitDoubtInTitle } from "../unit-doubt";
import { BeamForces } from "./beam-forces";
import { ForceRow } from "./force-row";
import { forceColumns, hasForces, headsForceTable, type ForceColumn } from "./force-table";

const ENVELOPE_COLUMNS = [
  "Mark",
  "Story",
  "Section",
  "b",
  "D",
  "fck",
  "Span",
  ...byZone(["Mu+", "Mu-", "Vu", "Tu"]),
  "Pu",
  "Options",
  "Warning",
];

export function isForceTable(grid: Grid): boolean {
  return grid.slice(0, MAX_TITLE_ROWS).some(headsForceTable);
}

const readLocation: Reader<number> = (value) => {
  const index = [
    /^(?:end-? ?i|left|start)$/i,
    /^(?:mid(?:dle)?|centre|center)$/i,
    /^(?:end-? ?j|right|end)$/i,
  ].findIndex((name) => name.test(textOf(value).trim()));
  return index >= 0 ? index : expected("End-I, Middle or End-J");
};

/** Metres unless a unit says otherwise. */
const readStation: Reader<number> = (value, context) =>
  quantityWithin(
    value,
    "length",
    context.scale ? context : { ...context, scale: 1000 },
    0,
    1e9,
    "a distance along the beam",
  );

/** The row's forces: one station, or one for each column where it gives the greatest and the least. */
function stationsOf(row: ForceRow, x: Mm): Station[] {
  const shears = row.columnsOf("shear");
  const V =
    shears.length > 1
      ? row.largest("shear", readForce, true)
      : shears.length > 0
        ? row.figure(shears[0], readForce, true)
        : null;
  const T = row.largest("torsion", readMoment) || null;
  const moments = row.columnsOf("moment").map((column) => {
    const moment = row.figure(column, readMoment, true);
    return column.hogging ? -Math.abs(moment) : moment;
  });
  return (moments.length > 0 ? moments : [null]).map((M) => ({ x, M, V, T }));
}

/** An analysis program's P is positive in tension. Our own Pu is positive in compression. */
function takeAxialForce(row: ForceRow, beam: BeamForces): void {
  for (const column of row.columnsOf("axial")) {
    const tension = (column.tensionPositive ? 1 : -1) * row.figure(column, readForce, false);
    beam.tension = Math.max(beam.tension, tension);
    beam.compression = Math.max(beam.compression, -tension);
  }
}

function locatedSupport(option: string): Support | null {
  try {
    return isNothing(option) ? null : readSupport(option, NO_CONTEXT);
  } catch (error) {
    throw located(error, "The option Support", option);
  }
}

function comboOf(row: ForceRow): string {
  return row.text("combo").replace(/ (?:Max|Min)$/, "");
}

/** Reads force tables a row at a time, from any number of sheets, and keeps each beam's stations. */
export class Envelope {
  /** The headings of each table met. */
  readonly tables: ForceColumn[][] = [];
  /** Every output case, and whether it was taken. */
  readonly combos = new Map<string, boolean>();
  private readonly settings: Settings;
  private readonly isChosen: (combo: string) => boolean;
  private readonly beams = new Map<string, BeamForces>();
  private table: ForceRow | null = null;
  /** The name of a combination's diagram in the present table. */
  private diagramNamed = (combo: string): string => combo;
  private unitDoubt = "";
  private bareForces = false;
  private sheet = "";
  private rowNumber = 0;
  private rows = 0;
  private last: BeamForces | null = null;

  constructor(readonly optionsText: string) {
    this.settings = parseOptions(optionsText);
    this.isChosen = memoize((combo: string) => this.settings.combos.some((pattern) => matches(pattern, combo)));
  }

  /** `firstRow` is the sheet's number for the first row that follows. */
  startSheet(name: string, firstRow = 1): void {
    this.sheet = name;
    this.rowNumber = firstRow - 1;
    this.table = null;
  }

  add(cells: readonly unknown[]): void {
    this.rowNumber++;
    if (cells.every(isBlank)) return;
    if (typeof cells[0] === "string" && cells[0].trimStart().startsWith("TABLE:")) this.table = null;
    const row = this.table;
    if (row) [row.cells, row.rowNumber] = [cells, this.rowNumber];
    const label = row?.text("label") ?? "";
    const columns = /\d/.test(label) ? null : forceColumns(cells, this.settings.readings);
    if (columns) {
      this.tables.push(columns);
      // Headings that are only repeated go on with the same diagrams.
      const headings = columns.map(({ heading }) => heading).join();
      this.diagramNamed = memoize((combo: string) => `${combo}\n${headings}`);
      this.table = new ForceRow(columns, this.sheet, this.settings.readings);
      return;
    }
    if (row && !label && row.takeUnits()) return;
    if (!row || (!label && isNothing(row.text("moment")) && isNothing(row.text("shear")))) {
      this.unitDoubt ||= (row ? unitDoubtInNote : unitDoubtInTitle)(cells.map(textOf).join(" "));
      return;
    }
    if (/^(?:column|brace)$/i.test(row.text("designType"))) return;
    this.bareForces ||= row.hasBareForces;
    requireAtMost(++this.rows, MAX_FORCE_ROWS, "The force table", "rows");
    const beam = this.beamNamed(row.text("story"), label);
    try {
      this.readRow(row, beam);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      beam.error ||= error.message;
    }
  }

  /** The beams that have forces. */
  listedBeams(): BeamForces[] {
    return [...this.beams.values()].filter((beam) => beam.listed);
  }

  /** One row for each of them. It must `standAlone` unless their forces go with it. */
  schedule(standAlone = true): OutputCell[][] {
    const beams = this.listedBeams();
    if (beams.length === 0)
      throw new InputError(
        "forces has no beams: expected a table with Story, Beam or Label, and forces such as M3 and V2.",
      );
    const absent = this.settings.combos.find(
      (pattern) => this.combos.size > 0 && ![...this.combos.keys()].some((combo) => matches(pattern, combo)),
    );
    if (absent)
      throw new InputError(
        `The option combos names "${absent}", which the table does not have. It has ${[...this.combos.keys()].slice(0, 20).join(", ")}.`,
      );
    return [ENVELOPE_COLUMNS, ...beams.map((beam) => this.rowOf(beam, standAlone))];
  }

  private beamNamed(story: string, label: string): BeamForces {
    if (this.last?.label === label && this.last.story === story) return this.last;
    const key = `${story}\n${label}`;
    let beam = this.beams.get(key);
    if (!beam) {
      requireAtMost(this.beams.size + 1, MAX_SCHEDULE_ROWS, "The force table", "beams");
      this.beams.set(key, (beam = new BeamForces(story, label)));
    }
    return (this.last = beam);
  }

  /** Load cases are not factored, so only combinations count unless the options name others. */
  private takes(row: ForceRow): boolean {
    if (row.columnsOf("combo").length === 0) return true;
    const combo = comboOf(row);
    const taken = this.settings.combos.length > 0 ? this.isChosen(combo) : row.isCombination();
    this.combos.set(combo, taken);
    return taken;
  }

  private readRow(row: ForceRow, beam: BeamForces): void {
    beam.listed ||= row.hasForces;
    if (!beam.label) throw new InputError(`${row.place} has forces but names no beam.`);
    if (row.overflows) throw new InputError(`${row.place} has more cells than there are headings.`);
    const uniqueName = row.text("uniqueName");
    if (uniqueName && beam.uniqueName && uniqueName !== beam.uniqueName) {
      throw new InputError(
        `${row.place}: the frames ${beam.uniqueName} and ${uniqueName} have the same storey and label.`,
      );
    }
    beam.uniqueName ||= uniqueName;
    if (!beam.section && !isNothing(row.text("section"))) beam.section = row.text("section");
    beam.b ||= row.largest("b", readDimension);
    beam.D ||= row.largest("D", readDimension);
    beam.length ||= row.largest("length", readSpan);
    if (row.hasForces && !this.takes(row)) return;
    row.requireUnderstood();
    if (!row.hasForces) return;
    beam.taken = true;
    takeAxialForce(row, beam);
    beam.minorMoment = Math.max(beam.minorMoment, row.largest("minorMoment", readMoment));
    const [[station], [location]] = [row.columnsOf("station"), row.columnsOf("location")];
    for (const forces of stationsOf(row, station ? row.figure(station, readStation, true) : 0)) {
      if (station) beam.addStation(this.diagramNamed(comboOf(row)), forces);
      else
        for (const zone of location ? [row.figure(location, readLocation, true)] : [0, 1, 2])
          beam.addToZone(zone, forces);
    }
  }

  private rowOf(beam: BeamForces, standAlone: boolean): OutputCell[] {
    const named = readSectionName(beam.section.slice(0, 200), NO_CONTEXT);
    const [b, D, fck] = [beam.b || (named?.b ?? 0), beam.D || (named?.D ?? 0), named?.fck ?? 0];
    const zones = beam.zones();
    const points = fewestFittedPoints(beam.forces.diagrams);
    const error =
      beam.error ||
      (points === 2 && "Two stations do not give the moment between them: export at least five along each beam.") ||
      (this.bareForces && this.unitDoubt) ||
      (beam.taken
        ? ""
        : "The table has no load combination for this beam, and load cases are not factored. Name those to use with combos=.");
    const [compression, tension] = [roundedUp(beam.compression), roundedUp(beam.tension)];
    const axial = Math.max(compression, tension);
    const greatestMoment = Math.max(...zones.flatMap((zone) => [zone.sagging, zone.hogging]));
    const warnings = [
      points < 5 &&
        `The moments between only ${points} stations are fitted, and a point load between them would be missed.`,
      axial > this.axialLimitOf(b, D, fck) && `Axial force of ${figure(axial)} kN: too large for a beam.`,
      beam.minorMoment > Math.max(1, 0.1 * greatestMoment) &&
        `The minor-axis moment of ${figure(beam.minorMoment)} kNm is not checked.`,
    ];
    const forces = [
      zones.map((zone) => zone.sagging),
      zones.map((zone) => -zone.hogging),
      zones.map((zone) => zone.Vu),
      zones.map((zone) => zone.Tu),
    ].flat();
    const figures = [...forces, compression || -tension].map((value) => value || "");
    const given = this.settings.columns.get("Support");
    const support = given ? locatedSupport(given) : apparentSupport(beam.forces);
    const words =
      standAlone && beam.forces.diagrams.length > 0
        ? wordsForForces(zones, given ? null : support, (regions) =>
            actionsOfRegions(regions, beam.span || null, support === "cantilever", DEFAULT_OPTIONS),
          )
        : [];
    const optionNt = parseFloat(this.settings.columns.get("Nt") ?? "0");
    if (compression > 0 && tension > optionNt) words.push(`Nt=${tension}`);
    const warning = error ? `Error: ${error}` : warnings.filter(Boolean).join(" ");
    return [
      beam.label,
      beam.story,
      beam.section,
      b || "",
      D || "",
      fck || "",
      spanCell(Math.round(beam.span * 10) / 10),
      ...figures,
      withWords(withOption(this.optionsText, "combos", ""), words),
      warning,
    ];
  }

  /** What the table does not say comes from the options, or else from a small beam, so that a warning is not missed. */
  private axialLimitOf(b: number, D: number, fck: number): number {
    const option = (word: string, index = 0): number =>
      Number(this.settings.columns.get(word)?.match(/\d+/g)?.[index] ?? 0);
    return axialLimit(
      b || option("b") || option("Size") || 230,
      D || option("D") || option("Size", 1) || 450,
      fck || option("fck") || 20,
    );
  }
}

/** `*` stands for any characters. */
function matches(pattern: string, name: string): boolean {
  const parts = pattern.split(/\*+/).map((part) => part.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "i").test(name);
}

/** For a force table that is all in one grid. */
export function envelopeOf(grid: Grid, optionsText: string): Envelope {
  const envelope = new Envelope(optionsText);
  for (const row of grid) envelope.add(row);
  return envelope;
}

/** Whether a sheet with these first rows belongs in an envelope: forces, or the sections and lengths that go with them. */
export function feedsEnvelope(head: Grid): boolean {
  const listsSections = (row: readonly unknown[]): boolean => {
    const columns = forceColumns(row);
    return columns !== null && !hasForces(columns) && columns.some(({ role }) => role === "story");
  };
  return isForceTable(head) || head.slice(0, MAX_TITLE_ROWS).some(listsSections);
}
