import { Trace } from "../../trace";
import { designYield, YIELD_FACTOR } from "./38.1-flexure";

/** 41.3.1: the shear that stands for torsion, over Tu/b. */
const TORSION_AS_SHEAR = 1.6;

/** 41.3: equivalent shear, kN. */
export function Ve(Vu: number, Tu: number, b: number, t?: Trace): number {
  const shear = Vu + (TORSION_AS_SHEAR * Tu * 1e3) / b;
  t?.formula("41.3", "Ve", `Vu + ${TORSION_AS_SHEAR} * Tu * 10^3 / b`, { Vu, Tu, b }, shear, "kN");
  return shear;
}

/** 41.3: equivalent shear stress, N/mm². */
export function tauVe(Vu: number, Tu: number, b: number, d: number, t?: Trace): number {
  const shear = Ve(Vu, Tu, b, t);
  const stress = (shear * 1e3) / (b * d);
  t?.formula("41.3", "tau_ve", "Ve * 10^3 / (b * d)", { Ve: shear, b, d }, stress, "N/mm²");
  return stress;
}

/** 41.4.2. */
const MT_DIVISOR = 1.7;

/** 41.4.2: the moment that stands for torsion, kNm. */
export function Mt(Tu: number, b: number, D: number, t?: Trace): number {
  const moment = (Tu * (1 + D / b)) / MT_DIVISOR;
  t?.formula("41.4.2", "Mt", `Tu * (1 + D / b) / ${MT_DIVISOR}`, { Tu, D, b }, moment, "kNm");
  return moment;
}

/** 41.4.2: equivalent moment, kNm. */
export function Me1(Mu: number, Mt: number, t?: Trace): number {
  t?.formula("41.4.2", "Me1", "Mu + Mt", { Mu, Mt }, Mu + Mt, "kNm");
  return Mu + Mt;
}

/** 41.4.2.1: equivalent moment in the opposite sense, kNm. */
export function Me2(Mu: number, Mt: number, t?: Trace): number {
  const moment = Math.max(0, Mt - Mu);
  t?.formula("41.4.2.1", "Me2", "max(0, Mt - Mu)", { Mu, Mt }, moment, "kNm");
  return moment;
}

/** 41.4.3: hoops carry the shear over so many times d1. */
const SHEAR_DEPTHS = 2.5;

/** 41.4.3: spacing of hoops, mm. Asv2 is their two outer legs, which alone resist torsion; all legs share the shear. */
export function svOfHoops(
  values: { Tu: number; Vu: number; b1: number; d1: number; fyv: number; Asv: number; Asv2: number },
  t?: Trace,
): number {
  const { Tu, Vu, b1, d1, fyv, Asv, Asv2 } = values;
  const spacing = designYield(fyv) / ((Tu * 1e6) / (b1 * d1 * Asv2) + (Vu * 1e3) / (SHEAR_DEPTHS * d1 * Asv));
  t?.formula(
    "41.4.3",
    "sv_t",
    `${YIELD_FACTOR} * fyv / (Tu * 10^6 / (b1 * d1 * Asv2) + Vu * 10^3 / (${SHEAR_DEPTHS} * d1 * Asv))`,
    values,
    spacing,
    "mm",
  );
  return spacing;
}

/** 41.4.3: the spacing at which all legs carry τve − τc, mm. */
export function svOfExcessStress(
  values: { tau_ve: number; tau_c: number; b: number; fyv: number; Asv: number },
  t?: Trace,
): number {
  const spacing = (designYield(values.fyv) * values.Asv) / ((values.tau_ve - values.tau_c) * values.b);
  t?.formula("41.4.3", "sv_e", `${YIELD_FACTOR} * fyv * Asv / ((tau_ve - tau_c) * b)`, values, spacing, "mm");
  return spacing;
}
