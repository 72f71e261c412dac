import type { Beam } from "./member";
import type { Mm, Mm2, Stress } from "./units";

// A beam line as it is built. Distances along it are from the centre of its first support.

/** Our own limit, in diameters: a leg leaves the beam only from this far inside a column. */
export const LEAST_DEPTH_IN_COLUMN = 10;

export type Position = "top" | "bottom" | "side" | "link";

/**
 * A straight bar has the leg A. An L has A along the beam and B bent, and a U has B along the beam between A and C.
 * A link is A wide and B deep, and a tie is A long. Their hooks have straight tails of C and of B.
 */
export type BarShape = "straight" | "L" | "U" | "link" | "tie";

/** One bar as it is cut and bent. */
export interface BentBar {
  diameter: Mm;
  fy: Stress;
  shape: BarShape;
  /** A, B and C, to the outside of the bar. */
  legs: readonly Mm[];
  /** The cutting length. */
  length: Mm;
}

/** Like bars at one place. */
export interface PlacedBars {
  position: Position;
  bar: BentBar;
  count: number;
  /** The ends of a bar; the first and the last of a run of links. */
  from: Mm;
  to: Mm;
  /** The bent leg at each end, or 0. That of a top bar points down, of a bottom bar up, and of a side bar across the beam. */
  hooks: readonly [Mm, Mm];
  /** From the top of the beam to the centre of top or bottom bars; else 0. */
  depth: Mm;
  /** Of links; else 0. */
  spacing: Mm;
  /** Links that are closer than they are called out. */
  closedUp?: boolean;
  /** The clauses that set its length. */
  why: string;
}

/** One of no length is a coupler. */
export interface Lap {
  position: Position;
  from: Mm;
  to: Mm;
  count: number;
  area: Mm2;
  /** The links along it are closed up. */
  tied: boolean;
}

export function isCoupler({ from, to }: Lap): boolean {
  return from === to;
}

export interface SupportOutline {
  centre: Mm;
  from: Mm;
  to: Mm;
}

export interface SpanOutline {
  beam: Beam;
  D: Mm;
  cover: Mm;
  /** The faces of its supports, or the tip of a cantilever. */
  from: Mm;
  to: Mm;
  /** Left and right; null at the tip of a cantilever. */
  supports: readonly [SupportOutline | null, SupportOutline | null];
}

export interface Detail {
  spans: readonly SpanOutline[];
  supports: readonly SupportOutline[];
  bars: readonly PlacedBars[];
  laps: readonly Lap[];
}
