// Tables whose rows call worksheet functions, and how they are told from schedules.
import { ACTION_FIELDS } from "../input/fields";
import { Schedule } from "../input/schedule/schedule";
import { isBlank, type Grid } from "../notation/cell";
import { withoutDesigns } from "./design-spills";
import type { Results } from "./listed-beams";
import type { ScheduleSource } from "./load";
import type { Snapshot } from "./locate";
import type { SheetCopy } from "./sheet-copy";

/** A row of the sheet with calls in it. Rows and columns are the sheet's. */
export interface FormulaRow {
  row: number;
  calls: { column: number; formula: string }[];
}

/** A function of one beam. The others take a whole table. */
const CALL = /BEAM[._](?!(?:CHECK|DESIGN|BBS|EXPLAIN|ENVELOPE)\()\w+\(/i;
const LOAD_CALL = /BEAM[._]MU_UDL\(/i;

const rowsBy = new WeakMap<Grid, FormulaRow[]>();

export function formulaRowsOf({ area, formulas }: SheetCopy): FormulaRow[] {
  if (!formulas) return [];
  let rows = rowsBy.get(formulas);
  if (rows) return rows;
  rows = [];
  for (const [i, cells] of (formulas as string[][]).entries()) {
    if (!cells.some(Boolean)) continue;
    const calls = cells.flatMap((formula, j) => (CALL.test(formula) ? { column: area.column + j, formula } : []));
    if (calls.length > 0) rows.push({ row: area.row + i, calls });
  }
  rowsBy.set(formulas, rows);
  return rows;
}

/** Words, and not a mark or a call-out. */
function isLabel(cell: unknown): boolean {
  return typeof cell === "string" && /^\D*$|^\p{L}{3,},? \p{L}{2,}/u.test(cell);
}

/** The sheet without the results of designs, rows of formulas alone, and formulas with their labels after a blank row. */
export function inputsOf(sheet: SheetCopy): Snapshot {
  const { area } = sheet;
  const grid = withoutDesigns(sheet);
  for (const { row, calls } of formulaRowsOf(sheet)) {
    const i = row - area.row;
    const isCall = (j: number): boolean => calls.some(({ column }) => column === area.column + j);
    const apart = i === 0 || grid[i - 1].every(isBlank);
    if (grid[i].every((cell, j) => isBlank(cell) || isCall(j) || (apart && isLabel(cell))))
      grid[i] = grid[i].map(() => "");
  }
  grid.length = grid.findLastIndex((row) => !row.every(isBlank)) + 1;
  return { area: { ...area, rows: grid.length }, grid };
}

/** Whether the rows with formulas are what the sheet is about, even where some headings read as a schedule's. */
export function isFormulaTable(rows: FormulaRow[], source: ScheduleSource | null, results: Results | null): boolean {
  if (rows.length === 0 || source?.formula) return false;
  if (!source) return true;
  const { area } = source.part;
  const inside = rows.filter(({ row }) => row >= area.row && row < area.row + area.rows);
  if (!results) return inside.length > 0;
  const [schedule, { counts }] = [results.run.table, results.totals];
  if (!(schedule instanceof Schedule)) return false;
  const beams = new Set(inside.length > 0 ? schedule.rows : []);
  const calls = inside.filter(({ row }) => beams.has(row - area.row)).flatMap(({ calls }) => calls);
  if (calls.length === 0 || schedule.across) return false;
  const fields = new Map(schedule.columns.map(({ index, meaning }) => [area.column + index, meaning?.field]));
  // A moment of resistance under the heading Mu is no load, and would pass against itself.
  const resistanceAsLoad = calls.some(
    ({ column, formula }) => ACTION_FIELDS.some((field) => field === fields.get(column)) && !LOAD_CALL.test(formula),
  );
  if (resistanceAsLoad || !schedule.has("Mark")) return true;
  return counts.PASS + counts.FAIL === 0 && !calls.every(({ column }) => fields.get(column));
}
