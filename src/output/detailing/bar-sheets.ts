import type { Schedule } from "../../input/schedule/schedule";
import type { OutputCell } from "../../notation/cell";
import { drawingRows } from "../results/drawing-schedule";
import { cuttingTable, type CuttingList } from "./cutting-list";
import type { DetailedLine } from "./detailed-lines";
import { barTotals, totalsTable } from "./totals";

/** The sheets that go to the site. `bending` is the rows of `BBS`. */
export function barSheets(
  schedule: Schedule,
  lines: readonly DetailedLine[],
  bending: OutputCell[][],
  cutting: CuttingList,
): { name: string; rows: OutputCell[][] }[] {
  return [
    { name: "Drawing schedule", rows: drawingRows(schedule, lines) },
    { name: "Bending schedule", rows: bending },
    { name: "Cutting list", rows: cuttingTable(cutting) },
    { name: "Totals", rows: totalsTable(barTotals(lines)) },
  ];
}
