import { InputError } from "../../core/errors";
import { cellPlace, expected, isBlank, isNothing, located, quoted, textOf, tidy } from "../../notation/cell";
import { DecimalEvidence } from "../../notation/numbers";
import type { Reader } from "../../notation/quantities";
import { clueFinder, type ClueFinder } from "../headings/clues";
import { unreadCellText } from "../headings/suspicion";
import { hasBareForces, hasForces, takeUnits, type ForceColumn, type Role } from "./force-table";

const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const LOAD_CASE = /^(?:lin|non)|static|spec|modal|hist|buckl|staged|case/i;
const NO_COLUMNS: ForceColumn[] = [];

/** Reads the cells of a force table's current row by their roles. */
export class ForceRow {
  hasForces: boolean;
  hasBareForces: boolean;
  cells: readonly unknown[] = [];
  rowNumber = 0;
  private readonly byRole = new Map<Role, ForceColumn[]>();
  /** By column; null where no clue is sought. */
  private readonly clueFinders: (ClueFinder | null)[];
  /** The table is read as it comes, so its decimal mark is learnt from the rows so far. */
  private readonly evidence = new DecimalEvidence();

  constructor(
    readonly columns: ForceColumn[],
    private readonly sheet: string,
    private readonly readings: ReadonlyMap<string, string>,
  ) {
    this.clueFinders = columns.map((column) => (column.role || readings.has(column.key) ? null : clueFinder(column)));
    this.hasForces = hasForces(columns);
    this.hasBareForces = hasBareForces(columns);
    for (const column of columns)
      if (column.role) this.byRole.set(column.role, [...this.columnsOf(column.role), column]);
  }

  get place(): string {
    return `Row ${this.rowNumber}${this.sheet && ` of "${this.sheet}"`}`;
  }

  get overflows(): boolean {
    return this.cells.length > this.columns.length && !this.cells.slice(this.columns.length).every(isBlank);
  }

  /** False where the row is not one of units. A unit can show that an unknown column is a force. */
  takeUnits(): boolean {
    const taken = takeUnits(this.columns, this.cells, this.readings);
    this.hasForces = hasForces(this.columns);
    this.hasBareForces = hasBareForces(this.columns);
    return taken;
  }

  /** A kind that is not known is an error: to leave its rows out would lose their forces. */
  isCombination(): boolean {
    const kind = this.text("caseType");
    if (!kind || /comb/i.test(kind)) return true;
    if (LOAD_CASE.test(kind)) return false;
    throw new InputError(
      `${cellPlace(this.place, this.columnsOf("caseType")[0])} is ${quoted(kind)}: expected Combination, or a kind of load case such as LinStatic. Or name the cases to use with combos=.`,
    );
  }

  requireUnderstood(): void {
    for (const column of this.columns) {
      const cell = this.cells[column.index];
      if (column.suspicion && !isNothing(cell)) throw new InputError(unreadCellText(this.place, column, cell));
      // A design disregards steel, and a mere list of frames may speak of loads.
      const clue = this.clueFinders[column.index]?.(this.cells).find(
        ({ looksLike }) => looksLike !== "steel" && (looksLike !== "a load" || this.hasForces),
      );
      if (clue) throw new InputError(unreadCellText(this.place, { ...column, suspicion: clue.looksLike }, cell));
    }
  }

  columnsOf(role: Role): ForceColumn[] {
    return this.byRole.get(role) ?? NO_COLUMNS;
  }

  /** Of the analysis and the design section, the design section comes last and wins. */
  text(role: Role): string {
    const column = this.columnsOf(role).at(role === "section" ? -1 : 0);
    return column ? tidy(textOf(this.cells[column.index])) : "";
  }

  /** Excel may hand over a blank as 0, but any other gap in a `needed` column is an error. */
  figure(column: ForceColumn, reader: Reader<number>, needed: boolean): number {
    const typed = this.cells[column.index];
    const cell = typeof typed === "string" ? tidy(typed) : typed;
    const context = { scale: column.scale, decimal: this.evidence.mark };
    try {
      if (typeof cell === "string" && PLAIN_NUMBER.test(cell) && this.evidence.mark() === ".") {
        return needed || Number(cell) !== 0 ? reader(Number(cell), context) : 0;
      }
      if (cell !== 0 && cell !== "0" && isNothing(cell)) return needed ? expected("a value") : 0;
      if (typeof cell === "string" && cell.includes(",")) for (const other of this.cells) this.evidence.add(other);
      return needed || !isNothing(cell) ? reader(cell, context) : 0;
    } catch (error) {
      throw located(error, cellPlace(this.place, column), cell);
    }
  }

  /** The greatest size among the columns of a role; 0 where there is none. */
  largest(role: Role, reader: Reader<number>, needed = false): number {
    let size = 0;
    for (const column of this.columnsOf(role)) size = Math.max(size, Math.abs(this.figure(column, reader, needed)));
    return size;
  }
}
