import type { Actions } from "../../core/beam";
import { axialLimit } from "../../core/checks/span";
import { InputError } from "../../core/errors";
import { memoize } from "../../core/memo";
import { figure } from "../../core/trace";
import { expected, isBlank, isNothing, textOf, type Grid, type OutputCell } from "../../notation/cell";
import { parseOptions, withOption, type Settings } from "../../notation/options";
import { readDimension, readForce, readMoment, readSpan, spanCell, type Reader } from "../../notation/quantities";
import { readSectionName } from "../../notation/size";
import { NO_CONTEXT, quantityWithin } from "../../notation/units";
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

function takeActions(row: ForceRow, actions: Actions): void {
  for (const column of row.columnsOf("moment")) {
    const moment = row.figure(column, readMoment, true);
    if (moment < 0 || column.hogging) actions.hogging = Math.max(actions.hogging, Math.abs(moment));
    else actions.sagging = Math.max(actions.sagging, moment);
  }
  actions.Vu = Math.max(actions.Vu, row.largest("shear", readForce, true));
  actions.Tu = Math.max(actions.Tu, row.largest("torsion", readMoment));
}

/** Reads force tables a row at a time, from any number of sheets, and keeps only each beam's extremes. */
export class Envelope {
  /** The headings of each table met. */
  readonly tables: ForceColumn[][] = [];
  /** Every output case, and whether it was taken. */
  readonly combos = new Map<string, boolean>();
  private readonly settings: Settings;
  private readonly isChosen: (combo: string) => boolean;
  private readonly beams = new Map<string, BeamForces>();
  private table: ForceRow | null = null;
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

  /** One row for each beam that has forces. */
  schedule(): OutputCell[][] {
    const beams = [...this.beams.values()].filter((beam) => beam.listed);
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
    return [ENVELOPE_COLUMNS, ...beams.map((beam) => this.rowOf(beam))];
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
    const combo = row.text("combo").replace(/ (?:Max|Min)$/, "");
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
    beam.Pu = Math.max(beam.Pu, row.largest("axial", readForce));
    beam.minorMoment = Math.max(beam.minorMoment, row.largest("minorMoment", readMoment));
    const [[station], [location]] = [row.columnsOf("station"), row.columnsOf("location")];
    if (station) takeActions(row, beam.atStation(row.figure(station, readStation, true)));
    else if (location) takeActions(row, beam.inZone(row.figure(location, readLocation, true)));
    else for (const zone of [0, 1, 2]) takeActions(row, beam.inZone(zone));
  }

  private rowOf(beam: BeamForces): OutputCell[] {
    const named = readSectionName(beam.section.slice(0, 200), NO_CONTEXT);
    const [b, D, fck] = [beam.b || (named?.b ?? 0), beam.D || (named?.D ?? 0), named?.fck ?? 0];
    const zones = beam.zones();
    const error =
      beam.error ||
      (this.bareForces && this.unitDoubt) ||
      (beam.taken
        ? ""
        : "The table has no load combination for this beam, and load cases are not factored. Name those to use with combos=.");
    const greatestMoment = Math.max(...zones.flatMap((zone) => [zone.sagging, zone.hogging]));
    const warnings = [
      beam.Pu > this.axialLimitOf(b, D, fck) && `Axial force of ${figure(beam.Pu)} kN: too large for a beam.`,
      beam.minorMoment > Math.max(1, 0.1 * greatestMoment) &&
        `The minor-axis moment of ${figure(beam.minorMoment)} kNm is not checked.`,
    ];
    const forces = [
      zones.map((zone) => zone.sagging),
      zones.map((zone) => -zone.hogging),
      zones.map((zone) => zone.Vu),
      zones.map((zone) => zone.Tu),
    ].flat();
    // Rounded outwards, to drop the noise of interpolation and units.
    const figures = [...forces, beam.Pu].map(
      (value) => (Math.sign(value) * Math.ceil(Math.abs(value) * 1e4 - 1e-5)) / 1e4 || "",
    );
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
      withOption(this.optionsText, "combos", ""),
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
