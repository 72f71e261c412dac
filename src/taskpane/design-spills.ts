import { type Grid, isBlank } from "../notation/cell";
import type { SheetCopy } from "./sheet-copy";
import type { Selection } from "./workbook";

const DESIGN_OF_RANGE = /^=[\s+@]*BEAM[._]DESIGN\(\s*\$?[A-Z]+\$?(\d*):\$?[A-Z]+\$?(\d*)\s*[,;)]/i;

/** The `DESIGN` formulas whose schedule is a range of this same sheet. */
export function designsOn({ area, formulas }: SheetCopy): Omit<Selection, "sheet">[] {
  return ((formulas as string[][] | null) ?? []).flatMap((cells, i) =>
    cells.flatMap((formula, j) =>
      formula && DESIGN_OF_RANGE.test(formula) ? { row: area.row + i, column: area.column + j, formula } : [],
    ),
  );
}

/** The cells without what those formulas spill. That looks like a schedule, but its inputs are elsewhere. */
export function withoutDesigns(sheet: SheetCopy): Grid[number][] {
  const rows = [...sheet.grid];
  for (const { row, column, formula } of designsOn(sheet)) {
    const [top, left] = [row - sheet.area.row, column - sheet.area.column];
    const [, first, last] = DESIGN_OF_RANGE.exec(formula) ?? [];
    const end = Math.min(rows.length, first ? top + Number(last) - Number(first) + 1 : Infinity);
    const gap = rows[top].findIndex((cell, j) => j > left && isBlank(cell));
    for (let i = top; i < end; i++) rows[i] = rows[i].map((cell, j) => (j >= left && (gap < 0 || j < gap) ? "" : cell));
  }
  return rows;
}
