import type { AnalysedZone } from "../analysis/analysed-beam";
import { reliesOnCompressionBars } from "../checks/flexure";
import type { KN, Mm, Mm2 } from "../model/units";
import { clamp } from "../numeric";
import { effectiveDepth } from "../section/geometry";
import { shearCapacity } from "../section/shear";
import { extensionPastCutOff, mayEndInTension } from "../standards/is456/26.2.3-curtailment";
import { maxGap } from "../standards/is456/26.3-bar-spacing";
import { AstMin } from "../standards/is456/26.5.1-beam-steel";
import { roundUp } from "./bent-bar";
import { leastSteelOf } from "./least-steel";
import type { Span } from "./outline";
import { faceOf, hasDiagram, type Slice } from "./slices";
import {
  barSetsOf,
  developedShare,
  faceAt,
  LdOf,
  OUTWARDS,
  type BarEnd,
  type BarSet,
  type Piece,
  type Stretch,
} from "./stretch";

// 26.2.3: where bars stop. Each set in turn covers what the sets before it leave.

/** A bar that would stop this near a support runs into it. */
const NEAR_SUPPORT: Mm = 250;
/** Two bars with no more than this between them are made one. */
const SHORTEST_GAP: Mm = 750;

/** What is known while the bars of a stretch are placed. */
interface Progress {
  stretch: Stretch;
  least: ReadonlyMap<Slice, Mm2>;
  /** For each slice, the developed area of the bars placed so far. */
  developed: Mm2[];
}

/** Whether a zone's bars must all be fully effective in it: its moments are not known, or more than flexure relies on them. */
function isWhole({ face }: Stretch, { analysed }: Span, at: AnalysedZone): boolean {
  const { beam, deep, bendings } = analysed;
  const { crackLimit, calculatedDeflection } = beam.options;
  if (!hasDiagram(beam) || beam.seismic || deep || at.Mt > 0 || crackLimit || calculatedDeflection) return true;
  return bendings.some(
    ({ at: zone, compression, section, demand }) =>
      zone === at && compression?.name === face && !!section && reliesOnCompressionBars(section, demand, beam.options),
  );
}

function shearCapacityWith({ at }: Slice, Ast: Mm2): KN {
  return at.zone.links ? shearCapacity({ ...at.web, Ast }, at.zone.links, at.beam.options) : 0;
}

/** Why a slice cannot do without a set that its moment does not need; empty where it can. */
function reasonToStay(
  { stretch: { face }, least, developed }: Progress,
  set: BarSet,
  slice: Slice,
  index: number,
): string {
  const { at } = slice;
  const { layout, steel } = faceOf(at, face);
  const area = developed[index];
  if (set.corner || (set.layer === 0 && (at.zone.links?.legs ?? 0) > 2)) return "26.5.1.4";
  if ((least.get(slice) ?? 0) > area + 1e-6) return face === "top" ? "26.2.3.4" : "26.2.3.3";
  if (slice[face].tension === 0) return "";
  if (area < AstMin(at.beam.b, at.web.d, at.beam.fy)) return "26.5.1.1";
  if (set.layer === 0 && (layout?.width ?? 0) - 2 * steel.largest > maxGap(at.beam.fy)) return "26.3.3";
  return slice.V > shearCapacityWith(slice, area) ? "Table 19" : "";
}

/** Why a set cannot end at a slice; empty where it can. */
function reasonToGoOn(progress: Progress, set: BarSet, index: number): string {
  const { stretch, least, developed } = progress;
  const slice = stretch.slices[index];
  const { face } = stretch;
  const others = !set.zones.has(slice.at) && isWhole(stretch, slice.span, slice.at);
  const continuing = Math.max(developed[index], others ? faceOf(slice.at, face).steel.area : 0);
  if (slice.inSupport) return "26.2.3.2: no bar ends in a support";
  if ((least.get(slice) ?? 0) > continuing + 1e-6)
    return face === "top" ? "26.2.3.4: past the point of inflection" : "26.2.3.3: into the support";
  const { tension } = slice[face];
  if (tension === 0 || !slice.span.analysed.loaded) return "";
  return mayEndInTension(slice.V, shearCapacityWith(slice, continuing), set.diameter, tension, continuing)
    ? ""
    : "26.2.3.2: past the high shear";
}

/** What one slice asks of a set: to reach this far beyond it. */
interface Claim {
  slice: Slice;
  reach: Mm;
  why: string;
}

/** The claims of the slices in which a set is called out and cannot be spared. `asCalledOut` keeps it in all of them. */
function claimsOn(progress: Progress, set: BarSet, asCalledOut: boolean): Claim[] {
  const { stretch, developed } = progress;
  const { face, slices } = stretch;
  const Ld = LdOf(stretch, set.diameter);
  const zones = new Map(
    stretch.spans.flatMap((span) =>
      span.analysed.zones.map((at) => {
        const inZone = slices.filter((slice) => slice.at === at);
        const extension = extensionPastCutOff(effectiveDepth(at.beam, faceOf(at, face)), set.diameter);
        return [
          at,
          {
            whole: isWhole(stretch, span, at),
            extension,
            peak: Math.max(...inZone.map((slice) => slice[face].tension)),
          },
        ];
      }),
    ),
  );
  const throughSpan = (span: Span): boolean => span.analysed.zones.every((at) => set.zones.has(at));
  return slices.flatMap((slice, i): Claim[] => {
    const zone = set.zones.has(slice.at) && zones.get(slice.at);
    if (!zone) return [];
    const { tension } = slice[face];
    const share = zone.whole ? 1 : clamp((tension - developed[i]) / set.area, 0, 1);
    const atPeak =
      tension === zone.peak && (face === "top" || slice.at.zone.name === "mid" || slice.at.zone.name === "");
    const bond = share > 0 && atPeak ? Ld : share * Ld;
    if (bond > zone.extension)
      return [
        { slice, reach: bond, why: zone.whole ? "26.2.1: Ld past its zone" : "26.2.1: developed for the moment" },
      ];
    if (share > 0) return [{ slice, reach: zone.extension, why: "26.2.3.1: past the theoretical cut-off" }];
    const clause = reasonToStay(progress, set, slice, i);
    if (clause) return [{ slice, reach: zone.extension, why: `${clause}: as far as that needs it` }];
    return asCalledOut && throughSpan(slice.span)
      ? [{ slice, reach: zone.extension, why: "26.2.3.1: past its zone" }]
      : [];
  });
}

/** Moves an end outwards until bars may stop there. It enters the support if it comes near. */
function settled(progress: Progress, set: BarSet, end: number, from: BarEnd): BarEnd {
  const { stretch } = progress;
  const { slices } = stretch;
  const out = OUTWARDS[end];
  let { x, why } = from;
  x = out * roundUp(out * x);
  for (;;) {
    const index = slices.findIndex(({ from, to }) => (out > 0 ? from <= x && x < to : from < x && x <= to));
    const reason = index < 0 ? "" : reasonToGoOn(progress, set, index);
    if (!reason) break;
    [x, why] = [out * roundUp(out * slices[index][out > 0 ? "to" : "from"]), reason];
  }
  const face = faceAt(stretch, end);
  // More bars in a joint would raise its hinge moment.
  const near = stretch.spans.some(({ beam }) => beam.seismic) ? 0 : NEAR_SUPPORT;
  return out * (face - x) <= near ? { x: face, kind: "support", leg: 0, why } : { x, kind: "cut-off", leg: 0, why };
}

/** Pieces in order from the left, with those that overlap or nearly meet made one. */
function joined(pieces: readonly Piece[], gap: Mm): Piece[] {
  const all: Piece[] = [];
  for (const { set, ends } of pieces.toSorted((a, b) => a.ends[0].x - b.ends[0].x)) {
    const last = all.at(-1);
    if (!last || ends[0].x - last.ends[1].x > gap) all.push({ set, ends: [...ends] });
    else if (ends[1].x > last.ends[1].x) last.ends[1] = ends[1];
  }
  return all;
}

function piecesOf(progress: Progress, set: BarSet, asCalledOut: boolean): Piece[] {
  const endAt = (x: Mm, why: string): BarEnd => ({ x, kind: "cut-off", leg: 0, why });
  const claims = claimsOn(progress, set, asCalledOut);
  // Bars that no force needs still stand where they are called out.
  const claimed = new Set(claims.map(({ slice }) => slice.span));
  for (const slice of progress.stretch.slices)
    if (set.zones.has(slice.at) && !claimed.has(slice.span))
      claims.push({ slice, reach: extensionPastCutOff(slice.at.web.d, set.diameter), why: "26.2.3.1: past its zone" });
  const needed = claims.map(({ slice, reach, why }): Piece => ({
    set,
    ends: [endAt(slice.from - reach, why), endAt(slice.to + reach, why)],
  }));
  const stopped = joined(needed, 0).map(({ ends }): Piece => ({
    set,
    ends: [settled(progress, set, 0, ends[0]), settled(progress, set, 1, ends[1])],
  }));
  return joined(stopped, SHORTEST_GAP);
}

/** Where each bar of a stretch stops. With `asCalledOut`, bars that are called out along a whole span stay so. */
export function cutOffsOf(stretch: Stretch, asCalledOut: boolean): Piece[] {
  const progress: Progress = { stretch, least: leastSteelOf(stretch), developed: stretch.slices.map(() => 0) };
  return barSetsOf(stretch).flatMap((set) => {
    const pieces = piecesOf(progress, set, asCalledOut);
    const Ld = LdOf(stretch, set.diameter);
    for (const piece of pieces)
      for (const [i, slice] of stretch.slices.entries())
        progress.developed[i] += set.area * developedShare(piece, slice, Ld);
    return pieces;
  });
}
