import { Trace } from "../../trace";
import type { Support } from "./22.2-effective-span";

/** 23.2.1(b): beyond this span, mm, the basic ratio shrinks, and a cantilever needs its deflection calculated. */
export const LONG_SPAN = 10_000;

const BASIC_RATIO = { cantilever: 7, simple: 20, continuous: 26 };

/** 23.2.1(a) and (b): basic ratio of span to effective depth. */
export function basicRatio(L: number, support: Support, t?: Trace): number {
  const r0 = BASIC_RATIO[support];
  if (L <= LONG_SPAN) {
    t?.value("23.2.1", "r_basic", r0, "", support === "simple" ? "simply supported" : support);
    return r0;
  }
  const ratio = (r0 * LONG_SPAN) / L;
  t?.formula("23.2.1", "r_basic", "r0 * 10000 / L", { r0, L }, ratio, "");
  return ratio;
}

/** Fig. 4: service stress in the tension steel, N/mm². */
export function serviceStress(fy: number, Ast_req: number, Ast: number, t?: Trace): number {
  const fs = (0.58 * fy * Ast_req) / Ast;
  t?.formula("Fig. 4", "fs", "0.58 * fy * Ast_req / Ast", { fy, Ast_req, Ast }, fs, "N/mm²");
  return fs;
}

/** Fig. 4: the service stresses of its outermost curves, N/mm². */
const CURVES = { lowest: 120, highest: 290 };

/** Fig. 4, by an unofficial fit: the factor for tension steel, at most 2. */
export function kt(stress: number, pt: number, t?: Trace): number {
  const fs = Math.max(stress, CURVES.lowest);
  const factor = 1 / Math.max(0.5, 0.225 + 0.00322 * fs + 0.625 * Math.log10(pt));
  t?.once("Note", "Figs. 4 to 6 are taken from unofficial fits to the printed curves.");
  if (fs > CURVES.highest)
    t?.once("Note", `Fig. 4 has no curve above fs = ${CURVES.highest} N/mm²; the fit is extrapolated.`);
  if (stress < fs)
    t?.value("Fig. 4", "fs", fs, "N/mm²", "the lowest curve, since the figure is not extrapolated below it");
  t?.formula("Fig. 4", "kt", "1 / max(0.5, 0.225 + 0.00322 * fs + 0.625 * log10(pt))", { fs, pt }, factor, "");
  return factor;
}

/** Fig. 5, by an unofficial fit: the factor for compression steel. */
export function kc(pc: number, t?: Trace): number {
  const factor = Math.min(1.5, 1 + pc / (3 + pc));
  t?.formula("Fig. 5", "kc", "min(1.5, 1 + pc / (3 + pc))", { pc }, factor, "");
  return factor;
}

/** Fig. 6, by an unofficial fit: the factor for a flanged beam. */
export function kf(b: number, bf: number, t?: Trace): number {
  const factor = Math.max(0.8, 0.8 + (0.2 * (b / bf - 0.3)) / 0.7);
  t?.formula("Fig. 6", "kf", "max(0.8, 0.8 + 0.2 * (b / bf - 0.3) / 0.7)", { b, bf }, factor, "");
  return factor;
}
