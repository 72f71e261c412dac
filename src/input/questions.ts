// All that a table leaves open, as data. One option word answers each question.
import { InputError } from "../core/errors";
import { textOf } from "../notation/cell";
import { FIELDS, type Field } from "./fields";
import type { Envelope } from "./forces/envelope";
import { ForceSchedule } from "./forces/force-schedule";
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

function missingAt(schedule: Schedule, row: number): readonly Field[] {
  if (schedule instanceof ForceSchedule && schedule.beamAt(row).error) {
    const { fields } = schedule.beamAt(row);
    return schedule.lacksAt(row).filter((field) => !fields.has(field));
  }
  try {
    schedule.readRow(row);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof MissingInputs ? error.fields : [];
  }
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
    ? schedule.kinds.beams.find((row) => castsDoubt(column, schedule.grid[row]))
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

function forceQuestions(schedule: ForceSchedule, envelope: Envelope, stopped: number[]): OpenQuestion[] {
  const needs = new Set(stopped.flatMap((row) => schedule.beamAt(row).needs));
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

/** `errorRows` are the rows whose status is ERROR, and `envelope` is what a force table was read into. */
export function questionsOf(
  schedule: Schedule,
  errorRows: readonly number[],
  envelope: Envelope | null,
): OpenQuestion[] {
  const stopped = spread(errorRows);
  const missing = new Set(stopped.flatMap((row) => missingAt(schedule, row)));
  const all = [
    ...(Object.keys(FIELDS) as Field[])
      .filter((field) => missing.has(field))
      .map((word): OpenQuestion => ({ kind: "input", word })),
    ...(envelope && schedule instanceof ForceSchedule
      ? forceQuestions(schedule, envelope, stopped)
      : scheduleQuestions(schedule, stopped)),
  ];
  return all.filter(({ word }, i) => all.findIndex((other) => other.word === word) === i);
}
