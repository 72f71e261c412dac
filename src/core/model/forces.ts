import type { KN, KNm, Mm } from "./units";

export type Sense = "sagging" | "hogging";

export const OPPOSITE = { sagging: "hogging", hogging: "sagging" } as const;

/** The size of a moment that is given for a zone. */
export interface GivenMoment {
  size: KNm;
  /** It is the greatest in its zone; or acts at a point, an end or mid-span; or is given for the whole beam alike. */
  at: "zone" | "point" | "anywhere";
}

/** The forces that are given for one zone, as sizes. */
export interface Region {
  sagging: GivenMoment | null;
  hogging: GivenMoment | null;
  Vu: KN | null;
  Tu: KNm | null;
}

export type GivenForces = Omit<Region, "Tu">;

/** The forces at one point. M is positive where it sags; V may have either sign convention. */
export interface Station {
  x: Mm;
  M: KNm | null;
  V: KN | null;
  T: KNm | null;
}

/** One load combination along a span. Where it is an envelope, each point has several stations. */
export type Diagram = readonly Station[];

/** Regions and diagrams may both be given, and the greater stands. */
export interface Forces {
  /** One for each zone of the beam. */
  regions: readonly Region[];
  diagrams: readonly Diagram[];
  /** The name of each diagram's combination, where a force table gives them. */
  combinations?: readonly string[];
  /** The moments are extremes of several cases, so they need not act with the other forces. */
  enveloped: boolean;
  /** From each end of the span to where the zones begin, if the regions came from stations that stop short. */
  inset?: readonly [Mm, Mm];
  /** The moments and shears that were given, where the regions are what a design made of them. */
  source?: readonly GivenForces[];
}

export const NO_DIAGRAMS: readonly Diagram[] = [];

/** The greatest forces anywhere in a zone, as sizes; 0 where there is none. */
export interface Actions {
  sagging: KNm;
  hogging: KNm;
  Vu: KN;
  Tu: KNm;
  /** The greatest shear where the zone sags, and where it hogs. Each is Vu unless stations tell them apart. */
  saggingShear: KN;
  hoggingShear: KN;
}

export function actionsOf(sagging: KNm, hogging: KNm, Vu: KN, Tu: KNm): Actions {
  return { sagging, hogging, Vu, Tu, saggingShear: Vu, hoggingShear: Vu };
}

export function greaterActions(a: Actions, b: Actions): Actions {
  return {
    sagging: Math.max(a.sagging, b.sagging),
    hogging: Math.max(a.hogging, b.hogging),
    Vu: Math.max(a.Vu, b.Vu),
    Tu: Math.max(a.Tu, b.Tu),
    saggingShear: Math.max(a.saggingShear, b.saggingShear),
    hoggingShear: Math.max(a.hoggingShear, b.hoggingShear),
  };
}

export function greaterByZone(a: readonly Actions[], b: readonly Actions[]): Actions[] {
  return a.map((actions, i) => greaterActions(actions, b[i]));
}

export function hasMoment({ sagging, hogging }: Actions): boolean {
  return sagging > 0 || hogging > 0;
}

/** A zone's greatest forces as a schedule gives them, under Mu+, Mu-, Vu and Tu, where 0 is a blank. */
export function regionOf({ sagging, hogging, Vu, Tu }: Actions): Region {
  const given = (size: KNm): GivenMoment | null => (size > 0 ? { size, at: "zone" } : null);
  return { sagging: given(sagging), hogging: given(hogging), Vu: Vu || null, Tu: Tu || null };
}
