import { attempted, InputError } from "../../core/errors";
import { addTo } from "../../core/lists";
import type { SupportCondition } from "../../core/standards/is456/22.2-effective-span";
import { isNothing, textOf, tidy, Unreadable, type Grid } from "../../notation/cell";
import { NO_CONTEXT } from "../../notation/units";
import { readSupport } from "../../notation/words";
import type { Line } from "../beam-table";
import type { Field } from "../fields";
import type { Column } from "../headings/columns";
import type { Settings } from "../options";
import type { LineRow } from "./lines";
import type { RowKinds } from "./row-kinds";

/** The part of a schedule that is known before its rows can be read. */
interface HeadedGrid {
  grid: Grid;
  optionsText: string;
  columns: Column[];
  kinds: RowKinds;
  has(field: Field): boolean;
  gives(cells: readonly unknown[], word: string): boolean;
  lineAt(row: number): Line;
  settingsAt(row: number): Settings;
}

/** What must be known of a schedule's rows before any is read in full. A row's faults are left for that reading. */
export class Preview {
  constructor(
    private readonly schedule: HeadedGrid,
    private readonly valueAt: (row: number, field: Field) => unknown,
  ) {}

  /** The rows that have a `Line`. */
  namedRows(): LineRow[] {
    const { grid, kinds } = this.schedule;
    const rows = new Set(this.rowsThatMayGive(["Line"], /line ?=/i));
    if (rows.size === 0) return [];
    const column = this.indexOf("Story");
    const hasStorey = (row: number): boolean => !isNothing(grid[row][column]);
    const byStorey = kinds.beams.some(hasStorey);
    return kinds.beams.flatMap((row, i) => {
      // A name must be able to stand in quotes in the Options of a design, and grid A'' is not grid A'.
      const name = rows.has(row) && this.textAt(row, "Line").replace(/"|''/g, "ʺ");
      if (!name) return [];
      const key = `${this.textAt(row, "Story")}\n${name}`.toLowerCase();
      const { linePart = "", spanNo } = this.settingsOf(row) ?? {};
      // A written design numbers its spans, so they may stand anywhere.
      const block = byStorey || spanNo ? undefined : row - i;
      const lacksStorey = byStorey && !hasStorey(row);
      return { row, key, part: linePart, spanNo, name, support: this.supportAt(row), block, lacksStorey };
    });
  }

  /** The rows that a written design gives for the pieces of one span. */
  joinedSpans(): [number, Line][] {
    const spans = new Map<string, number[]>();
    for (const row of this.rowsThatMayGive([], /joined ?=/i)) {
      const mark = this.settingsOf(row)?.joined;
      if (mark) addTo(spans, `${this.textAt(row, "Story")}\n${mark}`, row);
    }
    return [...spans.values()].flatMap((rows) => {
      const joined = { mark: this.settingsOf(rows[0])?.joined ?? "", shares: rows.map(() => 1 / rows.length) };
      return rows.map((row): [number, Line] => [row, { name: "", rows, joined }]);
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
          (schedule.lineAt(row).name !== "" ||
            (this.supportAt(row) === "continuous" && schedule.gives(schedule.grid[row], "ends"))))
      );
    });
  }

  /** None, in a schedule that has no such column or word. */
  private rowsThatMayGive(fields: Field[], words: RegExp): number[] {
    const { schedule } = this;
    const { beams } = schedule.kinds;
    if (fields.some((field) => schedule.has(field)) || words.test(schedule.optionsText)) return beams;
    const options = this.indexOf("Options");
    return options < 0 ? [] : beams.filter((row) => words.test(textOf(schedule.grid[row][options])));
  }

  private indexOf(field: Field): number {
    return this.schedule.columns.find(({ meaning }) => meaning?.field === field)?.index ?? -1;
  }

  private textAt(row: number, field: Field): string {
    const value = attempted(() => this.valueAt(row, field));
    return value instanceof InputError || isNothing(value) ? "" : tidy(textOf(value));
  }

  private settingsOf(row: number): Settings | null {
    const settings = attempted(() => this.schedule.settingsAt(row));
    return settings instanceof InputError ? null : settings;
  }

  private supportAt(row: number): SupportCondition | null {
    const text = this.textAt(row, "Support");
    try {
      return text ? readSupport(text, NO_CONTEXT) : null;
    } catch (error) {
      if (error instanceof Unreadable) return "continuous";
      throw error;
    }
  }
}
