import writeXlsxFile, { type Cell } from "write-excel-file/universal";
import type { OutputCell } from "../notation/cell";
import { coloursOf } from "../output/results/status-colours";

export interface CellLook {
  /** A number format, as Excel writes it. */
  format?: string;
  bold?: boolean;
}

export interface OutputSheet {
  name: string;
  rows: OutputCell[][];
  hidden?: boolean;
  /** In characters. Without them, columns fit their first cells. */
  widths?: number[];
  lookAt?: (row: number, column: number) => CellLook;
}

function cellOf(value: OutputCell, { format, bold }: CellLook = {}): Cell {
  if (value === "") return null;
  const weight = bold ? { fontWeight: "bold" as const } : {};
  if (typeof value === "number") {
    const isShort = Math.abs(value * 1e3 - Math.round(value * 1e3)) < 1e-6;
    const shown = format && format !== "General" ? format : isShort ? undefined : "0.00";
    return shown || bold ? { value, format: shown, ...weight } : value;
  }
  const colours = coloursOf(value);
  if (colours) return { value, backgroundColor: colours.fill, textColor: colours.text, ...weight };
  // The library keeps its texts as the keys of a plain object, where "constructor" is already taken.
  // A control character makes the key a new one, and the library leaves it out of the file.
  const text = value in Object.prototype ? `${value}\0` : value;
  return bold ? { value: text, ...weight } : text;
}

function widthsOf(rows: OutputCell[][]): { width: number }[] {
  const lengths = (column: number): number[] =>
    rows.slice(0, 200).map((row) => (typeof row[column] === "string" ? row[column].length : 7));
  return (rows[0] ?? []).map((_, column) => ({ width: Math.min(60, Math.max(...lengths(column)) + 2) }));
}

/** An xlsx file of values. Text is stored as text, so it never becomes a formula. */
export function xlsxBlob(sheets: OutputSheet[]): Promise<Blob> {
  // The library has no option for a hidden sheet.
  const hide = (xml: string): string => {
    let index = 0;
    return xml.replace(/<sheet /g, (tag) => (sheets[index++].hidden ? `${tag}state="hidden" ` : tag));
  };
  return writeXlsxFile(
    sheets.map(({ name, rows, widths, lookAt }) => ({
      sheet: name,
      data: rows.map((row, i) => row.map((value, j) => cellOf(value, lookAt?.(i, j)))),
      columns: widths?.map((width) => ({ width })) ?? widthsOf(rows),
    })),
    { features: [{ files: { transform: { "xl/workbook.xml": { transform: hide } } } }] },
  ).toBlob();
}
