// The bars of a whole schedule, as a formula and as sheets.
import { clamp } from "../core/numeric";
import { finished, type Work } from "../core/work";
import type { OutputCell } from "../notation/cell";
import { BBS_COLUMNS, bendingSchedule } from "../output/detailing/bar-schedule";
import { barSheets } from "../output/detailing/bar-sheets";
import { leftOutNote } from "../run/detailed-lines";
import type { Run } from "../run/run";
import { currentSource, freeSheetName, insertCall, resultsLook } from "./edits";
import type { Pane } from "./pane";
import type { Task } from "./task";

/** In characters. */
const [NARROWEST_COLUMN, WIDEST_COLUMN] = [6, 60];

/** Does long work on the bars of the whole run. Its result is refused if the sheet was edited meanwhile. */
export async function fromBars<T>(
  pane: Pane,
  task: Task,
  work: (run: Run) => Work<T>,
): Promise<{ made: T; leftOut: string }> {
  const { run } = currentSource(pane);
  const made = await task.run("Detailing bars", work(run));
  await pane.settle();
  task.stopIfCancelled();
  if (pane.state.results?.run !== run)
    throw new Error("The sheet changed while its bars were worked out, so nothing was made. Try once more.");
  return { made, leftOut: leftOutNote(finished(run.bars())) };
}

export async function insertBbs(pane: Pane, task: Task): Promise<string> {
  const { made } = await fromBars(pane, task, bendingSchedule);
  const { optionsText: options } = currentSource(pane).run.table;
  const spill = { name: "BBS", options, columns: BBS_COLUMNS, rows: made.length, widths: widthsOf(made) };
  return insertCall(pane, spill, task);
}

/** A note under a table runs on over the empty cells beside it. */
function widthsOf(rows: OutputCell[][]): number[] {
  const full = rows.filter((row) => row.some((cell, i) => i > 0 && cell !== ""));
  const widest = (i: number): number => full.reduce((width, row) => Math.max(width, String(row[i]).length), 0);
  return rows[0].map((_, i) => clamp(widest(i) + 2, NARROWEST_COLUMN, WIDEST_COLUMN));
}

export async function writeBarSheets(pane: Pane, task: Task): Promise<string> {
  const { workbook } = pane;
  const { area } = currentSource(pane).part;
  const at = pane.state.selection ?? area;
  const { made, leftOut } = await fromBars(pane, task, barSheets);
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
