import { designBeam, type Design } from "../../core/design/design-beam";
import { designMember } from "../../core/design/line";
import type { Trace } from "../../core/trace";
import { inRow } from "../../input/schedule/lines";
import type { Schedule } from "../../input/schedule/schedule";

/** The designs of the lines that are under way, by their first rows. */
const designed = new WeakMap<Schedule, Map<number, Design[]>>();

function designLine(schedule: Schedule, row: number, t?: Trace, cells?: readonly unknown[]): Design[] {
  const { rows } = schedule.lineAt(row);
  const member = schedule.memberAt(row, cells);
  try {
    return designMember(member, t, rows.indexOf(row));
  } catch (error) {
    // The span at fault also fails alone.
    member.spans.forEach((beam, i) => {
      try {
        designBeam(beam);
      } catch (own) {
        throw inRow(own, schedule.placeAt(rows[i]));
      }
    });
    throw error;
  }
}

/** One span's part of the design of its line, which is made once as the rows are gone through. */
export function designInLine(schedule: Schedule, row: number, t?: Trace, cells?: readonly unknown[]): Design {
  const { rows } = schedule.lineAt(row);
  const index = rows.indexOf(row);
  if (t ?? cells) return designLine(schedule, row, t, cells)[index];
  const lines = designed.get(schedule) ?? new Map<number, Design[]>();
  const designs = lines.get(rows[0]) ?? designLine(schedule, row);
  designed.set(schedule, lines.set(rows[0], designs));
  if (row === Math.max(...rows)) lines.delete(rows[0]);
  return designs[index];
}
