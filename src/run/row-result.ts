// From a member as it was read to the result of each of its spans.
import { analyseMember } from "../core/analysis/analyse-member";
import type { Loading } from "../core/analysis/loading";
import { checkBeam, type Verdict } from "../core/checks/check-beam";
import { analysisCautions, placeInLine } from "../core/checks/line-analysis";
import { designBeam, type Design } from "../core/design/design-beam";
import { designMember } from "../core/design/line";
import { attempted, InputError, SpanError, type CellRef } from "../core/errors";
import type { Beam } from "../core/model/member";
import type { Share } from "../core/model/units";
import type { Trace } from "../core/trace";
import { spanRows, type BeamTable, type Job, type Line, type RowEdit } from "../input/beam-table";
import { atPlace } from "../notation/cell";
import { designText, findingsText, sentences } from "./verdict-text";

export const STATUSES = ["PASS", "FAIL", "NO LOAD", "ERROR"] as const;
export type Status = (typeof STATUSES)[number];

/** A span with its forces, before any steel is checked or chosen. */
export interface AnalysedRow {
  /** As its table names it, and as the sheet numbers it. */
  row: number;
  rowNumber: number;
  place: CellRef;
  mark: string;
  story: string;
  beam: Beam | InputError;
  /** Why it may not pass, and what else its message should say about the reading. */
  doubt: string;
  notes: readonly string[];
  /** It is the row of a written design that failed. */
  failed: boolean;
}

export interface RowResult extends Pick<AnalysedRow, "row" | "rowNumber" | "mark" | "story"> {
  status: Status;
  message: string;
  /** The part of the message that is not from the verdict's findings, and the part of that which matters on the site. */
  remarks: string;
  cautions: string;
  /** Null where the row is an error. */
  beam: Beam | null;
  loading: Loading | null;
  /** Null where there was no steel to check. */
  verdict: Verdict | null;
  /** The part of its span that the row stands for: 1, unless the span is drawn in pieces. */
  share: Share;
}

/** How a beam is named to a reader. */
export function titleOf({ mark, story, rowNumber }: Pick<RowResult, "mark" | "story" | "rowNumber">): string {
  return `${story && `${story}/`}${mark || `row ${rowNumber}`}`;
}

/** Reads and analyses the member of a line, and gives each of its spans. */
export function analysedRows(table: BeamTable, line: Line, edit?: RowEdit): AnalysedRow[] {
  const rows = spanRows(line);
  const reading = table.memberAt(rows[0], edit);
  const beams = "member" in reading ? attempted(() => analyseMember(reading.member)) : reading.errors;
  const doubts = line.rows.map((row) => table.doubtAt(row));
  return rows.map((row, i) => {
    const place = table.placeAt(row);
    const beam =
      beams instanceof InputError
        ? atPlace(beams, beams instanceof SpanError ? table.placeAt(rows[beams.span]) : place)
        : beams[i];
    const analysis = beam instanceof InputError ? undefined : beam.forces.analysis;
    const notes = "member" in reading ? reading.notes[i] : [];
    return {
      row,
      rowNumber: table.rowNumber(row),
      place,
      mark: line.joined?.mark ?? table.markAt(row),
      story: table.storyAt(row),
      beam,
      // A load that was not read on one span or piece changes the forces of all.
      doubt: doubts[i] || ((analysis ?? line.joined) && doubts.find(Boolean)) || "",
      notes: analysis ? [...notes, ...analysisCautions(analysis)] : notes,
      failed: table.failedAt?.(row) ?? false,
    };
  });
}

function takenBothWays(beam: Beam): boolean {
  return beam.support === "cantilever" && !beam.forces.enveloped && beam.forces.regions[0].sagging !== null;
}

function errorOf({ row, rowNumber, mark, story }: AnalysedRow, message: string): RowResult {
  return {
    row,
    rowNumber,
    mark,
    story,
    status: "ERROR",
    message,
    remarks: "",
    cautions: "",
    beam: null,
    loading: null,
    verdict: null,
    share: 1,
  };
}

/** `origin` says where its bars come from, if they are not its own. */
export function resultOf(span: AnalysedRow, outcome: Design | Verdict | InputError, origin = ""): RowResult {
  const { row, rowNumber, mark, story, doubt } = span;
  if (outcome instanceof InputError) return errorOf(span, sentences(atPlace(outcome, span.place).message, doubt));
  const [design, verdict] = "verdict" in outcome ? [outcome, outcome.verdict] : [null, outcome];
  const { beam, loading } =
    "verdict" in outcome ? outcome : { beam: outcome.analysed.given, loading: outcome.analysed.loading };
  const status = verdict?.status ?? "FAIL";
  if (doubt && status !== "FAIL") return errorOf(span, doubt);
  const cautions = sentences(
    design ? designText(design) : "",
    doubt,
    ...span.notes,
    takenBothWays(beam) ? "A cantilever's positive Mu is taken both ways; write it as negative if it only hogs." : "",
  );
  const inLine = beam.forces.analysis ? placeInLine(beam, beam.forces.analysis) : "";
  const remarks = sentences(origin, inLine, cautions);
  const message = sentences(findingsText(verdict?.findings ?? []), remarks);
  return { row, rowNumber, mark, story, status, message, remarks, cautions, beam, loading, verdict, share: 1 };
}

/** A design that failed was written with no steel. It still fails for as long as no steel will do. */
function checked({ failed }: AnalysedRow, beam: Beam, t?: Trace): Design | Verdict {
  const design = failed && beam.zones.every(({ top, bottom }) => !top && !bottom) ? designBeam(beam) : null;
  return design?.stop ? design : checkBeam(beam, t);
}

/** Checks or designs the spans of a member. A bad row is an `ERROR`, never a throw. Only the span `traced` is recorded. */
export function judge(job: Job, spans: readonly AnalysedRow[], t?: Trace, traced = 0): RowResult[] {
  const beams = spans.map(({ beam }) => beam).filter((beam): beam is Beam => !(beam instanceof InputError));
  // The spans of a member are all read, or none is.
  if (beams.length === 0) return spans.map((span) => resultOf(span, span.beam as InputError));
  if (job === "check")
    return spans.map((span, i) =>
      resultOf(
        span,
        attempted(() => checked(span, beams[i], i === traced ? t : undefined)),
      ),
    );
  const designs = attempted(() => designMember(beams, t, traced));
  if (!(designs instanceof InputError)) return spans.map((span, i) => resultOf(span, designs[i]));
  const error = designs instanceof SpanError ? atPlace(designs, spans[designs.span].place) : designs;
  return spans.map((span) => resultOf(span, error));
}
