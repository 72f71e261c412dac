import type { Mm } from "../../../core/model/units";
import { rectangle, type DrawingLayer, type Point, type Polyline } from "../shapes";

// The centre lines of bent bars.

const [RIGHT_ANGLE, HOOK] = [90, 135].map((degrees) => Math.tan((degrees * Math.PI) / 720));

/** Half the length of a coupler, in pixels. */
export const SLEEVE = 6;

type Vertex = readonly [x: number, y: number, bulge?: number];

function bent(layer: DrawingLayer, vertices: readonly Vertex[]): Polyline {
  const points = vertices.map((vertex): Point => [vertex[0], vertex[1]]);
  return { kind: "polyline", layer, points, closed: false, bulges: vertices.map((vertex) => vertex[2] ?? 0) };
}

/** A level bar. Its legs point down if `sense` is 1, and up if it is -1. */
export function levelBar([from, y]: Point, to: Mm, [left, right]: readonly Mm[], sense: number, r: Mm): Polyline {
  const bulge = sense * RIGHT_ANGLE;
  const vertices: Vertex[] = [];
  if (left) vertices.push([from, y + sense * left], [from, y + sense * r, bulge], [from + r, y]);
  else vertices.push([from, y]);
  if (right) vertices.push([to - r, y, bulge], [to, y + sense * r], [to, y + sense * right]);
  else vertices.push([to, y]);
  return bent("bars", vertices);
}

/** A coupler, as a sleeve over the ends of its bars. It is a symbol, and not to scale. */
export function sleeve([x, y]: Point, pen: Mm): Polyline {
  return rectangle("bars", [x - SLEEVE * pen, y - 2 * pen], [x + SLEEVE * pen, y + 2 * pen]);
}

/** A closed link, with its two hooks round the top left corner. */
export function linkLoop(layer: DrawingLayer, [left, top]: Point, [right, bottom]: Point, r: Mm, tail: Mm): Polyline {
  const [x, y, slant, reach] = [left + r, top + r, r * Math.SQRT1_2, tail * Math.SQRT1_2];
  return bent(layer, [
    [x - slant + reach, y + slant + reach],
    [x - slant, y + slant, HOOK],
    [x, top],
    [right - r, top, RIGHT_ANGLE],
    [right, y],
    [right, bottom - r, RIGHT_ANGLE],
    [right - r, bottom],
    [x, bottom, RIGHT_ANGLE],
    [left, bottom - r],
    [left, y, HOOK],
    [x + slant, y - slant],
    [x + slant + reach, y - slant + reach],
  ]);
}

/** An upright leg, hooked at each end round a bar that lies at `x`. */
export function hookedTie(layer: DrawingLayer, [x, top]: Point, bottom: Mm, r: Mm, tail: Mm): Polyline {
  const [slant, reach] = [r * Math.SQRT1_2, tail * Math.SQRT1_2];
  return bent(layer, [
    [x + slant + reach, bottom - r + slant - reach],
    [x + slant, bottom - r + slant, HOOK],
    [x - r, bottom - r],
    [x - r, top + r, HOOK],
    [x + slant, top + r - slant],
    [x + slant + reach, top + r - slant + reach],
  ]);
}
