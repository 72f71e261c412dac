import { addTo } from "../../../core/lists";
import type { Detail, Lap, PlacedBars, SpanOutline } from "../../../core/model/detail";
import { linksText } from "../../../core/model/reinforcement";
import type { Mm } from "../../../core/model/units";

/** Bars with what their labels say. */
export interface MarkedBars {
  placed: PlacedBars;
  mark: number;
  /** 1 next to the link, and so on inwards. */
  layer: number;
}

/** The links of one length of a span: the outer link first. */
export type MarkedLinks = readonly MarkedBars[];

/** A line's bars, sorted for drawing. */
export interface Cage {
  detail: Detail;
  bars: readonly MarkedBars[];
  links: readonly MarkedLinks[];
}

/** Bars whose levels differ by less than this lie in one layer: two layers are a bar and a gap apart. */
const SAME_LAYER: Mm = 20;

export function middleOf({ from, to }: { from: Mm; to: Mm }): Mm {
  return (from + to) / 2;
}

/** The span that holds a place, or the nearest one. */
export function spanAt(spans: readonly SpanOutline[], x: Mm): SpanOutline {
  return spans.find(({ supports, to }) => x <= (supports[1]?.centre ?? to)) ?? spans[spans.length - 1];
}

/** The lap or coupler that these bars make with those before them. */
export function lapAtStart({ laps }: Detail, bars: PlacedBars): Lap | undefined {
  return laps.find(({ position, from }) => position === bars.position && from === bars.from);
}

function layerOf(bars: PlacedBars, all: readonly PlacedBars[]): number {
  const levelOf = ({ position, depth, bar }: PlacedBars): Mm =>
    (position === "top" ? depth : -depth) - bar.diameter / 2;
  const x = middleOf(bars);
  const own = levelOf(bars);
  const outside = all
    .filter((other) => other.position === bars.position && other.from <= x && x <= other.to)
    .map(levelOf)
    .filter((level) => level <= own - SAME_LAYER)
    .sort((a, b) => a - b);
  return 1 + outside.filter((level, i) => i === 0 || level - outside[i - 1] >= SAME_LAYER).length;
}

export function cageOf(detail: Detail, marks: readonly number[]): Cage {
  const bars: MarkedBars[] = [];
  const runs = new Map<Mm, MarkedBars[]>();
  for (const [i, placed] of detail.bars.entries()) {
    const main = placed.position === "top" || placed.position === "bottom";
    const marked = { placed, mark: marks[i], layer: main ? layerOf(placed, detail.bars) : 1 };
    if (placed.position === "link") addTo(runs, placed.from, marked);
    else bars.push(marked);
  }
  return { detail, bars, links: [...runs.values()] };
}

/** How many of a link or tie stand at each place in its run. */
export function perSet(run: MarkedLinks, { placed }: MarkedBars): number {
  return Math.round(placed.count / run[0].placed.count);
}

/** As 4L-T8@150. */
export function linkCallout(run: MarkedLinks): string {
  const legs = run.reduce((sum, one) => sum + perSet(run, one) * (one.placed.bar.shape === "tie" ? 1 : 2), 0);
  const { bar, spacing } = run[0].placed;
  return linksText({ legs, diameter: bar.diameter, spacing });
}

/** The depths of so many side bars, half on each face, evenly between the slab or the top bars and the bottom bars. */
export function sideDepths({ D, cover, beam }: SpanOutline, count: number): Mm[] {
  const [top, rows] = [beam.flange?.Df ?? cover, Math.ceil(count / 2)];
  return Array.from({ length: rows }, (_, i) => Math.round(top + ((i + 1) * (D - cover - top)) / (rows + 1)));
}
