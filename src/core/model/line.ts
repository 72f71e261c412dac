import type { KN, Mm } from "./units";

/** How an outer end of a line is held. */
export type Restraint = "pinned" | "fixed" | "free";
export type OuterEnds = readonly [left: Restraint, right: Restraint];

export const MOST_SPANS = 50;

/** A service load, at a distance from the left end of its span. */
export interface PointLoad {
  P: KN;
  x: Mm;
}
