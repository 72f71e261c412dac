// The work of the functions that take a whole schedule. A cell gets it in slices, and the pane at once.
import { InputError } from "../core/errors";
import type { Work } from "../core/work";
import { rowOf, type Job } from "../input/beam-table";
import type { ExportTable } from "../input/forces/export-table";
import { isBlank, textOf, type OutputCell } from "../notation/cell";
import { bendingSchedule } from "../output/detailing/bar-schedule";
import { drawingRows } from "../output/results/drawing-schedule";
import { envelopeRows } from "../output/results/envelope-rows";
import { asksForDrawing, chooseColumns, resultRows, spill } from "../output/results/result-columns";
import { TRACE_COLUMNS, traceRows } from "../output/working/step-text";
import { envelopeFor, openExport, openGrid, type RunRequest } from "../run/open";
import type { Run } from "../run/run";
import { optionsText } from "./arguments";
import { filledRange, sizeGuard } from "./excel-limits";

type Rows = Work<OutputCell[][]>;

function opened(range: unknown, options: unknown, request: Omit<RunRequest, "options">): Work<Run> {
  return openGrid(filledRange("schedule", range), { ...request, options: optionsText(options) });
}

function* results(job: Job, range: unknown, options: unknown, columns: unknown): Rows {
  const run = yield* opened(range, options, { job });
  const names = Array.isArray(columns)
    ? columns.flat().map(textOf).join(",")
    : typeof columns === "object"
      ? ""
      : textOf(columns);
  if (asksForDrawing(names)) return (yield* drawingRows(run)).map(sizeGuard());
  const chosen = chooseColumns(names, run);
  // The first guard stops the work early. The second counts the blank rows too.
  return spill(run, chosen, yield* resultRows(run, chosen, sizeGuard())).map(sizeGuard());
}

function* bars(range: unknown, options?: unknown): Rows {
  return yield* bendingSchedule(yield* opened(range, options, { defaults: "bars" }), sizeGuard());
}

function* working(range: unknown, mark: unknown, options?: unknown): Rows {
  if (isBlank(mark)) throw new InputError("mark is blank: expected a beam's mark, such as B1.");
  const run = yield* opened(range, options, {});
  yield* run.types();
  const {
    result: { status, message },
    steps,
  } = run.workingAt(rowOf(run.table, textOf(mark)));
  return [
    TRACE_COLUMNS,
    ...(status === "ERROR" ? [] : traceRows(steps)),
    ["verdict", "", "", `${status}. ${message}`.trim(), "", ""],
  ];
}

function* envelope(forces: unknown, options?: unknown): Rows {
  const grid = filledRange("forces", forces);
  const { table } = yield* openExport([{ name: "", rows: () => grid }], envelopeFor({ options: optionsText(options) }));
  return (yield* envelopeRows(table as ExportTable)).map(sizeGuard());
}

export const TABLES = {
  CHECK: (range: unknown, options?: unknown, columns?: unknown): Rows => results("check", range, options, columns),
  DESIGN: (range: unknown, options?: unknown, columns?: unknown): Rows => results("design", range, options, columns),
  BBS: bars,
  TRACE: working,
  ENVELOPE: envelope,
};
