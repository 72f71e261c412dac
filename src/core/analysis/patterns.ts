import { InputError } from "../errors";
import type { Diagram } from "../model/forces";
import { isPointLoad, type LoadCase } from "../model/loads";
import type { OuterEnds } from "../model/support";
import type { KN, KNm, Mm } from "../model/units";
import { THREE_ZONES } from "../model/zone";
import { sum } from "../numeric";
import { RESTORING_FACTOR } from "../standards/is456/table-18-load-factors";
import { SAME_PLACE } from "./curve";
import { momentAt, onlyCase, shearAt, supportMoments, totalOf, type ElasticSpan, type SpanCase } from "./three-moments";

// 22.4.1: dead load on every span, and imposed load on any.

/** A line with its support moments under each span's service load alone, as `dead[span][support]`. */
export interface SolvedLine {
  spans: readonly ElasticSpan[];
  ends: OuterEnds;
  loadFactor: number;
  dead: readonly KNm[][];
  imposed: readonly KNm[][];
}

const PAIRING_STEPS = 16;
/** kN or kNm. */
const NOISE = 1e-6;

export function solveLine(spans: readonly ElasticSpan[], ends: OuterEnds, loadFactor: number): SolvedLine {
  const supports = spans.length + 1 - ends.filter((end) => end === "free").length;
  if (supports < 2 && !ends.includes("fixed"))
    throw new InputError(`ends is ${ends.join()}: the beam needs two supports, or a fixed end.`);
  const under = (loadCase: LoadCase): KNm[][] => spans.map((_, k) => supportMoments(spans, ends, k, loadCase));
  return { spans, ends, loadFactor, dead: under("dead"), imposed: under("imposed") };
}

/** Span i, with a factor on the dead and on the imposed load of each span. */
export function caseOf(
  { spans, dead, imposed }: SolvedLine,
  i: number,
  onDead: (span: number) => number,
  onImposed: (span: number) => number,
): SpanCase {
  return {
    L: spans[i].L,
    loads: spans[i].loads,
    factors: { dead: onDead(i), imposed: onImposed(i) },
    ends: [i, i + 1].map((at) => sum(spans.map((_, k) => onDead(k) * dead[k][at] + onImposed(k) * imposed[k][at]))),
  };
}

/** Span i, with the factored dead load on every span and the factored imposed load on some. */
export function patternOf(line: SolvedLine, i: number, isLoaded: (span: number) => boolean): SpanCase {
  const factor = (): number => line.loadFactor;
  return caseOf(line, i, factor, (k) => (isLoaded(k) ? factor() : 0));
}

/**
 * At most eight patterns, whose envelope on span i is that of all patterns at every section. All loads on one side of a
 * span bend it to one shape, so the worst has either those that hog its near end or those that sag it.
 */
export function patternsOf(line: SolvedLine, i: number): SpanCase[] {
  const { imposed } = line;
  const patterns = new Map<string, SpanCase>();
  for (const own of [true, false])
    for (const left of [-1, 1])
      for (const right of [-1, 1]) {
        const isLoaded = (k: number): boolean =>
          k === i ? own : (k < i ? left * imposed[k][i] : right * imposed[k][i + 1]) > 0;
        const pattern = patternOf(line, i, isLoaded);
        patterns.set([own && totalOf(line.spans[i], "imposed") > 0, pattern.ends].join(), pattern);
      }
  return [...patterns.values()];
}

/** Stations at the quarter points, and on both sides of each point load and each end of a linear one. */
export function diagramOf(pattern: SpanCase): Diagram {
  const { L, loads, factors } = pattern;
  const points = loads.flatMap((load) =>
    !factors[load.case] ? [] : isPointLoad(load) ? load.x : [load.from * L, load.to * L],
  );
  const quarters = [L / 4, L / 2, 0.75 * L].filter((x) => points.every((at) => Math.abs(at - x) > SAME_PLACE));
  const places = [...new Set([0, L, ...quarters, ...points])].sort((a, b) => a - b);
  return places.flatMap((x) =>
    (x > 0 && x < L && points.includes(x) ? [false, true] : [x < L]).map((toRight) => ({
      x,
      M: momentAt(pattern, x),
      V: shearAt(pattern, x, toRight),
      T: null,
    })),
  );
}

/** A pattern that is nowhere the worst may still pair more shear with one sense, so the envelopes are paired. */
export function pairedShearsOf(patterns: readonly SpanCase[]): KN[][] {
  const { L } = patterns[0];
  return THREE_ZONES.map(({ from, to }) => {
    const paired = [0, 0];
    const places = Array.from(
      { length: PAIRING_STEPS + 1 },
      (_, k): Mm => L * (from + ((to - from) * k) / PAIRING_STEPS),
    );
    const moments = places.map((x) => patterns.map((pattern) => momentAt(pattern, x)));
    for (let step = 0; step < PAIRING_STEPS; step++) {
      let V = -Infinity;
      for (const pattern of patterns)
        V = Math.max(V, shearAt(pattern, places[step], true), -shearAt(pattern, places[step + 1], false));
      const around = [...moments[step], ...moments[step + 1]];
      if (Math.max(...around) > NOISE) paired[0] = Math.max(paired[0], V);
      if (Math.min(...around) < -NOISE) paired[1] = Math.max(paired[1], V);
    }
    return paired;
  });
}

/** The greatest pull on a support, with less dead load on each span that holds it down; 0 where there is none. */
export function upliftAt({ spans, dead, imposed, loadFactor }: SolvedLine, support: number): KN {
  const reaction = (k: number, loadCase: LoadCase, M: readonly KNm[]): KN =>
    sum(
      [support - 1, support].map((i) => {
        if (!spans[i]) return 0;
        const { L, loads } = spans[i];
        const span: SpanCase = { L, loads: i === k ? loads : [], factors: onlyCase(loadCase), ends: [M[i], M[i + 1]] };
        return i < support ? -shearAt(span, L, true) : shearAt(span, 0, false);
      }),
    );
  const least = sum(
    spans.map((_, k) => {
      const [G, Q] = [reaction(k, "dead", dead[k]), reaction(k, "imposed", imposed[k])];
      return G * (G > 0 ? RESTORING_FACTOR : loadFactor) + loadFactor * Math.min(0, Q);
    }),
  );
  return least < -NOISE ? -least : 0;
}

/** The hogging of the mid zone beside an overhang, with less dead load on the span itself; 0 where it is no greater. */
export function backSpanHoggingOf(line: SolvedLine, i: number, patterns: readonly SpanCase[]): KNm {
  const { spans, ends, dead, loadFactor } = line;
  if (!(i === 1 && ends[0] === "free") && !(i === spans.length - 2 && ends[1] === "free")) return 0;
  const { L, loads } = spans[i];
  const own: SpanCase = { L, loads, factors: onlyCase("dead"), ends: dead[i].slice(i) };
  const hogging = (less: number): KNm =>
    Math.max(
      0,
      ...patterns.flatMap((pattern) => [L / 4, 0.75 * L].map((x) => less * momentAt(own, x) - momentAt(pattern, x))),
    );
  const lighter = hogging(loadFactor - RESTORING_FACTOR);
  return lighter > hogging(0) + NOISE ? lighter : 0;
}
