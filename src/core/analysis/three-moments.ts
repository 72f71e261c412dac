import type { OuterEnds, PointLoad } from "../model/line";
import type { KN, KNm, KNPerM, Mm } from "../model/units";
import { sum } from "../numeric";

// Linear elastic analysis of a beam on rigid knife edges. Loads act downwards, and sagging is positive.

export interface Load {
  w: KNPerM;
  points: readonly PointLoad[];
}

export interface ElasticSpan {
  L: Mm;
  /** Only the ratios between spans count. */
  EI: number;
  dead: Load;
  imposed: Load;
}

/** The loads on one span, each with its factor, and the moments at its ends. */
export interface SpanCase {
  L: Mm;
  loads: readonly (readonly [factor: number, load: Load])[];
  ends: readonly KNm[];
}

export function totalOf({ w, points }: Load, L: Mm): KN {
  return (w * L) / 1e3 + sum(points.map(({ P }) => P));
}

export function momentAt({ L, loads, ends: [left, right] }: SpanCase, x: Mm): KNm {
  let M = left + ((right - left) * x) / L;
  for (const [factor, { w, points }] of loads) {
    M += (factor * w * x * (L - x)) / 2e6;
    for (const { P, x: a } of points) M += (factor * P * Math.min(x, a) * (L - Math.max(x, a))) / L / 1e3;
  }
  return M;
}

/** The slope of the moment, just to the left of x or just to the right. */
export function shearAt({ L, loads, ends: [left, right] }: SpanCase, x: Mm, toRight: boolean): KN {
  let V = (1e3 * (right - left)) / L;
  for (const [factor, { w, points }] of loads) {
    V += (factor * w * (L / 2 - x)) / 1e3;
    for (const { P, x: a } of points) V += factor * P * (Number(toRight ? a > x : a >= x) - a / L);
  }
  return V;
}

/** The moment at every support and tip under a load on one span, by the theorem of three moments. */
export function supportMoments(
  spans: readonly ElasticSpan[],
  [left, right]: OuterEnds,
  loaded: number,
  load: Load,
): KNm[] {
  const n = spans.length;
  const { L, EI } = spans[loaded];
  const flexibility = (i: number): number => (spans[i] ? spans[i].L / spans[i].EI : 0);
  // `end` is 0 or 1, the loaded span's left or right end.
  const byPoints = (end: number, arm: (a: Mm) => number): number =>
    sum(load.points.map(({ P, x }) => (P * arm(end ? L - x : x)) / 1e3));
  const rotation = (end: number): number =>
    ((load.w * L ** 3) / 4e6 + byPoints(end, (a) => (a * (L - a) * (2 * L - a)) / L)) / EI;
  const overhang = (span: number, root: number): KNm =>
    span === loaded ? -(load.w * L * L) / 2e6 - byPoints(root, (a) => a) : 0;
  const byStatics = (i: number): KNm | null => {
    if (i === 1 && left === "free") return overhang(0, 1);
    if (i === n - 1 && right === "free") return overhang(i, 0);
    return (i === 0 && left !== "fixed") || (i === n && right !== "fixed") ? 0 : null;
  };
  // Each moment is first found as M[i] − carry[i] M[i + 1].
  const [M, carry]: number[][] = [[], []];
  for (let i = 0; i <= n; i++) {
    const [known, before, after] = [byStatics(i), flexibility(i - 1), flexibility(i)];
    const pivot = 2 * (before + after) - before * (carry[i - 1] ?? 0);
    const turn = i === loaded || i === loaded + 1 ? rotation(i - loaded) : 0;
    M[i] = known ?? -(turn + before * (M[i - 1] ?? 0)) / pivot;
    carry[i] = known === null ? after / pivot : 0;
  }
  for (let i = n - 1; i >= 0; i--) M[i] -= carry[i] * M[i + 1];
  return M;
}
