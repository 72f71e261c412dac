import { curtailment } from "../../core/checks/curtailment";
import { detailLine } from "../../core/detailing/detail-line";
import type { CheckedSpan } from "../../core/detailing/outline";
import { InputError, Unbuildable } from "../../core/errors";
import type { BentBar, Detail } from "../../core/model/detail";
import { isMeasure } from "../../core/model/finding";
import type { Schedule } from "../../input/schedule/schedule";
import { beamCount } from "../../notation/marks";
import { groupOf } from "../results/groups";
import { resultOf, titleOf, type Fault } from "../results/results";
import type { RowResult } from "../results/row-result";

/** A beam or a line with its bars, or the reason why it has none. */
export interface DetailedLine {
  story: string;
  /** The name of the line, or the mark of a beam that stands alone. */
  mark: string;
  /** One for each span. */
  results: readonly RowResult[];
  /** How many beams a row of grouped marks stands for. */
  members: number;
  detail: Detail | null;
  /** The mark of each of `detail.bars`. */
  barMarks: readonly number[];
  /** With `types=`, the group of each span. */
  groups: readonly string[];
  /** What its check or design warns of. These go wherever its bars go. */
  notes: readonly string[];
  /** Null where it has its bars. */
  fault: Fault | null;
}

const NO_LOAD = "NO LOAD. The bars are listed, but their strength is not checked.";

/** Numbers bars as they come. Bars that are cut and bent alike share a mark throughout a schedule. */
function barMarker(): (bar: BentBar) => number {
  const marks = new Map<string, number>();
  return ({ diameter, fy, shape, legs }) => {
    const key = [diameter, fy, shape, legs].join();
    return marks.get(key) ?? marks.set(key, marks.size + 1).size;
  };
}

export function checkedSpans(schedule: Schedule, results: readonly RowResult[]): CheckedSpan[] {
  return results.flatMap(({ verdict, row }) => {
    if (!verdict) return [];
    const ofOffsets = verdict.analysed.beam.options.offsets?.map((offset) => 2 * offset || null);
    return { analysed: verdict.analysed, supportWidths: schedule.supportWidthsAt?.(row) ?? ofOffsets };
  });
}

function outcomeOf(schedule: Schedule, results: readonly RowResult[]): Pick<DetailedLine, "detail" | "fault"> {
  const inSpan = (span: RowResult | undefined, why: string): string =>
    span && results.length > 1 ? `${titleOf(span, schedule)}: ${why}` : why;
  const faulty = results.find(({ status }) => status === "ERROR") ?? results.find(({ status }) => status === "FAIL");
  if (faulty)
    return {
      detail: null,
      fault: { status: faulty.status === "ERROR" ? "ERROR" : "FAIL", why: inSpan(faulty, faulty.message) },
    };
  try {
    // The members of a type have the same through bars, whatever their moments.
    return {
      detail: detailLine(checkedSpans(schedule, results), schedule.job === "check" || schedule.types !== null),
      fault: null,
    };
  } catch (error) {
    if (!(error instanceof Unbuildable || error instanceof InputError)) throw error;
    const span = results.find(({ verdict }) => verdict?.analysed === error.cause);
    if (error instanceof Unbuildable)
      return { detail: null, fault: { status: "FAIL", why: inSpan(span, error.message) } };
    const place = schedule.placeAt((span ?? results[0]).row);
    return { detail: null, fault: { status: "ERROR", why: error.message, place } };
  }
}

/** Each remark once, but for those on curtailment, which the bars now meet. One that only some spans have names them. */
function notesOf(results: readonly RowResult[], schedule: Schedule): string[] {
  const spansWith = new Map<string, Set<RowResult>>();
  for (const result of results) {
    const remarks =
      result.verdict?.findings.flatMap((finding) =>
        isMeasure(finding) || finding.check === curtailment.name ? [] : finding.text,
      ) ?? [];
    for (const note of [result.status === "NO LOAD" ? NO_LOAD : "", ...remarks, result.cautions])
      if (note) spansWith.set(note, (spansWith.get(note) ?? new Set<RowResult>()).add(result));
  }
  const nameOf = (result: RowResult): string => titleOf({ ...result, story: "" }, schedule);
  return [...spansWith].map(([note, spans]) =>
    spans.size === results.length ? note : `${[...spans].map(nameOf).join(", ")}: ${note}`,
  );
}

/** Each beam or line of a schedule in turn, so that a caller can show progress and stop. */
export function* detailedLines(schedule: Schedule): Generator<DetailedLine> {
  const markOf = barMarker();
  for (const row of schedule.kinds.beams) {
    const { name, rows } = schedule.lineAt(row);
    if (row !== rows[0]) continue;
    const results = rows.map((span) => resultOf(schedule, span));
    const { detail, fault } = outcomeOf(schedule, results);
    yield {
      story: results[0].story,
      mark: name || results[0].mark || `row ${schedule.rowNumber(row)}`,
      results,
      members: beamCount(results[0].mark),
      detail,
      barMarks: detail?.bars.map(({ bar }) => markOf(bar)) ?? [],
      groups: schedule.types ? results.map((result) => groupOf(result, schedule)) : [],
      notes: detail ? notesOf(results, schedule) : [],
      fault,
    };
  }
}
