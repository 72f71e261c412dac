import { Trace } from "../../trace";
import type { Clause } from "../clauses";

// B-6 repeats these provisions for service forces, under its own numbers.

export type TorsionClauses = Record<"waiver" | "shear" | "moment" | "reversal" | "hoops", Clause>;

export const CLAUSE_41: TorsionClauses = {
  waiver: "41.1",
  shear: "41.3",
  moment: "41.4.2",
  reversal: "41.4.2.1",
  hoops: "41.4.3",
};
export const CLAUSE_B_6: TorsionClauses = {
  waiver: "B-6.1",
  shear: "B-6.3",
  moment: "B-6.4.2",
  reversal: "B-6.4.2",
  hoops: "B-6.4.3",
};

/** 41.3.1: the shear that stands for torsion, over Tu/b. */
const TORSION_AS_SHEAR = 1.6;

/** 41.3: equivalent shear, kN. */
export function Ve(Vu: number, Tu: number, b: number, t?: Trace, clauses = CLAUSE_41): number {
  const shear = Vu + (TORSION_AS_SHEAR * Tu * 1e3) / b;
  t?.formula(clauses.shear, "Ve", `Vu + ${TORSION_AS_SHEAR} * Tu * 10^3 / b`, { Vu, Tu, b }, shear, "kN");
  return shear;
}

/** 41.3: equivalent shear stress, N/mm². */
export function tauVe(Vu: number, Tu: number, b: number, d: number, t?: Trace, clauses = CLAUSE_41): number {
  const shear = Ve(Vu, Tu, b, t, clauses);
  const stress = (shear * 1e3) / (b * d);
  t?.formula(clauses.shear, "tau_ve", "Ve * 10^3 / (b * d)", { Ve: shear, b, d }, stress, "N/mm²");
  return stress;
}

/** 41.4.2. */
const MT_DIVISOR = 1.7;

/** 41.4.2: the moment that stands for torsion, kNm. */
export function Mt(Tu: number, b: number, D: number, t?: Trace, clauses = CLAUSE_41): number {
  const moment = (Tu * (1 + D / b)) / MT_DIVISOR;
  t?.formula(clauses.moment, "Mt", `Tu * (1 + D / b) / ${MT_DIVISOR}`, { Tu, D, b }, moment, "kNm");
  return moment;
}

/** 41.4.2: equivalent moment, kNm. */
export function Me1(Mu: number, Mt: number, t?: Trace, clauses = CLAUSE_41): number {
  t?.formula(clauses.moment, "Me1", "Mu + Mt", { Mu, Mt }, Mu + Mt, "kNm");
  return Mu + Mt;
}

/** 41.4.2.1: equivalent moment in the opposite sense, kNm. */
export function Me2(Mu: number, Mt: number, t?: Trace, clauses = CLAUSE_41): number {
  const moment = Math.max(0, Mt - Mu);
  t?.formula(clauses.reversal, "Me2", "max(0, Mt - Mu)", { Mu, Mt }, moment, "kNm");
  return moment;
}

/** 41.4.3: hoops carry the shear over so many times d1. */
const SHEAR_DEPTHS = 2.5;

/** 41.4.3: spacing of hoops, mm. Asv2 is their two outer legs, which alone resist torsion; all legs share the shear. */
export function svOfHoops(
  values: { Tu: number; Vu: number; b1: number; d1: number; sigma_sv: number; Asv: number; Asv2: number },
  t?: Trace,
  clauses = CLAUSE_41,
): number {
  const { Tu, Vu, b1, d1, sigma_sv, Asv, Asv2 } = values;
  const spacing = sigma_sv / ((Tu * 1e6) / (b1 * d1 * Asv2) + (Vu * 1e3) / (SHEAR_DEPTHS * d1 * Asv));
  t?.formula(
    clauses.hoops,
    "sv_t",
    `sigma_sv / (Tu * 10^6 / (b1 * d1 * Asv2) + Vu * 10^3 / (${SHEAR_DEPTHS} * d1 * Asv))`,
    values,
    spacing,
    "mm",
  );
  return spacing;
}

/** 41.4.3: the spacing at which all legs carry τve − τc, mm. */
export function svOfExcessStress(
  values: { tau_ve: number; tau_c: number; b: number; sigma_sv: number; Asv: number },
  t?: Trace,
  clauses = CLAUSE_41,
): number {
  const spacing = (values.sigma_sv * values.Asv) / ((values.tau_ve - values.tau_c) * values.b);
  t?.formula(clauses.hoops, "sv_e", "sigma_sv * Asv / ((tau_ve - tau_c) * b)", values, spacing, "mm");
  return spacing;
}
