import { isCoupler, type Lap, type PlacedBars } from "../../../core/model/detail";
import type { Mm } from "../../../core/model/units";
import { LINE_HEIGHT, text, type Shape } from "../shapes";
import { levelBar, sleeve, SLEEVE } from "./bar-shapes";
import { markText, widthOf } from "./lettering";
import { lapAtStart, middleOf, spanAt, type MarkedBars } from "./marked-bars";
import { addRows, DIMENSION_HEIGHT, measured, type Canvas, type Annotation } from "./rows";
import { GAP, inView, placeOfLabel, type View } from "./view";

// Bars of one layer hide each other in an elevation, so each is drawn again by itself, with its label and dimensions.

/** In pixels. A leg is drawn this short, with its length beside it. */
const [LEG, BEND] = [11, 3];
/** A straight bar is cut to a round length, so it may stop this short of the cover. */
const AT_COVER: Mm = 13;
/** Beside a bar that goes on in another view. */
export const GOES_ON = "cont.";

function holds(view: View, { from, to }: Lap): boolean {
  return view.from <= from && to <= view.to;
}

/** A coupler on the end of a bar, with its name below. */
function coupler(pen: Mm, x: Mm): Annotation {
  const words = "coupler";
  return {
    from: x - SLEEVE * pen,
    to: x + (widthOf(words) - SLEEVE) * pen,
    height: DIMENSION_HEIGHT * pen,
    draw: (y) => [sleeve([x, y], pen), text("label", [x - SLEEVE * pen, y + (LINE_HEIGHT + 1) * pen], words, "start")],
  };
}

/** What fixes one end of a bar: its lap or coupler, or its distance from a face. An end at the cover of the whole line needs nothing. */
function dimensionsAt(view: View, bars: PlacedBars, end: number): Annotation[] {
  const { detail, spans, pen } = view;
  const x = end === 0 ? bars.from : bars.to;
  const lap = end === 0 && lapAtStart(detail, bars);
  if (lap && !holds(view, lap)) return [];
  if (lap) return [isCoupler(lap) ? coupler(pen, x) : measured(pen, lap.from, lap.to, -1, "lap ")];
  if (x < view.from || x > view.to) return [];
  const support = detail.supports.find(({ from, to }) => (end === 0 ? from <= x && x < to : from < x && x <= to));
  if (support) {
    const span = spans.find(({ supports }) => supports[end] === support);
    if (!span) return [];
    const room = end === 0 ? x - support.from : support.to - x;
    const outer = !detail.spans.some(({ supports }) => supports[1 - end] === support);
    if (outer && room <= span.cover + AT_COVER) return [];
    return [end === 0 ? measured(pen, x, support.to, 1) : measured(pen, support.from, x, -1)];
  }
  const span = spanAt(spans, x);
  const [left, right] = span.supports;
  const toTip = !left ? x - span.from : !right ? span.to - x : Infinity;
  if (x < span.from || x > span.to || toTip <= span.cover + AT_COVER) return [];
  const within = span.from < bars.from && bars.to < span.to;
  const fromLeft = !right || (left && (within ? end === 0 : x <= middleOf(span)));
  return [fromLeft ? measured(pen, span.from, x, 1) : measured(pen, x, span.to, -1)];
}

function labelOf({ placed: { position, count, bar, hooks }, mark, layer }: MarkedBars): string {
  const label = `${markText(mark)} ${count}-T${bar.diameter}, L=${bar.length}`;
  if (position === "side") return `${label}, sides${hooks[0] || hooks[1] ? ", legs bent across" : ""}`;
  return layer > 1 ? `${label}, layer ${layer}` : label;
}

function explodedBar(view: View, marked: MarkedBars): Annotation {
  const { pen } = view;
  const { placed } = marked;
  const { from, to, legs } = inView(view, placed);
  const sense = placed.position === "top" ? 1 : -1;
  // A lap that lies across two views has room for a dimension in neither.
  const lap = lapAtStart(view.detail, placed);
  const across = lap && lap.to > view.from && !holds(view, lap);
  const label = labelOf(marked) + (across ? `, lap ${lap.to - lap.from}` : "");
  const width = (widthOf(label) + 2 * GAP) * pen;
  const x = placeOfLabel(view, from, to, width);
  const dimensions = [...dimensionsAt(view, placed, 0), ...dimensionsAt(view, placed, 1)];
  const stacked =
    dimensions.length > 1 && dimensions[0].to > dimensions[1].from && dimensions[1].to > dimensions[0].from;
  const ends = [placed.from < from, placed.to > to].map((goesOn, end) => (goesOn ? GOES_ON : String(legs[end] || "")));
  const beside = ends.map((words) => (GAP + (words ? widthOf(words) + GAP : 0)) * pen);
  const hanging = sense > 0 && legs[0] + legs[1] > 0 ? LEG : 0;
  const below = dimensions.length === 0 ? hanging : (stacked ? 2 : 1) * (DIMENSION_HEIGHT + 3);
  return {
    from: Math.min(from - beside[0], x - width / 2, ...dimensions.map((one) => one.from)),
    to: Math.max(to + beside[1], x + width / 2, ...dimensions.map((one) => one.to)),
    height: (LINE_HEIGHT + 2 + Math.max(below, GAP) + GAP) * pen,
    draw: (top) => {
      const y = top + (LINE_HEIGHT + 2) * pen;
      const drawn = legs.map((leg) => leg && LEG * pen);
      const shapes: Shape[] = [
        levelBar([from, y], to, drawn, sense, BEND * pen),
        text("label", [x, y - GAP * pen], label),
      ];
      const levels = legs.map((leg) => y + (leg && sense < 0 ? -2 : 9) * pen);
      if (ends[0]) shapes.push(text("label", [from - GAP * pen, levels[0]], ends[0], "end"));
      if (ends[1]) shapes.push(text("label", [to + GAP * pen, levels[1]], ends[1], "start"));
      dimensions.forEach(({ draw }, i) => shapes.push(...draw(y + (stacked ? i : 0) * (DIMENSION_HEIGHT + 3) * pen)));
      return shapes;
    },
  };
}

/** Bars that lap each other are drawn in rows of their own, one under the other. Other bars share rows. */
export function addExploded(canvas: Canvas, view: View, bars: readonly MarkedBars[]): void {
  const chains: MarkedBars[][] = [];
  for (const one of bars) {
    const { position, from, bar } = one.placed;
    const chain = chains.findLast((known) => {
      const last = known[known.length - 1].placed;
      const joins = (lap: Lap): boolean => lap.position === position && lap.from === from && lap.to === last.to;
      return last.bar.diameter === bar.diameter && view.detail.laps.some(joins);
    });
    if (chain) chain.push(one);
    else chains.push([one]);
  }
  const groups = chains.map((chain) => chain.map((one) => explodedBar(view, one)));
  for (const lapped of groups.filter(({ length }) => length > 1)) addRows(canvas, lapped);
  addRows(canvas, groups.filter(({ length }) => length === 1).flat());
}
