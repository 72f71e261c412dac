// The pane's copy of the active sheet, and how it catches up with edits without reading every cell again.
import { isExport } from "../input/forces/force-table";
import { MAX_COLUMNS } from "../input/limits";
import { isBlank, type Grid } from "../notation/cell";
import type { Snapshot } from "./locate";
import type { Task } from "./task";
import type { Area, Workbook } from "./workbook";

export interface SheetCopy extends Snapshot {
  /** Laid out as `grid`. Null for a force table, which is always read whole. */
  formulas: Grid | null;
}

/** Null for an empty sheet. */
export async function readValues(
  workbook: Workbook,
  sheet: string,
  task: Task,
  mostRows = Infinity,
): Promise<Snapshot | null> {
  const used = await workbook.usedArea(sheet);
  if (!used) return null;
  const area = { ...used, rows: Math.min(used.rows, mostRows), columns: Math.min(used.columns, MAX_COLUMNS) };
  const grid = await task.read(workbook, area);
  return isEmpty(grid) ? null : { area, grid };
}

export async function copySheet(workbook: Workbook, sheet: string, task: Task): Promise<SheetCopy | null> {
  const values = await readValues(workbook, sheet, task);
  if (!values) return null;
  return { ...values, formulas: isExport(values.grid) ? null : await task.read(workbook, values.area, "formulas") };
}

function isEmpty(grid: Grid): boolean {
  return grid.every((row) => row.every(isBlank));
}

export function overlap(a: Area, b: Area): Area | null {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return a.sheet === b.sheet && rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : null;
}

function liesIn(part: Area, whole: Area): boolean {
  const common = overlap(part, whole);
  return common?.rows === part.rows && common.columns === part.columns;
}

/** The grid of `whole` with `cells` put in at `part`. It shares all that stays the same. */
function patched(grid: Grid, whole: Area, part: Area, cells: Grid): Grid {
  const [top, left] = [part.row - whole.row, part.column - whole.column];
  let rows: Grid[number][] | undefined;
  cells.forEach((fresh, i) => {
    const old = grid[top + i];
    if (fresh.some((cell, j) => cell !== old[left + j]))
      (rows ??= [...grid])[top + i] = [...old.slice(0, left), ...fresh, ...old.slice(left + fresh.length)];
  });
  return rows ?? grid;
}

function resized(grid: Grid, from: Area, to: Area): Grid {
  if (from.rows === to.rows && from.columns === to.columns) return grid;
  return Array.from({ length: to.rows }, (_, i) =>
    grid[i]?.length === to.columns ? grid[i] : Array.from({ length: to.columns }, (_, j) => grid[i]?.[j] ?? ""),
  );
}

/** A formula with anything but single cells and arithmetic in it may fill the cells below it and to its right. */
function maySpill(formula: string): boolean {
  return /[\p{L}:{#[]/u.test(formula.replace(/"[^"]*"|'[^']*'!|\w+!|\$?\b[a-z]{1,3}\$?\d+(?![\w.(])/gi, ""));
}

interface Calculated {
  areas: Area[];
  maySpill: boolean;
}

const calculatedBy = new WeakMap<Grid, Calculated>();

/** Areas that cover every cell that a formula gives or may give. An edit on any sheet may change those. */
function calculatedCells(formulas: Grid, area: Area): Calculated {
  const known = calculatedBy.get(formulas);
  if (known) return known;
  const spans = Array.from({ length: area.columns }, () => ({ top: Infinity, end: 0 }));
  const found: Calculated = { areas: [], maySpill: false };
  formulas.forEach((row, i) =>
    row.forEach((formula, j) => {
      if (!formula) return;
      const spills = maySpill(formula as string);
      found.maySpill ||= spills;
      const end = spills && !formulas[i + 1]?.[j] ? area.rows : i + 1;
      for (let k = j; k === j || (spills && k < area.columns && !row[k]); k++)
        spans[k] = { top: Math.min(spans[k].top, i), end: Math.max(spans[k].end, end) };
    }),
  );
  spans.forEach(({ top, end }, j) => {
    if (end === 0) return;
    if (spans[j - 1]?.top === top && spans[j - 1].end === end) found.areas[found.areas.length - 1].columns++;
    else found.areas.push({ ...area, row: area.row + top, column: area.column + j, rows: end - top, columns: 1 });
  });
  calculatedBy.set(formulas, found);
  return found;
}

/** Past this many edits, one reading of the sheet is quicker than one of each. */
const MOST_EDITS = 30;

/** Reads again only the edited cells and the calculated ones. A null edit may be anything. */
export async function catchUp(
  workbook: Workbook,
  copy: SheetCopy,
  edits: readonly (Area | null)[],
  task: Task,
): Promise<SheetCopy | null> {
  const { sheet } = copy.area;
  const own = edits.filter((edit): edit is Area => edit?.sheet === sheet);
  if (!copy.formulas || edits.includes(null) || own.length > MOST_EDITS) return copySheet(workbook, sheet, task);
  let { area, grid, formulas } = copy;
  const reread = async (part: Area | null, what: "values" | "formulas"): Promise<void> => {
    if (!part) return;
    const cells = await task.read(workbook, part, what);
    if (what === "values") grid = patched(grid, area, part, cells);
    else formulas = patched(formulas, area, part, cells);
  };
  const readEdits = async (what: "values" | "formulas"): Promise<void> => {
    for (const edit of own) await reread(overlap(edit, area), what);
  };

  await readEdits("formulas");
  // A formula that was changed or cleared takes its spill with it.
  if (formulas !== copy.formulas && calculatedCells(copy.formulas, area).maySpill)
    return copySheet(workbook, sheet, task);
  if (calculatedCells(formulas, area).maySpill || !own.every((edit) => liesIn(edit, area))) {
    const used = await workbook.usedArea(sheet);
    if (used?.row !== area.row || used.column !== area.column || used.columns > MAX_COLUMNS)
      return copySheet(workbook, sheet, task);
    [grid, formulas, area] = [resized(grid, area, used), resized(formulas, area, used), used];
    if (!liesIn(used, copy.area)) await readEdits("formulas");
  }
  await readEdits("values");
  for (const part of calculatedCells(formulas, area).areas) await reread(part, "values");
  return isEmpty(grid) ? null : { area, grid, formulas };
}
