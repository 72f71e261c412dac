import { kilograms } from "../../core/model/reinforcement";
import type { Work } from "../../core/work";
import type { OutputCell } from "../../notation/cell";
import type { DetailedLine } from "../../run/detailed-lines";
import type { Run } from "../../run/run";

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

function cellsOf(row: Partial<Record<BbsColumn, OutputCell>>): OutputCell[] {
  return BBS_COLUMNS.map((column) => row[column] ?? "");
}

/** A row for each bar mark at each place, in the order of `detail.bars`, with the notes in the first; or one row that says why there are no bars. */
export function bbsRows({ story, mark, members, detail, barMarks, notes, fault }: DetailedLine): OutputCell[][] {
  const whyNot = [fault?.place, fault?.why].filter(Boolean).join(": ");
  if (!detail) return [cellsOf({ Story: story, Mark: mark, Bar: fault?.status, Why: whyNot })];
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

/** The headings, and then the rows of each beam or line. `each` sees them as they come, and may stop the work. */
export function* bendingSchedule(run: Run, each = (cells: OutputCell[]): OutputCell[] => cells): Work<OutputCell[][]> {
  const [rows, { lines }] = [[each([...BBS_COLUMNS])], run];
  for (const [i, line] of lines.entries()) {
    rows.push(...bbsRows(yield* run.barsAt(line.rows[0])).map(each));
    yield i / lines.length;
  }
  return rows;
}
