import { InputError } from "../../core/errors";
import type { Support } from "../../core/standards/is456/22.2-effective-span";
import { isNothing, textOf, tidy, Unreadable, type Grid } from "../../notation/cell";
import { NO_CONTEXT } from "../../notation/units";
import { readSupport } from "../../notation/words";
import type { Field } from "../fields";
import type { Column } from "../headings/columns";
import type { Line, LineRow } from "./lines";
import type { RowKinds } from "./row-kinds";

/** The part of a schedule that is known before its rows can be read. */
interface Table {
  grid: Grid;
  optionsText: string;
  columns: Column[];
  kinds: RowKinds;
  has(field: Field): boolean;
  gives(cells: readonly unknown[], word: string): boolean;
  lineAt(row: number): Line;
}

/** What must be known of a schedule's rows before any is read in full. A row's faults are left for that reading. */
export class Glance {
  constructor(
    private readonly schedule: Table,
    private readonly valueAt: (row: number, field: Field) => unknown,
  ) {}

  /** The rows that have a `Line`. */
  namedRows(): LineRow[] {
    const { kinds } = this.schedule;
    const rows = this.rowsThatMayGive(["Line"], /line ?=/i);
    const byStorey =
      rows.length > 0 && this.schedule.has("Story") && kinds.beams.some((row) => this.textAt(row, "Story"));
    const titles = byStorey ? [] : kinds.others;
    let passed = 0;
    return rows.flatMap((row) => {
      while (titles[passed] < row) passed++;
      // A name must be able to stand in quotes in the Options of a design.
      const name = this.textAt(row, "Line").replaceAll('"', "'");
      const story = this.textAt(row, "Story");
      const key = `${story}\n${name}`.toLowerCase();
      return name ? { row, key, name, support: this.supportAt(row), title: passed, unplaced: byStorey && !story } : [];
    });
  }

  /** Whether any row's forces will come from an analysis, and so by zone. */
  analysesLoads(): boolean {
    const { schedule } = this;
    const moments = schedule.columns.filter(({ meaning }) => meaning?.field === "Mu");
    const words = /(?:line|point_\w+|ends) ?=/i;
    return this.rowsThatMayGive(["Line", "point_dead", "point_imposed"], words).some((row) => {
      const gives = (...fields: Field[]): boolean => fields.some((field) => this.textAt(row, field));
      return (
        gives("point_dead", "point_imposed") ||
        (gives("Dead", "Imposed") &&
          moments.every(({ index }) => isNothing(schedule.grid[row][index])) &&
          (schedule.lineAt(row).rows.length > 1 ||
            (this.supportAt(row) === "continuous" && schedule.gives(schedule.grid[row], "ends"))))
      );
    });
  }

  /** None, in a schedule that has no such column or word. */
  private rowsThatMayGive(fields: Field[], words: RegExp): number[] {
    const { schedule } = this;
    const { beams } = schedule.kinds;
    if (fields.some((field) => schedule.has(field)) || words.test(schedule.optionsText)) return beams;
    const options = schedule.columns.find(({ meaning }) => meaning?.field === "Options");
    return options ? beams.filter((row) => words.test(textOf(schedule.grid[row][options.index]))) : [];
  }

  private textAt(row: number, field: Field): string {
    try {
      const value = this.valueAt(row, field);
      return isNothing(value) ? "" : tidy(textOf(value));
    } catch (error) {
      if (error instanceof InputError) return "";
      throw error;
    }
  }

  private supportAt(row: number): Support | null {
    const text = this.textAt(row, "Support");
    try {
      return text ? readSupport(text, NO_CONTEXT) : null;
    } catch (error) {
      if (error instanceof Unreadable) return "continuous";
      throw error;
    }
  }
}
