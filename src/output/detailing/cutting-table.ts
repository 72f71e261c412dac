import type { OutputCell } from "../../notation/cell";
import { type CutStock, type CuttingList, percentWasted } from "../../run/cutting-list";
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
  return gradedTable(
    [
      ["Dia", "Grade", "Stock", "Number", "Cut each into", "Offcut", "Waste_%"],
      ...sizes.flatMap(rowsOf),
      ["Total", "", "", bars, "", "", wastePercent],
    ],
    sizes,
    note,
  );
}
