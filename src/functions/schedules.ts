import { InputError } from "../core/errors";
import { Trace } from "../core/trace";
import { envelopeOf } from "../input/forces/envelope";
import { envelopeRows } from "../input/forces/envelope-rows";
import { openSchedule } from "../input/open";
import type { Job } from "../input/schedule/schedule";
import { isBlank, textOf, type OutputCell } from "../notation/cell";
import { drawingRows } from "../output/results/drawing-schedule";
import { asksForDrawing, chooseColumns, rowWriter, spill } from "../output/results/result-columns";
import { resultOf } from "../output/results/results";
import { TRACE_COLUMNS, traceRows } from "../output/working/step-text";
import { optionsText } from "./arguments";
import { bendingSchedule } from "./bending-schedule";
import { failInCell, inCell, inCellWithExtras } from "./call";
import { filledRange, sizeGuard } from "./excel-limits";
import { loadExtras } from "./extras";

function results(job: Job, range: unknown, options: unknown, columns: unknown): OutputCell[][] {
  const schedule = openSchedule(filledRange("schedule", range), optionsText(options), job);
  const names = Array.isArray(columns)
    ? columns.flat().map(textOf).join(",")
    : typeof columns === "object"
      ? ""
      : textOf(columns);
  if (asksForDrawing(names)) return drawingRows(schedule).map(sizeGuard());
  const chosen = chooseColumns(names, schedule);
  const [write, guard] = [rowWriter(chosen, schedule), sizeGuard()];
  // The first guard stops the work early. The second counts the blank rows too.
  return spill(schedule, chosen, (row) => guard(write(resultOf(schedule, row)))).map(sizeGuard());
}

/**
 * A verdict on every beam of a schedule. Put it level with the last row of headings, and it spills beside the beams.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param [options] Text of name=value words, such as "cover=25 fy=500".
 * @param [columns] Text: result columns with commas between them, such as "Mark, Status, Steel_kg"; or "drawing".
 */
export function CHECK(schedule: unknown[][], options?: unknown, columns?: unknown): unknown[][] {
  return inCellWithExtras(() => results("check", schedule, options, columns));
}

/**
 * Bars and links for every beam of a schedule or a force table, as a schedule that CHECK reads.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param [options] Text of name=value words, such as "cover=25 fy=500".
 * @param [columns] Text: result columns with commas between them, such as "Mark, Status, Steel_kg"; or "drawing".
 */
export function DESIGN(schedule: unknown[][], options?: unknown, columns?: unknown): unknown[][] {
  return inCellWithExtras(() => results("design", schedule, options, columns));
}

/**
 * The bar bending schedule: the mark, shape, cutting length, number and mass of every bar. A schedule without steel is designed first.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param [options] Text of name=value words, such as "support_width=300 prefer=site".
 */
export function BBS(
  schedule: unknown[][],
  options?: unknown,
  invocation: CustomFunctions.CancelableInvocation = {},
): Promise<unknown[][]> {
  let cancelled = false;
  invocation.onCanceled = (): void => void (cancelled = true);
  return loadExtras()
    .then(() => bendingSchedule(schedule, options, () => cancelled))
    .catch(failInCell);
}

/**
 * The calculation of one beam of a schedule, step by step, with each clause.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param mark Text: the mark, or "Story/Mark" where marks repeat.
 * @param [options] Text of name=value words, such as "cover=25 fy=500".
 */
export function TRACE(schedule: unknown[][], mark: unknown, options?: unknown): unknown[][] {
  return inCellWithExtras(() => {
    if (isBlank(mark)) throw new InputError("mark is blank: expected a beam's mark, such as B1.");
    const beams = openSchedule(filledRange("schedule", schedule), optionsText(options), null);
    const trace = new Trace();
    const { status, message } = resultOf(beams, beams.rowOf(textOf(mark)), trace);
    return [
      TRACE_COLUMNS,
      ...(status === "ERROR" ? [] : traceRows(trace.steps)),
      ["verdict", "", "", `${status}. ${message}`.trim(), "", ""],
    ];
  });
}

/**
 * Turns a force table from an analysis program into a schedule with left, mid and right zones.
 * @customfunction
 * @param forces The range of the force table, with its headings and units row.
 * @param [options] Text of name=value words, such as "combos=ULS* size=230x450".
 */
export function ENVELOPE(forces: unknown[][], options?: unknown): unknown[][] {
  return inCell(() => envelopeRows(envelopeOf(filledRange("forces", forces), optionsText(options))).map(sizeGuard()));
}
