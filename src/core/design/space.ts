import type { Beam } from "../model/member";
import type { Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import type { FaceName } from "../model/zone";
import type { BarLayout } from "../section/layout";

// What a search for bars has to choose from, and what binds it.

/** A set of bars that fits a width. */
export interface BarChoice {
  steel: Steel;
  layout: BarLayout;
}

export interface Catalogue {
  /** Least area first, or for the site least cost. */
  all: BarChoice[];
  /** The same, by the size of the corner bars. */
  byCorner: BarChoice[][];
}

/** What the other spans of a line ask of one face. */
export interface SharedFace {
  /** The size of the corner bars; 0 for any. */
  corner: Mm;
  /** For each zone, bars that it takes if they serve. If they do not, it takes more. */
  bars: readonly (Steel | undefined)[];
}

export interface Shared extends Partial<Record<FaceName, SharedFace>> {
  /** Whether the beam goes on past each end. */
  inner: readonly [boolean, boolean];
}

/** Whether the support at a zone can anchor these bars. */
export type AnchorTest = (choice: BarChoice, face: FaceName, zone: number) => boolean;

/** A section to be filled with bars, inside links of one size. */
export interface SectionToFill {
  beam: Beam;
  D: Mm;
  /** From a face to the inside of the link. */
  inset: Mm;
  choices: Catalogue;
  /** The choices are a detailer's. */
  site: boolean;
  shared: Shared | undefined;
  anchors: AnchorTest | undefined;
}
