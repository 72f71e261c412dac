import type { AnalysedZone } from "../analysis/analysed-beam";
import type { KN, Mm, Mm2 } from "../model/units";
import { isEndZone, type FaceName } from "../model/zone";
import { clamp } from "../numeric";
import { shearCapacity } from "../section/shear";
import { extensionPastCutOff, mayEndInTension } from "../standards/is456/26.2.3-curtailment";
import { maxGap } from "../standards/is456/26.3-bar-spacing";
import { AstMin } from "../standards/is456/26.5.1-beam-steel";
import { roundUp } from "./bent-bar";
import {
  barSetsOf,
  cutOffAt,
  developedShare,
  endSpanOf,
  faceAt,
  LdOf,
  OUTWARDS,
  type BarEnd,
  type BarLength,
  type BarSet,
  type FaceRun,
} from "./face-run";
import { leastSteelOf } from "./least-steel";
import { faceOf, sliceAt, type Slice } from "./slices";

// 26.2.3: where bars stop. Each set in turn covers what the sets before it leave.

/** A bar that would stop this near a support runs into it. */
const NEAR_SUPPORT: Mm = 250;
/** Two bars with no more than this between them are made one. */
const SHORTEST_GAP: Mm = 750;

const NEAR_SUPPORTS = { top: "26.2.3.4: past the point of inflection", bottom: "26.2.3.3: into the support" };
const PAST_ZONE = "26.2.3.1: past its zone";

/** What is known while the bars of a run are placed. */
interface BarsSoFar {
  faceRun: FaceRun;
  least: ReadonlyMap<Slice, Mm2>;
  /** The most steel that is needed in each zone that holds a peak of the moment. */
  peaks: ReadonlyMap<AnalysedZone, Mm2>;
  /** For each slice, the developed area of the bars placed so far. */
  developed: Mm2[];
  /** The part of that area which goes on for d, and so counts for τc (Table 19). */
  passing: Mm2[];
}

function shearCapacityWith({ at }: Slice, Ast: Mm2): KN {
  return at.zone.links ? shearCapacity({ ...at.web, Ast }, at.zone.links, at.beam.options) : 0;
}

/** As inner layers stop, d grows to this. */
function outerDepth({ span, at }: Slice, face: FaceName): Mm {
  return span.D - span.cover - at.link - faceOf(at, face).steel.smallest / 2;
}

/** Whether τc needs more steel than has been placed. */
function lacksShear({ faceRun: { face }, passing }: BarsSoFar, slice: Slice, index: number): boolean {
  return slice[face].tension > 0 && slice.V > shearCapacityWith(slice, passing[index]);
}

/** Why a slice cannot do without a set that its moment does not need; empty where it can. */
function reasonToStay(progress: BarsSoFar, set: BarSet, slice: Slice, index: number): string {
  const { faceRun, least, developed } = progress;
  const { face } = faceRun;
  const { at } = slice;
  const { layout, steel } = faceOf(at, face);
  const area = developed[index];
  if (set.corner || (set.layer === 0 && (at.zone.links?.legs ?? 0) > 2)) return "26.5.1.4: it holds a link";
  if ((least.get(slice) ?? 0) > area + 1e-6) return NEAR_SUPPORTS[face];
  if (slice[face].tension === 0) return "";
  if (area < AstMin(at.beam.b, at.web.d, at.beam.fy)) return "26.5.1.1: for the least steel";
  if (set.layer === 0 && (layout?.width ?? 0) - 2 * steel.largest > maxGap(at.beam.fy))
    return "26.3.3: for the gap between bars";
  return lacksShear(progress, slice, index) ? "Table 19: for τc" : "";
}

/** Why a set cannot end at a slice; empty where it can. */
function reasonToGoOn(progress: BarsSoFar, set: BarSet, index: number): string {
  const { faceRun, least, developed } = progress;
  const slice = faceRun.slices[index];
  const { face } = faceRun;
  const others = !set.zones.has(slice.at) && slice[face].whole;
  const continuing = Math.max(developed[index], others ? faceOf(slice.at, face).steel.area : 0);
  if (slice.inSupport) return "26.2.3.2: no bar ends in a support";
  if ((least.get(slice) ?? 0) > continuing + 1e-6) return NEAR_SUPPORTS[face];
  const { tension } = slice[face];
  if (tension === 0 || !slice.span.analysed.loaded) return "";
  return mayEndInTension(slice.V, shearCapacityWith(slice, continuing), set.diameter, tension, continuing)
    ? ""
    : "26.2.3.2: past the high shear";
}

/** How far beyond a slice a set must reach, and why. */
type Extension = readonly [reach: Mm, why: string];

/** Null where the slice can do without the set. `peak` says that the moment is greatest there. */
function extensionFor(progress: BarsSoFar, set: BarSet, index: number, Ld: Mm, peak: boolean): Extension | null {
  const slice = progress.faceRun.slices[index];
  const { face } = progress.faceRun;
  const { tension, whole, d } = slice[face];
  const outer = outerDepth(slice, face);
  const extension = extensionPastCutOff(outer > d && lacksShear(progress, slice, index) ? outer : d, set.diameter);
  const share = whole ? 1 : clamp((tension - progress.developed[index]) / set.area, 0, 1);
  const bond = share > 0 && peak ? Ld : share * Ld;
  if (bond > extension) return [bond, whole ? "26.2.1: Ld past its zone" : "26.2.1: developed for the moment"];
  if (share > 0) return [extension, whole ? PAST_ZONE : "26.2.3.1: past the theoretical cut-off"];
  const reason = reasonToStay(progress, set, slice, index);
  return reason ? [extension, reason] : null;
}

/** The lengths that a set must cover. With `asCalledOut`, that is all of a span in whose every zone it is called out. */
function neededPieces(progress: BarsSoFar, set: BarSet, asCalledOut: boolean): BarLength[] {
  const { faceRun, peaks } = progress;
  const { face, slices } = faceRun;
  const Ld = LdOf(faceRun, set.diameter);
  const pieces = faceRun.spans.flatMap((span) => {
    const own = [...slices.keys()].filter((i) => slices[i].span === span && set.zones.has(slices[i].at));
    const extensions = own.map((i) =>
      extensionFor(progress, set, i, Ld, slices[i][face].tension === peaks.get(slices[i].at)),
    );
    // Bars that no force needs still stand where they are called out.
    const kept =
      extensions.every((one) => !one) || (asCalledOut && span.analysed.zones.every((at) => set.zones.has(at)));
    return own.flatMap((i, k): BarLength | [] => {
      if (!extensions[k] && !kept) return [];
      const [reach, why] = extensions[k] ?? [extensionPastCutOff(slices[i][face].d, set.diameter), PAST_ZONE];
      return { set, ends: [cutOffAt(slices[i].from - reach, why), cutOffAt(slices[i].to + reach, why)] };
    });
  });
  return joined(pieces, 0);
}

/** Moves an end outwards until bars may stop there. It enters the support if it comes near. */
function settled(progress: BarsSoFar, set: BarSet, end: number, from: BarEnd): BarEnd {
  const { faceRun } = progress;
  const { slices } = faceRun;
  const out = OUTWARDS[end];
  let { x, why } = from;
  x = out * roundUp(out * x);
  for (;;) {
    const index = sliceAt(slices, x + out * 1e-6);
    const reason =
      index < slices.length && slices[index].from <= x + out * 1e-6 ? reasonToGoOn(progress, set, index) : "";
    if (!reason) break;
    [x, why] = [out * roundUp(out * slices[index][out > 0 ? "to" : "from"]), reason];
  }
  const face = faceAt(faceRun, end);
  // More bars in a joint would raise its hinge moment.
  const atJoint = endSpanOf(faceRun, end).supports[end] !== null && faceRun.spans.some(({ beam }) => beam.seismic);
  const near = atJoint ? 0 : NEAR_SUPPORT;
  return out * (face - x) <= near ? { x: face, kind: "support", leg: 0, why } : cutOffAt(x, why);
}

/** Pieces in order from the left, with those that overlap or nearly meet made one. */
function joined(pieces: readonly BarLength[], gap: Mm): BarLength[] {
  const all: BarLength[] = [];
  for (const { set, ends } of pieces.toSorted((a, b) => a.ends[0].x - b.ends[0].x)) {
    const last = all.at(-1);
    if (!last || ends[0].x - last.ends[1].x > gap) all.push({ set, ends: [...ends] });
    else if (ends[1].x > last.ends[1].x) last.ends[1] = ends[1];
  }
  return all;
}

function piecesOf(progress: BarsSoFar, set: BarSet, asCalledOut: boolean): BarLength[] {
  const { faceRun } = progress;
  const inSupport = (end: number): BarEnd => ({ x: faceAt(faceRun, end), kind: "support", leg: 0, why: "" });
  if (set.corner && faceRun.spans.every(({ analysed }) => analysed.zones.every((at) => set.zones.has(at))))
    return [{ set, ends: [inSupport(0), inSupport(1)] }];
  const stopped = neededPieces(progress, set, asCalledOut).map(({ ends }): BarLength => ({
    set,
    ends: [settled(progress, set, 0, ends[0]), settled(progress, set, 1, ends[1])],
  }));
  return joined(stopped, SHORTEST_GAP);
}

/** Sagging peaks within a span, and hogging anywhere. */
function peaksOf({ face, slices }: FaceRun): Map<AnalysedZone, Mm2> {
  const peaks = new Map<AnalysedZone, Mm2>();
  for (const slice of slices)
    if ((face === "top" || !isEndZone(slice.at.zone)) && slice[face].tension > (peaks.get(slice.at) ?? 0))
      peaks.set(slice.at, slice[face].tension);
  return peaks;
}

/** Where each bar of a run stops. With `asCalledOut`, bars that are called out along a whole span stay so. */
export function cutOffsOf(faceRun: FaceRun, asCalledOut: boolean): BarLength[] {
  const { slices, face } = faceRun;
  const [developed, passing] = [slices.map(() => 0), slices.map(() => 0)];
  const depths = slices.map((slice) => outerDepth(slice, face));
  const progress: BarsSoFar = { faceRun, least: leastSteelOf(faceRun), peaks: peaksOf(faceRun), developed, passing };
  return barSetsOf(faceRun).flatMap((set) => {
    const pieces = piecesOf(progress, set, asCalledOut);
    const Ld = LdOf(faceRun, set.diameter);
    for (const piece of pieces)
      for (let i = 0; i < slices.length; i++) {
        const area = set.area * developedShare(piece, slices[i], Ld);
        developed[i] += area;
        if (developedShare(piece, slices[i], depths[i]) > 1 - 1e-9) passing[i] += area;
      }
    return pieces;
  });
}
