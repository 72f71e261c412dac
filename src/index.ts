/** The solver for programs. Units are mm, mm², N/mm² and kNm; bad input throws an `InputError`. */
import { methodOf } from "./core/section/method";
import { steelOrRefuse } from "./core/section/proportioning";
import type { SectionClass } from "./core/section/section";
import { Trace } from "./core/trace";
import { finished } from "./core/work";
import { required, section, solverOptions } from "./functions/arguments";
import type { Job } from "./input/beam-table";
import type { OutputCell } from "./notation/cell";
import { readPositiveMoment } from "./notation/quantities";
import { BBS_COLUMNS, bendingSchedule, type BbsColumn } from "./output/detailing/bar-schedule";
import { chooseColumns, resultRows } from "./output/results/result-columns";
import { stepText } from "./output/working/step-text";
import { openGrid } from "./run/open";
import type { Status } from "./run/row-result";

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
  const M = required("moment", moment, readPositiveMoment);
  const steel = steelOrRefuse(M, section({ b, d, fck, fy, dc, bf, Df }, t), solverOptions(options), t);
  return { ...steel, trace: linesOf(t) };
}

function keyed<T>(columns: readonly string[], rows: readonly OutputCell[][]): T[] {
  return rows.map((cells) => Object.fromEntries(columns.map((name, i) => [name, cells[i]])) as T);
}

function results(job: Job, rows: readonly (readonly unknown[])[], options: string): BeamResult[] {
  const run = finished(openGrid(rows, { options, job }));
  const columns = chooseColumns("default, Story, Row", run);
  return keyed(columns, finished(resultRows(run, columns)));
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
  const run = finished(openGrid(rows, { options, defaults: "bars" }));
  return keyed(BBS_COLUMNS, finished(bendingSchedule(run)).slice(1));
}
