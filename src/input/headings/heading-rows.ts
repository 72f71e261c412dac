import { isBlank, isNothing, textOf, tidy, type Grid } from "../../notation/cell";
import { isUnit, unitScale } from "../../notation/units";
import { ACTION_FIELDS, dimensionOf } from "../fields";
import { MAX_TITLE_ROWS } from "../limits";
import { meaningOf, type Meaning } from "./heading";
import { isSubheading } from "./tokens";
import { NOT_FACTORED } from "./word-lists";

export interface Heading {
  text: string;
  meaning: Meaning | null;
}

export interface HeadingRows {
  /** The first row of headings, and the row after the last. */
  top: number;
  end: number;
  headings: Heading[];
}

const MOST_HEADING_ROWS = 4;

function cellText(cell: unknown): string {
  return isNothing(cell) ? "" : tidy(textOf(cell)).replace(/\n/g, " ");
}

export function understoodCount(row: readonly unknown[]): number {
  return row.filter((cell) => typeof cell === "string" && cell !== "" && meaningOf(cell) !== null).length;
}

/** A row of sub-headings or units. A beam's row always has figures, so it is never one. */
function continuesHeadings(row: readonly unknown[] | undefined): boolean {
  const cells = (row ?? []).map(cellText).filter(Boolean);
  const known = cells.filter((text) => isSubheading(text) || meaningOf(text) !== null);
  const figures = cells.filter((text) => /\d/.test(text) && !known.includes(text));
  return (
    known.length > 0 &&
    2 * known.length >= cells.length &&
    figures.every((text) => !/^[-+]?[\d.]/.test(text)) &&
    4 * figures.length < cells.length
  );
}

/** Joins a heading to those above it. An upper heading that only names a group of columns is left out. */
function combine(all: string[]): Heading {
  // A units row may say again what the heading says.
  const above = meaningOf(all.slice(0, -1).join(" "));
  const parts =
    above?.scale && above.scale === unitScale(all[all.length - 1], dimensionOf(above.field)) ? all.slice(0, -1) : all;
  const text = parts.join(" ");
  for (let from = 0; from < parts.length; from++) {
    const lower = parts.slice(from).join(" ");
    // Under another heading, `m` is metres and not a moment.
    const meaning = from > 0 && isUnit(lower) && lower === lower.toLowerCase() ? null : meaningOf(lower);
    if (!meaning) continue;
    const passedOver = parts.slice(0, from).join(" ");
    if (ACTION_FIELDS.includes(meaning.field) && NOT_FACTORED(passedOver.toLowerCase())) break;
    // A group's unit serves the columns under it.
    const unit = meaning.unit ? null : /[([][^()[\]]+[)\]]/.exec(passedOver);
    const withUnit = unit && meaningOf(`${lower} ${unit[0]}`);
    return { text: withUnit ? text : lower, meaning: withUnit || meaning };
  }
  return { text, meaning: null };
}

function headingsOf(rows: Grid): Heading[] {
  const width = Math.max(...rows.map((row) => row.length));
  const carried = rows.map(() => "");
  return Array.from({ length: width }, (_, column) => {
    const own = rows.map((row) => cellText(row[column]));
    const lowest = own.findLastIndex(Boolean);
    // A merged heading is held by its first cell, and reaches right until a heading at its level or above.
    const highest = own.findIndex(Boolean);
    own.forEach((text, level) => {
      if (highest < 0 || level >= highest) carried[level] = text;
    });
    return combine([...new Set(carried.slice(0, lowest + 1).filter(Boolean))]);
  });
}

function couldStartHeadings(row: readonly unknown[]): boolean {
  const cells = row.map(cellText);
  const filled = cells.filter(Boolean);
  const understood = understoodCount(filled);
  if (understood >= 3) return true;
  const isTitle = filled.length === 1 && cells[0] !== "";
  return (
    !isTitle &&
    filled.every((text) => !/\d/.test(text) || meaningOf(text) !== null) &&
    filled.every((text) => text.length < 60)
  );
}

/** Finds the headings under any titles. Null where no row reads as a schedule's. */
export function findHeadingRows(grid: Grid): HeadingRows | null {
  let best: HeadingRows | null = null;
  let bestScore = 1;
  for (let top = 0, seen = 0; top < grid.length && seen < MAX_TITLE_ROWS; top++) {
    if (grid[top].every(isBlank)) continue;
    seen++;
    if (!couldStartHeadings(grid[top])) continue;
    let end = top + 1;
    while (end - top < MOST_HEADING_ROWS && continuesHeadings(grid[end])) end++;
    const headings = headingsOf(grid.slice(top, end));
    const fields = new Set(headings.flatMap(({ meaning }) => meaning?.field ?? []));
    if (fields.size > bestScore) [best, bestScore] = [{ top, end, headings }, fields.size];
    if (fields.size >= 3 && (fields.has("b") || fields.has("Size") || fields.has("Section"))) return best;
  }
  return best;
}
