// All that a table leaves open, as data. One option word answers each question.
import { attempted } from "../core/errors";
import { textOf } from "../notation/cell";
import type { BeamTable } from "./beam-table";
import { FIELDS, type Field } from "./fields";
import { ExportTable } from "./forces/export-table";
import { likelyForceMeanings } from "./forces/force-table";
import { castsDoubt, type Column } from "./headings/columns";
import { sampleOf } from "./headings/inferred";
import { likelyMeanings } from "./headings/likely-meanings";
import { isHarmless, type HeadedColumn, type Suspicion } from "./headings/suspicion";
import { parseOptions } from "./options";
import { MissingInputs } from "./schedule/missing";
import type { Schedule } from "./schedule/schedule";

export interface ColumnQuestion {
  kind: "column";
  word: string;
  heading: string;
  /** One of its cells. */
  example: unknown;
  /** What it looks like, or the two ways in which it can be read. Empty where it is only unread. */
  doubt: Suspicion | "depth" | "sense";
  /** The best first. */
  meanings: string[];
}

export type OpenQuestion =
  | ColumnQuestion
  | { kind: "input"; word: Field }
  /** `quote` holds the words of the title that raise it, and is empty where the forces do. */
  | { kind: "option"; word: string; quote: string }
  | { kind: "cases"; word: "combos"; cases: string[] };

/** Rows are read again to learn what they lack. So few that the page never waits; any others come with the next card. */
const MOST_ROWS = 200;

function spread(rows: readonly number[]): number[] {
  const step = Math.ceil(rows.length / MOST_ROWS);
  return rows.filter((_, i) => i % step === 0);
}

function missingAt(table: BeamTable, row: number): readonly Field[] {
  if (table instanceof ExportTable && table.beamAt(row).error) return table.lacksAt(row);
  const reading = attempted(() => table.readRow(row));
  return reading instanceof MissingInputs ? reading.fields : [];
}

function about(
  { key, heading }: HeadedColumn,
  example: unknown,
  doubt: ColumnQuestion["doubt"],
  meanings: string[],
): ColumnQuestion {
  return { kind: "column", word: `read:${key}`, heading, example, doubt, meanings };
}

function columnQuestion(schedule: Schedule, column: Column, stopped: number[]): ColumnQuestion | [] {
  const sample = sampleOf(schedule.grid, schedule.headingRows.end, column);
  if (column.eitherDepth) return about(column, sample[0], "depth", ["D", "d_eff"]);
  if (column.eitherSign && stopped.length > 0) {
    const zone = column.meaning?.where ? ` ${column.meaning.where}` : "";
    return about(column, sample[0], "sense", [`Mu-${zone}`, `Mu${zone}`]);
  }
  if (column.meaning || parseOptions(schedule.optionsText).readings.has(column.key)) return [];
  const inDoubt = schedule.suspects.includes(column)
    ? schedule.rows.find((row) => castsDoubt(column, schedule.grid[row]))
    : undefined;
  const example =
    inDoubt === undefined
      ? sample.find((cell) => !column.suspicion && !isHarmless(column.heading) && /\d/.test(textOf(cell)))
      : schedule.grid[inDoubt][column.index];
  return example === undefined ? [] : about(column, example, column.suspicion, likelyMeanings(column, sample));
}

function scheduleQuestions(schedule: Schedule, stopped: number[]): OpenQuestion[] {
  return [
    ...schedule.wording.inTitle
      .filter(({ word }) => stopped.some((row) => !schedule.gives(schedule.grid[row], word)))
      .map(({ word, quote }): OpenQuestion => ({ kind: "option", word, quote })),
    ...schedule.columns.flatMap((column) => columnQuestion(schedule, column, stopped)),
  ];
}

function forceQuestions(table: ExportTable, stopped: number[]): OpenQuestion[] {
  const { envelope } = table;
  const needs = new Set(stopped.flatMap((row) => table.beamAt(row).needs));
  return [
    ...[...needs].map((word): OpenQuestion => {
      if (word === "combos") return { kind: "cases", word, cases: [...envelope.combos.keys()] };
      return word === "Span" ? { kind: "input", word } : { kind: "option", word, quote: "" };
    }),
    ...envelope.tables.flat().flatMap(({ unread, ...column }) => {
      if (!unread) return [];
      const { cell, suspicion } = unread;
      return about(column, cell, suspicion, likelyForceMeanings({ ...column, suspicion }, cell));
    }),
  ];
}

/** `errorRows` are the rows whose status is ERROR. */
export function questionsOf(table: Schedule | ExportTable, errorRows: readonly number[]): OpenQuestion[] {
  const stopped = spread(errorRows);
  const missing = new Set(stopped.flatMap((row) => missingAt(table, row)));
  const all = [
    ...(Object.keys(FIELDS) as Field[])
      .filter((field) => missing.has(field))
      .map((word): OpenQuestion => ({ kind: "input", word })),
    ...(table instanceof ExportTable ? forceQuestions(table, stopped) : scheduleQuestions(table, stopped)),
  ];
  return all.filter(({ word }, i) => all.findIndex((other) => other.word === word) === i);
}
