import type { ICellData, IStyleData, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { InputError } from "../core/errors";
import type { OutputCell } from "../notation/cell";
import type { Area } from "../taskpane/workbook";
import { sheetData } from "./cells";

/**
 * A saved file's cells hold values, as a formula written outside Excel would show #NAME? there.
 * All else goes in this record, on a hidden sheet.
 */
export interface FileRecord {
  version: number;
  /** The pane's options, and the defined names. Both know a sheet by its id. */
  book: Pick<Partial<IWorkbookData>, "custom" | "resources">;
  sheets: SheetRecord[];
}

export interface SheetRecord {
  id: string;
  name: string;
  /** In pixels. */
  widths: number[];
  /** Each with the cells that it filled, and their fingerprint. */
  formulas: (CellBlock & { formula: string; saved: number })[];
  /** Runs down a column. */
  formats: { row: number; column: number; rows: number; format?: string; bold?: boolean }[];
}

type CellBlock = Omit<Area, "sheet">;

export const RECORD_SHEET = "_Beamsheet";
export const RECORD_VERSION = 1;
const HEADING = "The Beamsheet workbench keeps its formulas and options here.";
/** A cell in Excel holds 32,767 characters. */
const CELL_LENGTH = 30_000;

/** JSON, with an escape for each character that a spreadsheet might trim or read as an escape of its own. */
export function recordRows(record: FileRecord): string[][] {
  const text = JSON.stringify(record).replace(
    /[^!-~]|[_&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const parts = Array.from({ length: Math.ceil(text.length / CELL_LENGTH) }, (_, i) =>
    text.slice(i * CELL_LENGTH, (i + 1) * CELL_LENGTH),
  );
  return [HEADING, ...parts].map((cell) => [cell]);
}

export function parseRecord(rows: unknown[][]): FileRecord {
  const [, ...parts] = rows.map(([cell]) => cell);
  const record = JSON.parse(parts.join("")) as FileRecord;
  if (record.version !== RECORD_VERSION) throw new InputError("The record is of another version.");
  return record;
}

/** FNV-1a over a block's values. Numbers count to 12 figures, which any spreadsheet keeps when it saves again. */
export function fingerprint(values: OutputCell[][], { row, column, rows, columns }: CellBlock): number {
  let hash = 0x811c9dc5;
  for (let i = row; i < row + rows; i++)
    for (let j = column; j < column + columns; j++) {
      const value = values[i]?.[j] ?? "";
      const text = `${typeof value === "number" ? value.toPrecision(12) : value.replace(/\s/g, "")}|`;
      for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
    }
  return hash;
}

/**
 * A sheet as it was saved. A formula comes back only where its cells still hold what it gave,
 * and where it names no sheet that has gone. `left` counts the others.
 */
export function restoredSheet(
  record: SheetRecord,
  values: OutputCell[][],
  goneSheets: string[],
): { data: Partial<IWorksheetData>; left: number } {
  const data = sheetData(record.id, record.name, values);
  const cells = data.cellData as Record<number, Record<number, ICellData>>;
  const [height, width] = [data.rowCount ?? 0, data.columnCount ?? 0];
  const restorable = record.formulas.filter(
    (entry) =>
      entry.row + entry.rows <= height &&
      entry.column + entry.columns <= width &&
      fingerprint(values, entry) === entry.saved &&
      !goneSheets.some((name) => entry.formula.includes(`${name}!`) || entry.formula.includes(`${name}'!`)),
  );
  for (const { row, column, rows, columns, formula } of restorable) {
    for (let i = row; i < row + rows; i++) for (let j = column; j < column + columns; j++) delete cells[i]?.[j];
    (cells[row] ??= {})[column] = { f: formula };
  }
  for (const { row, column, rows, format, bold } of record.formats) {
    const s: IStyleData = { ...(format && { n: { pattern: format } }), ...(bold && { bl: 1 }) };
    for (let i = row; i < Math.min(row + rows, height); i++) (cells[i] ??= {})[column] = { ...cells[i][column], s };
  }
  const columnData = { ...data.columnData, ...Object.fromEntries(record.widths.map((w, column) => [column, { w }])) };
  return { data: { ...data, columnData }, left: record.formulas.length - restorable.length };
}
