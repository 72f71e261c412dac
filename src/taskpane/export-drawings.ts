// The drawings of a whole schedule, as a DXF and as a report.
import { detailPages } from "../output/sheet/detail-pages";
import { detailReport } from "../output/sheet/detail-report";
import { printable } from "../output/sheet/printable";
import { sheetRequest, today, type SheetRequest } from "../output/sheet/sheet-content";
import type { DetailedLine } from "../run/detailed-lines";
import { download } from "./download";
import { currentSource } from "./edits";
import { fromBars } from "./export-bars";
import { handOver, sourceName, type PageForm } from "./export-sheet";
import type { Pane } from "./pane";
import type { Task } from "./task";
import { textPage } from "./views/text-page";

async function dxfBytes(pane: Pane, task: Task): Promise<{ made: Uint8Array<ArrayBuffer>; leftOut: string }> {
  const { dxfOf } = await import("../output/drawings/dxf");
  return fromBars(pane, task, dxfOf);
}

export async function downloadDxf(pane: Pane, task: Task): Promise<string> {
  const { made, leftOut } = await dxfBytes(pane, task);
  download("beams.dxf", new Blob([made], { type: "image/vnd.dxf" }));
  const instead = pane.workbook.showPage ? " If it is not there, as on a Mac, choose Show DXF as text." : "";
  return `Look for beams.dxf in your downloads.${instead} ${leftOut}`;
}

/** For a host that cannot download. */
export async function showDxf(pane: Pane, task: Task): Promise<string> {
  const { made, leftOut } = await dxfBytes(pane, task);
  await pane.workbook.showPage?.(textPage("beams.dxf", new TextDecoder().decode(made)));
  return `The text of the DXF is open in its own window. ${leftOut}`;
}

export async function exportDetails(pane: Pane, request: SheetRequest, form: PageForm, task: Task): Promise<string> {
  const source = await sourceName(pane);
  const { made, leftOut } = await fromBars(pane, task, (run) => detailReport(run, request, source));
  return `${await handOver(pane, made, form, "The report", "bars.html")} ${leftOut}`;
}

/** One line's pages of that report, in a window that is wider than the pane. */
export async function showLine(pane: Pane, line: DetailedLine): Promise<string> {
  // Throws where the schedule no longer has results.
  currentSource(pane);
  const request = sheetRequest(pane.state.settings);
  await pane.workbook.showPage?.(printable("details", { request, date: today() }, detailPages([line], request)));
  return "The drawing is open in its own window. It will not follow later edits.";
}
