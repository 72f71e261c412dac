import type { Grid } from "../../notation/cell";
import { MAX_COLUMNS } from "../limits";
import { findHeadingRows, type HeadingRows } from "./heading-rows";

// A schedule may have its headings down a column, and a beam in each column after it.

/** Headings are looked for in this many columns. */
const HEADING_COLUMNS = 4;

/** The first `columns` columns as rows. */
export function transposed(grid: Grid, columns = Math.max(...grid.map((row) => row.length))): Grid {
  return Array.from({ length: columns }, (_, column) => grid.map((row) => row[column] ?? ""));
}

function fieldCount(found: HeadingRows | null): number {
  return new Set(found?.headings.flatMap(({ meaning }) => meaning?.field ?? [])).size;
}

/** Whether a column holds more headings than any row does. */
export function liesAcross(grid: Grid): boolean {
  if (grid.length > MAX_COLUMNS) return false;
  const down = fieldCount(findHeadingRows(transposed(grid, HEADING_COLUMNS)));
  return down >= 3 && down > fieldCount(findHeadingRows(grid));
}

/** The grid with a beam in each row. */
export function upright(grid: Grid): Grid {
  return liesAcross(grid) ? transposed(grid) : grid;
}
