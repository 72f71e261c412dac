import { columnLetters } from "../notation/cell";
import type { Area } from "./workbook";

export function cellAddress({ row, column }: { row: number; column: number }): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaAddress(area: Area): string {
  return `${cellAddress(area)}:${cellAddress({ row: area.row + area.rows - 1, column: area.column + area.columns - 1 })}`;
}
