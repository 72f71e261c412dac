// A drawing as plain data, which any renderer can write out. x runs to the right and y downwards.

export type Point = readonly [x: number, y: number];

/** What a shape shows. It is a class in SVG, and chooses the layer in DXF. */
export type DrawingLayer =
  | "concrete"
  | "support"
  | "steel"
  | "bars"
  | "side-bars"
  | "link"
  | "centre"
  | "leader"
  | "zone"
  | "dimension"
  | "edge"
  | "grid"
  | "axis"
  | "limit"
  | "block"
  | "stress-block"
  | "curve"
  | "demand"
  | "capacity"
  | "torsion"
  | "this-beam"
  | "label"
  | "heading"
  | "caption"
  | "axis-label"
  | "exceeded";

export type Anchor = "start" | "middle" | "end";

export interface LineShape {
  kind: "line";
  layer: DrawingLayer;
  from: Point;
  to: Point;
}

export interface Polyline {
  kind: "polyline";
  layer: DrawingLayer;
  points: readonly Point[];
  closed: boolean;
  /** Where the way on from a point is an arc: tan(θ/4), positive clockwise. */
  bulges?: readonly number[];
}

export interface Circle {
  kind: "circle";
  layer: DrawingLayer;
  centre: Point;
  radius: number;
}

/** `at` is on the baseline. Upright text reads from the bottom upwards. */
export interface Text {
  kind: "text";
  layer: DrawingLayer;
  at: Point;
  text: string;
  anchor: Anchor;
  upright: boolean;
}

/** Between two points that are level or plumb. Its line lies `offset` below them, or to their right. */
export interface DimensionShape {
  kind: "dimension";
  layer: DrawingLayer;
  from: Point;
  to: Point;
  offset: number;
  text: string;
  /** Moves the text along a level line that is too short for it. */
  shift: number;
}

/** Shapes about their own origin, placed at `at` and repeated to the right. Parts with one key look the same. */
export interface ShapeGroup {
  kind: "part";
  layer: DrawingLayer;
  key: string;
  shapes: readonly Shape[];
  at: Point;
  copies: number;
  pitch: number;
}

export type Shape = LineShape | Polyline | Circle | Text | DimensionShape | ShapeGroup;

export interface Drawing {
  width: number;
  height: number;
  /** The x of its left edge, if not 0. */
  left?: number;
  /** In a drawing that is full size, the mm that one pixel of lettering takes. */
  pen?: number;
  /** What it shows, for a reader who cannot see it. */
  description: string;
  shapes: readonly Shape[];
}

export const DRAWING_WIDTH = 300;
/** In pixels, as drawings.css sets them. */
export const FONT_SIZE = 10.5;
export const LINE_HEIGHT = 12;

export function line(layer: DrawingLayer, from: Point, to: Point): LineShape {
  return { kind: "line", layer, from, to };
}

export function polyline(layer: DrawingLayer, points: readonly Point[]): Polyline {
  return { kind: "polyline", layer, points, closed: false };
}

export function polygon(layer: DrawingLayer, points: readonly Point[]): Polyline {
  return { kind: "polyline", layer, points, closed: true };
}

export function rectangle(layer: DrawingLayer, [left, top]: Point, [right, bottom]: Point): Polyline {
  return polygon(layer, [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ]);
}

export function circle(layer: DrawingLayer, centre: Point, radius: number): Circle {
  return { kind: "circle", layer, centre, radius };
}

export function text(layer: DrawingLayer, at: Point, words: string, anchor: Anchor = "middle"): Text {
  return { kind: "text", layer, at, text: words, anchor, upright: false };
}

export function dimension(from: Point, to: Point, offset: number, words: string, shift = 0): DimensionShape {
  return { kind: "dimension", layer: "dimension", from, to, offset, text: words, shift };
}

export const TICK = 2.5;

export function dimensionText({ layer, from, to, offset, text: words, shift }: DimensionShape, pen: number): Text {
  const upright = from[0] === to[0];
  const x = (from[0] + to[0]) / 2 + shift;
  const y = (from[1] + to[1]) / 2;
  const by = offset - 3 * pen;
  return { kind: "text", layer, at: upright ? [x + by, y] : [x, y + by], text: words, anchor: "middle", upright };
}

/** A dimension as one stroke through its extension lines, ticks and line, and its text. */
export function exploded(shape: DimensionShape, pen: number): [Polyline, Text] {
  const { layer, from, to, offset } = shape;
  const upright = from[0] === to[0];
  const [tick, gap] = [TICK * pen, 2 * pen * Math.sign(offset)];
  const moved = (point: Point, by: number): Point => (upright ? [point[0] + by, point[1]] : [point[0], point[1] + by]);
  const ticked = (point: Point, by: number): Point => [point[0] + by, point[1] - by];
  const start = moved(from, offset);
  const end = moved(to, offset);
  const stroke = [moved(from, gap), start, ticked(start, tick), ticked(start, -tick), start];
  stroke.push(end, ticked(end, tick), ticked(end, -tick), end, moved(to, gap));
  return [polyline(layer, stroke), dimensionText(shape, pen)];
}
