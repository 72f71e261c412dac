// Which beams must be checked again after an edit.
import { LABEL_FIELDS } from "../input/fields";
import { Schedule } from "../input/schedule/schedule";
import type { Grid } from "../notation/cell";
import { decimalMarkOf } from "../notation/numbers";
import type { Run } from "./run";

type CellsOrNone = Grid[number] | undefined;

/** The rows whose results depend on the cells of a beam's row: those that are its line, or could become it. */
function rowsAffectedBy(schedule: Schedule, row: number): readonly number[] {
  const { namesakes, rows } = schedule.lineAt(row);
  return namesakes ?? rows;
}

/** How a row is joined to others. A storey or a blank row elsewhere in the table can change that. */
function joiningOf(schedule: Schedule, row: number): string {
  const { namesakes, rows, runs, unplaced, loose, incomplete, joined } = schedule.lineAt(row);
  return (namesakes ?? joined)
    ? [rows, unplaced, loose, incomplete, runs?.length, runs?.[0][0].block === undefined].join(" ")
    : "";
}

function sameCells(a: CellsOrNone, b: CellsOrNone): boolean {
  return a === b || (a?.length === b?.length && !a?.some((cell, i) => cell !== b?.[i]));
}

/** The rows in which two grids differ. */
export function changedRows(before: Grid, after: Grid): number[] {
  const rows: number[] = [];
  for (let row = 0; row < Math.max(before.length, after.length); row++)
    if (!sameCells(before[row], after[row])) rows.push(row);
  return rows;
}

/** All that a schedule concludes from the whole table, but for the decimal mark, which is slow to find. */
function readingOf({ job, optionsText, origin, across, headingRows, columns, kinds, zoned, caveat }: Schedule): string {
  const { row, column } = origin;
  const { others, breakAt } = kinds;
  return JSON.stringify([job, optionsText, row, column, across, headingRows, columns, others, breakAt, zoned, caveat]);
}

function decimalMark({ grid, columns }: Schedule): string {
  const figures = columns.filter(({ meaning }) => meaning && !LABEL_FIELDS.includes(meaning.field));
  return decimalMarkOf(
    grid,
    figures.map(({ index }) => index),
  )();
}

/** Whether one row has a text with a point or a comma that the other lacks. */
function gainsMark(before: CellsOrNone, after: CellsOrNone): boolean {
  return !!after?.some((cell, i) => cell !== before?.[i] && typeof cell === "string" && /[.,]/.test(cell));
}

/** The rows whose results may differ between two runs of a table; null where any may. */
export function affectedRows({ table: before }: Run, { table: after, mostTypes }: Run): Set<number> | null {
  if (!(before instanceof Schedule && after instanceof Schedule)) return null;
  if (readingOf(before) !== readingOf(after)) return null;
  const changed = changedRows(before.grid, after.grid);
  if (mostTypes && changed.length > 0) return null;
  const notes = new Set(after.kinds.others);
  if (changed.some((row) => row < after.headingRows.end || notes.has(row))) return null;
  const touchesMarks = changed.some(
    (row) => gainsMark(before.grid[row], after.grid[row]) || gainsMark(after.grid[row], before.grid[row]),
  );
  if (touchesMarks && decimalMark(before) !== decimalMark(after)) return null;
  const lines = new Set(changed.flatMap((row) => [rowsAffectedBy(before, row), rowsAffectedBy(after, row)]));
  const rejoined = after.rows.filter((row) => joiningOf(before, row) !== joiningOf(after, row));
  return new Set([...[...lines].flat(), ...rejoined]);
}
