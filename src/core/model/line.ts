import type { KN, Mm } from "./units";

/** How an outer end of a line is held. */
export type End = "pinned" | "fixed" | "free";
export type Ends = readonly [left: End, right: End];

export const MOST_SPANS = 50;

/** A service load, at a distance from the left end of its span. */
export interface PointLoad {
  P: KN;
  x: Mm;
}
