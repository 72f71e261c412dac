import type { Beam } from "./member";
import type { KN, KNm, Mm, Share } from "./units";

/** How an outer end of a line is held. */
export type End = "pinned" | "fixed" | "free";
export type Ends = readonly [left: End, right: End];

export const MOST_SPANS = 50;

/** A service load, at a distance from the left end of its span. */
export interface PointLoad {
  P: KN;
  x: Mm;
}

/** How a span's forces were found from its loads, and what the checks need of that besides the forces. */
export interface Analysis {
  /** The line as it was given, and this span's place in it. */
  spans: readonly Beam[];
  index: number;
  ends: Ends;
  byCoefficients: boolean;
  /** At the left and the right end, sagging positive, in the pattern that sags the span most. */
  endMoments: readonly KNm[];
  /** The least and the greatest moment at each end, over all patterns. */
  endRanges: readonly (readonly KNm[])[];
  deadShare: Share;
  /** For each zone, the greatest shear wherever some pattern sags it, and wherever one hogs it. */
  pairedShears: readonly (readonly KN[])[];
  /** With less dead load where that holds the beam down: the pull on each support, and any more hogging in the mid zone. */
  uplift: readonly KN[];
  backSpanHogging: KNm;
}
