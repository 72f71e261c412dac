// Meanings that a heading alone does not give.
import { isNothing, textOf, type Grid } from "../../notation/cell";
import { FIELDS, LABEL_FIELDS } from "../fields";
import { kindOf } from "./cell-kinds";
import { meaningIfRespelt, plainMeaning, type Meaning } from "./heading";
import { isHarmless, readHeading, type HeadedColumn } from "./suspicion";

type ColumnToInfer = HeadedColumn & { meaning: Meaning | null };

const SAMPLE_ROWS = 200;

/** The first filled cells of a column. */
export function sampleOf(grid: Grid, from: number, { index }: ColumnToInfer): unknown[] {
  return grid
    .slice(from, from + SAMPLE_ROWS)
    .map((row) => row[index])
    .filter((cell) => !isNothing(cell));
}

export function identityOf({ field, where, extra, layer, part }: Meaning): string {
  return [field, where, extra, layer, part].join();
}

/** A size or section, beside another column that gives the width or depth. */
function rivals({ field }: Meaning, other: Meaning): boolean {
  const sizes = ["Size", "Section", "b", "D", "Depth"];
  return (
    sizes.includes(field) &&
    sizes.includes(other.field) &&
    [field, other.field].some((one) => one === "Size" || one === "Section")
  );
}

/** A load is never read by a guess, and no guess competes with a heading that is understood. */
function respell(column: ColumnToInfer, columns: ColumnToInfer[]): void {
  const { exempt } = readHeading(column.heading);
  const meaning = exempt || isHarmless(column.heading) ? null : meaningIfRespelt(column.heading);
  if (!meaning || ["force", "moment", "line load"].includes(FIELDS[meaning.field].unit ?? "")) return;
  const competes = (other: Meaning): boolean => identityOf(other) === identityOf(meaning) || rivals(meaning, other);
  if (column.suspicion === "a load" && meaning.field !== "Stirrups") return;
  if (!columns.some((other) => other.meaning && competes(other.meaning)))
    Object.assign(column, { meaning, suspicion: "" });
}

/** `open` are the columns that no `read:` option has settled. */
export function inferMeanings(open: ColumnToInfer[], columns: ColumnToInfer[], grid: Grid, from: number): void {
  const most = (column: ColumnToInfer, test: (cell: unknown) => boolean): boolean => {
    const cells = sampleOf(grid, from, column);
    return 2 * cells.filter(test).length > cells.length;
  };
  for (const column of open) {
    const { meaning } = column;
    if (!meaning) respell(column, columns);
    else if (meaning.field === "Vu" && !meaning.unit && most(column, (cell) => /\d.*(?:@|c\/c)/i.test(textOf(cell))))
      column.meaning = { ...meaning, field: "Stirrups", sense: "" };
  }
  if (columns.some(({ meaning }) => meaning?.field === "Mark")) return;
  // Without a Mark, names such as K1 that stand before the inputs are the marks.
  const firstInput = columns.find(({ meaning }) => meaning && !LABEL_FIELDS.includes(meaning.field))?.index ?? 0;
  const isName = (cell: unknown): boolean =>
    /^\d?[a-z]{1,5}[ ./-]?\d/i.test(textOf(cell)) && !["concrete", "steel", "bars", "links"].includes(kindOf(cell));
  const marks = open.find(
    (column) =>
      !column.meaning &&
      !column.suspicion &&
      column.index < firstInput &&
      (!isHarmless(column.heading) || /^mk/i.test(column.heading)) &&
      most(column, isName),
  );
  if (marks) marks.meaning = plainMeaning("Mark");
}
