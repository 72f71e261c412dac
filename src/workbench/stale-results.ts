import { STATUS_COLOURS } from "../output/results/status-colours";

const { fill, text } = STATUS_COLOURS.ERROR;

/** How a status that no longer holds is drawn. The cell itself is not changed. */
export const STALE_CELL = { v: "OLD", s: { bg: { rgb: fill }, cl: { rgb: text } } };

/** The status cells that the pane has found to be out of date. */
export class StaleCells {
  private readonly bySheet = new Map<string, { column: number; rows: Set<number> }>();

  /** Returns whether the sheet must be drawn again. */
  mark(sheet: string, column: number, rows: number[]): boolean {
    const had = this.bySheet.delete(sheet);
    if (rows.length > 0) this.bySheet.set(sheet, { column, rows: new Set(rows) });
    return had || rows.length > 0;
  }

  has(sheet: string, row: number, column: number): boolean {
    const marked = this.bySheet.get(sheet);
    return marked?.column === column && marked.rows.has(row);
  }
}
