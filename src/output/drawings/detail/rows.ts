import type { Mm } from "../../../core/model/units";
import { dimension, type DimensionShape, type Shape } from "../shapes";
import { widthOf } from "./lettering";

/** A drawing that is being made from the top down, full size. */
export interface Canvas {
  /** The mm that one pixel of lettering takes. */
  pen: Mm;
  shapes: Shape[];
  /** How far it has come, and how far its lettering reaches to the right. */
  y: Mm;
  right: Mm;
}

/** Something with its own lettering, which keeps its place along the beam and may go in any row. */
export interface Annotation {
  from: Mm;
  to: Mm;
  height: Mm;
  draw: (top: Mm) => Shape[];
}

/** Puts each item in the first row that has room for it, so that no two overlap. `upwards` makes that the lowest row. */
export function addRows(canvas: Canvas, items: readonly Annotation[], upwards = false): void {
  const rows: Annotation[][] = [];
  for (const item of items) {
    const row = rows.find((others) => others.every(({ from, to }) => to <= item.from || item.to <= from));
    if (row) row.push(item);
    else rows.push([item]);
    canvas.right = Math.max(canvas.right, item.to);
  }
  for (const row of upwards ? rows.reverse() : rows) {
    for (const { draw } of row) canvas.shapes.push(...draw(canvas.y));
    canvas.y += Math.max(...row.map(({ height }) => height));
  }
}

/** The height of a dimension with its text, in pixels. */
export const DIMENSION_HEIGHT = 15;

/** A length along the beam. Text that does not fit goes beside it: to the left if `side` is -1, and else to the right. */
export function measured(pen: Mm, from: Mm, to: Mm, side: number, prefix = ""): Annotation {
  const start = Math.round(from);
  const end = Math.round(to);
  const words = prefix + (end - start);
  const width = (widthOf(words) + 2) * pen;
  const beside = width > end - start ? width + 4 * pen : 0;
  const shift = beside && (side * (end - start + beside)) / 2;
  return {
    from: start - (side < 0 ? beside : 0),
    to: end + (side < 0 ? 0 : beside),
    height: (DIMENSION_HEIGHT + 3) * pen,
    draw: (top): DimensionShape[] => [dimension([start, top], [end, top], DIMENSION_HEIGHT * pen, words, shift)],
  };
}
