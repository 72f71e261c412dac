import { extentOf } from "../../core/analysis/diagrams";
import { spanFromClear } from "../../core/analysis/support";
import type { Forces } from "../../core/model/forces";
import type { OuterEnds, Restraint } from "../../core/model/line";
import type { Beam } from "../../core/model/member";
import type { KNm } from "../../core/model/units";
import { overhangSpan } from "../../core/standards/is456/22.2-effective-span";
import { figure } from "../../core/trace";

/** Moments this close are the same figure, but for the rounding of an export. */
const ROUNDING: KNm = 0.05;

/** The greatest hogging and sagging that are given at the left (0) or the right (1) end, as sizes. */
export function momentsAt({ regions, diagrams }: Forces, end: number): { hogging: KNm; sagging: KNm } {
  const region = regions.at(-end);
  let [hogging, sagging] = [region?.hogging?.size ?? 0, region?.sagging?.size ?? 0];
  const place = extentOf(diagrams)[end];
  for (const diagram of diagrams)
    for (const { x, M } of diagram)
      if (x === place && M !== null) [hogging, sagging] = [Math.max(hogging, -M), Math.max(sagging, M)];
  return { hogging, sagging };
}

/** Whether the given moments put an overhang's root at its free end. Equal ones say only that it may be either end. */
export function hasRootAtTip(forces: Forces, freeEnd: number): boolean {
  const [tip, root] = [momentsAt(forces, freeEnd), momentsAt(forces, 1 - freeEnd)];
  // Under uplift alone, the sagging shows the root.
  return tip.hogging > root.hogging + ROUNDING || tip.sagging > Math.max(root.sagging, root.hogging) + ROUNDING;
}

export function rootAtTipText(freeEnd: number, why: string): string {
  const [tip, root] = freeEnd === 0 ? ["left", "right"] : ["right", "left"];
  return `its moments put the root at the ${tip}, but ${why} its ${tip} end is free: give the root's moment at the ${root}.`;
}

export function statedEnds(spans: readonly Beam[]): OuterEnds | undefined {
  return spans.find(({ options }) => options.ends)?.options.ends ?? undefined;
}

/** How the outer ends of a line are held. A cantilever's is free, whatever `ends=` says. */
export function endsOf(spans: readonly Beam[]): OuterEnds {
  const endAt = (side: number): Restraint =>
    spans.at(-side)?.support === "cantilever" ? "free" : (statedEnds(spans)?.[side] ?? "pinned");
  return [endAt(0), endAt(1)];
}

/** One span on two supports, with nothing but overhangs to make its ends hog. */
export function isDeterminate(spans: readonly Beam[], ends: OuterEnds): boolean {
  return (
    spans.length === 1 + ends.filter((end) => end === "free").length &&
    ends.every(
      (end, side) =>
        end === "free" ||
        (end === "pinned" && momentsAt(spans[side * (spans.length - 1)].forces, side).hogging <= ROUNDING),
    )
  );
}

/** A span of a line. An overhang that has only its clear length reaches the centre of its support, and the row says so. */
export function toCentreOfSupport(spans: readonly Beam[], index: number, notes?: string[]): Beam {
  const beam = spans[index];
  const { span, clearSpan } = beam;
  const side = [0, spans.length - 1].indexOf(index);
  if (side < 0 || endsOf(spans)[side] !== "free" || clearSpan === null || span !== spanFromClear(beam, clearSpan))
    return beam;
  // Either row may give the width of the support between them.
  const supportWidth = Math.max(beam.supportWidth ?? 0, spans[side === 0 ? 1 : index - 1]?.supportWidth ?? 0);
  const length = Math.max(span, overhangSpan(clearSpan, supportWidth));
  if (supportWidth === 0)
    notes?.push(
      `The overhang is taken as ${figure(span / 1e3)} m long: give Span or Support width, as it must reach the centre of its support (22.2).`,
    );
  else if (length > span)
    notes?.push(`The overhang is ${figure(length / 1e3)} m long, to the centre of its support (22.2).`);
  return { ...beam, span: length };
}
