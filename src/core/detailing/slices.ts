import type { AnalysedZone } from "../analysis/analysed-beam";
import { deepSteel } from "../analysis/deep-span";
import { demandAlong, type Demand } from "../analysis/envelope-curve";
import { isBent } from "../analysis/regions";
import { reliesOnCompressionBars } from "../checks/flexure";
import { hasLineLoads, type Beam } from "../model/member";
import type { KN, KNm, Mm, Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { sectionOf, type Face } from "../section/geometry";
import { methodOf } from "../section/method";
import { steelNeeded } from "../section/tension";
import { Ve } from "../standards/is456/41-torsion";
import { placeOfShare, shareOfPlace, type Span } from "./outline";

// A span cut into short lengths, each with the steel that its greatest forces need.

export interface SteelNeed {
  tension: Mm2;
  compression: Mm2;
}

export interface Slice extends Record<FaceName, SteelNeed> {
  from: Mm;
  to: Mm;
  span: Span;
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

export function endZoneOf({ analysed: { zones } }: Span, end: number): AnalysedZone {
  return zones[end === 0 ? 0 : zones.length - 1];
}

/** Whether an end can carry no moment: a tip, or an end that never hogs and has no sagging given at the support itself. */
export function isPinned(span: Span, end: number): boolean {
  const { beam, loaded } = span.analysed;
  if (!span.supports[end]) return true;
  if (!loaded) return beam.support === "simple";
  const { regions } = beam.forces;
  const sagsAtSupport = regions.length > 1 && regions[2 * end].sagging?.at === "point";
  return endZoneOf(span, end).actions.hogging === 0 && !sagsAtSupport;
}

/**
 * A zone's greatest moment is a step, which a pinned end cannot have. This is the most that the moment can be at a place.
 * It rises from a tip in a straight line, and from a support by the shear, or by a uniform load if that is steeper.
 */
function ceilingOf(span: Span): (x: Mm) => KNm {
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

function needsIn(span: Span, at: AnalysedZone, face: FaceName): (own: KNm, other: KNm) => SteelNeed {
  const { beam, deep, loaded } = span.analysed;
  const hogging = face === "top";
  const [near, far] = [faceOf(at, face), faceOf(at, hogging ? "bottom" : "top")];
  const [pulled, pressed] = [sectionOf(beam, near, far), sectionOf(beam, far, near)];
  // With no load given, the bars that a load would stretch are taken as fully stressed.
  if (!loaded) {
    const stretched = hogging ? at.zone.name !== "mid" && beam.support !== "simple" : at.zone.name === "mid";
    return () => ({ tension: stretched ? pulled.Ast : 0, compression: 0 });
  }
  const greatest = (hogging ? at.actions.sagging : at.actions.hogging) + at.Mt;
  const relied = greatest > 0 && reliesOnCompressionBars(pressed, greatest, beam.options);
  const tensionFor = (M: KNm): Mm2 =>
    Math.max(steelNeeded(beam, M, hogging, pulled), deep ? deepSteel(beam, deep, M) : 0);
  const compressionFor = (M: KNm): Mm2 =>
    methodOf(beam.options).requiredSteel(M, pressed, beam.options)?.Asc ?? Infinity;
  return (own, other) => ({
    tension: Math.min(pulled.Ast, tensionFor(PEAK_ALLOWANCE * own + at.Mt)),
    compression: relied && other + at.Mt > 0 ? Math.min(pulled.Ast, compressionFor(other + at.Mt)) : 0,
  });
}

/** `shared` says at which ends the slices go on to the centre of the support. */
export function slicesOf(span: Span, shared: readonly [boolean, boolean]): Slice[] {
  const { analysed, supports } = span;
  const curve = demandAlong(analysed);
  const [first, last] = [span.from, span.to].map((face, end) => (shared[end] ? (supports[end]?.centre ?? face) : face));
  const even = Array.from({ length: SLICES + 1 }, (_, i) => span.from + ((span.to - span.from) * i) / SLICES);
  const places = [...new Set([first, last, ...even, ...curve.corners.map((u) => placeOfShare(span, u))])]
    .filter((x) => first <= x && x <= last)
    .sort((a, b) => a - b);

  const mostAt = ceilingOf(span);
  const unsheared = analysed.loaded && analysed.loading.zones.every(({ Vu }) => Vu === 0);

  return analysed.zones.flatMap((at, zone) => {
    const [from, to] = [at.zone.from, at.zone.to].map((u) => placeOfShare(span, u));
    const own = places.filter((x) => (at.zone.from === 0 || x >= from) && (at.zone.to === 1 || x <= to));
    const demands = own.map((x): Demand => {
      const { sagging, hogging, shear } = curve.at(shareOfPlace(span, x), zone);
      return { sagging: Math.min(sagging, mostAt(x)), hogging: Math.min(hogging, mostAt(x)), shear };
    });
    const [top, bottom] = [needsIn(span, at, "top"), needsIn(span, at, "bottom")];
    return own.slice(1).map((x, i): Slice => {
      const [a, b] = [demands[i], demands[i + 1]];
      const [sagging, hogging] = [Math.max(a.sagging, b.sagging), Math.max(a.hogging, b.hogging)];
      return {
        from: own[i],
        to: x,
        span,
        at,
        inSupport: x <= span.from || own[i] >= span.to,
        V: unsheared ? Infinity : Ve(Math.max(a.shear, b.shear), at.Mt > 0 ? at.Tu : 0, at.beam.b),
        top: top(hogging, sagging),
        bottom: bottom(sagging, hogging),
      };
    });
  });
}
