// The work of BBS.
import { openForDetailing } from "../input/open-lines";
import type { OutputCell } from "../notation/cell";
import { BBS_COLUMNS, bbsRows } from "../output/detailing/bar-schedule";
import { detailedLines } from "../output/detailing/detailed-lines";
import { optionsText } from "./arguments";
import { filledRange, sizeGuard } from "./excel-limits";
import { giveWay } from "./give-way";

/** The work gives way this often, ms: the other formulas and the pane share its thread. */
const SLICE_MS = 25;

/** The headings, and then the rows of each beam or line in turn. */
export function* bendingRows(range: unknown, options: unknown): Generator<OutputCell[]> {
  const schedule = openForDetailing(filledRange("schedule", range), optionsText(options));
  const guard = sizeGuard();
  yield guard([...BBS_COLUMNS]);
  for (const line of detailedLines(schedule)) yield* bbsRows(line).map(guard);
}

/** Rejects once it is cancelled, so that a part of a schedule is never taken for the whole. */
export async function bendingSchedule(
  range: unknown,
  options: unknown,
  isCancelled: () => boolean,
): Promise<OutputCell[][]> {
  const rows: OutputCell[][] = [];
  let sliceEnds = 0;
  for (const row of bendingRows(range, options)) {
    rows.push(row);
    if (performance.now() < sliceEnds) continue;
    await giveWay();
    if (isCancelled()) throw new Error("BBS was cancelled.");
    sliceEnds = performance.now() + SLICE_MS;
  }
  return rows;
}
