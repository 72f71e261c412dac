// The rows of a line, joined into a member.
import { givesMoments } from "../core/analysis/analyse-member";
import { momentsAt } from "../core/analysis/overhang";
import { spanFromClear } from "../core/analysis/support";
import { attempted, InputError } from "../core/errors";
import type { Load } from "../core/model/loads";
import { type Member, type Span, lineTitle } from "../core/model/member";
import type { OuterEnds, Restraint, Support } from "../core/model/support";
import { overhangSpan } from "../core/standards/is456/22.2-effective-span";
import { figure } from "../core/trace";
import { atPlace } from "../notation/cell";
import { beamCount } from "../notation/marks";
import {
  spanRows,
  type BeamTable,
  type Line,
  type MemberReading,
  type RowEdit,
  type RowReading,
  type SupportAtEnd,
} from "./beam-table";

/** A step in the hogging across a support is named where it is above this share of the greater side. */
const LARGE_STEP = 0.25;

/** Moments that are typed by zone need not be in equilibrium, and a span is checked only for its own. */
function stepsAtSupports(spans: readonly Span[], index: number): string[] {
  const hoggingAt = ({ forces }: Span, end: number): number => momentsAt(forces, end).hogging;
  if (spans.some((span) => span.forces.diagrams.length > 0 || span.options.reanalyse)) return [];
  return [spans[index - 1], spans[index + 1]].flatMap((neighbour, end) => {
    const [own, other] = [hoggingAt(spans[index], end), neighbour ? hoggingAt(neighbour, 1 - end) : 0];
    return other - own > LARGE_STEP * other
      ? `The next span hogs by ${figure(other - own)} kNm more at the ${end ? "right" : "left"} support: a column must take that, or this span's moments are too small.`
      : [];
  });
}

/** An overhang that has only its clear length reaches the centre of its support, and the row says so. */
function reachSupport({ span: overhang, notes }: RowReading, backSpan: Span): void {
  const { span, clearSpan } = overhang;
  if (clearSpan === null || span !== spanFromClear(overhang, clearSpan)) return;
  // Either row may give the width of the support between them.
  const supportWidth = Math.max(overhang.supportWidth ?? 0, backSpan.supportWidth ?? 0);
  const length = Math.max(span, overhangSpan(clearSpan, supportWidth));
  if (supportWidth === 0)
    notes.push(
      `The overhang is taken as ${figure(span / 1e3)} m long: give Span or Support width, as it must reach the centre of its support (22.2).`,
    );
  else if (length > span)
    notes.push(`The overhang is ${figure(length / 1e3)} m long, to the centre of its support (22.2).`);
  overhang.span = length;
}

/** Settles how the outer ends of a line are held. A cantilever's is free, and a span with a free end is a cantilever. */
function settleEnds(readings: readonly RowReading[], stated: OuterEnds | null): OuterEnds {
  const [left, right] = [0, 1].map((side) => {
    const [outer, inner] = side === 0 ? readings : readings.toReversed();
    if (outer.span.support !== "cantilever" && stated?.[side] !== "free") return stated?.[side] ?? "pinned";
    reachSupport(outer, inner.span);
    outer.span.support = "cantilever";
    return "free";
  });
  return [left, right];
}

/** A beam that stands alone is a cantilever if it has a free end, unless its Support says that it is simple. */
function settleFreeEnd({ span, notes }: RowReading): void {
  if (span.support === "simple") notes.push("Its Support is simple, so the free end of ends= is not used.");
  else if (span.support === "continuous" && givesMoments(span)) span.support = "cantilever";
}

function supportBetween(
  left: SupportAtEnd | undefined,
  right: SupportAtEnd | undefined,
  restraint: Restraint | null = null,
): Support {
  const on = right?.on === "beam" ? "beam" : (left?.on ?? right?.on ?? null);
  return { restraint, faces: [left?.face ?? null, right?.face ?? null], on };
}

function memberOf(name: string, readings: readonly RowReading[], ends: OuterEnds | null): Member {
  const supports = [supportBetween(undefined, readings[0].supports?.[0], ends?.[0])];
  const loads: Load[] = [];
  readings.forEach((reading, span) => {
    const next = readings.at(span + 1);
    supports.push(supportBetween(reading.supports?.[1], next?.supports?.[0], next ? null : ends?.[1]));
    for (const load of reading.loads) loads.push({ span, ...load });
  });
  return { name, spans: readings.map(({ span }) => span), supports, loads };
}

/** The first `ends=` of a line's rows. Options that cannot be read are reported with their row. */
function statedEnds(table: BeamTable, rows: readonly number[]): OuterEnds | null {
  for (const row of rows) {
    const ends = attempted(() => table.settingsAt(row).ends);
    if (ends && !(ends instanceof InputError)) return ends;
  }
  return null;
}

/** Throws where the rows cannot be one member. */
function requireAlike(table: BeamTable, line: Line, readings: readonly RowReading[], stated: OuterEnds | null): void {
  const { name, rows, joined } = line;
  const refuse = (test: (row: number, index: number) => boolean, why: string): void => {
    const row = rows.find(test);
    if (row !== undefined) throw atPlace(new InputError(why), table.placeAt(row));
  };
  const contentOf = (index: number): string => JSON.stringify([readings[index], table.settingsAt(rows[index]).ends]);
  if (joined)
    return refuse(
      (_, i) => contentOf(i) !== contentOf(0),
      `it differs from the first row of the span ${joined.mark}. Each of those rows is the whole span: make them the same, or keep only one.`,
    );
  refuse(
    (row) => (table.settingsAt(row).ends ?? stated)?.join() !== stated?.join(),
    `ends= must be the same throughout ${lineTitle(name)}.`,
  );
  const counts = rows.map((row) => beamCount(table.markAt(row)));
  const odd = counts.find((count) => count !== counts[0]);
  refuse(
    (_, i) => counts[i] === odd,
    `its Mark names ${odd} ${odd === 1 ? "beam" : "beams"}, and that of the first span of ${lineTitle(name)} names ${counts[0]}: give every span the same number of marks, or give each beam its own Line.`,
  );
}

/** Reads each row of a line once. A span's own fault comes before that of any other. */
export function readMember(table: BeamTable, line: Line, edit?: RowEdit): MemberReading {
  const rows = spanRows(line);
  const stated = statedEnds(table, rows);
  const outcomes = line.rows.map((row) => {
    const atTip = stated?.some((end, side) => end === "free" && (line.joined || row === rows.at(-side)));
    const outcome = attempted(() => table.readRow(row, atTip, row === edit?.row ? edit.cells : undefined));
    return outcome instanceof InputError ? atPlace(outcome, table.placeAt(row)) : outcome;
  });
  const all = outcomes as RowReading[];
  const fault =
    outcomes.find((outcome) => outcome instanceof InputError) ??
    (all.length > 1 && attempted(() => requireAlike(table, line, all, stated)));
  if (fault) return { errors: rows.map((_, i) => (outcomes[i] instanceof InputError ? outcomes[i] : fault)) };
  if (rows.length === 1) {
    if (stated?.includes("free")) settleFreeEnd(all[0]);
    return { member: memberOf(line.name, [all[0]], stated), notes: [all[0].notes] };
  }
  const member = memberOf(line.name, all, settleEnds(all, stated));
  return { member, notes: all.map(({ notes }, i) => [...notes, ...stepsAtSupports(member.spans, i)]) };
}
