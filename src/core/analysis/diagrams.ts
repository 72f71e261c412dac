import { actionsOf, type Actions, type Diagram } from "../model/forces";
import type { Span } from "../model/member";
import type { KN, KNm, Mm } from "../model/units";
import { THREE_ZONES } from "../model/zone";
import { roundedUp } from "../numeric";
import { curvesOf, type CurveSegment } from "./curve";
import { peakOfParabola } from "./parabola";

// The greatest forces in each zone, from the stations of every load combination.

/** 22.6.2.1: how far the critical section lies from each end of the stations, and d there. */
export type CriticalSections = readonly [CriticalSection, CriticalSection];
export interface CriticalSection {
  /** From the centre of the support to its face. */
  face: Mm;
  d: Mm;
}

/** Where the moment changes sign, the shear is paired with it over this many steps. */
const PAIRING_STEPS = 16;
/** A share of the shear is rounded up to this many parts, so that a schedule can carry it. */
const SHEAR_PARTS = 100;

/** The first and the last station. */
export function extentOf(diagrams: readonly Diagram[]): [Mm, Mm] {
  let [first, last] = [Infinity, -Infinity];
  for (const diagram of diagrams)
    for (const { x } of diagram) {
      first = Math.min(first, x);
      last = Math.max(last, x);
    }
  return [first, last];
}

/** From each end of a span to where its zones begin. Those of an export lie between its first and its last station. */
export function insetOf({ span, forces }: Pick<Span, "span" | "forces">): readonly [Mm, Mm] {
  const [first, last] = extentOf(forces.diagrams);
  if (span === null || !(last > first)) return forces.inset ?? [0, 0];
  // The span is rounded to a tenth of a millimetre.
  const [start, end] = [first, span - last].map((gap) => Math.round(10 * gap) / 10 || 0);
  return [start, Math.max(0, end)];
}

/** With no moment, either face may be in tension. */
function widen(zone: Actions, sagging: KNm, hogging: KNm, V: KN, T: KNm): void {
  zone.sagging = Math.max(zone.sagging, sagging);
  zone.hogging = Math.max(zone.hogging, hogging);
  zone.Vu = Math.max(zone.Vu, V);
  zone.Tu = Math.max(zone.Tu, T);
  if (roundedUp(sagging) > 0 || roundedUp(hogging) === 0) zone.saggingShear = Math.max(zone.saggingShear, V);
  if (roundedUp(hogging) > 0 || roundedUp(sagging) === 0) zone.hoggingShear = Math.max(zone.hoggingShear, V);
}

function widenBySegment(
  zone: Actions,
  segment: CurveSegment,
  from: Mm,
  to: Mm,
  relief: (x: Mm) => KN,
  steps: number,
): void {
  const middle = (from + to) / 2;
  const sagging = peakOfParabola({ start: segment.upper(from), middle: segment.upper(middle), end: segment.upper(to) });
  const hogging = peakOfParabola({
    start: -segment.lower(from),
    middle: -segment.lower(middle),
    end: -segment.lower(to),
  });
  if (sagging > 0 && hogging > 0 && steps > 1) {
    widenBySegment(zone, segment, from, middle, relief, steps / 2);
    widenBySegment(zone, segment, middle, to, relief, steps / 2);
    return;
  }
  const V = Math.max(segment.shear(from) - relief(from), segment.shear(to) - relief(to));
  widen(zone, sagging, hogging, V, Math.max(segment.torsion(from), segment.torsion(to)));
}

/** The least rate at which the shear falls away from a support between two points, kN/mm. A point load does not count. */
function uniformFall(segments: CurveSegment[], from: Mm, to: Mm): number {
  const [low, high] = from < to ? [from, to] : [to, from];
  const rates = segments
    .filter((segment) => segment.to > low && segment.from < high)
    .map((segment) => {
      const [start, end] = [Math.max(segment.from, low), Math.min(segment.to, high)];
      return (Math.sign(to - from) * (segment.shear(start) - segment.shear(end))) / (end - start);
    });
  return rates.length === 0 ? 0 : Math.max(0, Math.min(...rates));
}

/** 22.6.2.1: the uniform load between a point and its critical section, which goes straight to the support. */
function reliefOf(segments: CurveSegment[], first: Mm, last: Mm, [left, right]: CriticalSections): (x: Mm) => KN {
  const reach = ({ face, d }: CriticalSection): Mm => Math.min(face + d, (last - first) / 4);
  const [start, end] = [first + reach(left), last - reach(right)];
  const [leftFall, rightFall] = [uniformFall(segments, first, start), uniformFall(segments, last, end)];
  return (x) => leftFall * Math.max(0, start - x) + rightFall * Math.max(0, x - end);
}

function rounded({ sagging, hogging, Vu, Tu, saggingShear, hoggingShear }: Actions): Actions {
  const shear = roundedUp(Vu);
  const part = (paired: KN): KN => Vu && (Math.ceil((SHEAR_PARTS * paired) / Vu - 1e-9) / SHEAR_PARTS) * shear;
  return {
    sagging: roundedUp(sagging),
    hogging: roundedUp(hogging),
    Vu: shear,
    Tu: roundedUp(Tu),
    saggingShear: part(saggingShear),
    hoggingShear: part(hoggingShear),
  };
}

function envelope(diagrams: readonly Diagram[], critical: CriticalSections | null): readonly Actions[] {
  const [first, last] = extentOf(diagrams);
  const zones = THREE_ZONES.map(() => actionsOf(0, 0, 0, 0));
  for (const [n, segments] of curvesOf(diagrams).entries()) {
    const diagram = diagrams[n];
    const relief = critical ? reliefOf(segments, first, last, critical) : () => 0;
    THREE_ZONES.forEach((extent, i) => {
      const [from, to] = [first + extent.from * (last - first), first + extent.to * (last - first)];
      for (const { x, M, V, T } of diagram)
        if (x >= from - 1e-6 && x <= to + 1e-6)
          widen(zones[i], M ?? 0, -(M ?? 0), Math.abs(V ?? 0) - relief(x), Math.abs(T ?? 0));
      for (const segment of segments)
        if (segment.to > from && segment.from < to)
          widenBySegment(
            zones[i],
            segment,
            Math.max(from, segment.from),
            Math.min(to, segment.to),
            relief,
            PAIRING_STEPS,
          );
    });
  }
  return zones.map(rounded);
}

/** A design asks again for each size that it tries. */
const atFaces = new WeakMap<readonly Diagram[], readonly Actions[]>();

/** Left, mid and right, between the first and the last station. The quarter points count for both of their zones. */
export function actionsOfDiagrams(
  diagrams: readonly Diagram[],
  critical: CriticalSections | null = null,
): readonly Actions[] {
  if (critical) return envelope(diagrams, critical);
  const zones = atFaces.get(diagrams) ?? envelope(diagrams, null);
  atFaces.set(diagrams, zones);
  return zones;
}
