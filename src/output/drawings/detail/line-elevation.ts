import { bendSize } from "../../../core/detailing/bent-bar";
import { isCoupler, type Position, type SpanOutline, type SupportOutline } from "../../../core/model/detail";
import type { Mm } from "../../../core/model/units";
import { sum } from "../../../core/numeric";
import { line, LINE_HEIGHT, polygon, rectangle, text, type Point, type Shape } from "../shapes";
import { levelBar, sleeve } from "./bar-shapes";
import { isLapping, type SectionCut } from "./cuts";
import { addExploded } from "./exploded-bars";
import { widthOf } from "./lettering";
import { lapAtStart, middleOf, sideDepths, spanAt, type Cage, type MarkedBars, type MarkedLinks } from "./marked-bars";
import { addRows, measured, type Canvas, type Annotation } from "./rows";
import { clearSpan, inView, linkZone, type View } from "./view";

/** How far a support is drawn past the beam, or past a leg that leaves it, in pixels. */
const STUB = 10;

/** Some neighbouring spans of a line, with their supports. */
export function viewOf({ detail }: Cage, spans: readonly SpanOutline[], pen: Mm): View {
  const [first, last] = [spans[0], spans[spans.length - 1]];
  return { detail, spans, from: first.supports[0]?.from ?? first.from, to: last.supports[1]?.to ?? last.to, pen };
}

/** The deeper of two spans runs through their support. */
function depthAt({ detail }: View, support: SupportOutline): Mm {
  return detail.spans.reduce((most, { D, supports }) => (supports.includes(support) ? Math.max(most, D) : most), 0);
}

/** The spans and the joints between them, as one piece of concrete. */
function outline(view: View, top: Mm): Shape {
  const soffit: Point[] = [];
  const runTo = (x: Mm, depth: Mm): void => {
    const last = soffit.at(-1);
    if (last?.[1] === top + depth) soffit.pop();
    else soffit.push([last?.[0] ?? view.from, top + depth]);
    soffit.push([x, top + depth]);
  };
  const first = view.spans[0].supports[0];
  if (first) runTo(first.to, depthAt(view, first));
  for (const { to, D, supports } of view.spans) {
    runTo(to, D);
    if (supports[1]) runTo(supports[1].to, depthAt(view, supports[1]));
  }
  return polygon("concrete", [[view.from, top], ...soffit, [view.to, top]]);
}

/** How far the legs in a support reach above and below the top of the beam. */
function reachOf(view: View, support: SupportOutline): { up: Mm; down: Mm } {
  let up = 0;
  let down = depthAt(view, support);
  for (const { position, from, to, hooks, depth } of view.detail.bars) {
    const within = (x: Mm): boolean => support.from <= x && x <= support.to;
    const leg = Math.max(within(from) ? hooks[0] : 0, within(to) ? hooks[1] : 0);
    if (position === "top") down = Math.max(down, depth + leg);
    if (position === "bottom") up = Math.max(up, leg - depth);
  }
  return { up, down };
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
function links({ spans }: View, run: MarkedLinks, shared: boolean, top: Mm): Shape {
  const { placed } = run[0];
  const { D, cover } = spanAt(spans, middleOf(placed));
  const pitch = (placed.to - placed.from) / Math.max(1, shared ? placed.count : placed.count - 1);
  return {
    kind: "part",
    layer: "link",
    key: `link ${D - 2 * cover}`,
    shapes: [line("link", [0, 0], [0, D - 2 * cover])],
    at: [placed.from + (shared ? pitch : 0), top + cover],
    copies: placed.count,
    pitch,
  };
}

/** A section's letter, on a stroke that points at its place. */
function cutMarker(pen: Mm, { x, name, side }: SectionCut): Annotation {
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

/** The bars or links that reach into a view's spans. */
function isShown({ spans }: View, { placed }: MarkedBars): boolean {
  return placed.from < spans[spans.length - 1].to && placed.to > spans[0].from;
}

/** A support below the beam, and above it where a leg rises there. `head` and `foot` are its ends. */
function supportShapes(view: View, support: SupportOutline, top: Mm, head: Mm, foot: Mm): Shape[] {
  const { from, to, centre } = support;
  const shapes = [
    rectangle("support", [from, top + depthAt(view, support)], [to, foot]),
    line("centre", [centre, head - 6 * view.pen], [centre, foot + 6 * view.pen]),
  ];
  if (head < top) shapes.push(rectangle("support", [from, head], [to, top]));
  return shapes;
}

/** The section letters, and under them the beam on its supports. Returns the top of the beam and the foot of the supports. */
function addConcrete(
  canvas: Canvas,
  view: View,
  supports: readonly SupportOutline[],
  cuts: readonly SectionCut[],
): { top: Mm; foot: Mm } {
  const { spans, pen } = view;
  const reaches = supports.map((support) => reachOf(view, support));
  canvas.y += Math.max(0, Math.max(...reaches.map(({ up }) => up)) - (LINE_HEIGHT - STUB) * pen);
  const markers = cuts.filter(({ span }) => spans.includes(span)).map((cut) => cutMarker(pen, cut));
  addRows(canvas, markers, true);
  const top = Math.round(canvas.y);
  const depth = Math.max(...spans.map(({ D }) => D));
  const foot = top + Math.max(depth, ...reaches.map(({ down }) => down)) + STUB * pen;
  canvas.shapes.push(outline(view, top));
  reaches.forEach(({ up }, i) =>
    canvas.shapes.push(...supportShapes(view, supports[i], top, up > 0 ? top - up - STUB * pen : top, foot)),
  );
  canvas.y = top + depth + 2 * pen;
  return { top, foot };
}

/** The links in the beam, and their zones below it. */
function addLinks(canvas: Canvas, view: View, runs: readonly MarkedLinks[], top: Mm): void {
  for (const [i, run] of runs.entries())
    canvas.shapes.push(links(view, run, runs[i - 1]?.[0].placed.to === run[0].placed.from, top));
  const zones = runs.map((run) => linkZone(view, run));
  addRows(canvas, zones);
}

function addMainBars({ shapes, pen }: Canvas, view: View, bars: readonly MarkedBars[], top: Mm): void {
  for (const one of bars) {
    shapes.push(mainBar(view, one, top));
    const lap = lapAtStart(view.detail, one.placed);
    if (lap && isCoupler(lap) && lap.from >= view.from) shapes.push(sleeve([lap.from, top + one.placed.depth], pen));
  }
}

/** The faces run from `start` through all the rows, as the cut-offs are measured from them. */
function addFaces(canvas: Canvas, view: View, supports: readonly SupportOutline[], start: Mm): void {
  const { spans, pen } = view;
  const face = (x: Mm): Shape => line("zone", [x, start], [x, canvas.y + 2 * pen]);
  for (const { from, to } of spans) canvas.shapes.push(face(from), face(to));
  const widths = supports.map(({ from, to }) => measured(pen, from, to, from === view.from ? -1 : 1));
  addRows(canvas, spans.map((span) => clearSpan(view, span)).concat(widths));
}

/** Top bars above the beam; then the beam, its link zones, its side and bottom bars, and its clear spans. */
export function addElevation(canvas: Canvas, cage: Cage, view: View, cuts: readonly SectionCut[]): void {
  const barsAt = (position: Position): MarkedBars[] =>
    cage.bars.filter((one) => one.placed.position === position && isShown(view, one));
  const tops = barsAt("top");
  const sides = barsAt("side");
  const bottoms = barsAt("bottom");
  const runs = cage.links.filter((run) => isShown(view, run[0]));
  const supports = view.detail.supports.filter((one) => view.spans.some((span) => span.supports.includes(one)));
  const start = canvas.y;

  addExploded(canvas, view, tops);
  const { top, foot } = addConcrete(canvas, view, supports, cuts);
  addLinks(canvas, view, runs, top);
  if (sides.length > 0) canvas.shapes.push(...view.spans.flatMap((span) => sideBars(view, span, sides, top)));
  addMainBars(canvas, view, tops.concat(bottoms), top);
  canvas.y = Math.max(canvas.y, foot) + 6 * view.pen;
  addExploded(canvas, view, sides);
  addExploded(canvas, view, bottoms);
  addFaces(canvas, view, supports, start);
}
