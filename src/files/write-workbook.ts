import writeXlsxFile, { type Cell } from "write-excel-file/universal";
import type { OutputCell } from "../notation/cell";
import { coloursOf } from "../output/results/status-colours";

export interface OutputSheet {
  name: string;
  rows: OutputCell[][];
}

function cellOf(value: OutputCell): Cell {
  if (value === "") return null;
  if (typeof value === "number")
    return Math.abs(value * 1e3 - Math.round(value * 1e3)) < 1e-6 ? value : { value, format: "0.00" };
  const colours = coloursOf(value);
  return colours ? { value, backgroundColor: colours.fill, textColor: colours.text } : value;
}

function widthsOf(rows: OutputCell[][]): { width: number }[] {
  const lengths = (column: number): number[] =>
    rows.slice(0, 200).map((row) => (typeof row[column] === "string" ? row[column].length : 7));
  return (rows[0] ?? []).map((_, column) => ({ width: Math.min(60, Math.max(...lengths(column)) + 2) }));
}

/** An xlsx file of values. Text is stored as text, so it never becomes a formula. */
export function xlsxBlob(sheets: OutputSheet[]): Promise<Blob> {
  return writeXlsxFile(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      data: rows.map((row) => row.map(cellOf)),
      columns: widthsOf(rows),
    })),
  ).toBlob();
}
