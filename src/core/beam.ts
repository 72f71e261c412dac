import type { Links, Steel } from "./model/reinforcement";
import type { Options } from "./options";
import type { Support } from "./standards/is456/22.2-effective-span";
import type { Exposure } from "./standards/is456/table-5-exposure";

/** The outer quarters of a span and its middle half. A beam of one zone leaves it unnamed. */
export const ZONE_NAMES = ["left", "mid", "right"] as const;
export type ZoneName = (typeof ZONE_NAMES)[number] | "";

/** Sizes of the actions, in kNm and kN; 0 where none is given. */
export interface Actions {
  sagging: number;
  hogging: number;
  Vu: number;
  Tu: number;
}

export interface Zone extends Actions {
  name: ZoneName;
  top: Steel | null;
  bottom: Steel | null;
  links: Links | null;
}

/** A beam in mm, N/mm², kN and kN/m. A figure that is not given is 0. */
export interface Beam {
  b: number;
  D: number;
  /** Given depths, which win over those that follow from the cover. */
  d: number;
  dc: number;
  cover: number;
  bf: number;
  Df: number;
  fck: number;
  fy: number;
  fyv: number;
  /** One zone, or left, mid and right. */
  zones: Zone[];
  /** The steel was named as tension and compression steel, and not by its face. */
  steelByRole: boolean;
  /** The moments are extremes of several cases, so they need not act with the torsion. */
  enveloped: boolean;
  span: number;
  support: Support | null;
  /** Service line loads. */
  dead: number;
  imposed: number;
  /** Size of the axial force. */
  Pu: number;
  exposure: Exposure | null;
  /** Side-face bars, both faces together. Null for none, undefined where the schedule does not say. */
  side: Steel | null | undefined;
  /** Clear distance between lateral restraints. */
  unbraced: number;
  /** Embedment of the tension bars beyond the section of greatest moment. */
  anchorage: number;
  /** 26.2.3.3(c): anchorage beyond the centre of a simple support. */
  L0: number;
  options: Options;
}

export function hasMoment(zone: Actions): boolean {
  return zone.sagging > 0 || zone.hogging > 0;
}

export function isEndZone({ name }: Zone): boolean {
  return name === "left" || name === "right";
}

export function isLoaded(zone: Actions): boolean {
  return hasMoment(zone) || zone.Vu > 0 || zone.Tu > 0;
}

/** Depth of the web below any flange, mm. */
export function webDepth(beam: Beam): number {
  return (beam.D || beam.d) - beam.Df;
}

const PLACES = {
  "": ["", ""],
  left: ["left, sagging", "left, hogging"],
  mid: ["mid, sagging", "mid, hogging"],
  right: ["right, sagging", "right, hogging"],
};

/** Names a zone and a sense of bending. A beam of one zone that bends one way needs no name. */
export function placeOf(zone: ZoneName, hogging: boolean, bothSenses: boolean): string {
  if (zone === "" && bothSenses) return hogging ? "hogging" : "sagging";
  return PLACES[zone][hogging ? 1 : 0];
}
