import { isBlank, textOf } from "../notation/cell";
import { cellAddress } from "./address";
import { argumentsOf } from "./formula-text";
import type { Selection, Workbook } from "./workbook";

/** Of a spill, no more rows than this are compared. */
const ROWS_COMPARED = 200;
const WAITING = /^#(?:BUSY|GETTING_DATA)/;

function isSame(found: unknown, worked: unknown): boolean {
  if (typeof found === "number" && typeof worked === "number")
    return Math.abs(found - worked) <= 1e-9 * Math.max(1, Math.abs(worked));
  return (isBlank(found) && isBlank(worked)) || textOf(found) === textOf(worked);
}

/** A warning where the sheet does not show the value that the pane worked out for a cell's call; else empty. `value` is undefined for a call that fails. */
export async function cellDiffers(workbook: Workbook, cell: Selection, value: unknown): Promise<string> {
  const { sheet, row, column, formula } = cell;
  const end = (argumentsOf(formula).at(-1)?.end ?? 0) + 1;
  if (!/^=[\s+@]*BEAM\./i.test(formula) || formula.slice(end).trim())
    return "This is the working of the first BEAM function only. The rest of the formula can change the cell's value.";
  const worked = Array.isArray(value) ? (value as unknown[][]).slice(0, ROWS_COMPARED) : [[value]];
  const found = await workbook.values({ sheet, row, column, rows: worked.length, columns: worked[0].length });
  const first = textOf(found[0][0]);
  if (WAITING.test(first) || (value === undefined && first.startsWith("#"))) return "";
  const i = worked.findIndex((line, i) => line.some((one, j) => !isSame(found[i][j], one)));
  if (i < 0) return "";
  const j = worked[i].findIndex((one, j) => !isSame(found[i][j], one));
  const place = i + j === 0 ? "The cell" : cellAddress({ row: row + i, column: column + j });
  return `${place} shows ${textOf(found[i][j]) || "nothing"}, which is not the value worked out here. Calculate the sheet again. If they still differ, check the arguments above.`;
}
