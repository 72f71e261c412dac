// The rows of a line, joined into a member.
import { givesMoments } from "../core/analysis/analyse-member";
import { momentsAt } from "../core/analysis/overhang";
import { spanFromClear } from "../core/analysis/support";
import { attempted, InputError } from "../core/errors";
import type { Span } from "../core/model/member";
import type { OuterEnds, Support } from "../core/model/support";
import { overhangSpan } from "../core/standards/is456/22.2-effective-span";
import { figure } from "../core/trace";
import { atPlace } from "../notation/cell";
import { beamCount } from "../notation/marks";
import {
  type BeamTable,
  type Line,
  type MemberReading,
  type RowEdit,
  type RowReading,
  spanRows,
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

function supportsOf(sides: readonly (readonly SupportAtEnd[])[], ends: OuterEnds | null): Support[] {
  return [...sides, []].map((after, i): Support => {
    const [left, right] = [sides[i - 1]?.at(1), after.at(0)];
    return {
      restraint: (i === 0 ? ends?.[0] : i === sides.length ? ends?.[1] : null) ?? null,
      faces: [left?.face ?? null, right?.face ?? null],
      on: [left, right].some((side) => side?.on === "beam") ? "beam" : (left?.on ?? right?.on ?? null),
    };
  });
}

/** Throws where the rows cannot be one member. */
function requireAlike(table: BeamTable, line: Line, readings: readonly RowReading[], stated: OuterEnds | null): void {
  const { name, rows, joined } = line;
  const refuse = (test: (row: number, index: number) => boolean, why: string): void => {
    const row = rows.find(test);
    if (row !== undefined) throw atPlace(new InputError(why), table.placeAt(row));
  };
  const contentOf = (index: number): string => JSON.stringify([readings[index].span, readings[index].loads]);
  if (joined)
    return refuse(
      (_, i) => contentOf(i) !== contentOf(0),
      `it differs from the first row of the span ${joined.mark}. Each of those rows is the whole span: make them the same, or keep only one.`,
    );
  refuse(
    (row) => (table.settingsAt(row).ends ?? stated)?.join() !== stated?.join(),
    `ends= must be the same throughout Line ${name}.`,
  );
  const counts = rows.map((row) => beamCount(table.markAt(row)));
  const odd = counts.find((count) => count !== counts[0]);
  refuse(
    (_, i) => counts[i] === odd,
    `its Mark names ${odd} ${odd === 1 ? "beam" : "beams"}, and that of the first span of Line ${name} names ${counts[0]}: give every span the same number of marks, or give each beam its own Line.`,
  );
}

/** Reads each row of a line once. A span's own fault comes before that of any other. */
export function readMember(table: BeamTable, line: Line, edit?: RowEdit): MemberReading {
  const rows = spanRows(line);
  const settings = rows.map((row) => attempted(() => table.settingsAt(row)));
  const stated = settings.map((one) => (one instanceof InputError ? null : one.ends)).find(Boolean) ?? null;
  const outcomes = line.rows.map((row) => {
    const atTip = stated?.some((end, side) => end === "free" && (line.joined || row === rows.at(-side)));
    const outcome = attempted(() => table.readRow(row, atTip, row === edit?.row ? edit.cells : undefined));
    return outcome instanceof InputError ? atPlace(outcome, table.placeAt(row)) : outcome;
  });
  const all = outcomes.filter((outcome): outcome is RowReading => !(outcome instanceof InputError));
  const fault =
    outcomes.find((outcome) => outcome instanceof InputError) ??
    (all.length > 1 && attempted(() => requireAlike(table, line, all, stated)));
  if (fault) return { errors: rows.map((_, i) => (outcomes[i] instanceof InputError ? outcomes[i] : fault)) };

  const readings = all.slice(0, rows.length);
  if (rows.length === 1 && stated?.includes("free")) settleFreeEnd(readings[0]);
  const ends = rows.length > 1 ? settleEnds(readings, stated) : stated;
  const spans = readings.map(({ span }) => span);
  const sides = readings.map(
    ({ supports }, i) =>
      supports ?? table.settingsAt(rows[i]).offsets?.map((face) => ({ face: face || null, on: null })) ?? [],
  );
  const loads = readings.flatMap((reading, span) => reading.loads.map((load) => ({ ...load, span })));
  return {
    member: { name: line.name, spans, supports: supportsOf(sides, ends), loads },
    notes: readings.map(({ notes }, i) => (rows.length > 1 ? [...notes, ...stepsAtSupports(spans, i)] : notes)),
  };
}
