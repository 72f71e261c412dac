import { Trace } from "../../trace";
import { linkStrength } from "./40-shear";

/** 26.5.1.1(a): least tension steel, mm². b is the width of the web. */
export function AstMin(b: number, d: number, fy: number, t?: Trace): number {
  const area = (0.85 * b * d) / fy;
  t?.formula("26.5.1.1", "Ast_min", "0.85 * b * d / fy", { b, d, fy }, area, "mm²");
  return area;
}

/** 26.5.1.1(b), 26.5.1.2: most steel at either face, mm². */
export function AsMax(b: number, D: number, t?: Trace): number {
  t?.formula("26.5.1.1", "As_max", "0.04 * b * D", { b, D }, 0.04 * b * D, "mm²");
  return 0.04 * b * D;
}

/** 26.5.1.3, 26.5.1.7(b): whether side-face bars are required. */
export function needsSideBars(b: number, D: number, webDepth: number, torsion: boolean): boolean {
  return webDepth > 750 || (torsion && Math.max(b, D) > 450);
}

/** 26.5.1.3: side-face steel on both faces together, mm². */
export function sideFaceArea(b: number, Dw: number, t?: Trace): number {
  t?.formula("26.5.1.3", "As_side", "0.001 * b * Dw", { b, Dw }, 0.001 * b * Dw, "mm²");
  return 0.001 * b * Dw;
}

/** 26.5.1.3: greatest spacing of side-face bars, mm. */
export function sideFaceSpacing(b: number, t?: Trace): number {
  t?.formula("26.5.1.3", "s_max", "min(300, b)", { b }, Math.min(300, b), "mm");
  return Math.min(300, b);
}

/** 26.5.1.5: greatest spacing of vertical links, mm. */
export function svMax(d: number, t?: Trace): number {
  const spacing = Math.min(0.75 * d, 300);
  t?.formula("26.5.1.5", "sv_max", "min(0.75 * d, 300)", { d }, spacing, "mm");
  return spacing;
}

/** 26.5.1.6: the spacing at which links are just the minimum, mm. */
export function svOfMinimumLinks(Asv: number, b: number, linkGrade: number, t?: Trace): number {
  const fyv = linkStrength(linkGrade, t);
  const spacing = (0.87 * fyv * Asv) / (0.4 * b);
  t?.formula("26.5.1.6", "sv_nom", "0.87 * fyv * Asv / (0.4 * b)", { fyv, Asv, b }, spacing, "mm");
  return spacing;
}

/** 26.5.1.7: greatest spacing of closed links with short side x1 and long side y1, mm. */
export function svMaxClosed(x1: number, y1: number, t?: Trace): number {
  const spacing = Math.min(x1, (x1 + y1) / 4, 300);
  t?.formula("26.5.1.7", "sv_max", "min(x1, (x1 + y1) / 4, 300)", { x1, y1 }, spacing, "mm");
  return spacing;
}
