/** The solver for programs. Units are mm, mm², N/mm² and kNm; bad input throws an `InputError`. */
import { methodOf } from "./core/section/method";
import { steelOrRefuse } from "./core/section/proportioning";
import type { SectionClass } from "./core/section/section";
import { Trace } from "./core/trace";
import { required, section, solverOptions } from "./functions/arguments";
import { openForDetailing, openWithLines } from "./input/open-lines";
import { readPositiveMoment } from "./notation/quantities";
import { BBS_COLUMNS, bbsRows, type BbsColumn } from "./output/detailing/bar-schedule";
import { detailedLines } from "./output/detailing/detailed-lines";
import { chooseColumns, rowWriter } from "./output/results/result-columns";
import { resultOf } from "./output/results/results";
import type { Status } from "./output/results/row-result";
import { stepText } from "./output/working/step-text";

export { InputError } from "./core/errors";
export type { SectionClass, Status };

/** Steel is an area or a call-out such as "4-T20"; a grade is 20 or "M20". */
export interface SectionInput {
  b: number;
  d: number;
  fck: number | string;
  fy: number | string;
  dc?: number;
  bf?: number;
  Df?: number;
}

export interface ReinforcedSectionInput extends SectionInput {
  Ast: number | string;
  Asc?: number | string;
}

export interface TraceLine {
  clause: string;
  text: string;
}

export interface Analysis {
  /** With `method=wsm`: x, xc and Mr. */
  xu: number;
  xuMax: number;
  capacity: number;
  sectionClass: SectionClass;
  axis: "flange" | "web" | "";
  trace: TraceLine[];
}

/** One beam, keyed by the result headings. */
export type BeamResult = { Mark: string; Status: Status; Message: string } & Record<string, string | number>;

/** One row of the bar bending schedule. A beam that cannot be detailed has `FAIL` or `ERROR` as its `Bar`. */
export type BarRow = Record<BbsColumn, string | number>;

function linesOf(trace: Trace): TraceLine[] {
  return trace.steps.map((step) => ({ clause: step.clause, text: stepText(step) }));
}

/** The neutral axis, class and capacity of a section. `options` is the same text that a formula takes. */
export function analyseSection(input: ReinforcedSectionInput, options = ""): Analysis {
  const { b, d, Ast, fck, fy, Asc, dc, bf, Df } = input;
  const [o, t] = [solverOptions(options), new Trace()];
  const { x, xLimit, capacity, sectionClass, axis } = methodOf(o, t).analyse(
    section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t),
    o,
    t,
  );
  return { xu: x, xuMax: xLimit, capacity, sectionClass, axis, trace: linesOf(t) };
}

/** The steel that a moment needs, for strength alone. */
export function requiredSteel(
  moment: number,
  input: SectionInput,
  options = "",
): { Ast: number; Asc: number; trace: TraceLine[] } {
  const { b, d, fck, fy, dc, bf, Df } = input;
  const t = new Trace();
  return {
    ...steelOrRefuse(
      required("moment", moment, readPositiveMoment),
      section({ b, d, fck, fy, dc, bf, Df }, t),
      solverOptions(options),
      t,
    ),
    trace: linesOf(t),
  };
}

function results(job: "check" | "design", rows: readonly (readonly unknown[])[], options: string): BeamResult[] {
  const schedule = openWithLines(rows, options, job);
  const columns = chooseColumns("default, Story, Row", schedule);
  const write = rowWriter(columns, schedule);
  return schedule.kinds.beams.map(
    (row) => Object.fromEntries(write(resultOf(schedule, row)).map((cell, i) => [columns[i], cell])) as BeamResult,
  );
}

/** A verdict on each beam of a schedule, given as rows of cells with its headings. */
export function checkSchedule(rows: readonly (readonly unknown[])[], options = ""): BeamResult[] {
  return results("check", rows, options);
}

/** Bars and links for each beam of a schedule or a force table. */
export function designSchedule(rows: readonly (readonly unknown[])[], options = ""): BeamResult[] {
  return results("design", rows, options);
}

/** The bar bending schedule, as `BBS` gives it. A schedule without steel is designed first. */
export function detailSchedule(rows: readonly (readonly unknown[])[], options = ""): BarRow[] {
  return [...detailedLines(openForDetailing(rows, options))]
    .flatMap(bbsRows)
    .map((row) => Object.fromEntries(BBS_COLUMNS.map((name, i) => [name, row[i]])) as BarRow);
}
