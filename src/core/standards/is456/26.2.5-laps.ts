import { Trace } from "../../trace";

/** 26.2.5.1(a), with Amendment 3: thicker bars are not lapped, mm. */
export const THICKEST_LAPPED_BAR = 32;

/** 26.2.5: the moment at a lap should be at most this share of the resistance, and this share of the bars be lapped. */
export const LAP_SHARE = 0.5;

/** 26.2.5.1(b): staggered laps have their centres this many lap lengths apart. */
export const STAGGER = 1.3;

export type LapSense = "tension" | "direct tension" | "compression";

const LAPS: Record<LapSense, { lengths: number; diameters: number }> = {
  tension: { lengths: 1, diameters: 30 },
  "direct tension": { lengths: 2, diameters: 30 },
  compression: { lengths: 1, diameters: 24 },
};

/** 26.2.5.1(c): the least straight length of a lap in tension, mm. */
const SHORTEST_LAP = 200;

/** 26.2.5.1(c): whether the cover to a bar is thin enough to lengthen its lap. */
export function isThinCover(cover: number, phi: number): boolean {
  return cover < 2 * phi;
}

/** 26.2.5.1(c): for a tension bar under thin cover at the top, and for one in a corner with thin cover or beside another lap. */
export function lapFactor(atTop: boolean, confined: boolean): number {
  return atTop && confined ? 2 : atTop || confined ? 1.4 : 1;
}

/** 26.2.5.1(c) and (d), mm. Ld is that of the same sense, and k_lap is `lapFactor`. */
export function lapLength(Ld: number, phi: number, sense: LapSense, k_lap: number, t?: Trace): number {
  const { lengths, diameters } = LAPS[sense];
  const length = k_lap * Math.max(lengths * Ld, diameters * phi, sense === "compression" ? 0 : SHORTEST_LAP);
  const least = sense === "compression" ? "" : `, ${SHORTEST_LAP}`;
  const formula = `${k_lap > 1 ? "k_lap * " : ""}max(${lengths > 1 ? `${lengths} * ` : ""}Ld, ${diameters} * phi${least})`;
  t?.formula("26.2.5.1", "L_lap", formula, { k_lap, Ld, phi }, length, "mm");
  return length;
}
