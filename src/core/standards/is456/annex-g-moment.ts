import { Trace } from "../../trace";
import { ULTIMATE_STRAIN } from "./38.1-flexure";

/** G-1.2: strain at depth dc, compression positive. `axis` names xu in the trace. */
export function strainAt(dc: number, xu: number, axis: string, t?: Trace): number {
  const strain = (ULTIMATE_STRAIN * (xu - dc)) / xu;
  t?.formula("G-1.2", "eps_sc", `0.0035 * (${axis} - dc) / ${axis}`, { [axis]: xu, dc }, strain, "");
  return strain;
}

/** G-2.2.1: the depth of flange taken at 0.45 fck, mm. */
export function flangeBlockDepth(xu: number, Df: number, axis: string, t?: Trace): number {
  const depth = 0.15 * xu + 0.65 * Df;
  t?.formula("G-2.2.1", "yf", `0.15 * ${axis} + 0.65 * Df`, { [axis]: xu, Df }, depth, "mm");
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
  const Mu = (0.87 * fy * Ast * d * (1 - (Ast * fy) / (b * d * fck))) / 1e6;
  t?.formula(
    "G-1.1(b)",
    "Mu",
    `0.87 * fy * Ast * d * (1 - Ast * fy / (${width} * d * fck)) / 10^6`,
    { fy, Ast, d, [width]: b, fck },
    Mu,
    "kNm",
  );
  return Mu;
}
