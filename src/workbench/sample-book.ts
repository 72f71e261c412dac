import type { IWorkbookData } from "@univerjs/presets";
import { SAMPLE_LINE, SAMPLE_SCHEDULE } from "../input/schedule/sample";
import { CHECK_COLUMNS } from "../output/results/result-columns";
import { areaAddress } from "../taskpane/address";
import { resultsLook } from "../taskpane/edits";
import type { Workbook, Written } from "../taskpane/workbook";
import { sheetData } from "./cells";

const [rows, columns] = [SAMPLE_SCHEDULE.length, SAMPLE_SCHEDULE[0].length];
const SCHEDULE = { sheet: "schedule", row: 0, column: 0, rows, columns };

const FORMULAS: Written[][] = [
  ["Select a result to see its working", ""],
  ["Capacity of a T-beam, kNm", { formula: '=BEAM.MU_FLANGED(740, 80, 240, 400, "5-T20", "M15", "Fe250")' }],
  ["Factored moment, kNm", { formula: "=BEAM.MU_UDL(8, 35, 300, 700)" }],
  ["Steel for it, mm²", { formula: '=BEAM.AST_REQ(B3, 300, 630, "M20", "Fe415", 70)' }],
  ["Bars for that", { formula: "=BEAM.BARS(B4, 300, 25)" }],
];

export function sampleBook(): Partial<IWorkbookData> {
  const formulas = { ...sheetData("formulas", "Formulas", FORMULAS), columnData: { 0: { w: 240 }, 1: { w: 140 } } };
  return {
    name: "Sample",
    sheetOrder: ["schedule", "line", "formulas"],
    sheets: {
      schedule: sheetData("schedule", "Schedule", SAMPLE_SCHEDULE),
      line: sheetData("line", "Continuous", SAMPLE_LINE),
      formulas,
    },
  };
}

/** Puts the live check beside the sample, as the pane's own button would. */
export async function addSampleCheck(workbook: Workbook): Promise<void> {
  const area = { ...SCHEDULE, column: columns + 1, columns: CHECK_COLUMNS.length };
  const gap = { ...SCHEDULE, column: columns, columns: 1 };
  const check = { ...area, cells: [[{ formula: `=BEAM.CHECK(${areaAddress(SCHEDULE)})` }]] };
  await workbook.write("line", [], { area: { ...SCHEDULE, columns: SAMPLE_LINE[0].length }, boldRows: [0] });
  await workbook.write(SCHEDULE.sheet, [], { area: SCHEDULE, boldRows: [0] });
  await workbook.write(SCHEDULE.sheet, [], { area: gap, boldRows: [], widths: [2] });
  await workbook.write(SCHEDULE.sheet, [check], resultsLook(area, CHECK_COLUMNS));
  await workbook.select({ ...SCHEDULE, row: 1, rows: 1, columns: 1 });
}
