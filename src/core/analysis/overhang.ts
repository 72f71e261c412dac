import type { Forces } from "../model/forces";
import type { Span } from "../model/member";
import type { OuterEnds } from "../model/support";
import type { KNm } from "../model/units";
import { extentOf } from "./diagrams";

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

/** One span on two supports, with nothing but overhangs to make its ends hog. */
export function isDeterminate(spans: readonly Span[], ends: OuterEnds): boolean {
  return (
    spans.length === 1 + ends.filter((end) => end === "free").length &&
    ends.every(
      (end, side) =>
        end === "free" ||
        (end === "pinned" && momentsAt(spans[side * (spans.length - 1)].forces, side).hogging <= ROUNDING),
    )
  );
}
