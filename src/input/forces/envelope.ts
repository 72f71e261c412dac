import { InputError } from "../../core/errors";
import { memoize } from "../../core/memo";
import { isBlank, isNothing, placeText, textOf } from "../../notation/cell";
import { keyOf } from "../../notation/words";
import { MAX_FORCE_ROWS, MAX_SCHEDULE_ROWS, requireAtMost } from "../limits";
import { parseOptions, type Settings } from "../options";
import { unitDoubtInColumns, unitDoubtInNote, unitDoubtInTitle } from "../prose";
import type { Origin } from "../schedule/schedule";
import { BeamForces } from "./beam-forces";
import { Cases } from "./cases";
import { ForceRow } from "./force-row";
import { tableHeadedBy, titleIn, titlesForces, type ForceColumn, type ForceTable } from "./force-table";
import { readDescription, readForces } from "./read-row";
import { FORCE_ROLES, MOMENT_ROLES } from "./roles";
import { Structure } from "./structure";

/** The greatest and the least of a combination are one diagram. */
const combinationNamed = memoize((name: string) => name.replace(/(?: Max| Min|\(max\)|\(min\))$/, ""));

/** No row of headings has two figures side by side. */
function hasFigures(cells: readonly unknown[]): boolean {
  const isFigure = (cell: unknown): boolean => typeof cell === "string" && /^-?[\d.,]+$/.test(cell);
  return cells.some((cell, i) => isFigure(cell) && isFigure(cells[i + 1]));
}

/** Reads the tables of an export a row at a time, from any number of sheets, and keeps what they say of each beam. */
export class Envelope {
  /** The columns of each table met. */
  readonly tables: ForceColumn[][] = [];
  readonly programs = new Set<string>();
  readonly settings: Settings;
  readonly structure = new Structure();
  /** The beam that the last row spoke of. */
  current: BeamForces | null = null;
  private readonly cases: Cases;
  readonly beams = new Map<string, BeamForces>();
  /** Frames from tables that give no label, by their own names. */
  readonly unlabelled = new Map<string, BeamForces>();
  private readonly at = { sheet: "", row: 0, firstColumn: 0 };
  private title = "";
  private row: ForceRow | null = null;
  /** The key of a combination's diagram in the present table. */
  private diagramKey = (combination: string): string => combination;
  private refusal = "";
  private unitDoubt = "";
  private bareForces = false;
  private rows = 0;
  private last: BeamForces | null = null;

  constructor(readonly optionsText: string) {
    this.settings = parseOptions(optionsText);
    this.cases = new Cases(this.settings.combos);
  }

  /** Every output case, and whether it was taken. */
  get combos(): ReadonlyMap<string, boolean> {
    return this.cases.taken;
  }

  /** `origin` is where the cells that follow start on their sheet. */
  startSheet(sheet: string, origin: Origin = { row: 0, column: 0 }): void {
    Object.assign(this.at, { sheet, row: origin.row, firstColumn: origin.column });
    [this.title, this.row] = ["", null];
  }

  add(cells: readonly unknown[]): void {
    this.at.row++;
    this.current = null;
    if (cells.every(isBlank)) return;
    const title = titleIn(cells);
    if (title !== null) [this.title, this.row] = [title, null];
    const { row } = this;
    if (row) row.cells = cells;
    const name = row?.ownText(row.key) ?? "";
    // Nothing under a title that is not known is read, so its rows of figures need no second look.
    const table =
      title !== null || /\d/.test(name) || hasFigures(cells)
        ? null
        : tableHeadedBy(cells, this.title, this.settings.readings);
    if (table) return this.open(table);
    if (!row && title === null && titlesForces(this.title) && cells.some((cell) => /^-?\d/.test(textOf(cell))))
      throw new InputError(
        `${placeText(this.at)}: the table "${this.title}" has no headings that can be read. Clear anything that stands beside it.`,
        { ...this.at },
      );
    if (row?.table.layout.refusal) return;
    if (row && (!name || name === row.table.program.unitOfText) && row.takeUnits()) return;
    if (!row || (!name && [...MOMENT_ROLES, "shear" as const].every((role) => isNothing(row.ownText(role))))) {
      if (row || !this.title || title !== null)
        this.unitDoubt ||= (row ? unitDoubtInNote : unitDoubtInTitle)(cells.map(textOf).join(" "));
      return;
    }
    if (!this.structure.takes(row, name)) this.addToBeam(row);
  }

  /** The frames that have forces, once every row has been added. */
  listedFrames(): BeamForces[] {
    const frames = [...this.beams.values()].filter(({ listed }) => listed);
    if (frames.length === 0)
      throw new InputError(
        this.refusal ||
          "forces has no beams: expected a table with Story, Beam or Label, and forces such as M3 and V2.",
      );
    this.cases.requireChosen();
    const doubt =
      this.unitDoubt || unitDoubtInColumns(this.tables.flat().filter(({ role }) => role && FORCE_ROLES.includes(role)));
    for (const frame of frames) {
      if (this.bareForces && doubt) frame.error ??= new InputError(doubt);
      this.unlabelled.get(frame.uniqueName)?.ends.forEach(({ joint, offset, released }, i) => {
        const end = frame.ends[i];
        end.joint ||= joint;
        end.offset ??= offset;
        end.released ??= released;
      });
    }
    return frames;
  }

  private open(table: ForceTable): void {
    this.tables.push(table.columns);
    if (table.program.name) this.programs.add(table.program.name);
    this.refusal ||= table.layout.refusal ?? "";
    // Headings that are only repeated go on with the same diagrams.
    const headings = table.columns.map(({ heading }) => heading).join();
    this.diagramKey = memoize((combination: string) => `${combination}\n${headings}`);
    this.row = new ForceRow(table, this.at);
  }

  private count(): void {
    requireAtMost(++this.rows, MAX_FORCE_ROWS, "The force table", "rows");
  }

  private beamNamed(story: string, label: string): BeamForces {
    if (this.last?.label === label && this.last.story === story) return this.last;
    return (this.last = this.frameIn(this.beams, `${story}\n${label}`, story, label));
  }

  private frameIn(frames: Map<string, BeamForces>, key: string, story: string, label: string): BeamForces {
    let frame = frames.get(key);
    if (!frame) {
      requireAtMost(frames.size + 1, MAX_SCHEDULE_ROWS, "The force table", "beams");
      frames.set(key, (frame = new BeamForces(story, label, { ...this.at })));
    }
    return frame;
  }

  private addToBeam(row: ForceRow): void {
    row.keepRepeats();
    const kind = row.text("designType").toLowerCase();
    const isOther = kind === "column" || kind === "brace";
    if (isOther && !row.table.program.mixesFrames) return;
    this.bareForces ||= row.hasBareForces;
    this.count();
    const name = row.text(row.key);
    const beam =
      row.key === "label" ? this.beamNamed(row.text("story"), name) : this.frameIn(this.unlabelled, name, "", name);
    this.current = beam;
    if (isOther || kind === "beam") beam.isBeam = !isOther;
    try {
      this.readRow(row, beam);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      beam.error ??= error;
    }
  }

  private readRow(row: ForceRow, beam: BeamForces): void {
    const { program } = row.table;
    if (row.hasForces) beam.list(this.at);
    if (!beam.label) throw row.refusal(`has forces but names no beam.`);
    if (row.overflows) throw row.refusal(`has more cells than there are headings.`);
    readDescription(row, beam);
    if (!row.hasForces) return row.accountForRest(beam.unread);
    beam.mixedWithFrames ||= program.mixesFrames ?? "";
    const combination = combinationNamed(row.text("combo"));
    if (row.columnsOf("combo").length === 0) beam.taken = true;
    else if (!this.cases.takes(beam, combination, () => row.kindOfCase(combination))) {
      if (this.settings.combos.length === 0 && /^non/i.test(row.text("caseType"))) beam.nonlinearCase ||= combination;
      return;
    }
    const extreme = row.text("step") || row.text("combo").slice(combination.length);
    if (extreme) beam.extremes.add(keyOf(extreme));
    row.accountForRest(beam.unread);
    readForces(row, beam, this.settings.sign ?? program.positive.moment, combination, this.diagramKey(combination));
  }
}
