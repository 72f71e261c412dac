import type { Options } from "../options";
import { BLOCK_FACTOR, blockStress, CENTROID_FACTOR, fcc, fsc, leverArm } from "../standards/is456/38.1-flexure";
import {
  depthOfFullFlange,
  FLANGE_FACTOR,
  flangeBlockDepth,
  strainAt,
  THIN_FLANGE_OF_D,
  THIN_FLANGE_OF_XU,
} from "../standards/is456/annex-g-moment";
import { fscFromTableF } from "../standards/sp16/table-f";
import { figure, Trace } from "../trace";
import { type Section } from "./section";

/** The concrete in compression. yf is the depth of the flange's overhang that counts; 0 makes the block a rectangle. */
export interface StressBlock {
  xu: number;
  yf: number;
}

/** Force in the overhang for each mm of yf, N/mm. */
export function overhang(s: Section): number {
  return FLANGE_FACTOR * s.fck * (s.bf - s.b);
}

/** The expression of `overhang`, for a trace. */
export const OVERHANG_FORMULA = `${FLANGE_FACTOR} * fck * (bf - b)`;

/** Width of a rectangular block: the flange's, where there is one. */
export function topWidth(s: Section): number {
  return s.bf || s.b;
}

export function topSymbol(s: Section): string {
  return s.bf ? "bf" : "b";
}

/** N. */
export function blockForce(s: Section, { xu, yf }: StressBlock): number {
  return yf > 0 ? blockStress(s.fck) * s.b * xu + overhang(s) * yf : blockStress(s.fck) * topWidth(s) * xu;
}

/** The expression of `blockForce`, for a trace. */
export function blockForceFormula(s: Section, block: StressBlock, axis: string): string {
  return block.yf > 0
    ? `(${BLOCK_FACTOR} * fck * b * ${axis} + ${OVERHANG_FORMULA} * yf)`
    : `${BLOCK_FACTOR} * fck * ${topSymbol(s)} * ${axis}`;
}

/** Moment about the tension steel, kNm. A trace calls it `symbol` and the depth of the block `axis`. */
export function blockMoment(s: Section, { xu, yf }: StressBlock, symbol: string, axis: string, t?: Trace): number {
  const rectangle = (blockStress(s.fck) * (yf > 0 ? s.b : topWidth(s)) * xu * leverArm(s.d, xu)) / 1e6;
  const flange = yf > 0 ? (overhang(s) * yf * (s.d - yf / 2)) / 1e6 : 0;
  if (t) {
    const values = { ...s, [axis]: xu, yf, M_web: rectangle, M_flange: flange };
    const formula = `${BLOCK_FACTOR} * fck * ${yf > 0 ? "b" : topSymbol(s)} * ${axis} * (d - ${CENTROID_FACTOR} * ${axis}) / 10^6`;
    if (yf > 0) {
      t.formula("G-2.2", "M_web", formula, values, rectangle, "kNm");
      t.formula("G-2.2", "M_flange", `${OVERHANG_FORMULA} * yf * (d - yf / 2) / 10^6`, values, flange, "kNm");
      t.formula("G-2.2", symbol, "M_web + M_flange", values, rectangle + flange, "kNm");
    } else t.formula(axis === "xu" ? "38.1" : "G-1.1(c)", symbol, formula, values, rectangle, "kNm");
  }
  return rectangle + flange;
}

/** The block at xu,max, where G-2.2 and G-2.2.1 switch on Df/d. */
export function limitBlock(s: Section, xuMax: number, t?: Trace): StressBlock {
  if (!s.bf) return { xu: xuMax, yf: 0 };
  if (xuMax <= s.Df) {
    t?.say("G-2.1", "xu,max lies in the flange, so the limit is that of a rectangle of width bf.");
    return { xu: xuMax, yf: 0 };
  }
  if (s.Df / s.d <= THIN_FLANGE_OF_D) {
    t?.value("G-2.2", "yf", s.Df, "mm", `the whole flange, as Df/d = ${figure(s.Df / s.d)} ≤ ${THIN_FLANGE_OF_D}`);
    return { xu: xuMax, yf: s.Df };
  }
  t?.say("G-2.2.1", `Df/d = ${figure(s.Df / s.d)} > ${THIN_FLANGE_OF_D}, so the flange depth is replaced by yf.`);
  return { xu: xuMax, yf: flangeBlockDepth(xuMax, s.Df, "xu_max", t) };
}

/**
 * The xu from which the whole flange counts, by G-2.3. Near xu,max that rule and G-2.2's test of Df/d can
 * disagree. G-2.2 then decides, so that the capacity runs without a step into Mu,lim.
 */
export function wholeFlangeDepth(s: Section, xuMax: number): number {
  const byG23 = s.Df / THIN_FLANGE_OF_XU;
  if (s.Df / s.d <= THIN_FLANGE_OF_D) return Math.min(byG23, xuMax);
  const yfReachesDf = depthOfFullFlange(s.Df);
  return byG23 <= xuMax && xuMax < yfReachesDf ? yfReachesDf : byG23;
}

/** Says which of G-2.3's two cases holds. */
export function explainFlangeRule(s: Section, xu: number, whole: boolean, t: Trace): void {
  const thin = s.Df / xu <= THIN_FLANGE_OF_XU;
  const test = `Df/xu = ${figure(s.Df)} / ${figure(xu)} = ${figure(s.Df / xu)} ${thin ? "≤" : ">"} ${THIN_FLANGE_OF_XU}`;
  const link = thin === whole ? "so" : `but at xu,max Df/d = ${figure(s.Df / s.d)} decides, and`;
  const outcome = whole ? `the whole flange is at ${FLANGE_FACTOR} fck` : "the flange depth is replaced by yf";
  t.say("G-2.3", `${test}, ${link} ${outcome}.`);
}

/** Stress in the compression bars, and in the concrete that they displace, N/mm². */
export interface BarStress {
  fsc: number;
  fcc: number;
}

export function barStress(s: Section, xu: number, atLimit: boolean, o: Options, t?: Trace): BarStress {
  const strain = strainAt(s.dc, xu, atLimit ? "xu_max" : "xu", t);
  const steel = atLimit && o.fscTable ? fscFromTableF(s.dc / s.d, s.fy, t) : fsc(strain, s.fy, t);
  if (o.ignoreFcc) t?.value("Option", "fcc", 0, "N/mm²", "fcc=ignore: displaced concrete is not deducted");
  return { fsc: steel, fcc: o.ignoreFcc ? 0 : fcc(strain, s.fck, t) };
}
