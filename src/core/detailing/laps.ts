import { Unbuildable } from "../errors";
import type { Lap, Position } from "../model/detail";
import { axialTension } from "../model/member";
import { barArea } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { sum } from "../numeric";
import { lapFreeLength } from "../standards/is13920/6.2.5-anchorage-and-laps";
import {
  isThinCover,
  LAP_SHARE,
  lapFactor,
  lapLength,
  STAGGER,
  THICKEST_LAPPED_BAR,
} from "../standards/is456/26.2.5-laps";
import { LENGTH_STEP, mainBar, roundUp } from "./bent-bar";
import { faceOf } from "./slices";
import { LdOf, type BarEnd, type BarSet, type Piece, type Stretch } from "./stretch";

// 26.2.5: bars that are longer than the stock are lapped where their stress is low.

/** Places for a lap are tried this far apart. */
const TRIAL_STEP: Mm = 50;

/** The bars of one face or of the sides, and the laps placed in them so far. */
interface Lapping {
  stretch: Stretch;
  position: Position;
  pieces: readonly Piece[];
  laps: Lap[];
}

/** What the bars do between two places. */
function conditionsAlong(
  { stretch, position, pieces }: Lapping,
  from: Mm,
  to: Mm,
): { stress: number; bars: number; ductile: boolean; barred: boolean } {
  const slices = stretch.slices.filter((slice) => slice.to > from && slice.from < to);
  const through = pieces.filter(({ ends }) => ends[0].x <= from && to <= ends[1].x);
  const area = sum(through.map(({ set }) => set.area));
  const main = position !== "side";
  const ductile = slices.filter(({ span }) => main && span.beam.seismic);
  return {
    stress: main ? Math.max(0, ...slices.map((slice) => slice[stretch.face].tension / area)) : 0,
    bars: sum(through.map(({ set }) => set.count)),
    ductile: ductile.length > 0,
    barred:
      slices.length === 0 ||
      ductile.some(({ span, at }) => {
        const free = lapFreeLength(span.D - (faceOf(at, stretch.face).offset ?? 0), span.to - span.from);
        return (
          (span.supports[0] !== null && from < span.from + free) || (span.supports[1] !== null && to > span.to - free)
        );
      }),
  };
}

/** Even a bar in compression gets the lap of one in tension. Cover and place lengthen it only where there is tension. */
function lengthOf({ stretch, position }: Lapping, set: BarSet, stressed: boolean): Mm {
  const { diameter } = set;
  const thin = isThinCover(set.offset - diameter / 2, diameter);
  const thinAtSide = isThinCover(set.offset - set.level - diameter / 2, diameter);
  const factor = stressed ? lapFactor(position === "top" && thin, (set.corner && thinAtSide) || set.count > 1) : 1;
  const direct = stretch.spans.some(({ beam }) => axialTension(beam) > 0);
  return roundUp(lapLength(LdOf(stretch, diameter), diameter, direct ? "direct tension" : "tension", factor));
}

/** The furthest lap that ends between two places and follows the recommendations of 26.2.5, or else the least stressed. */
function bestLap(lapping: Lapping, set: BarSet, earliest: Mm, latest: Mm): Lap | null {
  const [slack, stressed] = [lengthOf(lapping, set, false), lengthOf(lapping, set, true)];
  let best: { lap: Lap; stress: number } | null = null;
  for (let to = -roundUp(-latest); to - stressed >= earliest; to -= TRIAL_STEP) {
    const from = to - (conditionsAlong(lapping, to - slack, to).stress > 0 ? stressed : slack);
    const { stress, bars, ductile, barred } = conditionsAlong(lapping, from, to);
    const fewEnough = (apart: number): boolean => {
      const near = lapping.laps.filter(
        (lap) => Math.abs(lap.from + lap.to - from - to) < apart * (lap.to - lap.from + to - from),
      );
      return set.count + sum(near.map(({ count }) => count)) <= LAP_SHARE * bars;
    };
    if (barred || !fewEnough(1)) continue;
    const recommended = stress <= LAP_SHARE && fewEnough(STAGGER);
    const lap = { position: lapping.position, from, to, count: set.count, tied: ductile || !recommended };
    if (recommended) return lap;
    // Under IS 13920 there are few places for a lap, so each bar goes as far as it can.
    if (!best || (!ductile && stress < best.stress)) best = { lap, stress };
  }
  return best?.lap ?? null;
}

function lappedPieces(lapping: Lapping, { set, ends: [first, last] }: Piece, stock: Mm): Piece[] {
  const { diameter } = set;
  const { fy, seismic } = lapping.stretch.weakest;
  const lengthOfBar = (from: BarEnd, x: Mm, leg: Mm): Mm => mainBar(diameter, fy, x - from.x, [from.leg, leg]).length;
  const Ld = LdOf(lapping.stretch, diameter);
  const pieces: Piece[] = [];
  let [start, earliest] = [first, first.x + Ld];
  while (lengthOfBar(start, last.x, last.leg) > stock) {
    const latest = Math.min(start.x + stock - lengthOfBar(start, start.x, 0) - LENGTH_STEP, last.x - Ld);
    // A place from which one more bar reaches the end is tried first.
    const finishing = Math.max(earliest, last.x - stock + mainBar(diameter, fy, 0, [0, last.leg]).length + LENGTH_STEP);
    const lap =
      diameter > THICKEST_LAPPED_BAR
        ? null
        : (bestLap(lapping, set, finishing, latest) ?? bestLap(lapping, set, earliest, latest));
    const clause = seismic ? "IS 13920 6.2.6.1" : "26.2.5.1";
    if (!lap)
      throw new Unbuildable(
        `The T${diameter} ${lapping.position} bars are longer than the stock of ${stock / 1e3} m, and ${clause} allows them no place for a lap. Use thinner bars, longer stock or couplers.`,
      );
    lapping.laps.push(lap);
    const why = `${clause}: a lap of ${lap.to - lap.from} mm${lap.tied ? " in close links" : ""}`;
    pieces.push({ set, ends: [start, { x: lap.to, kind: "lap", leg: 0, why }] });
    [start, earliest] = [{ x: lap.from, kind: "lap", leg: 0, why }, lap.to];
  }
  return [...pieces, { set, ends: [start, last] }];
}

/** The pieces cut to the stock length. No more than half of a set is lapped at one place. */
export function withLaps(
  stretch: Stretch,
  position: Position,
  pieces: readonly Piece[],
): { pieces: Piece[]; laps: Lap[] } {
  const lapping: Lapping = { stretch, position, pieces, laps: [] };
  const { fy, options } = stretch.weakest;
  const cut = pieces.flatMap((piece) => {
    const { set, ends } = piece;
    if (mainBar(set.diameter, fy, ends[1].x - ends[0].x, [ends[0].leg, ends[1].leg]).length <= options.stock)
      return [piece];
    const half = Math.floor(LAP_SHARE * set.count);
    return [half, half, set.count - 2 * half]
      .filter((count) => count > 0)
      .flatMap((count) =>
        lappedPieces(lapping, { set: { ...set, count, area: count * barArea(set.diameter) }, ends }, options.stock),
      );
  });
  return { pieces: cut, laps: lapping.laps };
}
