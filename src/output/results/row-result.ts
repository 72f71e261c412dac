import type { Loading } from "../../core/analysis/loading";
import { checkBeam, type Verdict } from "../../core/checks/check-beam";
import { analysisCautions, placeInLine } from "../../core/checks/line-analysis";
import { designBeam, type Design } from "../../core/design/design-beam";
import { InputError } from "../../core/errors";
import type { Beam } from "../../core/model/member";
import type { Trace } from "../../core/trace";
import type { Schedule } from "../../input/schedule/schedule";
import { designInLine } from "./line-designs";
import { designText, findingsText, sentences } from "./verdict-text";

export const STATUSES = ["PASS", "FAIL", "NO LOAD", "ERROR"] as const;
export type Status = (typeof STATUSES)[number];

export interface RowResult {
  /** Index in the schedule's grid. */
  row: number;
  mark: string;
  story: string;
  status: Status;
  message: string;
  /** The part of the message that is not from the verdict's findings, and still matters to whoever builds the beam. */
  cautions: string;
  /** Null where the row could not be read. */
  beam: Beam | null;
  loading: Loading | null;
  /** Null where there was no steel to check. */
  verdict: Verdict | null;
}

/** The bars of a row's group, and what to say of them. */
export interface TypedDesign {
  design: Design;
  notes: string[];
}

function takenBothWays(beam: Beam): boolean {
  return beam.support === "cantilever" && !beam.forces.enveloped && beam.forces.regions[0].sagging !== null;
}

function designOf(schedule: Schedule, row: number, beam: Beam, t?: Trace, cells?: readonly unknown[]): Design {
  return beam.line === undefined ? designBeam(beam, t) : designInLine(schedule, row, t, cells);
}

/** One row's result, with no regard to `types=` unless `typed` stands in for its own design. */
export function ownResult(
  schedule: Schedule,
  row: number,
  t?: Trace,
  cells?: readonly unknown[],
  typed?: TypedDesign,
): RowResult {
  const result: RowResult = {
    row,
    mark: schedule.markAt(row),
    story: schedule.storyAt(row),
    status: "ERROR",
    message: "",
    cautions: "",
    beam: null,
    loading: null,
    verdict: null,
  };
  let doubt = schedule.doubtAt(row);
  try {
    const notes: string[] = [];
    let origin = typed?.notes.join(" ") ?? "";
    const beam = schedule.spanAt(row, cells, notes);
    const { analysis } = beam.forces;
    if (analysis) {
      origin = sentences(origin, placeInLine(beam, analysis));
      notes.push(...analysisCautions(analysis));
      // A load that was not read on one span changes the forces of all.
      for (const other of schedule.lineAt(row).rows) doubt ||= schedule.doubtAt(other);
    }
    if (schedule.linksNote && schedule.job === "check" && beam.zones.some(({ links }) => !links))
      notes.push(schedule.linksNote);
    const design = typed?.design ?? (schedule.job === "design" ? designOf(schedule, row, beam, t, cells) : null);
    const verdict = design ? design.verdict : checkBeam(beam, t);
    const status = verdict?.status ?? "FAIL";
    if (doubt && status !== "FAIL") result.message = doubt;
    else {
      result.status = status;
      result.beam = design ? design.beam : beam;
      result.loading = design?.loading ?? verdict?.analysed.loading ?? null;
      result.verdict = verdict;
      const caveat = beam.zones.length > 1 ? sentences(schedule.caveat, schedule.zoneCaveat) : schedule.caveat;
      if (takenBothWays(beam))
        notes.push("A cantilever's positive Mu is taken both ways; write it as negative if it only hogs.");
      result.cautions = notes.reduce(
        (all, note) => sentences(all, note),
        sentences(
          sentences(design ? designText(design) : "", sentences(doubt, schedule.warningAt(row))),
          sentences(caveat, schedule.unreadAt(row)),
        ),
      );
      result.message = sentences(sentences(verdict ? findingsText(verdict.findings) : "", origin), result.cautions);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    result.message = sentences(
      /^(?:Row|Column) /.test(error.message) ? error.message : `${schedule.placeAt(row)}: ${error.message}`,
      doubt,
    );
  }
  return result;
}
