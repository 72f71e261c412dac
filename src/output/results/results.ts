import type { Beam } from "../../core/beam";
import { checkBeam, type Verdict } from "../../core/checks/check-beam";
import { designBeam } from "../../core/design/design-beam";
import { InputError } from "../../core/errors";
import { Trace } from "../../core/trace";
import { Schedule } from "../../input/schedule/schedule";

export const STATUSES = ["PASS", "FAIL", "NO LOAD", "ERROR"] as const;
export type Status = (typeof STATUSES)[number];

export interface RowResult {
  /** Index in the schedule's grid. */
  row: number;
  mark: string;
  story: string;
  status: Status;
  message: string;
  /** Null where the row could not be read. */
  beam: Beam | null;
  /** Null where there was no steel to check. */
  verdict: Verdict | null;
}

function sentences(first: string, second: string): string {
  return first && second ? `${first} ${second}` : first || second;
}

function takenBothWays(beam: Beam): boolean {
  return beam.support === "cantilever" && !beam.enveloped && beam.zones[0].sagging > 0;
}

/** Checks or designs one row. A bad row is an `ERROR`, never a throw. `cells` stands in for the row's own. */
export function resultOf(schedule: Schedule, row: number, t?: Trace, cells?: readonly unknown[]): RowResult {
  const result: RowResult = {
    row,
    mark: schedule.markAt(row),
    story: schedule.storyAt(row),
    status: "ERROR",
    message: "",
    beam: null,
    verdict: null,
  };
  const doubt = schedule.doubtAt(row);
  try {
    const beam = schedule.beamAt(row, cells);
    const design = schedule.job === "design" ? designBeam(beam, t) : null;
    const verdict = design ? design.verdict : checkBeam(beam, t);
    const status = verdict?.status ?? "FAIL";
    if (doubt && status !== "FAIL") result.message = doubt;
    else {
      result.status = status;
      result.beam = design ? design.beam : beam;
      result.verdict = verdict;
      result.message = sentences(
        sentences(verdict?.message ?? "", design?.message ?? ""),
        sentences(sentences(doubt, schedule.warningAt(row)), schedule.caveat),
      );
      if (takenBothWays(beam))
        result.message = sentences(
          result.message,
          "A cantilever's positive Mu is taken both ways; write it as negative if it only hogs.",
        );
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    result.message = sentences(
      error.message.startsWith("Row ") ? error.message : `Row ${schedule.rowNumber(row)}: ${error.message}`,
      doubt,
    );
  }
  return result;
}

/** How a beam is named to a reader. */
export function titleOf({ mark, story, row }: Pick<RowResult, "mark" | "story" | "row">, schedule: Schedule): string {
  return `${story && `${story}/`}${mark || `row ${schedule.rowNumber(row)}`}`;
}
