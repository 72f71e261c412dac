import { beamPages } from "../output/sheet/beam-pages";
import { calculationSheet } from "../output/sheet/calculation-sheet";
import { fitForSheet, sheetContent, type SheetRequest } from "../output/sheet/sheet-content";
import { worksheetRows } from "../output/sheet/worksheet";
import { accountOf } from "../output/working/beam-account";
import { download } from "./download";
import { currentSource, freeSheetName } from "./edits";
import { Pane } from "./pane";
import { Task } from "./task";

/** A page that the host shows, a file to download, or a worksheet. */
export type SheetForm = "page" | "file" | "worksheet";

/** Makes the calculation sheet of these rows. */
export async function exportSheet(
  pane: Pane,
  rows: readonly number[],
  request: SheetRequest,
  form: SheetForm,
  task: Task,
): Promise<string> {
  const { schedule, part } = currentSource(pane);
  const beams = new Set(schedule.kinds.beams);
  const accounts = await task.map("Tracing beams", fitForSheet(rows.filter((row) => beams.has(row))), (row) =>
    accountOf(schedule, row),
  );
  const sheetName = (await pane.workbook.sheets()).find(({ id }) => id === part.area.sheet)?.name;
  const content = sheetContent(schedule, accounts, request, `Sheet "${sheetName}"`);
  if (form !== "worksheet") {
    const html = calculationSheet(
      content,
      await task.map("Typesetting", accounts, (account) => beamPages(account, request)),
    );
    if (form === "page" && pane.workbook.showPage) {
      await pane.workbook.showPage(html);
      return "The calculation sheet is open in its own window. Print it from there.";
    }
    download("calculations.html", new Blob([html], { type: "text/html" }));
    const instead = pane.workbook.showPage ? "choose Open to print" : "put the sheet in a worksheet";
    return `Look for calculations.html in your downloads. If it is not there, ${instead} instead.`;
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
