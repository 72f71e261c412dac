import { checkBeam } from "../checks/check-beam";
import { Unbuildable } from "../errors";
import type { PlacedBars } from "../model/detail";
import { addSteel, steelOfBars, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { zoneOf, type FaceName, type Zone } from "../model/zone";
import type { Span } from "./outline";
import { faceOf } from "./slices";
import type { Stretch } from "./stretch";

// What IS 13920 asks of the bars as they are built.

/** 6.2.1 and 6.2.6.1: corner bars that changed size would be lapped in a hinge zone. */
export function requireThroughBars({ face, spans }: Stretch): void {
  const corners = spans.flatMap(({ beam, analysed }) =>
    beam.seismic ? analysed.zones.map((at) => faceOf(at, face).layout?.layers[0][0]) : [],
  );
  if (new Set(corners).size > 1)
    throw new Unbuildable(
      `The ${face} corner bars change size, so they would be lapped near a joint (IS 13920 6.2.6.1). Give them one size along the beam.`,
    );
}

/** A zone's steel with the bars that run on into it as far as a face. */
function builtAt(bars: readonly PlacedBars[], face: FaceName, steel: Steel | null, x: Mm): Steel | null {
  const extra = bars
    .filter(({ position, from, to }) => position === face && from < x && x < to)
    .flatMap(({ bar, count }) => Array<Mm>(count).fill(bar.diameter));
  for (const bar of steel?.stack.flat() ?? []) if (extra.includes(bar)) extra.splice(extra.indexOf(bar), 1);
  return steel && extra.length > 0 ? addSteel(steel, steelOfBars([extra]), false) : steel;
}

/** 6.3.3: bars that run on into a joint raise its hinge moment, so the span is checked again with them. */
export function requireHingesHold(span: Span, bars: readonly PlacedBars[]): void {
  const { given } = span.analysed;
  if (!given.seismic || span.supports.includes(null)) return;
  const builtUp = (zone: Zone, x: Mm): Zone =>
    zoneOf(zone, builtAt(bars, "top", zone.top, x), builtAt(bars, "bottom", zone.bottom, x), zone.links);
  const last = given.zones.length - 1;
  const zones = given.zones.map((zone, i) => {
    const left = i === 0 ? builtUp(zone, span.from) : zone;
    return i === last ? builtUp(left, span.to) : left;
  });
  if (zones.every(({ top, bottom }, i) => top === given.zones[i].top && bottom === given.zones[i].bottom)) return;
  const { status, governing } = checkBeam({ ...given, zones });
  if (status === "FAIL" && governing)
    throw new Unbuildable(
      `Bars run on into a joint, and the beam then fails. ${governing.rule.failure(governing.demand, governing.limit, governing.at)} (${governing.clause}). Call those bars out in the end zone too, or leave out the smaller size with bars=.`,
      { cause: span.analysed },
    );
}
