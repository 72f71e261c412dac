// Brings the results in the sheet into step with their schedule.
import { Schedule } from "../input/schedule/schedule";
import { CHECK_COLUMNS } from "../output/results/result-columns";
import { cellAddress } from "./address";
import { currentSource, resultsLook } from "./edits";
import type { ResultFormula } from "./load";
import type { Pane } from "./pane";

/** The range that is a call's first argument, up to the number of its last row. */
const RANGE_END = /(BEAM[._](?:CHECK|DESIGN|BBS)\(\s*(?:(?:'[^']+'|\w+)!)?\$?[A-Z]+\$?\d+:\$?[A-Z]+\$?)\d+(?=\s*[,)])/i;

export async function extendFormula(pane: Pane, formula: ResultFormula): Promise<string> {
  const { part, run } = currentSource(pane);
  const { sheet, row, rows } = part.area;
  const cell = { sheet, row: formula.row, column: formula.column, rows: 1, columns: 1 };
  const [[old]] = await pane.workbook.formulas(cell);
  if (!RANGE_END.test(old))
    throw new Error(`The formula in ${cellAddress(cell)} names its range. Extend that range to row ${row + rows}.`);
  const [headings] = await pane.workbook.values({ ...cell, columns: CHECK_COLUMNS.length });
  const spill = {
    ...cell,
    rows: rows - (run.table instanceof Schedule ? run.table.headingRows.end : 1) + 1,
    columns: CHECK_COLUMNS.length,
  };
  const look = CHECK_COLUMNS.every((name, i) => headings[i] === name)
    ? { ...resultsLook(spill, CHECK_COLUMNS), widths: [] }
    : undefined;
  const extended = old.replace(RANGE_END, (_, start: string) => `${start}${row + rows}`);
  await pane.workbook.write(sheet, [{ ...cell, cells: [[{ formula: extended }]] }], look);
  await pane.refresh();
  return `The formula in ${cellAddress(cell)} now reads down to row ${row + rows}.`;
}

export async function writeAgain(pane: Pane): Promise<string> {
  const { part } = currentSource(pane);
  const { stale } = pane.state;
  if (stale) await pane.workbook.write(part.area.sheet, stale.patches);
  await pane.refresh();
  return "The results in the sheet are up to date.";
}
