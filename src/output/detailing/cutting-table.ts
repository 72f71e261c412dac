import type { OutputCell } from "../../notation/cell";
import { percentWasted, type CutStock, type CuttingList } from "../../run/cutting-list";
import { gradedTable } from "./totals";

function rowsOf(size: CutStock): OutputCell[][] {
  const kind = [size.diameter, `Fe${size.fy}`, size.stock];
  return [
    ...size.patterns.map(({ cuts, bars, offcut }) => [
      ...kind,
      bars,
      cuts.map(({ order, count }) => `${count} × ${order.length} (bar ${order.mark})`).join(" + "),
      offcut,
      "",
    ]),
    [...kind, size.bars, "Total", "", percentWasted([size])],
  ];
}

/** Headings, the patterns of each size with their total, the total of all, and then the note if there is one. */
export function cuttingTable({ sizes, bars, wastePercent, note }: CuttingList): OutputCell[][] {
  const headings = ["Dia", "Grade", "Stock", "Number", "Cut each into", "Offcut", "Waste_%"];
  return gradedTable([headings, ...sizes.flatMap(rowsOf), ["Total", "", "", bars, "", "", wastePercent]], sizes, note);
}
