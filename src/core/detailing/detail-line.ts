import type { AnalysedBeam } from "../analysis/analysed-beam";
import { isCoupler, type Detail, type Lap, type PlacedBars, type Position } from "../model/detail";
import type { FaceName } from "../model/zone";
import { consecutive } from "../sequences";
import { anchored } from "./anchorage";
import { LENGTH_STEP, mainBar, roundUp } from "./bent-bar";
import { cutOffsOf } from "./cut-offs";
import type { BarLength, FaceRun } from "./face-run";
import { requireSpanHolds, requireThroughBars } from "./joints";
import { withLaps } from "./laps";
import { linksOf } from "./links";
import { outlineOf, type PlacedSpan } from "./outline";
import { sideBarsOf } from "./side-bars";
import { slicesOf, type Slice } from "./slices";

const NO_LOAD = "No load is given, so 26.2.3.2 is not checked";

/** Whether the bottom bars of two neighbours lie in line. */
function isFlush(a: PlacedSpan | undefined, b: PlacedSpan | undefined): boolean {
  return !!a && !!b && a.D === b.D && a.beam.b === b.beam.b;
}

function faceRunOf(
  face: FaceName,
  spans: readonly PlacedSpan[],
  line: readonly PlacedSpan[],
  slices: readonly Slice[],
): FaceRun {
  const [first, last] = [spans[0], spans[spans.length - 1]];
  return {
    face,
    spans,
    slices: slices.filter(({ from, to }) => from >= first.from && to <= last.to),
    open: [isFlush(line[line.indexOf(first) - 1], first), isFlush(last, line[line.indexOf(last) + 1])],
    beyond: [
      slices.filter(({ span, to }) => span === first && to <= first.from),
      slices.filter(({ span, from }) => span === last && from >= last.to),
    ],
    weakest: spans.reduce((a, b) => (b.beam.fck < a.beam.fck ? b : a)).beam,
  };
}

/** Bottom bars are made span by span, but they run through the joints of a ductile beam (IS 13920 6.2.5). */
function bottomRuns(line: readonly PlacedSpan[]): PlacedSpan[][] {
  return consecutive(line, (span, before) => {
    const previous = before[before.length - 1];
    return isFlush(previous, span) && Boolean(span.beam.seismic || previous.beam.seismic);
  });
}

function placed(faceRun: FaceRun, position: Position, { set, ends: [left, right] }: BarLength): PlacedBars {
  let [from, to] = [Math.round(left.x), Math.round(right.x)];
  // A straight bar is as long as it is cut. A cut-off takes what rounding adds, and an end at the cover is cut short.
  const surplus = left.leg || right.leg ? 0 : roundUp(to - from) - (to - from);
  const cut = surplus && LENGTH_STEP - surplus;
  if (right.kind === "cut-off") to += surplus;
  else if (left.kind === "cut-off") from -= surplus;
  else if (left.kind === "splice") to -= cut;
  else if (right.kind === "splice") from += cut;
  else [from, to] = [from + Math.floor(cut / 2), to - Math.ceil(cut / 2)];
  const hooks = [left.leg, right.leg] as const;
  const unchecked =
    position !== "side" &&
    [left, right].some(({ kind }) => kind === "cut-off") &&
    faceRun.spans.some(({ analysed }) => !analysed.loaded);
  const why = left.why === right.why ? left.why : `Left, ${left.why}. Right, ${right.why}`;
  return {
    position,
    bar: mainBar(set.diameter, faceRun.weakest.fy, to - from, hooks),
    count: set.count,
    from,
    to,
    hooks,
    depth: position === "bottom" ? faceRun.spans[0].D - set.offset : set.offset,
    spacing: 0,
    why: unchecked ? `${why}. ${NO_LOAD}` : why,
  };
}

/** Bars that differ in nothing are counted together. `byReason` keeps coupled bars apart from lapped ones. */
function gathered(bars: readonly PlacedBars[], byReason: boolean): PlacedBars[] {
  const alike = new Map<string, PlacedBars>();
  for (const one of bars) {
    const { position, bar, from, to, depth, hooks, why } = one;
    const key = [position, bar.diameter, from, to, depth, bar.shape, bar.legs, hooks, byReason && why].join();
    const known = alike.get(key);
    alike.set(key, known ? { ...known, count: known.count + one.count } : one);
  }
  return [...alike.values()];
}

/**
 * Every bar of a line whose spans have passed their checks. With `asCalledOut`, bars that are called out along a whole
 * span are not curtailed. Throws an `InputError` where something is missing, and `Unbuildable` where the bars cannot be built.
 */
export function detailLine(checked: readonly AnalysedBeam[], asCalledOut: boolean): Detail {
  const spans = outlineOf(checked);
  const slices = spans.flatMap((span, i) => slicesOf(span, [i > 0, i < spans.length - 1]));
  const bars: PlacedBars[] = [];
  const laps: Lap[] = [];
  const place = (faceRun: FaceRun, position: Position, pieces: readonly BarLength[]): void => {
    const cut = withLaps(faceRun, position, pieces);
    bars.push(...cut.pieces.map((piece) => placed(faceRun, position, piece)));
    laps.push(...cut.laps);
  };
  const unlapped: Record<FaceName, BarLength[]> = { top: [], bottom: [] };
  const bottoms = bottomRuns(spans).map((run) => faceRunOf("bottom", run, spans, slices));
  for (const faceRun of [faceRunOf("top", spans, spans, slices), ...bottoms]) {
    requireThroughBars(faceRun);
    const pieces = anchored(faceRun, cutOffsOf(faceRun, asCalledOut));
    unlapped[faceRun.face].push(...pieces);
    place(faceRun, faceRun.face, pieces);
  }
  for (const span of spans) {
    requireSpanHolds(span, unlapped);
    const alone = faceRunOf("bottom", [span], spans, slices);
    place(alone, "side", sideBarsOf(alone));
  }
  const links = spans.flatMap((span) => linksOf(span, bars, laps));
  return {
    spans: spans.map(({ beam, D, cover, from, to, supports }) => ({ beam, D, cover, from, to, supports })),
    supports: [...new Set(spans.flatMap(({ supports }) => supports.filter((support) => support !== null)))],
    bars: gathered([...bars, ...links], laps.some(isCoupler)),
    laps,
  };
}
