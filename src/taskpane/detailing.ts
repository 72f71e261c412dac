// The bars of a schedule, worked out once and only as far as they are needed.
import { outlineOf, type CheckedSpan } from "../core/detailing/outline";
import { InputError } from "../core/errors";
import type { Schedule } from "../input/schedule/schedule";
import { checkedSpans, detailedLines, type DetailedLine } from "../output/detailing/detailed-lines";
import type { Task } from "./task";

/** Bar marks run through the whole schedule, so a line can be detailed only after all that come before it. */
interface Detailing {
  lines: DetailedLine[];
  byRow: Map<number, DetailedLine>;
  rest: Generator<DetailedLine>;
  /** A generator that has thrown seems to have ended, which would pass a part of the schedule for the whole. */
  failure?: Error;
}

/** An edit makes a new `Schedule`, so nothing here outlives the cells that it came from. */
const detailings = new WeakMap<Schedule, Detailing>();

/** Goes on as far as a beam's row, or else to the end. Yields the share that is done. Stopping loses no work. */
function* advance(schedule: Schedule, row = -1): Generator<number, Detailing> {
  const detailing: Detailing = detailings.get(schedule) ?? {
    lines: [],
    byRow: new Map(),
    rest: detailedLines(schedule),
  };
  detailings.set(schedule, detailing);
  const { lines, byRow, rest } = detailing;
  const wanted = schedule.kinds.beams.indexOf(row) + 1 || schedule.kinds.beams.length;
  while (!byRow.has(row)) {
    if (detailing.failure) throw detailing.failure;
    try {
      const next = rest.next();
      if (next.done) break;
      lines.push(next.value);
      for (const result of next.value.results) byRow.set(result.row, next.value);
    } catch (error) {
      throw (detailing.failure = error as Error);
    }
    yield byRow.size / wanted;
  }
  return detailing;
}

export async function allLines(schedule: Schedule, task: Task): Promise<readonly DetailedLine[]> {
  return (await task.run("Detailing bars", advance(schedule))).lines;
}

export async function lineOfRow(schedule: Schedule, row: number, task: Task): Promise<DetailedLine | undefined> {
  return (await task.run("Detailing bars", advance(schedule, row))).byRow.get(row);
}

/** Whether the line has all that its outline needs, but for the width of a support. */
export function lacksSupportWidth(schedule: Schedule, { results, fault }: DetailedLine): boolean {
  if (fault?.status !== "ERROR") return false;
  const given = checkedSpans(schedule, results);
  const hasOutline = (spans: CheckedSpan[]): boolean => {
    try {
      return outlineOf(spans).length === results.length;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  return !hasOutline(given) && hasOutline(given.map((span) => ({ ...span, supportWidths: [1, 1] })));
}
