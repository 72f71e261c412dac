import type { CellRef } from "../../core/errors";
import { memoize } from "../../core/memo";
import { cellIn, cellPlace, isBlank, isNothing, located, placeText, quoted } from "../../notation/cell";
import type { DecimalMark } from "../../notation/numbers";
import type { Reader } from "../../notation/quantities";
import { type Context } from "../../notation/units";
import type { Field } from "../fields";
import type { Column } from "../headings/columns";
import { readOption } from "../readers";

/** The row being read. */
export interface Cursor {
  cells: readonly unknown[];
  place: CellRef;
  /** Where a program's export gives a beam's values, they stand in for cells. */
  given?: ReadonlyMap<Field | null, unknown>;
  /** What the row's message should say about how it was read. */
  notes: string[];
  /** From the options. */
  defaults: Map<string, string>;
  /** `sign=hogging`: a positive moment hogs, unless its heading gives the sense. */
  hoggingPositive: boolean;
}

/** A beam must have these, so a dash in their place takes the default. For the others a dash means that there is none. */
const ALWAYS_NEEDED: readonly Field[] = ["cover", "fck", "fy", "fyv", "Span", "Support", "Exposure", "b", "D", "Size"];

/** One value of each row: from a column, or else from a default. Text that repeats is read once. */
export class FieldSource<T> {
  private readonly index: number;
  private readonly context: Context;
  private readonly readText = memoize((text: string) => (isNothing(text) ? null : this.reader(text, this.context)));
  private readonly dashTakesDefault: boolean;
  private defaults: Map<string, string> | null = null;
  private fallback: T | null = null;

  constructor(
    /** The option word that gives its default; null where none may. */
    readonly field: Field | null,
    readonly column: Column | null,
    private readonly reader: Reader<T>,
    decimal: DecimalMark,
    private readonly firstColumn: number,
  ) {
    this.index = column?.index ?? -1;
    this.context = { scale: column?.meaning?.scale ?? 0, decimal };
    this.dashTakesDefault = field !== null && ALWAYS_NEEDED.includes(field);
  }

  read(cursor: Cursor): T | null {
    const cell = this.column && cursor.cells[this.index];
    if (!isBlank(cell)) {
      const value = this.parse(cell, cursor);
      if (value !== null || !this.dashTakesDefault) return value;
    }
    return (cursor.given?.get(this.field) as T | undefined) ?? this.option(cursor);
  }

  option({ defaults }: Cursor): T | null {
    if (defaults !== this.defaults) {
      this.fallback = this.field && readOption(defaults, this.field, this.reader);
      this.defaults = defaults;
    }
    return this.fallback;
  }

  /** The row's own cell, with no default. */
  own(cursor: Cursor): T | null {
    const cell = this.column && cursor.cells[this.index];
    return isBlank(cell) ? ((cursor.given?.get(this.field) as T | undefined) ?? null) : this.parse(cell, cursor);
  }

  parse(cell: unknown, cursor: Cursor): T | null {
    try {
      return typeof cell === "string" ? this.readText(cell) : this.reader(cell, this.context);
    } catch (error) {
      throw located(error, this.place(cursor), cell, this.cellOf(cursor));
    }
  }

  /** Names the row's empty cell; empty where there is no column. */
  blank(cursor: Cursor): string {
    return this.column ? `${this.place(cursor)} is ${quoted(cursor.cells[this.index] ?? null)}.` : "";
  }

  /** The row's cell, as an error names it. */
  place(cursor: Cursor): string {
    const row = placeText(cursor.place);
    return this.column ? cellPlace(row, this.column, this.firstColumn) : row;
  }

  cellOf({ place }: Cursor): CellRef {
    return this.column ? cellIn(place, this.column, this.firstColumn) : place;
  }
}

/** Makes the sources of one schedule. */
export type SourceMaker = <T>(field: Field | null, column: Column | null, reader: Reader<T>) => FieldSource<T>;
