// The work of the functions that take a whole schedule. A cell gets it in slices, and the pane at once.
import { InputError } from "../core/errors";
import { Trace } from "../core/trace";
import { Work, mapped } from "../core/work";
import { envelopeOf } from "../input/forces/envelope";
import { envelopeRows } from "../input/forces/envelope-rows";
import { openForDetailing, openWithLines } from "../input/open-lines";
import { Job } from "../input/schedule/schedule";
import { OutputCell, isBlank, textOf } from "../notation/cell";
import { BBS_COLUMNS, bbsRows } from "../output/detailing/bar-schedule";
import { detailedLines } from "../output/detailing/detailed-lines";
import { drawingRows } from "../output/results/drawing-schedule";
import { asksForDrawing, chooseColumns, rowWriter, spill } from "../output/results/result-columns";
import { resultOf, typeSteps } from "../output/results/results";
import { TRACE_COLUMNS, traceRows } from "../output/working/step-text";
import { optionsText } from "./arguments";
import { filledRange, sizeGuard } from "./excel-limits";

type Rows = Work<OutputCell[][]>;

function* results(job: Job, range: unknown, options: unknown, columns: unknown): Rows {
  const schedule = openWithLines(filledRange("schedule", range), optionsText(options), job);
  const names = Array.isArray(columns)
    ? columns.flat().map(textOf).join(",")
    : typeof columns === "object"
      ? ""
      : textOf(columns);
  yield* typeSteps(schedule);
  if (asksForDrawing(names)) return drawingRows(schedule).map(sizeGuard());
  const chosen = chooseColumns(names, schedule);
  const [write, guard] = [rowWriter(chosen, schedule), sizeGuard()];
  const rows = yield* mapped(schedule.kinds.beams, (row) => guard(write(resultOf(schedule, row))));
  let next = 0;
  // The first guard stops the work early. The second counts the blank rows too.
  return spill(schedule, chosen, () => rows[next++]).map(sizeGuard());
}

function* bendingSchedule(range: unknown, options?: unknown): Rows {
  const schedule = openForDetailing(filledRange("schedule", range), optionsText(options));
  const guard = sizeGuard();
  const rows = [guard([...BBS_COLUMNS])];
  yield* typeSteps(schedule);
  for (const line of detailedLines(schedule)) yield rows.push(...bbsRows(line).map(guard));
  return rows;
}

function* working(range: unknown, mark: unknown, options?: unknown): Rows {
  if (isBlank(mark)) throw new InputError("mark is blank: expected a beam's mark, such as B1.");
  const beams = openWithLines(filledRange("schedule", range), optionsText(options), null);
  yield* typeSteps(beams);
  const trace = new Trace();
  const { status, message } = resultOf(beams, beams.rowOf(textOf(mark)), trace);
  return [
    TRACE_COLUMNS,
    ...(status === "ERROR" ? [] : traceRows(trace.steps)),
    ["verdict", "", "", `${status}. ${message}`.trim(), "", ""],
  ];
}

function* envelope(forces: unknown, options?: unknown): Rows {
  return yield* mapped(envelopeRows(envelopeOf(filledRange("forces", forces), optionsText(options))), sizeGuard());
}

export const TABLES = {
  CHECK: (range: unknown, options?: unknown, columns?: unknown): Rows => results("check", range, options, columns),
  DESIGN: (range: unknown, options?: unknown, columns?: unknown): Rows => results("design", range, options, columns),
  BBS: bendingSchedule,
  TRACE: working,
  ENVELOPE: envelope,
};
