import { Trace } from "../../trace";
import type { SupportCondition } from "./22.2-effective-span";

/** 23.2.1(b): beyond this span, mm, the basic ratio shrinks, and a cantilever needs its deflection calculated. */
export const LONG_SPAN = 10_000;

const BASIC_RATIO = { cantilever: 7, simple: 20, continuous: 26 };

/** 23.2.1(a) and (b): basic ratio of span to effective depth. */
export function basicRatio(L: number, support: SupportCondition, t?: Trace): number {
  const r0 = BASIC_RATIO[support];
  if (L <= LONG_SPAN) {
    t?.value("23.2.1", "r_basic", r0, "", support === "simple" ? "simply supported" : support);
    return r0;
  }
  const ratio = (r0 * LONG_SPAN) / L;
  t?.formula("23.2.1", "r_basic", `r0 * ${LONG_SPAN} / L`, { r0, L }, ratio, "");
  return ratio;
}

/** Fig. 4: the service stress of steel that is all needed, over fy. */
const SERVICE_FACTOR = 0.58;

/** Fig. 4: service stress in the tension steel, N/mm². */
export function serviceStress(fy: number, Ast_req: number, Ast: number, t?: Trace): number {
  const fs = (SERVICE_FACTOR * fy * Ast_req) / Ast;
  t?.formula("Fig. 4", "fs", `${SERVICE_FACTOR} * fy * Ast_req / Ast`, { fy, Ast_req, Ast }, fs, "N/mm²");
  return fs;
}

/** Fig. 4: the service stresses of its outermost curves, N/mm². */
const CURVES = { lowest: 120, highest: 290 };

/** The fit to Fig. 4 is of 1/kt. */
const KT_FIT = { least: 0.5, constant: 0.225, perStress: 0.00322, perDecade: 0.625 };

/** Fig. 4, by an unofficial fit: the factor for tension steel, at most 2. */
export function kt(stress: number, pt: number, t?: Trace): number {
  const fs = Math.max(stress, CURVES.lowest);
  const factor =
    1 / Math.max(KT_FIT.least, KT_FIT.constant + KT_FIT.perStress * fs + KT_FIT.perDecade * Math.log10(pt));
  t?.once("Note", "Figs. 4 to 6 are taken from unofficial fits to the printed curves.");
  if (fs > CURVES.highest)
    t?.once("Note", `Fig. 4 has no curve above fs = ${CURVES.highest} N/mm²; the fit is extrapolated.`);
  if (stress < fs)
    t?.value("Fig. 4", "fs", fs, "N/mm²", "the lowest curve, since the figure is not extrapolated below it");
  t?.formula(
    "Fig. 4",
    "kt",
    `1 / max(${KT_FIT.least}, ${KT_FIT.constant} + ${KT_FIT.perStress} * fs + ${KT_FIT.perDecade} * log10(pt))`,
    { fs, pt },
    factor,
    "",
  );
  return factor;
}

const KC_FIT = { most: 1.5, addend: 3 };

/** Fig. 5, by an unofficial fit: the factor for compression steel. */
export function kc(pc: number, t?: Trace): number {
  const factor = Math.min(KC_FIT.most, 1 + pc / (KC_FIT.addend + pc));
  t?.formula("Fig. 5", "kc", `min(${KC_FIT.most}, 1 + pc / (${KC_FIT.addend} + pc))`, { pc }, factor, "");
  return factor;
}

/** Fig. 6 is level up to a knee in b/bf, and then a straight line to 1. */
const KF_FIT = { least: 0.8, knee: 0.3, rise: 0.2, run: 0.7 };

/** Fig. 6, by an unofficial fit: the factor for a flanged beam. */
export function kf(b: number, bf: number, t?: Trace): number {
  const factor = Math.max(KF_FIT.least, KF_FIT.least + (KF_FIT.rise * (b / bf - KF_FIT.knee)) / KF_FIT.run);
  t?.formula(
    "Fig. 6",
    "kf",
    `max(${KF_FIT.least}, ${KF_FIT.least} + ${KF_FIT.rise} * (b / bf - ${KF_FIT.knee}) / ${KF_FIT.run})`,
    { b, bf },
    factor,
    "",
  );
  return factor;
}
