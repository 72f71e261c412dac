import type { KN, KNm, Mm } from "../model/units";
import { shortTermModulus } from "../standards/is456/6.2-concrete";
import { crackWidth, type TensionZone } from "../standards/is456/annex-f-crack-width";
import type { Trace } from "../trace";
import type { BarLayout } from "./layout";
import type { Section } from "./section";
import { crackedSection } from "./service-section";

export const CRACK_POINTS = ["between the bars", "at the corner", "on the side face"] as const;
export type CrackPoint = (typeof CRACK_POINTS)[number];

/** A bar beside a side face: its depth from the compression face, and its radius. */
export interface EdgeBar {
  y: Mm;
  radius: Mm;
}

/** The side face is searched in steps of 1 mm, or in this many steps where it is deeper. */
const MOST_STEPS = 1000;

/**
 * Under a service moment. Annex F is for bending, so any axial tension `Nt` is put wholly on the tension bars.
 * A deep beam's lever arm `z` stands where it gives the higher stress.
 */
export function tensionZone(
  s: Section,
  D: Mm,
  Cmin: Mm,
  Ms: KNm,
  t?: Trace,
  Nt: KN = 0,
  z: Mm = Infinity,
): TensionZone {
  const { b, d, Ast } = s;
  const { m, x, Icr } = crackedSection(s, ["Ec", shortTermModulus(s.fck, t)], "Annex F", t);
  const [elastic, deep] = [(m * (d - x)) / Icr, 1 / (Ast * z)];
  const fs = Ms * 1e6 * Math.max(elastic, deep) + (Nt * 1e3) / Ast;
  const bending = deep > elastic ? "Ms * 10^6 / (Ast * z)" : "m * Ms * 10^6 * (d - x) / Icr";
  const formula = bending + (Nt ? " + Nt * 10^3 / Ast" : "");
  t?.formula("Annex F", "fs", formula, { m, Ms, d, x, Icr, Nt, Ast, z }, fs, "N/mm²");
  return { b, D, d, x, Ast, fs, Cmin };
}

/** The depth of the widest crack between the axis and the outer bars, and its distance from the nearest bar. */
function worstOnSide(zone: TensionZone, outer: Mm, distance: (y: Mm) => Mm): [ycr: Mm, acr: Mm] {
  const step = Math.max(1, (outer - zone.x) / MOST_STEPS);
  let [worst, widest] = [outer, 0];
  for (let y = Math.ceil(zone.x); y < outer; y += step) {
    const width = crackWidth(zone, y, distance(y));
    if (width > widest) [worst, widest] = [y, width];
  }
  return [worst, distance(worst)];
}

/** Returns the width of the crack at a point, mm. Each layer counts as its largest bar, which is the safe side. */
export function cracksOf(
  zone: TensionZone,
  { layers, levels, outerGap }: BarLayout,
  sideBars: readonly EdgeBar[],
): (point: CrackPoint, t?: Trace) => Mm {
  const { b, D, Cmin } = zone;
  const main = layers.map(([bar], i): EdgeBar => ({ y: D - Cmin - levels[i] - bar / 2, radius: bar / 2 }));
  // A lone bar lies in the middle of the width.
  const bars = [
    ...main.map((bar, i) => ({ ...bar, inset: layers[i].length > 1 ? Cmin + bar.radius : b / 2 })),
    ...sideBars.map((bar) => ({ ...bar, inset: Cmin + bar.radius })),
  ];
  const fromSide = (y: Mm): Mm =>
    bars.reduce((least, bar) => Math.min(least, Math.sqrt(bar.inset ** 2 + (y - bar.y) ** 2) - bar.radius), Infinity);
  const [{ y: outer, radius }] = main;
  const placeOf = (point: CrackPoint): [ycr: Mm, acr: Mm] => {
    if (point === "on the side face") return worstOnSide(zone, outer, fromSide);
    if (point === "at the corner") return [D, fromSide(D)];
    return [D, Math.hypot(layers[0].length > 1 ? outerGap / 2 + radius : 0, Cmin + radius) - radius];
  };
  return (point, t) => {
    const [ycr, acr] = placeOf(point);
    t?.value("Annex F", "acr", acr, "mm", point);
    return crackWidth(zone, ycr, acr, t);
  };
}
