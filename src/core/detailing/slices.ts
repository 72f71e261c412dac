import type { AnalysedZone } from "../analysis/analysed-beam";
import { deepSteel } from "../analysis/deep-span";
import { demandAlong } from "../analysis/envelope-curve";
import { isBent } from "../analysis/regions";
import { reliesOnCompressionBars } from "../checks/flexure";
import { hasLineLoads, type Beam } from "../model/member";
import type { KN, KNm, Mm, Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { sectionOf, type Face } from "../section/geometry";
import { methodOf } from "../section/method";
import { steelNeeded } from "../section/tension";
import { firstIndexWhere } from "../sequences";
import { Ve } from "../standards/is456/41-torsion";
import { placeOfShare, shareOfPlace, type PlacedSpan } from "./outline";

// A span cut into short lengths, each with the steel that its greatest forces need.

export interface SteelNeed {
  tension: Mm2;
  compression: Mm2;
  /** The zone's bars must all be fully effective in it: its moments are not known, or more than flexure relies on them. */
  whole: boolean;
  /** The effective depth of this face's bars. */
  d: Mm;
}

export interface Slice extends Record<FaceName, SteelNeed> {
  from: Mm;
  to: Mm;
  span: PlacedSpan;
  at: AnalysedZone;
  /** It lies between the face and the centre of a support that two spans share. */
  inSupport: boolean;
  /** With the share of torsion (41.3.1). Infinite where a loaded beam has no shear given. */
  V: KN;
}

const SLICES = 40;
/** The peak of a curve may lie inside a slice, this much above its ends. */
const PEAK_ALLOWANCE = 1.001;

/** Whether the moment is known at every point, and not only zone by zone. */
export function hasDiagram(beam: Beam): boolean {
  const { forces } = beam;
  return !forces.regions.some(isBent) && (forces.diagrams.length > 0 || hasLineLoads(beam));
}

/** The outline has made sure that both faces have bars. */
export function faceOf(at: AnalysedZone, name: FaceName): Face {
  return at[name] as Face;
}

export function endZoneOf({ analysed: { zones } }: PlacedSpan, end: number): AnalysedZone {
  return zones[end === 0 ? 0 : zones.length - 1];
}

/** Whether an end can carry no moment: a tip, or an end that never hogs and has no sagging given at the support itself. */
export function isPinned(span: PlacedSpan, end: number): boolean {
  const { beam, loaded } = span.analysed;
  if (!span.supports[end]) return true;
  if (!loaded) return beam.support === "simple";
  const { regions } = beam.forces;
  const sagsAtSupport = regions.length > 1 && regions[2 * end].sagging?.at === "point";
  return endZoneOf(span, end).actions.hogging === 0 && !sagsAtSupport;
}

/**
 * An upper bound on the moment at a place. A zone's greatest moment would hold right up to a pinned end, where it must be 0.
 * So it rises from a tip in a straight line, and from a support by the shear, or by a uniform load if that is steeper.
 */
function momentBoundOf(span: PlacedSpan): (x: Mm) => KNm {
  const { ends, supports } = span;
  const { beam, loading } = span.analysed;
  const length = ends[1] - ends[0];
  const moments = loading.zones.map(({ sagging, hogging }) => Math.max(sagging, hogging));
  const greatest = Math.max(...moments);
  const riseFrom = (end: number): number => {
    if (beam.forces.diagrams.length > 0 || !isPinned(span, end)) return Infinity;
    if (supports[end]) return Math.max((4 * greatest) / length, ...loading.zones.map(({ Vu }) => Vu / 1e3));
    // A tip that repeats the root's moment says only that either end may be the root.
    const [own, given] = [moments[2 * end] ?? greatest, beam.forces.regions[2 * end]?.hogging];
    if (own < greatest && given?.at === "point") return Infinity;
    return Math.max(greatest, own < greatest ? 4 * own : 0, moments.length > 1 ? moments[1] / 0.75 : 0) / length;
  };
  const rises = [riseFrom(0), riseFrom(1)];
  const from = (end: number, distance: Mm): KNm =>
    rises[end] < Infinity ? rises[end] * Math.max(0, distance) : Infinity;
  return (x) => Math.min(from(0, x - ends[0]), from(1, ends[1] - x));
}

function needsIn(span: PlacedSpan, at: AnalysedZone, face: FaceName): (own: KNm, other: KNm) => SteelNeed {
  const { beam, deep, loaded } = span.analysed;
  const { options } = beam;
  const hogging = face === "top";
  const [near, far] = [faceOf(at, face), faceOf(at, hogging ? "bottom" : "top")];
  const [inTension, inCompression] = [sectionOf(beam, near, far), sectionOf(beam, far, near)];
  const { d, Ast } = inTension;
  // With no load given, the bars that a load would stretch are taken as fully stressed.
  if (!loaded) {
    const stretched = hogging ? at.zone.name !== "mid" && beam.support !== "simple" : at.zone.name === "mid";
    return () => ({ tension: stretched ? Ast : 0, compression: 0, whole: true, d });
  }
  const greatest = (hogging ? at.actions.sagging : at.actions.hogging) + at.Mt;
  const relied = greatest > 0 && reliesOnCompressionBars(inCompression, greatest, options);
  const inService = options.crackLimit !== null || options.calculatedDeflection;
  const whole = !hasDiagram(beam) || beam.seismic === true || deep !== null || at.Mt > 0 || relied || inService;
  const tensionFor = (M: KNm): Mm2 =>
    Math.max(steelNeeded(beam, M, hogging, inTension), deep ? deepSteel(beam, deep, M) : 0);
  const compressionFor = (M: KNm): Mm2 => methodOf(options).requiredSteel(M, inCompression, options)?.Asc ?? Infinity;
  return (own, other) => ({
    tension: Math.min(Ast, tensionFor(PEAK_ALLOWANCE * own + at.Mt)),
    compression: relied && other + at.Mt > 0 ? Math.min(Ast, compressionFor(other + at.Mt)) : 0,
    whole,
    d,
  });
}

/** `shared` says at which ends the slices go on to the centre of the support. */
export function slicesOf(span: PlacedSpan, shared: readonly [boolean, boolean]): Slice[] {
  const { analysed, supports } = span;
  const curve = demandAlong(analysed);
  const [first, last] = [span.from, span.to].map((face, end) => (shared[end] ? (supports[end]?.centre ?? face) : face));
  const all = [first, last, ...curve.corners.map((u) => placeOfShare(span, u))];
  for (let i = 0; i <= SLICES; i++) all.push(i < SLICES ? span.from + ((span.to - span.from) * i) / SLICES : span.to);
  const places = [...new Set(all)].filter((x) => first <= x && x <= last).sort((a, b) => a - b);

  const mostAt = momentBoundOf(span);
  const noShearGiven = analysed.loaded && analysed.loading.zones.every(({ Vu }) => Vu === 0);

  const slices: Slice[] = [];
  for (const [zone, at] of analysed.zones.entries()) {
    const start = at.zone.from === 0 ? first : placeOfShare(span, at.zone.from);
    const end = at.zone.to === 1 ? last : placeOfShare(span, at.zone.to);
    const own = places.filter((x) => start <= x && x <= end);
    const demands = own.map((x) => curve.at(shareOfPlace(span, x), zone));
    const [top, bottom] = [needsIn(span, at, "top"), needsIn(span, at, "bottom")];
    for (let i = 1; i < own.length; i++) {
      const [from, to, a, b] = [own[i - 1], own[i], demands[i - 1], demands[i]];
      const sagging = Math.max(Math.min(a.sagging, mostAt(from)), Math.min(b.sagging, mostAt(to)));
      const hogging = Math.max(Math.min(a.hogging, mostAt(from)), Math.min(b.hogging, mostAt(to)));
      slices.push({
        from,
        to,
        span,
        at,
        inSupport: to <= span.from || from >= span.to,
        V: noShearGiven ? Infinity : Ve(Math.max(a.shear, b.shear), at.Mt > 0 ? at.Tu : 0, at.beam.b),
        top: top(hogging, sagging),
        bottom: bottom(sagging, hogging),
      });
    }
  }
  return slices;
}

/** The index of the first slice that ends beyond a place. */
export function sliceAt(slices: readonly Slice[], x: Mm): number {
  return firstIndexWhere(slices, ({ to }) => to > x);
}
