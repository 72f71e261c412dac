import { detailLine } from "../../core/detailing/detail-line";
import { InputError, Unbuildable } from "../../core/errors";
import type { BentBar, Detail } from "../../core/model/detail";
import { Schedule } from "../../input/schedule/schedule";
import { marksIn } from "../../notation/marks";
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
  /** Null where it has its bars. */
  fault: Fault | null;
}

/** Numbers bars as they come. Bars that are cut and bent alike share a mark throughout a schedule. */
function barMarker(): (bar: BentBar) => number {
  const marks = new Map<string, number>();
  return ({ diameter, fy, shape, legs }) => {
    const key = [diameter, fy, shape, legs].join();
    return marks.get(key) ?? marks.set(key, marks.size + 1).size;
  };
}

function outcomeOf(schedule: Schedule, results: readonly RowResult[]): Pick<DetailedLine, "detail" | "fault"> {
  const faulty = results.find(({ status }) => status === "ERROR") ?? results.find(({ status }) => status === "FAIL");
  if (faulty) {
    const why = `${results.length > 1 ? `${titleOf(faulty, schedule)}: ` : ""}${faulty.message}`;
    return { detail: null, fault: { status: faulty.status === "ERROR" ? "ERROR" : "FAIL", why } };
  }
  try {
    const spans = results.flatMap(({ verdict, row }) =>
      verdict ? [{ analysed: verdict.analysed, supportWidths: schedule.supportWidthsAt?.(row) }] : [],
    );
    // The members of a type have the same through bars, whatever their moments.
    return { detail: detailLine(spans, schedule.job === "check" || schedule.types !== null), fault: null };
  } catch (error) {
    if (error instanceof Unbuildable) return { detail: null, fault: { status: "FAIL", why: error.message } };
    if (!(error instanceof InputError)) throw error;
    return { detail: null, fault: { status: "ERROR", why: error.message, place: schedule.placeAt(results[0].row) } };
  }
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
      members: Math.max(1, marksIn(results[0].mark).length),
      detail,
      barMarks: detail?.bars.map(({ bar }) => markOf(bar)) ?? [],
      fault,
    };
  }
}
