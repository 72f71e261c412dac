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

/** A flange is drawn broken off at this many times the web's width, so that the bars stay large enough to see. */
const WIDEST_FLANGE = 2.5;

/** The one scale that the section and its diagrams share. */
export interface Scale {
  /** Overall depth, mm. Where D is not given the drawing stops a little below the steel. */
  depth: number;
  /** Pixels to a mm. */
  k: number;
  top: number;
  bottom: number;
  /** The greatest width that is drawn, mm. */
  width: number;
  /** The ordinate at a depth from the compression face, which is the bottom one when the beam hogs. */
  y: (depth: number) => number;
}

export function scaleOf({ beam, bending, section }: Analysed): Scale {
  const depth = beam.D ?? 1.1 * section.d;
  const width = Math.min(beam.flange?.bf ?? beam.b, WIDEST_FLANGE * beam.b);
  const k = Math.min(140 / depth, 140 / width);
  const top = beam.flange ? 38 : 20;
  const bottom = top + k * depth;
  return { depth, k, top, bottom, width, y: (at) => (bending.hogging ? bottom - k * at : top + k * at) };
}
