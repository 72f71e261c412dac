import { Trace } from "../../trace";

/** 26.5.3.2(c): the greatest pitch in diameters of the bar, and in mm. */
const PITCH = { diameters: 16, most: 300 };

/** 26.5.3.2(c): greatest pitch of the links round compression bars, mm. */
export function tiePitch(b: number, phi_min: number, t?: Trace): number {
  const pitch = Math.min(b, PITCH.diameters * phi_min, PITCH.most);
  t?.formula("26.5.3.2", "sv_tie", `min(b, ${PITCH.diameters} * phi_min, ${PITCH.most})`, { b, phi_min }, pitch, "mm");
  return pitch;
}

/** 26.5.3.2(c): least diameter of those links, mm. */
export function tieDiameter(largestBar: number): number {
  return Math.max(largestBar / 4, 6);
}

/** 26.5.3.2(b): bars no further apart than this, mm, need not each have a tie. */
const CLOSE_BARS = 75;

/** 26.5.3.2(b): legs that tie a layer of compression bars at that pitch, centre to centre in mm. */
export function legsToTie(bars: number, pitch: number): number {
  const cornerAndAlternate = Math.floor(bars / 2) + 1;
  return pitch <= CLOSE_BARS ? Math.min(bars, cornerAndAlternate) : bars;
}
