import { isCoupler, type Detail, type Lap, type PlacedBars, type Position } from "../model/detail";
import type { FaceName } from "../model/zone";
import { anchored } from "./anchorage";
import { LENGTH_STEP, mainBar, roundUp } from "./bent-bar";
import { cutOffsOf } from "./cut-offs";
import { requireSpanHolds, requireThroughBars } from "./joints";
import { withLaps } from "./laps";
import { linksOf } from "./links";
import { outlineOf, type CheckedSpan, type Span } from "./outline";
import { sideBarsOf } from "./side-bars";
import { slicesOf, type Slice } from "./slices";
import type { Piece, Stretch } from "./stretch";

const NO_LOAD = "No load is given, so 26.2.3.2 is not checked";

/** Whether the bottom bars of two neighbours lie in line. */
function isFlush(a: Span | undefined, b: Span | undefined): boolean {
  return !!a && !!b && a.D === b.D && a.beam.b === b.beam.b;
}

function stretchOf(face: FaceName, spans: readonly Span[], line: readonly Span[], slices: readonly Slice[]): Stretch {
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
function bottomRuns(line: readonly Span[]): Span[][] {
  const runs: Span[][] = [];
  for (const [i, span] of line.entries())
    if (isFlush(line[i - 1], span) && (span.beam.seismic || line[i - 1].beam.seismic)) runs[runs.length - 1].push(span);
    else runs.push([span]);
  return runs;
}

function placed(stretch: Stretch, position: Position, { set, ends: [left, right] }: Piece): PlacedBars {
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
    stretch.spans.some(({ analysed }) => !analysed.loaded);
  const why = left.why === right.why ? left.why : `Left, ${left.why}. Right, ${right.why}`;
  return {
    position,
    bar: mainBar(set.diameter, stretch.weakest.fy, to - from, hooks),
    count: set.count,
    from,
    to,
    hooks,
    depth: position === "bottom" ? stretch.spans[0].D - set.offset : set.offset,
    spacing: 0,
    why: unchecked ? `${why}. ${NO_LOAD}` : why,
  };
}

/** Bars that differ in nothing are counted together. Where there are couplers, only the reason tells their ends from laps. */
function gathered(bars: readonly PlacedBars[], byReason: boolean): PlacedBars[] {
  const alike = new Map<string, PlacedBars>();
  for (const one of bars) {
    const key = [
      one.position,
      one.bar.diameter,
      one.from,
      one.to,
      one.depth,
      one.bar.shape,
      one.bar.legs,
      one.hooks,
      byReason && one.why,
    ].join();
    const known = alike.get(key);
    alike.set(key, known ? { ...known, count: known.count + one.count } : one);
  }
  return [...alike.values()];
}

/**
 * Every bar of a line whose spans have passed their checks. With `asCalledOut`, bars that are called out along a whole
 * span are not curtailed. Throws an `InputError` where something is missing, and `Unbuildable` where the bars cannot be built.
 */
export function detailLine(checked: readonly CheckedSpan[], asCalledOut: boolean): Detail {
  const spans = outlineOf(checked);
  const slices = spans.flatMap((span, i) => slicesOf(span, [i > 0, i < spans.length - 1]));
  const bars: PlacedBars[] = [];
  const laps: Lap[] = [];
  const place = (stretch: Stretch, position: Position, pieces: readonly Piece[]): void => {
    const cut = withLaps(stretch, position, pieces);
    bars.push(...cut.pieces.map((piece) => placed(stretch, position, piece)));
    laps.push(...cut.laps);
  };
  const unlapped: Record<FaceName, Piece[]> = { top: [], bottom: [] };
  const bottoms = bottomRuns(spans).map((run) => stretchOf("bottom", run, spans, slices));
  for (const stretch of [stretchOf("top", spans, spans, slices), ...bottoms]) {
    requireThroughBars(stretch);
    const pieces = anchored(stretch, cutOffsOf(stretch, asCalledOut));
    unlapped[stretch.face].push(...pieces);
    place(stretch, stretch.face, pieces);
  }
  for (const span of spans) {
    requireSpanHolds(span, unlapped);
    const alone = stretchOf("bottom", [span], spans, slices);
    place(alone, "side", sideBarsOf(alone));
  }
  const links = spans.flatMap((span) => linksOf(span, bars, laps));
  return {
    spans: spans.map(({ beam, D, cover, from, to, supports }) => ({ beam, D, cover, from, to, supports })),
    supports: [...new Set(spans.flatMap(({ supports }) => supports.filter((support) => support !== null)))],
    bars: gathered(
      [...bars, ...links.map((run) => ({ ...run, from: Math.round(run.from), to: Math.round(run.to) }))],
      laps.some(isCoupler),
    ),
    laps,
  };
}
