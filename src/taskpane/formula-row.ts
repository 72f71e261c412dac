// What the list shows of a row of formulas.
import { figure } from "../core/trace";
import { textOf } from "../notation/cell";
import { cellAddress } from "./address";
import { describeSection } from "./call-function";
import { argumentValues, parseCall } from "./formula";
import type { FormulaRow } from "./formula-table";
import type { SheetCopy } from "./sheet-copy";
import type { Workbook } from "./workbook";

/** The row's first cell where that is a name, or else its number. */
export function titleOfRow({ area, grid, formulas }: SheetCopy, { row }: FormulaRow): string {
  const cells = grid[row - area.row];
  const first = cells.findIndex((cell) => textOf(cell) !== "");
  const name = formulas?.[row - area.row][first] ? "" : cells[first];
  return typeof name === "string" && /\p{L}/u.test(name) ? name : `Row ${row + 1}`;
}

/** The values in the row's calling cells, each after its column's heading or else its address. */
export function valuesOfRow({ area, grid, formulas }: SheetCopy, { row, calls }: FormulaRow): string {
  const valueIn = ({ column }: FormulaRow["calls"][number]): string => {
    const [i, j] = [row - area.row, column - area.column];
    let above = i - 1;
    while (above >= 0 && grid[above].some(Boolean) && (formulas?.[above][j] || !/^\p{L}/u.test(textOf(grid[above][j]))))
      above--;
    const value = grid[i][j];
    const heading = textOf(grid[above]?.[j]) || cellAddress({ row, column });
    return `${heading} = ${typeof value === "number" ? figure(value) : textOf(value)}`;
  };
  return calls.map(valueIn).join(" · ");
}

/** The type and class of each section that the row's calls are given. Rejects with the error of a call that fails. */
export async function sectionsOfRow(workbook: Workbook, sheet: string, { calls }: FormulaRow): Promise<string> {
  const sections = new Set<string>();
  for (const { formula } of calls) {
    const call = parseCall(formula);
    if (call) sections.add(describeSection(call.name, await argumentValues(workbook, sheet, call)));
  }
  return [...sections].filter(Boolean).join("; ");
}
