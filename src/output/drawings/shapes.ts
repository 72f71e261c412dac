// A drawing as plain data, which any renderer can write out. x runs to the right and y downwards.

export type Point = readonly [x: number, y: number];

/** What a shape shows. It is a class in SVG. */
export type Layer =
  | "concrete"
  | "support"
  | "steel"
  | "bars"
  | "link"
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

export interface Line {
  kind: "line";
  layer: Layer;
  from: Point;
  to: Point;
}

export interface Polyline {
  kind: "polyline";
  layer: Layer;
  points: readonly Point[];
  closed: boolean;
}

export interface Circle {
  kind: "circle";
  layer: Layer;
  centre: Point;
  radius: number;
}

/** `at` is on the baseline. Upright text reads from the bottom upwards. */
export interface Text {
  kind: "text";
  layer: Layer;
  at: Point;
  text: string;
  anchor: Anchor;
  upright: boolean;
}

/** Between two points that are level or plumb. Its line lies `offset` below them, or to their right. */
export interface Dimension {
  kind: "dimension";
  layer: Layer;
  from: Point;
  to: Point;
  offset: number;
  text: string;
}

export type Shape = Line | Polyline | Circle | Text | Dimension;

export interface Drawing {
  width: number;
  height: number;
  /** What it shows, for a reader who cannot see it. */
  description: string;
  shapes: readonly Shape[];
}

export const DRAWING_WIDTH = 300;
export const LINE_HEIGHT = 12;

export function line(layer: Layer, from: Point, to: Point): Line {
  return { kind: "line", layer, from, to };
}

export function polyline(layer: Layer, points: readonly Point[]): Polyline {
  return { kind: "polyline", layer, points, closed: false };
}

export function polygon(layer: Layer, points: readonly Point[]): Polyline {
  return { kind: "polyline", layer, points, closed: true };
}

export function rectangle(layer: Layer, [left, top]: Point, [right, bottom]: Point): Polyline {
  return polygon(layer, [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ]);
}

export function circle(layer: Layer, centre: Point, radius: number): Circle {
  return { kind: "circle", layer, centre, radius };
}

export function text(layer: Layer, at: Point, words: string, anchor: Anchor = "middle"): Text {
  return { kind: "text", layer, at, text: words, anchor, upright: false };
}

export function dimension(from: Point, to: Point, offset: number, words: string): Dimension {
  return { kind: "dimension", layer: "dimension", from, to, offset, text: words };
}

const TICK = 2.5;

/** A dimension as its line, extension lines, ticks and text, for a renderer that has no dimensions of its own. */
export function exploded({ layer, from, to, offset, text: words }: Dimension): (Line | Text)[] {
  const upright = from[0] === to[0];
  const moved = ([x, y]: Point, by: number): Point => (upright ? [x + by, y] : [x, y + by]);
  const [start, end] = [moved(from, offset), moved(to, offset)];
  const side = Math.sign(offset);
  return [
    line(layer, start, end),
    ...[from, to].map((point) => line(layer, moved(point, 2 * side), moved(point, offset + TICK * side))),
    ...[start, end].map(([x, y]) => line(layer, [x - TICK, y + TICK], [x + TICK, y - TICK])),
    { ...text(layer, moved([(start[0] + end[0]) / 2, (start[1] + end[1]) / 2], -3), words), upright },
  ];
}
