import type { Mm } from "./units";

/** How an outer end of a member is held. */
export type Restraint = "pinned" | "fixed" | "free";
export type OuterEnds = readonly [left: Restraint, right: Restraint];

/** What holds a member at one point, or its free tip. What is not known is null. */
export interface Support {
  /** Null too at an inner support, over which the member runs on. */
  restraint: Restraint | null;
  /** From its centre to its left and its right face. */
  faces: readonly [Mm | null, Mm | null];
  on: "column" | "beam" | null;
}

/** From each end of the span between two supports to the face there. */
export function facesOf([left, right]: readonly Support[]): [Mm | null, Mm | null] {
  return [left.faces[1], right.faces[0]];
}

/** Null where they are not stated. */
export function outerEndsOf(supports: readonly Support[]): OuterEnds | null {
  const [left, right] = [supports[0].restraint, supports[supports.length - 1].restraint];
  return left && right && [left, right];
}
