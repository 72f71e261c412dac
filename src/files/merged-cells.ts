import { LABEL_FIELDS, STEEL_FIELDS, type Field } from "../input/fields";
import { isForceTable } from "../input/forces/force-table";
import { transposed, upright } from "../input/headings/across";
import { columnsOf, type Column } from "../input/headings/columns";
import { findHeadingRows } from "../input/headings/heading-rows";
import { identityOf } from "../input/headings/inferred";
import { parseOptions } from "../input/options";
import { isBlank, isNothing, textOf, type Grid } from "../notation/cell";

// A file keeps a merged cell's value in its first cell alone. The readers know no merges, so the others are filled in.

/** The first and the last row and column of a merged cell, from 0. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Says whether a covered cell takes the merged cell's value, takes an error, or stays as it is. */
type FillRule = (merge: Merge, row: number, column: number) => "value" | "error" | "none";

/** Stands for an input that a further row of one beam would otherwise lose. No reader accepts it. */
const MERGED = "#MERGED WITH THE BEAM BEFORE";
/** A row that has one of these is a beam, and not a further row of the beam above. */
const OWN_TO_A_BEAM: Field[] = ["Mark", "Story", "Span", "clear_span", "Size", "DepthByWidth", "Section", "b", "D"];
const REINFORCEMENT: Field[] = [...STEEL_FIELDS, "Side", "Stirrups"];

function isInput({ meaning }: Column): boolean {
  return meaning !== null && !LABEL_FIELDS.includes(meaning.field);
}

function isAmong(fields: readonly Field[], { meaning }: Column): boolean {
  return meaning !== null && fields.includes(meaning.field);
}

/** Whether two columns give one thing for different zones, as `Mu- left` and `Mu- right` do. */
function differOnlyInZone(...pair: (Column | undefined)[]): boolean {
  const [first, second] = pair.map((column) => {
    const meaning = column?.meaning;
    return meaning?.where ? [identityOf({ ...meaning, where: "" }), meaning.sense, meaning.scale].join() : null;
  });
  return first !== null && first === second;
}

/** Null where the grid is no schedule. */
function scheduleRule(grid: Grid): FillRule | null {
  const headings = findHeadingRows(grid);
  if (!headings) return null;
  const columns = columnsOf(grid, headings, parseOptions(""));
  const byIndex = new Map(columns.map((column) => [column.index, column]));
  const hasMarks = columns.some((column) => isAmong(["Mark"], column));
  const headingCells = grid.slice(headings.top, headings.end);
  const kinds = grid.map((cells) => {
    const own = columns.filter(({ index }) => !isNothing(cells[index]));
    if (own.some((column) => !hasMarks || isAmong(OWN_TO_A_BEAM, column))) return "beam";
    // A further row that adds only bars or words has no verdict to lose.
    return own.some((column) => isInput(column) && !isAmong(REINFORCEMENT, column)) ? "further row" : "other";
  });
  return ({ top, left }, row, column) => {
    // Headings may be repeated further down.
    if (top < headings.end || headingCells.some((cells) => cells[left] === grid[top][left])) return "none";
    const target = byIndex.get(column);
    if (column !== left && !differOnlyInZone(byIndex.get(left), target)) return "none";
    if (row === top || kinds[row] === "beam") return "value";
    if (kinds[row] === "other" || !target) return "none";
    return isAmong(["Story", "Line"], target) ? "value" : isInput(target) || target.suspicion ? "error" : "none";
  };
}

/** In any other table, such as one of forces, the rows with figures are the data. */
function tableRule(grid: Grid): FillRule {
  const isData = grid.map((cells) => cells.some((cell) => cell === 0 || /^[-+]?\.?\d/.test(textOf(cell))));
  return ({ top, left }, row, column) => (column === left && isData[top] && isData[row] ? "value" : "none");
}

function filled(grid: Grid, merges: readonly Merge[], rule: FillRule): unknown[][] {
  const rows = grid.map((cells) => [...cells]);
  for (const merge of merges) {
    const value = grid[merge.top]?.[merge.left];
    if (value !== 0 && isBlank(value)) continue;
    for (let row = merge.top; row <= merge.bottom && row < rows.length; row++)
      for (let column = merge.left; column <= merge.right && column < rows[row].length; column++) {
        const fill = rule(merge, row, column);
        if (fill !== "none") rows[row][column] = fill === "value" ? value : MERGED;
      }
  }
  return rows;
}

/** The grid in which each beam that a merged cell covers has its value. Titles, headings and notes stay as they are. */
export function withMergesFilled(grid: Grid, merges: readonly Merge[]): unknown[][] {
  if (isForceTable(grid)) return filled(grid, merges, tableRule(grid));
  const beams = upright(grid);
  const rule = scheduleRule(beams) ?? tableRule(beams);
  if (beams === grid) return filled(grid, merges, rule);
  const turned = merges.map(({ top, left, bottom, right }) => ({ top: left, left: top, bottom: right, right: bottom }));
  return transposed(filled(beams, turned, rule)).map((cells) => [...cells]);
}

/** The columns of a schedule that no verdict depends on. A storey matters only where it parts one line from another. */
function idleColumns(beams: Grid, options: string): number[] {
  const headings = findHeadingRows(beams);
  const columns = headings ? columnsOf(beams, headings, parseOptions(options)) : [];
  const hasLines = columns.some((column) => isAmong(["Line"], column));
  return columns
    .filter((column) => (column.meaning ? !hasLines && isAmong(["Story"], column) : !column.suspicion))
    .map(({ index }) => index);
}

/** How many rows at the top are titles and headings, where a merged cell loses nothing. */
export function harmlessRows(grid: Grid): number {
  return isForceTable(grid) || upright(grid) !== grid ? 0 : (findHeadingRows(grid)?.end ?? 0);
}

/** The merged cells that could change a beam's verdict if the grid is read as it stands, from the top down. */
export function losingMerges<M extends Merge>(grid: Grid, merges: readonly M[], options: string): M[] {
  const whole = withMergesFilled(grid, merges);
  const beams = upright(grid);
  const idle = isForceTable(grid) ? [] : idleColumns(beams, options);
  const matters = ({ top, left }: Merge): boolean => !idle.includes(beams === grid ? left : top);
  const loses = ({ top, left, bottom, right }: Merge): boolean =>
    grid
      .slice(top, bottom + 1)
      .some((cells, i) => cells.slice(left, right + 1).some((cell, j) => cell !== whole[top + i][left + j]));
  return merges.filter((merge) => matters(merge) && loses(merge)).sort((a, b) => a.top - b.top || a.left - b.left);
}
