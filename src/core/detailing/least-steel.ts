import { actsAsContinuous } from "../analysis/restraint";
import { Unbuildable } from "../errors";
import type { KN, KNm, Mm, Mm2 } from "../model/units";
import { effectiveDepth, sectionOf } from "../section/geometry";
import { methodOf } from "../section/method";
import {
  extensionPastCutOff,
  extensionPastInflection,
  PAST_INFLECTION,
  saggingSteelAtSupport,
} from "../standards/is456/26.2.3-curtailment";
import { figure } from "../trace";
import { LdOf, OUTWARDS, type FaceRun } from "./face-run";
import type { PlacedSpan } from "./outline";
import { endZoneOf, faceOf, hasDiagram, isPinned, type Slice } from "./slices";

// The steel that must run on near a support, whatever the moment.

/** M1 of 26.2.3.3(c), for a part of the bottom bars at one end. A part resists at least its share. */
export function resistanceAtEnd(span: PlacedSpan, end: number, area: Mm2): KNm {
  const section = sectionOf(span.beam, faceOf(endZoneOf(span, end), "bottom"), null);
  const { options } = span.beam;
  return methodOf(options).analyse(section, options).capacity * Math.min(1, area / section.Ast);
}

/** 26.2.3.4. `inwards` runs from the support. */
function pastInflection(span: PlacedSpan, end: number, inwards: readonly Slice[]): [Mm2, Slice[]] {
  const top = faceOf(endZoneOf(span, end), "top");
  const hogging = inwards.findIndex((slice) => slice.top.tension === 0);
  if (hogging === 0) return [0, []];
  const run = extensionPastInflection(effectiveDepth(span.beam, top), top.steel.largest, span.to - span.from);
  const nearEnd = (slice: Slice): Mm => OUTWARDS[end] * (end === 0 ? slice.from : slice.to);
  const within = hogging < 0 ? inwards : inwards.filter((slice) => nearEnd(inwards[hogging]) - nearEnd(slice) < run);
  return [PAST_INFLECTION * top.steel.area, [...within]];
}

/** 26.2.3.3(a), and as much more as (c) needs with straight bars. */
function intoSupport(faceRun: FaceRun, span: PlacedSpan, end: number, inwards: readonly Slice[]): [Mm2, Slice[]] {
  const { beam, zones } = span.analysed;
  const bottom = faceOf(endZoneOf(span, end), "bottom");
  const { area, largest } = bottom.steel;
  const atMidSpan = faceOf(zones[zones.length >> 1], "bottom").steel.area;
  const byShare = saggingSteelAtSupport(atMidSpan, actsAsContinuous(span.analysed));
  const half = inwards.slice(0, inwards.length >> 1);
  const sagging = half.findIndex((slice) => slice.bottom.tension > 0);
  const [support, pinned] = [span.supports[end], isPinned(span, end)];
  if (!hasDiagram(beam) || !support || sagging < 0 || (!pinned && sagging === 0)) return [byShare, half];
  const V: KN = half[sagging].V;
  const L0 = pinned
    ? (support.to - support.from) / 2 - span.cover
    : extensionPastCutOff(effectiveDepth(beam, bottom), largest);
  const [Ld, M1] = [LdOf(faceRun, largest), resistanceAtEnd(span, end, area)];
  const share = ((Ld - L0) * V) / (1e3 * M1);
  if (!pinned && share > 1 && V < Infinity)
    throw new Unbuildable(
      `At the point of inflection, Ld = ${Math.ceil(Ld)} mm of the T${largest} bottom bars exceeds M1/V + L0 = ${figure((1e3 * M1) / V + L0)} mm (26.2.3.3). Use thinner bars, or more of them.`,
    );
  return [Math.max(byShare, Math.min(1, share) * area), half];
}

/** For each slice that has such a limit, the least area of the bars that pass through it. */
export function leastSteelOf(faceRun: FaceRun): Map<Slice, Mm2> {
  const least = new Map<Slice, Mm2>();
  for (const span of faceRun.spans) {
    // A cantilever has no point of inflection and no sagging steel.
    if (span.supports.includes(null)) continue;
    const slices = faceRun.slices.filter((slice) => slice.span === span);
    for (const [end, inwards] of [slices, slices.toReversed()].entries()) {
      const [area, within] =
        faceRun.face === "top" ? pastInflection(span, end, inwards) : intoSupport(faceRun, span, end, inwards);
      for (const slice of within) least.set(slice, Math.max(least.get(slice) ?? 0, area));
    }
  }
  return least;
}
