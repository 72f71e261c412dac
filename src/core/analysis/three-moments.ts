import { isPointLoad, type LinearLoad, type LoadCase, type SpanLoad } from "../model/loads";
import type { OuterEnds } from "../model/support";
import type { KN, KNm, Mm } from "../model/units";
import { clamp } from "../numeric";

// Linear elastic analysis of a beam on rigid knife edges. Loads act downwards, and sagging is positive.

export interface ElasticSpan {
  L: Mm;
  /** Only the ratios between spans count. */
  EI: number;
  loads: readonly SpanLoad[];
}

/** The loads on one span, the factor on each case, and the moments at its ends. */
export interface SpanCase {
  L: Mm;
  loads: readonly SpanLoad[];
  factors: Record<LoadCase, number>;
  ends: readonly KNm[];
}

/** The factors that leave one case as it is, and take away the other. */
export function onlyCase(loadCase: LoadCase): SpanCase["factors"] {
  return { dead: 0, imposed: 0, [loadCase]: 1 };
}

/** Gauss's three places and weights, which integrate a linear load times a cubic exactly. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

/** The effect of the factored loads. `influence` is that of 1 kN at a place, and is at most cubic on each side of `kink`. */
function effectOf({ L, loads, factors }: Omit<SpanCase, "ends">, influence: (a: Mm) => number, kink: Mm = 0): number {
  const ofPart = ({ from, to, start, end }: LinearLoad, left: Mm, right: Mm): number =>
    GAUSS.reduce((total, [place, weight]) => {
      const a = left + place * (right - left);
      const w = start + ((end - start) * (a / L - from)) / (to - from);
      return total + (weight * w * (right - left) * influence(a)) / 1e3;
    }, 0);
  const ofLoad = (load: SpanLoad): number => {
    if (isPointLoad(load)) return load.P * influence(load.x);
    const split = clamp(kink, load.from * L, load.to * L);
    return ofPart(load, load.from * L, split) + ofPart(load, split, load.to * L);
  };
  return loads.reduce((total, load) => total + factors[load.case] * ofLoad(load), 0);
}

export function totalOf(span: ElasticSpan, loadCase: LoadCase): KN {
  return effectOf({ ...span, factors: onlyCase(loadCase) }, () => 1);
}

export function momentAt(span: SpanCase, x: Mm): KNm {
  const { L, ends } = span;
  const [left, right] = ends;
  return left + ((right - left) * x) / L + effectOf(span, (a) => (Math.min(x, a) * (L - Math.max(x, a))) / L / 1e3, x);
}

/** The slope of the moment, just to the left of x or just to the right. */
export function shearAt(span: SpanCase, x: Mm, toRight: boolean): KN {
  const { L, ends } = span;
  const [left, right] = ends;
  return (1e3 * (right - left)) / L + effectOf(span, (a) => Number(toRight ? a > x : a >= x) - a / L, x);
}

/** The moment at every support and tip under one case of load on one span, by the theorem of three moments. */
export function supportMoments(
  spans: readonly ElasticSpan[],
  [left, right]: OuterEnds,
  loaded: number,
  loadCase: LoadCase,
): KNm[] {
  const n = spans.length;
  const { L, EI, loads } = spans[loaded];
  const flexibility = (i: number): number => (spans[i] ? spans[i].L / spans[i].EI : 0);
  // `end` is 0 or 1, the loaded span's left or right end.
  const byDistanceFrom = (end: number, influence: (a: Mm) => number): number =>
    effectOf({ L, loads, factors: onlyCase(loadCase) }, (x) => influence(end ? L - x : x) / 1e3);
  const rotation = (end: number): number => byDistanceFrom(end, (a) => (a * (L - a) * (2 * L - a)) / L) / EI;
  const overhang = (span: number, root: number): KNm => (span === loaded ? -byDistanceFrom(root, (a) => a) : 0);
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
