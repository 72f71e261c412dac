import type { Trace } from "../../core/trace";
import type { Schedule } from "../../input/schedule/schedule";
import { ownResult, type RowResult } from "./row-result";
import { stepsLeft, typedDesign, typesText } from "./typed-beams";

/** Why a beam or a line has no bending schedule. `place` is its row, where the reason does not name that itself. */
export interface Fault {
  status: "FAIL" | "ERROR";
  why: string;
  place?: string;
}

/** Checks or designs one row. A bad row is an `ERROR`, never a throw. `cells` stands in for the row's own. */
export function resultOf(schedule: Schedule, row: number, t?: Trace, cells?: readonly unknown[]): RowResult {
  if (!schedule.types || cells) return ownResult(schedule, row, t, cells);
  return ownResult(schedule, row, t, cells, typedDesign(schedule, row, t));
}

/** The work of `types=` in steps, each giving about the share that is done. `resultOf` does whatever is left of it. */
export function typeSteps(schedule: Schedule): Iterable<number> {
  return schedule.types ? stepsLeft(schedule) : [];
}

/** What `types=` cost; empty without it. */
export function typesSummary(schedule: Schedule): string {
  return schedule.types ? typesText(schedule) : "";
}

/** How a beam is named to a reader. */
export function titleOf({ mark, story, row }: Pick<RowResult, "mark" | "story" | "row">, schedule: Schedule): string {
  return `${story && `${story}/`}${mark || `row ${schedule.rowNumber(row)}`}`;
}
