import type { Work } from "../../core/work";
import type { OutputCell } from "../../notation/cell";
import type { Run } from "../../run/run";
import { drawingRows } from "../results/drawing-schedule";
import { bendingSchedule } from "./bar-schedule";
import { cuttingTable } from "./cutting-table";
import { barTotals, totalsTable } from "./totals";

/** The sheets that go to the site. */
export function* barSheets(run: Run): Work<{ name: string; rows: OutputCell[][] }[]> {
  const lines = yield* run.bars();

  return [
    { name: "Drawing schedule", rows: yield* drawingRows(run, lines) },
    { name: "Bending schedule", rows: yield* bendingSchedule(run) },
    { name: "Cutting list", rows: cuttingTable(yield* run.cutting()) },
    { name: "Totals", rows: totalsTable(barTotals(lines)) },
  ];
}
