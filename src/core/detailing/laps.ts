import { Unbuildable } from "../errors";
import { isCoupler, type Lap, type Position } from "../model/detail";
import { axialTension } from "../model/member";
import { barArea } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { exceeds, sum } from "../numeric";
import { COUPLER_STAGGER, lapFreeLength } from "../standards/is13920/6.2.5-anchorage-and-laps";
import {
  isThinCover,
  LAP_SHARE,
  lapFactor,
  lapLength,
  STAGGER,
  THICKEST_LAPPED_BAR,
} from "../standards/is456/26.2.5-laps";
import { LENGTH_STEP, mainBar, roundUp } from "./bent-bar";
import { developedShare, LdOf, type BarEnd, type BarLength, type BarSet, type FaceRun } from "./face-run";
import { faceOf, sliceAt, type Slice } from "./slices";

// 26.2.5: bars that are longer than the stock are lapped where their stress is low.

/** The fall in severity that is worth another lap. */
const CLEAR_GAIN = 0.2;

/** The bars of one face or of the sides, and the laps placed in them so far. */
interface Lapping {
  faceRun: FaceRun;
  position: Position;
  pieces: readonly BarLength[];
  laps: Lap[];
}

/** The slices that main bars pass between two places. Side bars have no stress to go by. */
function slicesAlong({ faceRun, position }: Lapping, from: Mm, to: Mm): Slice[] {
  return position === "side"
    ? []
    : faceRun.slices.slice(sliceAt(faceRun.slices, from - 1e-6), sliceAt(faceRun.slices, to) + 1);
}

function piecesAlong({ pieces }: Lapping, from: Mm, to: Mm): BarLength[] {
  return pieces.filter(({ ends }) => ends[0].x <= from && to <= ends[1].x);
}

/** The share of the developed bars' strength that a slice uses. */
function stressIn({ faceRun, pieces }: Lapping, slice: Slice): number {
  const developed = pieces.map(
    (piece) => piece.set.area * developedShare(piece, slice, LdOf(faceRun, piece.set.diameter)),
  );
  const { tension } = slice[faceRun.face];
  return tension && tension / sum(developed);
}

function stressesAlong(lapping: Lapping, from: Mm, to: Mm): number[] {
  return slicesAlong(lapping, from, to).map((slice) => stressIn(lapping, slice));
}

/** Ranks places where the stress is high. The mean counts too, as zone moments are level right up to a support. */
function severityOf(lapping: Lapping, { from, to }: Pick<Lap, "from" | "to">): number {
  const stresses = stressesAlong(lapping, from, to);
  const most = Math.max(0, ...stresses);
  return most <= LAP_SHARE ? most : most + sum(stresses) / stresses.length;
}

/** IS 13920 6.2.6.1. */
function isNearJoint({ face }: FaceRun, { span, at }: Slice, from: Mm, to: Mm): boolean {
  const free = lapFreeLength(span.D - (faceOf(at, face).offset ?? 0), span.to - span.from);
  return (span.supports[0] !== null && from < span.from + free) || (span.supports[1] !== null && to > span.to - free);
}

/** Whether no more than half the bars are joined at this place, counting the splices whose centres are nearer than `apart`. */
function leavesHalf(
  lapping: Lapping,
  splice: Omit<Lap, "tied">,
  apart: (other: Lap) => Mm,
  by: "count" | "area" = "count",
): boolean {
  const { from, to } = splice;
  const near = lapping.laps.filter((lap) => Math.abs(lap.from + lap.to - from - to) / 2 < apart(lap));
  const present = sum(piecesAlong(lapping, from, to).map(({ set }) => set[by]));
  return !exceeds(sum([splice, ...near].map((lap) => lap[by])) / (LAP_SHARE * present));
}

/** Even a bar in compression gets the lap of one in tension. Cover and place lengthen it only where there is tension. */
function lengthOf({ faceRun, position, pieces }: Lapping, set: BarSet, stressed: boolean, besideAnother: boolean): Mm {
  const { diameter } = set;
  const thin = isThinCover(set.offset - diameter / 2, diameter);
  const thinAtSide = isThinCover(set.offset - set.level - diameter / 2, diameter);
  const factor = stressed ? lapFactor(position === "top" && thin, (set.corner && thinAtSide) || besideAnother) : 1;
  const direct = faceRun.spans.some(({ beam }) => axialTension(beam) > 0);
  const lap = lapLength(LdOf(faceRun, diameter), diameter, direct ? "direct tension" : "tension", factor);
  // IS 13920 6.2.6.1: no less than Ld of the largest bar.
  const ductile = position !== "side" && faceRun.spans.some(({ beam }) => beam.seismic);
  return roundUp(Math.max(lap, ...(ductile ? pieces.map((piece) => LdOf(faceRun, piece.set.diameter)) : [])));
}

/** The last lap between two places that has no tension; else the last that 26.2.5 recommends; else the least stressed. */
function bestLap(lapping: Lapping, set: BarSet, earliest: Mm, latest: Mm): Lap | null {
  if (set.diameter > THICKEST_LAPPED_BAR) return null;
  const unstressed = lengthOf(lapping, set, false, false);
  const [alone, beside] = [false, true].map((besideAnother) => lengthOf(lapping, set, true, besideAnother));
  let best: { lap: Lap; severity: number } | null = null;
  for (let from = -roundUp(unstressed - latest); from >= earliest; from -= LENGTH_STEP) {
    // Wherever two bars may be lapped at once, another lap may come to lie beside this one.
    const bars = sum(piecesAlong(lapping, from, from + unstressed).map(({ set }) => set.count));
    const stressed = LAP_SHARE * bars >= 2 ? beside : alone;
    const to =
      from + (stressesAlong(lapping, from, from + unstressed).some((stress) => stress > 0) ? stressed : unstressed);
    const place = { position: lapping.position, from, to, count: set.count, area: set.area };
    const ductile = slicesAlong(lapping, from, to).filter(({ span }) => span.beam.seismic);
    const meanLength = (other: Lap): Mm => (other.to - other.from + to - from) / 2;
    if (to > latest || ductile.some((slice) => isNearJoint(lapping.faceRun, slice, from, to))) continue;
    if (!leavesHalf(lapping, place, meanLength)) continue;
    const by = ductile.length > 0 ? "area" : "count";
    const staggered = leavesHalf(lapping, place, (other) => STAGGER * meanLength(other), by);
    // IS 13920 allows no more than half the area at a section, and has few places for a lap, so each bar goes as far as it can.
    if (ductile.length > 0) {
      if (staggered) return { ...place, tied: true };
      continue;
    }
    const severity = severityOf(lapping, place);
    const tied = severity > LAP_SHARE || !staggered;
    if (!tied && severity === 0) return { ...place, tied };
    if (!best || (best.lap.tied && (!tied || severity < best.severity))) best = { lap: { ...place, tied }, severity };
  }
  return best?.lap ?? null;
}

/** 26.2.5.2 and IS 13920 6.2.6.2: a coupler carries the whole bar. It is kept out of the supports. */
function lastCoupler(lapping: Lapping, set: BarSet, earliest: Mm, latest: Mm): Lap | null {
  for (let x = -roundUp(-latest); x >= earliest; x -= LENGTH_STEP) {
    const coupler = { position: lapping.position, from: x, to: x, count: set.count, area: set.area, tied: false };
    const inSpan = lapping.faceRun.spans.some(
      ({ from, to }) => from + COUPLER_STAGGER <= x && x <= to - COUPLER_STAGGER,
    );
    if (inSpan && leavesHalf(lapping, coupler, ({ from, to }) => (to - from) / 2 + COUPLER_STAGGER)) return coupler;
  }
  return null;
}

function spliceText(lap: Lap, clause: string): string {
  const { from, to, tied } = lap;
  return isCoupler(lap) ? "26.2.5.2: a coupler" : `${clause}: a lap of ${to - from} mm${tied ? " in close links" : ""}`;
}

/** The splices that take a bar from `start` to its last end, the first no earlier than `earliest`; null where it has no place for them. */
function splicesOf(
  lapping: Lapping,
  set: BarSet,
  start: Pick<BarEnd, "x" | "leg">,
  last: BarEnd,
  earliest: Mm,
): Lap[] | null {
  const { fy, options } = lapping.faceRun.weakest;
  if (mainBar(set.diameter, fy, last.x - start.x, [start.leg, last.leg]).length <= options.stock) return [];
  /** How far a stock bar with this leg reaches along the beam. */
  const reach = (leg: Mm): Mm => options.stock - mainBar(set.diameter, fy, 0, [leg, 0]).length - LENGTH_STEP;
  const latest = Math.min(start.x + reach(start.leg), last.x - LdOf(lapping.faceRun, set.diameter));
  const worstOf = (laps: Lap[]): number =>
    Math.max(LAP_SHARE, ...laps.map((lap) => (isCoupler(lap) ? Infinity : severityOf(lapping, lap))));
  // A place from which one more bar reaches the end is tried first. More laps must be clearly better placed.
  const final = bestLap(lapping, set, Math.max(earliest, last.x - reach(last.leg)), latest);
  if (final && worstOf([final]) === LAP_SHARE) return [final];
  const next =
    bestLap(lapping, set, earliest, latest) ??
    (options.couplers ? lastCoupler(lapping, set, earliest + LENGTH_STEP, latest) : null);
  const rest = next && splicesOf(lapping, set, { x: next.from, leg: 0 }, last, next.to);
  const several = next && rest && [next, ...rest];
  return final && (!several || worstOf(several) > worstOf([final]) - CLEAR_GAIN) ? [final] : several;
}

function splicedPieces(lapping: Lapping, { set, ends: [first, last] }: BarLength): BarLength[] {
  const { seismic, options } = lapping.faceRun.weakest;
  const clause = seismic ? "IS 13920 6.2.6.1" : "26.2.5.1";
  const splices = splicesOf(lapping, set, first, last, first.x + LdOf(lapping.faceRun, set.diameter));
  if (!splices)
    throw new Unbuildable(
      `The T${set.diameter} ${lapping.position} bars are longer than the stock of ${options.stock / 1e3} m, and ${clause} allows them no place for a lap. Use thinner bars, longer stock, or couplers with splice=coupler.`,
    );
  lapping.laps.push(...splices);
  const endAt = (lap: Lap, x: Mm): BarEnd => ({ x, kind: "splice", leg: 0, why: spliceText(lap, clause) });
  const starts = [first, ...splices.map((lap) => endAt(lap, lap.from))];
  const ends = [...splices.map((lap) => endAt(lap, lap.to)), last];
  return starts.map((start, i) => ({ set, ends: [start, ends[i]] }));
}

/** The pieces cut to the stock length. No more than half of a set is joined at one place. */
export function withLaps(
  faceRun: FaceRun,
  position: Position,
  pieces: readonly BarLength[],
): { pieces: BarLength[]; laps: Lap[] } {
  const lapping: Lapping = { faceRun, position, pieces, laps: [] };
  const { fy, options } = faceRun.weakest;
  const cut = pieces.flatMap((piece) => {
    const { set, ends } = piece;
    const { length } = mainBar(set.diameter, fy, ends[1].x - ends[0].x, [ends[0].leg, ends[1].leg]);
    if (length <= options.stock) return [piece];
    const half = Math.floor(LAP_SHARE * set.count);
    return [half, half, set.count - 2 * half]
      .filter((count) => count > 0)
      .flatMap((count) =>
        splicedPieces(lapping, { set: { ...set, count, area: count * barArea(set.diameter) }, ends }),
      );
  });
  return { pieces: cut, laps: lapping.laps };
}
