import { bendSize } from "../../../core/detailing/bent-bar";
import type { SpanOutline, SupportOutline } from "../../../core/model/detail";
import type { Mm } from "../../../core/model/units";
import { sum } from "../../../core/numeric";
import { line, LINE_HEIGHT, rectangle, text, type Shape } from "../shapes";
import { levelBar } from "./bar-shapes";
import { isLapping, type Cut } from "./cuts";
import { addExploded, clearSpan, inView, linkZone, type View } from "./exploded-bars";
import { widthOf } from "./lettering";
import { middleOf, sideDepths, spanAt, type Cage, type LinkRun, type MarkedBars } from "./marked-bars";
import { addRows, measured, type Canvas, type Item } from "./rows";

/** How far a support is drawn past the beam, or past a leg that leaves it, in pixels. */
const STUB = 10;

/** Some neighbouring spans of a line, with their supports. */
export function viewOf({ detail }: Cage, spans: readonly SpanOutline[], pen: Mm): View {
  const [first, last] = [spans[0], spans[spans.length - 1]];
  return { detail, spans, from: first.supports[0]?.from ?? first.from, to: last.supports[1]?.to ?? last.to, pen };
}

/** How far the legs in a support reach above and below the top of the beam. */
function reachOf({ detail }: View, support: SupportOutline): [Mm, Mm] {
  let [top, bottom] = [0, 0];
  for (const { D, supports } of detail.spans) if (supports.includes(support)) bottom = Math.max(bottom, D);
  for (const { position, from, to, hooks, depth } of detail.bars) {
    const within = (x: Mm): boolean => support.from <= x && x <= support.to;
    const leg = Math.max(within(from) ? hooks[0] : 0, within(to) ? hooks[1] : 0);
    if (position === "top") bottom = Math.max(bottom, depth + leg);
    if (position === "bottom") top = Math.min(top, depth - leg);
  }
  return [top, bottom];
}

function mainBar(view: View, { placed }: MarkedBars, top: Mm): Shape {
  const { from, to, legs } = inView(view, placed);
  const { diameter, fy } = placed.bar;
  const half = diameter / 2;
  return levelBar(
    [legs[0] ? from + half : from, top + placed.depth],
    legs[1] ? to - half : to,
    legs.map((leg) => leg && leg - half),
    placed.position === "top" ? 1 : -1,
    bendSize(diameter, fy) - half,
  );
}

function sideBars({ detail }: View, span: SpanOutline, bars: readonly MarkedBars[], top: Mm): Shape[] {
  const x = middleOf(span);
  const here = bars.map(({ placed }) => placed).filter(({ from, to }) => from < span.to && to > span.from);
  const count = sum(here.map((one) => (one.from <= x && x < one.to && !isLapping(detail, one, x) ? one.count : 0)));
  const [from, to] = [Math.min(...here.map((one) => one.from)), Math.max(...here.map((one) => one.to))];
  return sideDepths(span, count).map((depth) => line("side-bars", [from, top + depth], [to, top + depth]));
}

/** Every link, evenly spaced. One that two runs share is counted with the first. */
function links({ spans }: View, [{ placed }]: LinkRun, shared: boolean, top: Mm): Shape {
  const { D, cover } = spanAt(spans, middleOf(placed));
  const pitch = (placed.to - placed.from) / Math.max(1, shared ? placed.count : placed.count - 1);
  return {
    kind: "part",
    layer: "link",
    key: `link ${D - 2 * cover}`,
    shapes: () => [line("link", [0, 0], [0, D - 2 * cover])],
    at: [placed.from + (shared ? pitch : 0), top + cover],
    copies: placed.count,
    pitch,
  };
}

/** A section's letter, on a stroke that points at its place. */
function cutMarker(pen: Mm, { x, name, side }: Cut): Item {
  const width = (widthOf(name) + 6) * pen;
  return {
    from: side > 0 ? x : x - width,
    to: side > 0 ? x + width : x,
    height: (LINE_HEIGHT + 2) * pen,
    draw: (top) => [
      line("edge", [x, top + 2 * pen], [x, top + (LINE_HEIGHT + 1) * pen]),
      text("heading", [x + side * 3 * pen, top + (LINE_HEIGHT - 1) * pen], name, side > 0 ? "start" : "end"),
    ],
  };
}

/** Top bars above the beam; then the beam, its link zones, its side and bottom bars, and its clear spans. */
export function addElevation(canvas: Canvas, cage: Cage, view: View, cuts: readonly Cut[]): void {
  const { shapes, pen } = canvas;
  const { spans } = view;
  const shown = ({ placed }: MarkedBars): boolean =>
    placed.from < spans[spans.length - 1].to && placed.to > spans[0].from;
  const [tops, sides, bottoms] = ["top", "side", "bottom"].map((position) =>
    cage.bars.filter((one) => one.placed.position === position && shown(one)),
  );
  const runs = cage.links.filter(([outer]) => shown(outer));
  const supports = view.detail.supports.filter((support) => spans.some((span) => span.supports.includes(support)));
  const reaches = supports.map((support) => reachOf(view, support));

  const start = canvas.y;

  addExploded(canvas, view, tops);
  canvas.y += Math.max(0, -Math.min(...reaches.map(([top]) => top)) - (LINE_HEIGHT - STUB) * pen);
  const markers = cuts.filter(({ span }) => spans.includes(span)).map((cut) => cutMarker(pen, cut));
  addRows(canvas, markers, true);
  const top = Math.round(canvas.y);
  const foot = top + Math.max(...reaches.map(([, bottom]) => bottom), ...spans.map(({ D }) => D)) + STUB * pen;
  for (const [i, { from, to, centre }] of supports.entries()) {
    const head = top + reaches[i][0] - (reaches[i][0] < 0 ? STUB * pen : 0);
    shapes.push(
      rectangle("support", [from, head], [to, foot]),
      line("centre", [centre, head - 6 * pen], [centre, foot + 6 * pen]),
    );
  }
  for (const { from, to, D } of spans) shapes.push(rectangle("concrete", [from, top], [to, top + D]));
  for (const [i, run] of runs.entries())
    shapes.push(links(view, run, runs[i - 1]?.[0].placed.to === run[0].placed.from, top));
  for (const span of sides.length > 0 ? spans : []) shapes.push(...sideBars(view, span, sides, top));
  for (const one of [...tops, ...bottoms]) shapes.push(mainBar(view, one, top));

  canvas.y = top + Math.max(...spans.map(({ D }) => D)) + 2 * pen;
  addRows(
    canvas,
    runs.map((run) => linkZone(view, run)),
  );
  canvas.y = Math.max(canvas.y, foot) + 6 * pen;
  addExploded(canvas, view, sides);
  addExploded(canvas, view, bottoms);
  // The faces run through all the rows, as the cut-offs are measured from them.
  for (const span of spans)
    for (const x of [span.from, span.to]) shapes.unshift(line("zone", [x, start], [x, canvas.y + 2 * pen]));
  addRows(canvas, [
    ...spans.map((span) => clearSpan(view, span)),
    ...supports.map(({ from, to }) => measured(pen, from, to, from === view.from ? -1 : 1)),
  ]);
}
