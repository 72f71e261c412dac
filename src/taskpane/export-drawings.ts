// The drawings of a whole schedule, as a DXF and as a report.
import type { DetailedLine } from "../output/detailing/detailed-lines";
import { detailPages } from "../output/sheet/detail-pages";
import { detailReportOf, fitForReport } from "../output/sheet/detail-report";
import { printable } from "../output/sheet/printable";
import { sheetRequest, today, type SheetRequest } from "../output/sheet/sheet-content";
import { download } from "./download";
import { currentSource } from "./edits";
import { cuttingOf, fromLines } from "./export-bars";
import { handOver, sourceName, type PageForm } from "./export-sheet";
import { Pane } from "./pane";
import { Task } from "./task";
import { textPage } from "./views/text-page";

function dxfBytes(pane: Pane, task: Task): Promise<{ made: Uint8Array<ArrayBuffer>; leftOut: string }> {
  return fromLines(pane, task, async (lines) => {
    const { DxfFile, fitForDxf } = await import("../output/drawings/dxf");
    const file = new DxfFile();
    await task.map("Drawing", fitForDxf(lines), (alike) => file.add(alike));
    return file.bytes();
  });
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
  const { made, leftOut } = await fromLines(pane, task, async (lines, schedule) => {
    const drawings = fitForReport(lines);
    const pages = await task.map("Drawing", drawings, (alike) => detailPages(alike, request));
    return detailReportOf({ schedule, request, source, drawings, pages, cutting: await cuttingOf(lines, task) });
  });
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
