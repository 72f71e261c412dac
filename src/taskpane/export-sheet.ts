import { beamPages, calculationSheet } from "../output/sheet/calculation-sheet";
import { fitForSheet, sheetContent, worksheetRows } from "../output/sheet/sheet-content";
import { accountOf } from "../output/working/beam-account";
import { download } from "./download";
import { currentSource, freeSheetName } from "./edits";
import { Pane } from "./pane";
import { Task } from "./task";

/** Makes the calculation sheet of these rows, as a file or as a worksheet. */
export async function exportSheet(
  pane: Pane,
  rows: readonly number[],
  project: string,
  form: "file" | "worksheet",
  task: Task,
): Promise<string> {
  const { schedule, part } = currentSource(pane);
  const beams = new Set(schedule.kinds.beams);
  const accounts = await task.map("Tracing beams", fitForSheet(rows.filter((row) => beams.has(row))), (row) =>
    accountOf(schedule, row),
  );
  const sheetName = (await pane.workbook.sheets()).find(({ id }) => id === part.area.sheet)?.name;
  const content = sheetContent(schedule, accounts, project, `Sheet "${sheetName}"`);
  if (form === "file") {
    download(
      "calculations.html",
      new Blob([calculationSheet(content, await task.map("Typesetting", accounts, beamPages))], { type: "text/html" }),
    );
    return "Look for calculations.html in your downloads. If it is not there, put the sheet in a worksheet instead.";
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
