import type { Bending } from "../../core/analysis/analysed-beam";
import type { Beam } from "../../core/model/member";
import type { Flexure, Section } from "../../core/section/section";

/** A section that has been analysed, and so can be drawn. */
export interface Analysed {
  beam: Beam;
  bending: Bending;
  section: Section;
  flexure: Flexure;
}

export function analysed(bending: Bending): Analysed | null {
  const { section, flexure } = bending;
  return section && flexure ? { beam: bending.at.beam, bending, section, flexure } : null;
}

export const DRAWING_WIDTH = 300;
const TOP_MARGIN = 26;

/** The one scale that the section and its diagrams share. */
export interface Scale {
  /** Overall depth, mm. Where D is not given the drawing stops a little below the steel. */
  depth: number;
  /** Pixels to a mm. */
  k: number;
  top: number;
  bottom: number;
  height: number;
  /** The ordinate at a depth from the compression face, which is the bottom one when the beam hogs. */
  y: (depth: number) => number;
}

export function scaleOf({ beam, bending, section }: Analysed): Scale {
  const depth = beam.D ?? 1.1 * section.d;
  const k = Math.min(170 / depth, (beam.flange ? 150 : 120) / (beam.flange?.bf ?? beam.b));
  const bottom = TOP_MARGIN + k * depth;
  return {
    depth,
    k,
    top: TOP_MARGIN,
    bottom,
    height: bottom + 32,
    y: (at) => (bending.hogging ? bottom - k * at : TOP_MARGIN + k * at),
  };
}

/** The `points` of a polygon or a polyline. */
export function points(corners: [number, number][]): string {
  return corners.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
}
