import { failureWith, hasHinges } from "../checks/run-on";
import { Unbuildable } from "../errors";
import type { Mm } from "../model/units";
import type { FaceName } from "../model/zone";
import type { BarLength, FaceRun } from "./face-run";
import type { PlacedSpan } from "./outline";
import { faceOf } from "./slices";

// What the bars must meet at the supports, as they are built.

/** IS 13920 6.2.1 and 6.2.6.1: corner bars that changed size would be lapped in a hinge zone. */
export function requireThroughBars({ face, spans }: FaceRun): void {
  const corners = spans.flatMap(({ beam, analysed }) =>
    beam.seismic ? analysed.zones.map((at) => faceOf(at, face).layout?.layers[0][0]) : [],
  );
  if (new Set(corners).size > 1)
    throw new Unbuildable(
      `The ${face} corner bars change size, so they would be lapped near a joint (IS 13920 6.2.6.1). Give them one size along the beam.`,
    );
}

/** Checks a span again with all the bars that reach the faces of its supports. A lap counts as one bar. */
export function requireSpanHolds(
  { analysed, from, to, supports }: PlacedSpan,
  pieces: Record<FaceName, readonly BarLength[]>,
): void {
  const why = failureWith(analysed, (face, end) => {
    const x = end === 0 ? from : to;
    const there = pieces[face].filter(({ ends }) => supports[end] && ends[0].x < x && x < ends[1].x);
    const layers = Array.from({ length: Math.max(0, ...there.map(({ set }) => set.layer + 1)) }, (): Mm[] => []);
    for (const { set } of there) layers[set.layer].push(...Array<Mm>(set.count).fill(set.diameter));
    return layers;
  });
  if (!why) return;
  throw new Unbuildable(
    hasHinges(analysed.given)
      ? `Bars run on into a joint, and the beam then fails. ${why}. Call those bars out in the end zone too, or leave out the smaller size with bars=.`
      : `More top bars than were checked pass a support, and the section there then fails. ${why}. Let the lighter bars of neighbouring zones be among the heavier, in the same layers.`,
    { cause: analysed },
  );
}
