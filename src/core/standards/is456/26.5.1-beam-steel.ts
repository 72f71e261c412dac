import { Trace } from "../../trace";
import { designYield, YIELD_FACTOR } from "./38.1-flexure";
import { linkStrength } from "./40-shear";

/** 26.5.1.1(a): the least Ast fy / (b d), N/mm². */
const LEAST_TENSION = 0.85;

/** 26.5.1.1(a): least tension steel, mm². b is the width of the web. */
export function AstMin(b: number, d: number, fy: number, t?: Trace): number {
  const area = (LEAST_TENSION * b * d) / fy;
  t?.formula("26.5.1.1", "Ast_min", `${LEAST_TENSION} * b * d / fy`, { b, d, fy }, area, "mm²");
  return area;
}

/** 26.5.1.1(b), 26.5.1.2: as a share of b D. */
const MOST_STEEL = 0.04;

/** 26.5.1.1(b), 26.5.1.2: most steel at either face, mm². */
export function AsMax(b: number, D: number, t?: Trace): number {
  const area = MOST_STEEL * b * D;
  t?.formula("26.5.1.1", "As_max", `${MOST_STEEL} * b * D`, { b, D }, area, "mm²");
  return area;
}

/** 26.5.1.3, 26.5.1.7(b): whether side-face bars are required. */
export function needsSideBars(b: number, D: number, webDepth: number, torsion: boolean): boolean {
  return webDepth > 750 || (torsion && Math.max(b, D) > 450);
}

/** 26.5.1.3: the share of the web's area, and the greatest spacing in mm. */
const SIDE_FACE = { share: 0.001, spacing: 300 };

/** 26.5.1.3: side-face steel on both faces together, mm². */
export function sideFaceArea(b: number, Dw: number, t?: Trace): number {
  const area = SIDE_FACE.share * b * Dw;
  t?.formula("26.5.1.3", "As_side", `${SIDE_FACE.share} * b * Dw`, { b, Dw }, area, "mm²");
  return area;
}

/** 26.5.1.3: greatest spacing of side-face bars, mm. */
export function sideFaceSpacing(b: number, t?: Trace): number {
  const spacing = Math.min(SIDE_FACE.spacing, b);
  t?.formula("26.5.1.3", "s_side", `min(${SIDE_FACE.spacing}, b)`, { b }, spacing, "mm");
  return spacing;
}

/** 26.5.1.5: the greatest spacing as a share of d, and in mm. */
const LINK_SPACING = { share: 0.75, most: 300 };

/** 26.5.1.5: greatest spacing of vertical links, mm. */
export function svMax(d: number, t?: Trace): number {
  const spacing = Math.min(LINK_SPACING.share * d, LINK_SPACING.most);
  t?.formula("26.5.1.5", "sv_max", `min(${LINK_SPACING.share} * d, ${LINK_SPACING.most})`, { d }, spacing, "mm");
  return spacing;
}

/** 26.5.1.6: the shear stress that minimum links carry, N/mm². */
const LEAST_LINK_STRESS = 0.4;

/** 26.5.1.6: the spacing at which links are just the minimum, mm. */
export function svOfMinimumLinks(Asv: number, b: number, linkGrade: number, t?: Trace): number {
  const fyv = linkStrength(linkGrade, t);
  const spacing = (designYield(fyv) * Asv) / (LEAST_LINK_STRESS * b);
  t?.formula(
    "26.5.1.6",
    "sv_nom",
    `${YIELD_FACTOR} * fyv * Asv / (${LEAST_LINK_STRESS} * b)`,
    { fyv, Asv, b },
    spacing,
    "mm",
  );
  return spacing;
}

/** 26.5.1.7(a): the greatest spacing as one part in so many of x1 + y1, and in mm. */
const HOOP_SPACING = { parts: 4, most: 300 };

/** 26.5.1.7: greatest spacing of closed links with short side x1 and long side y1, mm. */
export function svMaxClosed(x1: number, y1: number, t?: Trace): number {
  const spacing = Math.min(x1, (x1 + y1) / HOOP_SPACING.parts, HOOP_SPACING.most);
  t?.formula(
    "26.5.1.7",
    "sv_hoop",
    `min(x1, (x1 + y1) / ${HOOP_SPACING.parts}, ${HOOP_SPACING.most})`,
    { x1, y1 },
    spacing,
    "mm",
  );
  return spacing;
}
