import { Trace } from "../../trace";
import { designYield, ULTIMATE_STRAIN, YIELD_FACTOR } from "./38.1-flexure";

/** G-1.2: strain at depth dc, compression positive. `axis` names xu in the trace. */
export function strainAt(dc: number, xu: number, axis: string, t?: Trace): number {
  const strain = (ULTIMATE_STRAIN * (xu - dc)) / xu;
  t?.formula("G-1.2", "eps_sc", `${ULTIMATE_STRAIN} * (${axis} - dc) / ${axis}`, { [axis]: xu, dc }, strain, "");
  return strain;
}

/** G-2.2: the stress in the flange's overhang, over fck. */
export const FLANGE_FACTOR = 0.45;

/** G-2.2: at xu,max the whole flange counts up to this Df/d. */
export const THIN_FLANGE_OF_D = 0.2;

/** G-2.3: below xu,max the whole flange counts up to this Df/xu. */
export const THIN_FLANGE_OF_XU = 0.43;

/** G-2.2.1: the shares of xu and of Df that make up yf. */
export const YF_PER_XU = 0.15;
export const YF_PER_DF = 0.65;

/** G-2.2.1 solved for the xu at which yf reaches Df, mm. */
export function depthOfFullFlange(Df: number): number {
  return ((1 - YF_PER_DF) * Df) / YF_PER_XU;
}

/** G-2.2.1: the depth of flange that counts, mm. */
export function flangeBlockDepth(xu: number, Df: number, axis: string, t?: Trace): number {
  const depth = YF_PER_XU * xu + YF_PER_DF * Df;
  t?.formula("G-2.2.1", "yf", `${YF_PER_XU} * ${axis} + ${YF_PER_DF} * Df`, { [axis]: xu, Df }, depth, "mm");
  if (depth <= Df) return depth;
  t?.value("G-2.2.1", "yf", Df, "mm", "not more than Df");
  return Df;
}

/** G-1.1(b) as printed, kNm. `width` names b in the trace. */
export function printedMoment(
  b: number,
  d: number,
  Ast: number,
  fck: number,
  fy: number,
  width: string,
  t?: Trace,
): number {
  const Mu = (designYield(fy) * Ast * d * (1 - (Ast * fy) / (b * d * fck))) / 1e6;
  t?.formula(
    "G-1.1(b)",
    "MuR",
    `${YIELD_FACTOR} * fy * Ast * d * (1 - Ast * fy / (${width} * d * fck)) / 10^6`,
    { fy, Ast, d, [width]: b, fck },
    Mu,
    "kNm",
  );
  return Mu;
}
