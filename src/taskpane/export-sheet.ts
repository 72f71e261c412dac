import { beamPages } from "../output/sheet/beam-pages";
import { calculationSheet } from "../output/sheet/calculation-sheet";
import { fitForSheet, sheetContent, type SheetRequest } from "../output/sheet/sheet-content";
import { worksheetRows } from "../output/sheet/worksheet";
import { accountOf } from "../output/working/beam-account";
import { download } from "./download";
import { currentSource, freeSheetName } from "./edits";
import type { Pane } from "./pane";
import type { Task } from "./task";

/** A page that the host shows, or a file to download. */
export type PageForm = "page" | "file";

/** The schedule, as a printed page names it. */
export async function sourceName(pane: Pane): Promise<string> {
  const { sheet } = currentSource(pane).part.area;
  return `Sheet "${(await pane.workbook.sheets()).find(({ id }) => id === sheet)?.name}"`;
}

/** Gives the user a page to print, and says where it is. */
export async function handOver(pane: Pane, html: string, form: PageForm, title: string, file: string): Promise<string> {
  if (form === "page" && pane.workbook.showPage) {
    await pane.workbook.showPage(html);
    return `${title} is open in its own window. Print it from there.`;
  }
  download(file, new Blob([html], { type: "text/html" }));
  return `Look for ${file} in your downloads.${pane.workbook.showPage ? " If it is not there, use the Open button instead." : ""}`;
}

/** Makes the calculation sheet of these rows. */
export async function exportSheet(
  pane: Pane,
  rows: readonly number[],
  request: SheetRequest,
  form: PageForm | "worksheet",
  task: Task,
): Promise<string> {
  const { run } = currentSource(pane);
  const beams = new Set(run.table.rows);
  const accounts = await task.map("Tracing beams", fitForSheet(rows.filter((row) => beams.has(row))), (row) =>
    accountOf(run, row),
  );
  const content = sheetContent(run, accounts, request, await sourceName(pane));
  if (form !== "worksheet") {
    const pages = await task.map("Typesetting", accounts, (account) => beamPages(account, request));
    return handOver(pane, calculationSheet(content, pages), form, "The calculation sheet", "calculations.html");
  }
  const { rows: cells, headings } = worksheetRows(content);
  const name = await freeSheetName(pane.workbook, "Calculations");
  await pane.workbook.addSheet(name, cells, {
    area: { row: 0, column: 0, rows: cells.length, columns: 2 },
    boldRows: headings,
    widths: [13, 74],
    wrap: true,
  });
  return `The calculations are on the sheet "${name}".`;
}
