import { isBlank, isNothing, textOf, tidy, type Grid } from "../../notation/cell";
import { gradesInTitle } from "../../notation/grades";
import { isUnit } from "../../notation/units";
import { LABEL_FIELDS } from "../fields";
import type { Column } from "../headings/columns";
import { understoodCount, type HeadingRows } from "../headings/heading-rows";

/** What the rows under the headings are. Each list holds indexes into the grid. */
export interface RowKinds {
  beams: number[];
  /** Notes, totals and repeated headings. */
  others: number[];
  /** The row of different headings or units, or of a title with different grades, from which the first ones no longer hold. */
  breakAt: number;
}

const TOTAL = /^\s*(?:grand |sub[ -]?)?totals?\b|^\s*sum\s*$/i;
const FOOTER = /^(?:notes?\b|(?:prepared|checked|approved|designed|drawn) by\b)/i;
const REMARK = /^(?:notes?|rev|sheet|page|floor|level|date|block|part|table|end)\b/i;

function looksLikeMark(text: string): boolean {
  return (
    !REMARK.test(text) &&
    text.split(/ ?[,&] ?/).every((mark) => /^(?:\S{0,12}\d\S{0,8}|[a-z]{1,4}(?: ?\d\S{0,4})?)$/i.test(mark))
  );
}

function isProse(text: string): boolean {
  return /^[a-z*(]{3}/i.test(text)
    ? !/^(?:tmt|mild|simpl|cont|cant)/i.test(text)
    : text.split(" ").filter((word) => /^[a-z]{3,}/i.test(word)).length >= 3;
}

function startsWithDigit(cell: unknown): boolean {
  if (typeof cell === "number") return cell !== 0;
  return typeof cell === "string" && cell.length < 24 && /^\d/.test(cell);
}

function isTotal(cell: unknown): boolean {
  return typeof cell === "string" && cell.length > 2 && "tTgGsS ".includes(cell[0]) && TOTAL.test(cell);
}

export function classifyRows(
  grid: Grid,
  headingRows: HeadingRows,
  columns: Column[],
  titleGrades: { fck?: string; fy?: string },
): RowKinds {
  const indexOf = (field: string): number => columns.find((column) => column.meaning?.field === field)?.index ?? -1;
  const data = columns
    .filter(({ meaning }) => meaning && !LABEL_FIELDS.includes(meaning.field))
    .map(({ index }) => index);
  const [mark, status] = [indexOf("Mark"), indexOf("Status")];
  const width = (columns[columns.length - 1]?.index ?? 0) + 1;
  const first = columns[0]?.index ?? 0;
  const textsOf = (row: readonly unknown[]): string[] =>
    row.slice(0, width).map((cell) => (isNothing(cell) ? "" : tidy(textOf(cell))));
  const signature = (texts: string[]): string => texts.join("\n").toLowerCase().trimEnd();
  const ownHeadings = grid.slice(headingRows.top, headingRows.end).map((row) => signature(textsOf(row)));
  const kinds: RowKinds = { beams: [], others: [], breakAt: Infinity };

  const hasFigures = (row: readonly unknown[]): boolean => {
    let figures = 0;
    for (const index of data) if (startsWithDigit(row[index]) && ++figures === 2) return true;
    return false;
  };
  const isBeam = (row: readonly unknown[], index: number): boolean => {
    const texts = textsOf(row);
    if (texts.some(isTotal) || ownHeadings.includes(signature(texts))) return false;
    const givesUnits = !texts[mark] && data.some((column) => texts[column]) && texts.filter(Boolean).every(isUnit);
    if (givesUnits || understoodCount(texts) >= 3) {
      kinds.breakAt = Math.min(kinds.breakAt, index);
      return false;
    }
    const isFooter = FOOTER.test(texts.find(Boolean) ?? "");
    if (
      looksLikeMark(texts[mark] ?? "") ||
      /^(?:ERROR|FAIL)$/.test(texts[status] ?? "") ||
      (!isFooter && data.some((column) => texts[column] && !isProse(texts[column])))
    )
      return true;
    const { fck, fy } = gradesInTitle(texts.join(" "));
    if ((fck && titleGrades.fck && fck !== titleGrades.fck) || (fy && titleGrades.fy && fy !== titleGrades.fy))
      kinds.breakAt = Math.min(kinds.breakAt, index);
    return false;
  };

  for (let index = headingRows.end; index < grid.length; index++) {
    const row = grid[index];
    if (
      hasFigures(row) &&
      !(mark >= 0 && isTotal(row[mark])) &&
      !(isTotal(row[first]) && (mark < 0 || isBlank(row[mark])))
    )
      kinds.beams.push(index);
    else if (row.every((cell, i) => i >= width || isNothing(cell))) continue;
    else (isBeam(row, index) ? kinds.beams : kinds.others).push(index);
  }
  return kinds;
}

const LINKS_IN_TEXT = /(?:\d ?L[- ]*)?[TY#]?\d\d?(?: ?(?:mm|dia|[øφ]))* ?@ ?\d+"?/i;

/** Points at the first of these rows of titles and notes that calls out links; empty where none does. */
export function noteOnLinks(grid: Grid, rows: number[], firstRow: number): string {
  for (const row of rows) {
    const links = LINKS_IN_TEXT.exec(tidy(grid[row].map(textOf).join(" ")))?.[0].replaceAll(" ", "");
    if (links)
      return `The note in row ${firstRow + row + 1} gives links, but notes are not read: give them in a Stirrups column, or as the option Stirrups=${links}.`;
  }
  return "";
}
