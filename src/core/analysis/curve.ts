import type { Diagram, Station } from "../model/forces";
import type { KN, KNm, Mm } from "../model/units";
import { sum } from "../numeric";

// The forces between the stations of a diagram.

/** A length over which each bound on the moment is one parabola. x is in mm. */
export interface CurveSegment {
  from: Mm;
  to: Mm;
  /** The most and the least that the moment can be, sagging positive. */
  upper(x: Mm): KNm;
  lower(x: Mm): KNm;
  /** Sizes. */
  shear(x: Mm): KN;
  torsion(x: Mm): KNm;
}

/** The stations at one x: two where a point load acts, and more in an envelope. */
interface StationGroup {
  x: Mm;
  stations: Station[];
  upper: KNm;
  lower: KNm;
  V: KN;
  T: KNm;
}

/** Between two points of one load case, in m, kN and kNm, turned so that the load acts downwards. */
interface Interval {
  length: number;
  M0: number;
  M1: number;
  /** Slopes of the moment at the two ends. */
  s0: number;
  s1: number;
}

/** Shears and moments are printed to a few figures: within this share of the greatest shear, they agree. */
const PRINTED_SHEAR = 0.02;
/** An interval shorter than this share of the span says little about the load. */
const SHORT_INTERVAL = 0.02;
const UNIFORM_SHARE = 0.95;
/** Stations this close differ only by rounding, and no slope can be taken between them. */
export const SAME_PLACE: Mm = 1e-6;

function pointsOf(diagram: Diagram): StationGroup[] {
  const points: StationGroup[] = [];
  for (const station of diagram.toSorted((a, b) => a.x - b.x)) {
    const { x, M, V, T } = station;
    let point = points.at(-1);
    if (!point || x - point.x > SAME_PLACE)
      points.push((point = { x, stations: [], upper: -Infinity, lower: Infinity, V: 0, T: 0 }));
    const last = point.stations.at(-1);
    if (last?.M !== M || last.V !== V) point.stations.push(station);
    point.upper = Math.max(point.upper, M ?? 0);
    point.lower = Math.min(point.lower, M ?? 0);
    point.V = Math.max(point.V, Math.abs(V ?? 0));
    point.T = Math.max(point.T, Math.abs(T ?? 0));
  }
  return points;
}

/** Whether each point has one moment and shear, or two at a point load, as no envelope has. */
function isLoadCase(points: StationGroup[]): boolean {
  const mostAt = (i: number): number => (i === 0 || i === points.length - 1 ? 1 : 2);
  return points.every(
    ({ stations }, i) => stations.length <= mostAt(i) && stations[0].M !== null && stations[0].V !== null,
  );
}

/** The intervals, and −1 where the load acts upwards. Null where the shears are absent, or the points are an envelope. */
function intervalsOf(points: StationGroup[], usualSign: number): { intervals: Interval[]; turn: number } | null {
  if (!isLoadCase(points)) return null;
  const raw = points.slice(1).map((end, i): Interval => {
    const [a, b] = [points[i].stations[points[i].stations.length - 1], end.stations[0]];
    return { length: (b.x - a.x) / 1e3, M0: a.M ?? 0, M1: b.M ?? 0, s0: a.V ?? 0, s1: b.V ?? 0 };
  });
  // Programs differ on the sign of shear. The moments show it; where they do not, the table's usual sign holds.
  const agreement = sum(raw.map(({ M0, M1, s0, s1 }) => (M1 - M0) * (s0 + s1)));
  const scale = sum(raw.map(({ length, s0, s1 }) => length * (s0 * s0 + s1 * s1)));
  const fall = raw[0].s0 - raw[raw.length - 1].s1;
  const sign = Math.sign(Math.abs(agreement) > 1e-3 * scale ? agreement : usualSign) || 1;
  const turn = Math.sign(sign * fall) || 1;
  const intervals = raw.map(({ length, M0, M1, s0, s1 }) => ({
    length,
    M0: turn * M0,
    M1: turn * M1,
    s0: turn * sign * s0,
    s1: turn * sign * s1,
  }));
  return { intervals, turn };
}

/** How far the slope of the chord lies inside the end slopes, kN. It is negative where they do not belong together. */
function slack({ length, M0, M1, s0, s1 }: Interval): number {
  const chord = (M1 - M0) / length;
  return Math.min(s0 - chord, chord - s1);
}

/** The greatest uniform load that an interval can hold, kN/m. */
function uniformLoadIn(interval: Interval): number {
  return Math.max(0, (2 * slack(interval)) / interval.length);
}

function between(start: StationGroup, end: StationGroup, key: "upper" | "lower" | "V" | "T"): (x: Mm) => number {
  return (x) => start[key] + ((end[key] - start[key]) * (x - start.x)) / (end.x - start.x);
}

/** Under the uniform load w, with the rest of the change in shear as one point load, which bounds any other spread of it. */
function restored(start: StationGroup, end: StationGroup, interval: Interval, w: number, turn: number): CurveSegment[] {
  const { length, M0, M1 } = interval;
  const chord = (M1 - M0) / length;
  const s0 = Math.max(interval.s0, chord + (w * length) / 2);
  const s1 = Math.min(interval.s1, chord - (w * length) / 2);
  const P = s0 - s1 - w * length;
  const loadAt = P > 1e-9 ? start.x + ((end.x - start.x) * (chord - (w * length) / 2 - s1)) / P : end.x;
  const fromStart = (x: Mm): number => (x - start.x) / 1e3;
  const toEnd = (x: Mm): number => (end.x - x) / 1e3;
  const least = (x: Mm): KNm => turn * (M0 + chord * fromStart(x) + (w * fromStart(x) * toEnd(x)) / 2);
  const shear = (x: Mm): KN => Math.max(Math.abs(interval.s0 - w * fromStart(x)), Math.abs(interval.s1 + w * toEnd(x)));
  const torsion = between(start, end, "T");
  const segment = (from: Mm, to: Mm, most: (x: Mm) => KNm): CurveSegment =>
    turn > 0
      ? { from, to, upper: most, lower: least, shear, torsion }
      : { from, to, upper: least, lower: most, shear, torsion };
  return [
    segment(start.x, loadAt, (x) => turn * (M0 + s0 * fromStart(x) - (w * fromStart(x) ** 2) / 2)),
    segment(loadAt, end.x, (x) => turn * (M1 - s1 * toEnd(x) - (w * toEnd(x) ** 2) / 2)),
  ].filter(({ from, to }) => to > from);
}

/** The worse of the straight line and the parabolas through a point on either side. */
function fitted(points: StationGroup[], index: number): CurveSegment {
  const [start, end] = [points[index], points[index + 1]];
  // A point close by would magnify any step in the moment.
  const reach = (end.x - start.x) / 4;
  const others = [points.findLast(({ x }) => x <= start.x - reach), points.find(({ x }) => x >= end.x + reach)];
  const bound = (key: "upper" | "lower", worst: (...bows: number[]) => number): ((x: Mm) => KNm) => {
    const line = between(start, end, key);
    const bowThrough = (other?: StationGroup): number =>
      other ? (other[key] - line(other.x)) / ((other.x - start.x) * (end.x - other.x)) : 0;
    const bow = worst(0, ...others.map(bowThrough));
    return (x) => line(x) + bow * (x - start.x) * (end.x - x);
  };
  return {
    from: start.x,
    to: end.x,
    upper: bound("upper", Math.max),
    lower: bound("lower", Math.min),
    shear: between(start, end, "V"),
    torsion: between(start, end, "T"),
  };
}

/** Whether the change in shear over an interval is that of a uniform load, with next to no point load. */
function isUniform(interval: Interval): boolean {
  return 2 * slack(interval) >= UNIFORM_SHARE * (interval.s0 - interval.s1);
}

/** The curve is restored from the shears where they belong to the moments, and is fitted elsewhere. */
function segmentsOf(points: StationGroup[], usualSign: number): CurveSegment[] {
  if (points.length < 2) return [];
  const loadCase = intervalsOf(points, usualSign);
  if (!loadCase) return points.slice(1).map((_, i) => fitted(points, i));
  const { intervals, turn } = loadCase;
  const tolerance = PRINTED_SHEAR * points.reduce((most, { V }) => Math.max(most, V), 0);
  const shortest = (SHORT_INTERVAL * (points[points.length - 1].x - points[0].x)) / 1e3;
  const agrees = (interval: Interval): boolean => slack(interval) >= -tolerance;
  const telling = intervals.filter((interval) => agrees(interval) && interval.length >= shortest);
  // Point loads alone can explain the shears unless some interval shows a uniform load and others bear it out.
  const spanLoad =
    telling.length > 1 && telling.some(isUniform)
      ? telling.reduce((least, interval) => Math.min(least, uniformLoadIn(interval)), Infinity)
      : 0;
  return intervals.flatMap((interval, i) =>
    agrees(interval)
      ? restored(points[i], points[i + 1], interval, Math.min(spanLoad, uniformLoadIn(interval)), turn)
      : fitted(points, i),
  );
}

/** The segments of each diagram of one beam. The heaviest load is taken as gravity, which tells the sign of shear if nothing else does. */
export function curvesOf(diagrams: readonly Diagram[]): CurveSegment[][] {
  const all = diagrams.map(pointsOf);
  const falls = all.map((points) => (points[0].stations[0].V ?? 0) - (points[points.length - 1].stations[0].V ?? 0));
  const heaviest = falls.reduce((most, fall) => (Math.abs(fall) > Math.abs(most) ? fall : most), 0);
  return all.map((points) => segmentsOf(points, heaviest));
}

/** The greater end shear that a diagram's load would cause in a simple span; null where the diagram is no single load case. */
export function simpleEndShear(diagram: Diagram): KN | null {
  const points = pointsOf(diagram);
  const intervals = points.length > 2 ? intervalsOf(points, 0)?.intervals : null;
  const tolerance = PRINTED_SHEAR * points.reduce((most, { V }) => Math.max(most, V), 0);
  if (!intervals?.every((interval) => slack(interval) >= -tolerance)) return null;
  const [first, last] = [intervals[0], intervals[intervals.length - 1]];
  const chord = (last.M1 - first.M0) / sum(intervals.map(({ length }) => length));
  return Math.max(first.s0 - chord, chord - last.s1);
}

/** The fewest points of any diagram whose moments cannot be restored from its shears; infinite where all can. */
export function fewestFittedPoints(diagrams: readonly Diagram[]): number {
  return diagrams.reduce((fewest, diagram) => {
    const points = pointsOf(diagram);
    return points.length > 1 && diagram[0].M !== null && !isLoadCase(points) ? Math.min(fewest, points.length) : fewest;
  }, Infinity);
}
