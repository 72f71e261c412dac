import { RIGHT_ANGLE_VALUE } from "../is456/26.2.2-bends";

/** 6.2.5: the anchorage of a bent bar past the inner face of an outer column, mm. */
export function jointAnchorage(Ld: number, phi: number): number {
  return Ld + (10 - RIGHT_ANGLE_VALUE) * phi;
}

/** 6.2.6.1: no lap lies this near the face of a column, mm. */
export function lapFreeLength(d: number, clearSpan: number): number {
  return Math.max(2 * d, clearSpan / 4);
}

/** 6.2.6.1: the widest spacing of links along a lap, mm. */
export const LINKS_AT_LAP = 150;

/** 6.2.6.2: couplers that are not at one section are at least this far apart, mm. */
export const COUPLER_STAGGER = 300;
