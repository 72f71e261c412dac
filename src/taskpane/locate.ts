import { attempted, InputError } from "../core/errors";
import { ZONED_FIELDS } from "../input/fields";
import { isBendingSchedule } from "../input/forces/force-table";
import { liesAcross, transposed } from "../input/headings/across";
import { findHeadingRows, type HeadingRows } from "../input/headings/heading-rows";
import { Schedule } from "../input/schedule/schedule";
import { isBlank, type Grid } from "../notation/cell";
import type { Area, Selection } from "./workbook";

/** A sheet's used cells. */
export interface Snapshot {
  area: Area;
  grid: Grid;
}

export function cut({ area, grid }: Snapshot, part: Area): Snapshot {
  const [top, left] = [Math.max(0, part.row - area.row), Math.max(0, part.column - area.column)];
  const right = part.column + part.columns - area.column;
  const rows = grid
    .slice(top, part.row + part.rows - area.row)
    .map((row) => (left === 0 && right >= row.length ? row : row.slice(left, right)));
  const corner = { sheet: area.sheet, row: area.row + top, column: area.column + left };
  return { grid: rows, area: { ...corner, rows: rows.length, columns: rows[0]?.length ?? 0 } };
}

export function contains(area: Area, { sheet, row, column }: Selection): boolean {
  return (
    area.sheet === sheet &&
    row >= area.row &&
    row < area.row + area.rows &&
    column >= area.column &&
    column < area.column + area.columns
  );
}

/** The columns of each table that stands in one row of headings. Another begins at a second `Mark`; results and bending schedules are none. */
function bandsOf(grid: Grid, { headings, end }: HeadingRows): { from: number; to: number }[] {
  const fields = headings.map(({ meaning }) => meaning?.field);
  const texts = headings.map(({ text }) => text);
  const starts = fields.flatMap((field, i) =>
    i === 0 ||
    isBendingSchedule(texts, i) ||
    (field === "Mark" && fields.indexOf("Mark") < i - 2 && (!headings[i - 1].text || fields[i + 1] === "Status"))
      ? [i]
      : [],
  );
  const isFilled = (column: number): boolean => grid.some((row, i) => i >= end && !isBlank(row[column]));
  return starts
    .map((from, i) => {
      const next = starts[i + 1] ?? headings.length;
      let to = from + headings.slice(from, next).findLastIndex(({ text }) => text !== "") + 1;
      // A last heading of loads or steel may be merged over further columns, which the reader must see.
      if (ZONED_FIELDS.some((field) => field === fields[to - 1])) while (to < next && isFilled(to)) to++;
      return { from, to };
    })
    .filter(({ from }) => !isBendingSchedule(texts, from))
    .filter(({ from, to }, i) => i === 0 || fields.slice(from, to).some((field) => field === "b" || field === "Size"));
}

/** The row under which another table begins, in the part's own rows; null where there is none or it cannot be told. */
function nextTable(part: Snapshot): number | null {
  const kinds = attempted(() => new Schedule(part.grid, "", "check").kinds);
  if (kinds instanceof InputError || kinds.breakAt === Infinity) return null;
  return (kinds.beams.findLast((row) => row < kinds.breakAt) ?? kinds.breakAt - 1) + 1;
}

/** The schedule at the selection, or else the nearest one to its left and above; null where the sheet has none. */
export function scheduleAround(sheet: Snapshot, selection: Selection): Snapshot | null {
  if (liesAcross(sheet.grid)) {
    // Results may stand beyond a blank column.
    const gap = transposed(sheet.grid).findIndex((column) => column.every(isBlank));
    return gap > 0 ? cut(sheet, { ...sheet.area, columns: gap }) : sheet;
  }
  const found = findHeadingRows(sheet.grid);
  if (!found) return null;
  const { area } = sheet;
  const bands = bandsOf(sheet.grid, found);
  if (bands.length === 0) return null;
  const { from, to } = bands.findLast((band) => area.column + band.from <= selection.column) ?? bands[0];
  const part = cut(sheet, { ...area, column: area.column + from, columns: to - from });
  const next = nextTable(part);
  if (next === null) return part;
  const below = scheduleAround(cut(sheet, { ...area, row: area.row + next, rows: area.rows - next }), selection);
  const hasBars = (cells: Grid[number]): boolean => cells.some((_, column) => isBendingSchedule(cells, column));
  if (!below && !part.grid.slice(next).some(hasBars)) return part;
  return below && selection.row >= area.row + next ? below : cut(part, { ...part.area, rows: next });
}
