import { type CellRef, InputError } from "../../core/errors";
import {
  cellIn,
  cellPlace,
  expected,
  isBlank,
  isNothing,
  located,
  placeText,
  quoted,
  textOf,
  tidy,
} from "../../notation/cell";
import { DecimalEvidence } from "../../notation/numbers";
import type { Reader } from "../../notation/quantities";
import { clueFinder, type ClueFinder } from "../headings/clues";
import { isHarmless, unreadCellText } from "../headings/suspicion";
import type { RowOrigin } from "./beam-forces";
import type { CaseKind } from "./cases";
import { has, hasForces, likelyForceMeanings, takeUnits, type ForceColumn, type ForceTable } from "./force-table";
import { FORCE_ROLES, KEY_ROLES, type Role } from "./roles";

const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const LOAD_CASE = /^(?:lin|non)|static|spec|modal|hist|buckl|staged|case/i;
const NO_COLUMNS: ForceColumn[] = [];

/** Reads the cells of a force table's current row by their roles. */
export class ForceRow {
  hasForces = false;
  /** Some forces have no unit, and so are taken as kN and kNm. */
  hasBareForces = false;
  cells: readonly unknown[] = [];
  /** The role of the column that says what each row is about. */
  readonly key: Role;
  private readonly byRole: Partial<Record<Role, ForceColumn[]>> = {};
  private readonly unknown: { column: ForceColumn; cluesIn: ClueFinder | null; named: boolean }[];
  private readonly above: Partial<Record<Role, string>> = {};
  /** The table is read as it comes, so its decimal mark is learnt from the rows so far. */
  private readonly evidence = new DecimalEvidence();

  constructor(
    readonly table: ForceTable,
    /** Where the reader is. It moves on with each row. */
    readonly at: RowOrigin & { firstColumn: number },
  ) {
    for (const column of table.columns) if (column.role) (this.byRole[column.role] ??= []).push(column);
    this.key = KEY_ROLES.find((role) => this.byRole[role]) ?? "label";
    this.weighColumns();
    // A program's lists of frames are full of its own settings.
    const accounted = this.hasForces || !table.title;
    this.unknown = table.columns
      .filter(({ role, settled }) => !role && !settled)
      .map((column) => ({
        column,
        cluesIn: clueFinder(column),
        named: accounted && !isHarmless(column.heading),
      }));
  }

  /** An error that names the row, or its cell in a column. The rest of the sentence is `why`. */
  refusal(why: string, column?: ForceColumn): InputError {
    const { text, cell } = this.placeOf(column);
    return new InputError(`${text}${why.startsWith(":") ? "" : " "}${why}`, cell);
  }

  placeOf(column?: ForceColumn): { text: string; cell: CellRef } {
    const { sheet, row, firstColumn } = this.at;
    const [text, cell] = [placeText(this.at), { sheet, row }];
    return column
      ? { text: cellPlace(text, column, firstColumn), cell: cellIn(cell, column, firstColumn) }
      : { text, cell };
  }

  get overflows(): boolean {
    const { length } = this.table.columns;
    return this.cells.length > length && !this.cells.slice(length).every(isBlank);
  }

  /** False where the row is not one of units. A unit can show that an unknown column is a force. */
  takeUnits(): boolean {
    const taken = takeUnits(this.table, this.cells);
    if (taken) this.weighColumns();
    return taken;
  }

  /** Keeps the names that a blank in a later row repeats. A name repeats only until one before it changes. */
  keepRepeats(): void {
    let changed = false;
    for (const role of this.table.layout.repeats ?? []) {
      const text = this.ownText(role);
      if (text) changed ||= text !== this.above[role];
      if (text || changed) this.above[role] = text;
    }
  }

  /** A kind that is not known is an error: to leave its rows out would lose their forces. */
  kindOfCase(name: string): CaseKind | null {
    const kind = this.text("caseType");
    if (!kind) return this.table.program.kindOfCase?.(name) ?? null;
    if (/comb/i.test(kind)) return "combination";
    if (LOAD_CASE.test(kind)) return "load case";
    throw this.refusal(
      `is ${quoted(kind)}: expected Combination, or a kind of load case such as LinStatic. Or name the cases to use with combos=.`,
      this.columnsOf("caseType")[0],
    );
  }

  /** Throws where a cell that is not read could hide a failure. Any other column with a figure is added to `unread`. */
  accountForRest(unread: Set<string>): void {
    let refusal: InputError | undefined;
    for (const { column, cluesIn, named } of this.unknown) {
      const cell = this.cells[column.index];
      if (isNothing(cell)) continue;
      // A design disregards steel, and a mere list of frames may speak of loads.
      const suspicion =
        column.suspicion ||
        cluesIn?.(this.cells).find(
          ({ looksLike }) => looksLike !== "steel" && (looksLike !== "a load" || this.hasForces),
        )?.looksLike;
      if (suspicion) {
        const suspect = { ...column, suspicion };
        if (!column.unread?.suspicion) column.unread = { cell, suspicion };
        refusal ??= new InputError(
          unreadCellText(placeText(this.at), suspect, cell, this.at.firstColumn, likelyForceMeanings(suspect, cell)),
          this.placeOf(column).cell,
        );
      } else if (named && /\d/.test(textOf(cell))) {
        column.unread ??= { cell, suspicion: "" };
        unread.add(column.heading);
      }
    }
    if (refusal) throw refusal;
  }

  columnsOf(role: Role): ForceColumn[] {
    return this.byRole[role] ?? NO_COLUMNS;
  }

  ownText(role: Role): string {
    const column = this.byRole[role]?.[0];
    return column ? tidy(textOf(this.cells[column.index])) : "";
  }

  text(role: Role): string {
    return this.ownText(role) || (this.above[role] ?? "");
  }

  /** The last column of a role that is filled. So the design section wins over the analysis section. */
  lastFilled(role: Role): ForceColumn | undefined {
    return this.byRole[role]?.findLast(({ index }) => !isNothing(this.cells[index]));
  }

  /** Excel may hand over a blank as 0, but any other gap in a `needed` column is an error. */
  figure<T>(column: ForceColumn, reader: Reader<T>, needed: boolean): T | 0 {
    const typed = this.cells[column.index];
    const context = { scale: column.scale, decimal: this.evidence.mark };
    const isPlain = typeof typed === "string" && PLAIN_NUMBER.test(typed);
    const cell = typeof typed === "string" && !isPlain ? tidy(typed) : typed;
    try {
      if (typeof cell === "string" && (isPlain || PLAIN_NUMBER.test(cell)) && this.evidence.mark() === ".") {
        const value = Number(cell);
        return needed || value !== 0 ? reader(value, context) : 0;
      }
      if (cell !== 0 && cell !== "0" && isNothing(cell)) return needed ? expected("a value") : 0;
      if (typeof cell === "string" && cell.includes(",")) for (const other of this.cells) this.evidence.add(other);
      return needed || !isNothing(cell) ? reader(cell, context) : 0;
    } catch (error) {
      const place = this.placeOf(column);
      throw located(error, place.text, cell, place.cell);
    }
  }

  /** The greatest size among the columns of a role; 0 where there is none. */
  largest(role: Role, reader: Reader<number>, needed = false): number {
    let size = 0;
    for (const column of this.columnsOf(role)) size = Math.max(size, Math.abs(this.figure(column, reader, needed)));
    return size;
  }

  private weighColumns(): void {
    const { columns } = this.table;
    this.hasForces = hasForces(columns);
    this.hasBareForces = has(
      columns.filter(({ unit }) => !unit),
      FORCE_ROLES,
    );
  }
}
