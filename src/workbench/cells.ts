import { CellValueType, type ICellData, type IWorksheetData } from "@univerjs/presets";
import { clamp } from "../core/numeric";
import type { Written } from "../taskpane/workbook";

export const PIXELS_PER_CHARACTER = 8.4;
/** Room to work in beyond the cells that are filled. */
export const SPARE_ROWS = 200;
export const SPARE_COLUMNS = 60;

/** Text is typed as text, so that it becomes neither a formula nor a date. */
export function cellData(cell: Written): ICellData {
  const cleared = { v: null, f: null, si: null, p: null };
  if (typeof cell === "object") return { ...cleared, f: cell.formula };
  if (cell === "") return cleared;
  return { ...cleared, v: cell, t: typeof cell === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}

/** A sheet for a new workbook, with columns about as wide as their first and last cells. */
export function sheetData(id: string, name: string, rows: Written[][]): Partial<IWorksheetData> {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const sample = [...rows.slice(0, 50), ...rows.slice(-50)].filter(
    (row) => row.filter((cell) => cell !== "").length > 1,
  );
  const lengthOf = (cell: Written = ""): number => (typeof cell === "object" ? 0 : String(cell).length);
  const widthOf = (column: number): number => clamp(Math.max(...sample.map((row) => lengthOf(row[column]))), 2, 24);
  const stored = (cell: Written): ICellData =>
    Object.fromEntries(Object.entries(cellData(cell)).filter(([, value]) => value !== null));
  const filled = (row: Written[]): Record<number, ICellData> =>
    Object.fromEntries(row.flatMap((cell, column) => (cell === "" ? [] : [[column, stored(cell)]])));
  return {
    id,
    name,
    rowCount: rows.length + SPARE_ROWS,
    columnCount: width + SPARE_COLUMNS,
    cellData: Object.fromEntries(rows.map((row, index) => [index, filled(row)])),
    columnData: Object.fromEntries(
      Array.from({ length: width }, (_, column) => [column, { w: (widthOf(column) + 1.5) * PIXELS_PER_CHARACTER }]),
    ),
  };
}
