// The bars of a whole schedule, as a formula and as sheets.
import type { Schedule } from "../input/schedule/schedule";
import type { OutputCell } from "../notation/cell";
import { BBS_COLUMNS, bbsRows } from "../output/detailing/bar-schedule";
import { barSheets } from "../output/detailing/bar-sheets";
import { cuttingSteps, type CuttingList } from "../output/detailing/cutting-list";
import type { DetailedLine } from "../output/detailing/detailed-lines";
import { leftOutNote } from "../output/detailing/totals";
import { allLines } from "./detailing";
import { currentSource, freeSheetName, insertCall, resultsLook } from "./edits";
import type { Pane } from "./pane";
import type { Task } from "./task";

/** In characters. */
const [NARROWEST_COLUMN, WIDEST_COLUMN] = [6, 60];

const cuttings = new WeakMap<readonly DetailedLine[], CuttingList>();

export async function cuttingOf(lines: readonly DetailedLine[], task: Task): Promise<CuttingList> {
  const cutting = cuttings.get(lines) ?? (await task.run("Cutting from stock", cuttingSteps(lines)));
  cuttings.set(lines, cutting);
  return cutting;
}

/** Does long work on all the lines. Its result is refused if the sheet was edited meanwhile. */
export async function fromLines<T>(
  pane: Pane,
  task: Task,
  work: (lines: readonly DetailedLine[], schedule: Schedule) => Promise<T>,
): Promise<{ made: T; leftOut: string }> {
  const { schedule } = currentSource(pane);
  const lines = await allLines(schedule, task);
  const made = await work(lines, schedule);
  await pane.settle();
  task.stopIfCancelled();
  if (pane.state.results?.schedule !== schedule)
    throw new Error("The sheet changed while its bars were worked out, so nothing was made. Try once more.");
  return { made, leftOut: leftOutNote(lines) };
}

async function bendingRows(lines: readonly DetailedLine[], task: Task): Promise<OutputCell[][]> {
  return [[...BBS_COLUMNS], ...(await task.map("Listing bars", lines, bbsRows)).flat()];
}

export async function insertBbs(pane: Pane, task: Task): Promise<string> {
  const { made } = await fromLines(pane, task, (lines) => bendingRows(lines, task));
  const { optionsText: options } = currentSource(pane).schedule;
  return insertCall(
    pane,
    { name: "BBS", options, columns: BBS_COLUMNS, rows: made.length, widths: widthsOf(made) },
    task,
  );
}

/** A note under a table runs on over the empty cells beside it. */
function widthsOf(rows: OutputCell[][]): number[] {
  const full = rows.filter((row) => row.some((cell, i) => i > 0 && cell !== ""));
  return rows[0].map((_, i) =>
    Math.min(
      WIDEST_COLUMN,
      full.reduce((width, row) => Math.max(width, String(row[i]).length + 2), NARROWEST_COLUMN),
    ),
  );
}

export async function writeBarSheets(pane: Pane, task: Task): Promise<string> {
  const { workbook } = pane;
  const { area } = currentSource(pane).part;
  const at = pane.state.selection ?? area;
  const { made, leftOut } = await fromLines(pane, task, async (lines, schedule) =>
    barSheets(schedule, lines, await bendingRows(lines, task), await cuttingOf(lines, task)),
  );
  const written: string[] = [];
  for (const { name: wanted, rows } of made) {
    const name = await freeSheetName(workbook, wanted);
    const whole = { row: 0, column: 0, rows: rows.length, columns: rows[0].length };
    await workbook
      .addSheet(name, rows, { ...resultsLook(whole, rows[0].map(String)), widths: widthsOf(rows) })
      .catch((error: Error) => {
        const before = written.length > 0 ? ` Only ${written.join(", ")} could be written.` : "";
        throw new Error(`The sheet "${name}" could not be made: ${error.message}${before}`);
      });
    written.push(`"${name}"`);
  }
  // The drawings and the report are still to come, and they are made from the schedule.
  await workbook.select({ sheet: area.sheet, row: at.row, column: at.column, rows: 1, columns: 1 });
  return `The new sheets are ${written.join(", ")}. They are plain values, and will not follow later edits. ${leftOut}`;
}
