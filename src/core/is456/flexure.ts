import type { Trace } from "../trace";
import { Es, ULTIMATE_STRAIN } from "./materials";

/** 38.1(f): xu,max/d from the strains. */
export function exactLimitRatio(fy: number, t?: Trace): number {
  const k = ULTIMATE_STRAIN / (0.0055 + (0.87 * fy) / Es);
  t?.formula("38.1", "k", "0.0035 / (0.0055 + 0.87 * fy / Es)", { fy, Es }, k, "");
  return k;
}

/** 38.1, Note: xu,max, mm. */
export function xuMax(d: number, fy: number, exact: boolean, t?: Trace): number {
  const printed = fy === 415 ? 0.48 : fy === 500 ? 0.46 : fy === 250 ? 0.53 : 0;
  if (!printed) t?.once("38.1", `The Note gives no xu,max/d for Fe${fy}, so it is found from the strains.`);
  else if (exact) t?.once("Option", "xumax=exact: xu,max/d is not rounded.");
  const k = printed && !exact ? printed : exactLimitRatio(fy, t);
  t?.formula("38.1", "xu_max", "k * d", { k, d }, k * d, "mm");
  return k * d;
}

/** G-1.2: strain at depth dc, compression positive. `axis` names xu in the trace. */
export function strainAt(dc: number, xu: number, axis: string, t?: Trace): number {
  const strain = (ULTIMATE_STRAIN * (xu - dc)) / xu;
  t?.formula("G-1.2", "eps_sc", `0.0035 * (${axis} - dc) / ${axis}`, { [axis]: xu, dc }, strain, "");
  return strain;
}

/** G-2.2.1: the depth of flange taken at 0.45 fck, mm. */
export function yf(xu: number, Df: number, axis: string, t?: Trace): number {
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

export type FlangeShape = "T" | "L" | "isolated T" | "isolated L";

/** 23.1.2: effective flange width, mm. `available` is the real width, or 0 where it sets no limit. */
export function flangeWidth(
  l0: number,
  b: number,
  Df: number,
  shape: FlangeShape,
  available: number,
  t?: Trace,
): number {
  const ba = available;
  const [formula, bf] = (
    {
      T: ["l0 / 6 + b + 6 * Df", l0 / 6 + b + 6 * Df],
      L: ["l0 / 12 + b + 3 * Df", l0 / 12 + b + 3 * Df],
      "isolated T": ["l0 / (l0 / ba + 4) + b", l0 / (l0 / ba + 4) + b],
      "isolated L": ["0.5 * l0 / (l0 / ba + 4) + b", (0.5 * l0) / (l0 / ba + 4) + b],
    } as const
  )[shape];
  t?.formula("23.1.2", "bf", formula, { l0, b, Df, ba }, bf, "mm");
  if (!available || bf <= available) return bf;
  t?.value("23.1.2", "bf", available, "mm", "limited to the width available");
  return available;
}
