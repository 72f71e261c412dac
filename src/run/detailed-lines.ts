import type { AnalysedBeam } from "../core/analysis/analysed-beam";
import type { Verdict } from "../core/checks/check-beam";
import { curtailment } from "../core/checks/curtailment";
import { detailLine } from "../core/detailing/detail-line";
import { outlineOf } from "../core/detailing/outline";
import { hasDiagram } from "../core/detailing/slices";
import { attempted, InputError, SpanError, Unbuildable } from "../core/errors";
import { someOf } from "../core/lists";
import type { BentBar, Detail } from "../core/model/detail";
import { isMeasure } from "../core/model/finding";
import type { Sense } from "../core/model/forces";
import type { BeamTable, Line } from "../input/beam-table";
import { placeText } from "../notation/cell";
import { beamCount } from "../notation/marks";
import { titleOf, type RowResult } from "./row-result";

/** Why a beam or a line has no bending schedule. `place` is its row, where the reason does not name that itself. */
export interface Fault {
  status: "FAIL" | "ERROR";
  why: string;
  place?: string;
  /** Its outline has all that it needs but the width of a support. */
  lacksSupportWidth?: boolean;
}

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

const NO_INFLECTION =
  "Ld at the points of inflection is not checked (26.2.3.3(c)): that needs the loads, or an export's stations.";

/** Whether a span both hogs and sags, and only its zones' moments are known. */
function lacksInflection({ beam, loading }: RowResult): boolean {
  const bends = (sense: Sense): boolean => !!loading?.zones.some((zone) => zone[sense] > 0);
  return !!beam && beam.support !== "cantilever" && !hasDiagram(beam) && bends("hogging") && bends("sagging");
}

/** Numbers bars as they come. Bars that are cut and bent alike share a mark throughout a schedule. */
export function barMarker(): (bar: BentBar) => number {
  const marks = new Map<string, number>();
  return ({ diameter, fy, shape, legs }) => {
    const key = [diameter, fy, shape, legs].join();
    return marks.get(key) ?? marks.set(key, marks.size + 1).size;
  };
}

function lacksOnlySupportWidth(spans: readonly AnalysedBeam[]): boolean {
  const hasOutline = (all: readonly AnalysedBeam[]): boolean =>
    !(attempted(() => outlineOf(all)) instanceof InputError);
  const withWidths = spans.map((span) => ({ ...span, given: { ...span.given, supportWidth: 1 } }));
  return !hasOutline(spans) && hasOutline(withWidths);
}

/** Its bars, or why it has none. The members of a type have the same through bars, whatever their moments. */
function outcomeOf(table: BeamTable, results: readonly RowResult[], typed: boolean): Detail | Fault {
  const inSpan = (span: RowResult | undefined, why: string): string =>
    span && results.length > 1 ? `${titleOf(span)}: ${why}` : why;
  const faulty = results.find(({ status }) => status === "ERROR") ?? results.find(({ status }) => status === "FAIL");
  if (faulty) return { status: faulty.status === "ERROR" ? "ERROR" : "FAIL", why: inSpan(faulty, faulty.message) };
  const placeOf = (span: number): string => placeText(table.placeAt(results[span].row));
  const doubt = table.doubtOnLengthsAt?.(results[0].row);
  if (doubt) return { status: "ERROR", why: doubt, place: placeOf(0) };
  const spans = results.map(({ verdict }) => (verdict as Verdict).analysed);
  try {
    return detailLine(spans, typed || (table.job === "check" && !spans.every(({ beam }) => beam.options.curtailAll)));
  } catch (error) {
    if (error instanceof Unbuildable)
      return { status: "FAIL", why: inSpan(results[spans.indexOf(error.cause as AnalysedBeam)], error.message) };
    if (!(error instanceof InputError)) throw error;
    const place = placeOf(error instanceof SpanError ? error.span : 0);
    return { status: "ERROR", why: error.message, place, lacksSupportWidth: lacksOnlySupportWidth(spans) };
  }
}

/** Each remark once, but for those on curtailment, which the bars now meet. One that only some spans have names them. */
function notesOf(results: readonly RowResult[]): string[] {
  const spansWith = new Map<string, Set<RowResult>>();
  for (const result of results) {
    const remarks =
      result.verdict?.findings.flatMap((finding) =>
        isMeasure(finding) || finding.check === curtailment.name ? [] : finding.text,
      ) ?? [];
    for (const note of [result.status === "NO LOAD" ? NO_LOAD : "", ...remarks, result.cautions])
      if (note) spansWith.set(note, (spansWith.get(note) ?? new Set<RowResult>()).add(result));
  }
  const nameOf = (result: RowResult): string => titleOf({ ...result, story: "" });
  return [...spansWith].map(([note, spans]) =>
    spans.size === results.length ? note : `${[...spans].map(nameOf).join(", ")}: ${note}`,
  );
}

export function detailedLine(
  table: BeamTable,
  line: Line,
  results: readonly RowResult[],
  groups: readonly string[],
  markOf: (bar: BentBar) => number,
): DetailedLine {
  const outcome = outcomeOf(table, results, groups.length > 0);
  const [detail, fault] = "bars" in outcome ? [outcome, null] : [null, outcome];
  const [first] = results;
  return {
    story: first.story,
    mark: line.name || titleOf({ ...first, story: "" }),
    results,
    members: beamCount(first.mark),
    detail,
    barMarks: detail?.bars.map(({ bar }) => markOf(bar)) ?? [],
    groups,
    notes: detail
      ? [...notesOf(results), ...(table.job === "check" && results.some(lacksInflection) ? [NO_INFLECTION] : [])]
      : [],
    fault,
  };
}

/** How a beam or a line is named to a reader. */
export function lineTitle({ story, mark }: DetailedLine): string {
  return story ? `${story}/${mark}` : mark;
}

export function leftOutNote(lines: readonly DetailedLine[]): string {
  const titles = lines.filter(({ fault }) => fault).map(lineTitle);
  return titles.length > 0 ? `Not complete. Left out, with a FAIL or an ERROR: ${someOf(titles)}.` : "";
}
