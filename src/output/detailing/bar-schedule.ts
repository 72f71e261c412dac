import type { Mm } from "../../core/model/units";
import { barArea, STEEL_DENSITY } from "../../core/model/reinforcement";
import type { OutputCell } from "../../notation/cell";
import type { DetailedLine } from "./detailed-lines";

export const BBS_COLUMNS = [
  "Story",
  "Mark",
  "Bar",
  "Position",
  "Dia",
  "Shape",
  "A",
  "B",
  "C",
  "Length",
  "Number",
  "Total_m",
  "kg",
  "From",
  "To",
  "Why",
] as const;

export type BbsColumn = (typeof BBS_COLUMNS)[number];

/** Of so much bar, to the gram. */
export function kilograms(diameter: Mm, length: Mm): number {
  return Math.round(barArea(diameter) * length * STEEL_DENSITY * 1000) / 1000;
}

function cellsOf(row: Partial<Record<BbsColumn, OutputCell>>): OutputCell[] {
  return BBS_COLUMNS.map((column) => row[column] ?? "");
}

/** A row for each bar mark at each place, in the order of `detail.bars`, with the notes in the first; or one row that says why there are no bars. */
export function bbsRows({ story, mark, members, detail, barMarks, notes, fault }: DetailedLine): OutputCell[][] {
  if (!detail)
    return [
      cellsOf({
        Story: story,
        Mark: mark,
        Bar: fault?.status,
        Why: [fault?.place, fault?.why].filter(Boolean).join(": "),
      }),
    ];
  return detail.bars.map(({ position, bar: { diameter, shape, legs, length }, count, from, to, why }, i) =>
    cellsOf({
      Story: story,
      Mark: mark,
      Bar: barMarks[i],
      Position: position,
      Dia: diameter,
      Shape: shape,
      A: legs[0],
      B: legs[1],
      C: legs[2],
      Length: length,
      Number: count * members,
      Total_m: (length * count * members) / 1000,
      kg: kilograms(diameter, length * count * members),
      From: from,
      To: to,
      Why: i === 0 && notes.length > 0 ? `${why}. Note: ${notes.join(" ")}` : why,
    }),
  );
}
