import { Trace } from "../../trace";

/** 6.2.4.1. */
export const SHRINKAGE_STRAIN = 0.0003;

/** 6.2.5.1: θ, for loading at 28 days. */
export const CREEP_COEFFICIENT = 1.6;

const PER_ROOT_FCK = { strength: 0.7, modulus: 5000 };

/** 6.2.2, N/mm². */
export function flexuralStrength(fck: number, t?: Trace): number {
  const fcr = PER_ROOT_FCK.strength * Math.sqrt(fck);
  t?.formula("6.2.2", "fcr", `${PER_ROOT_FCK.strength} * sqrt(fck)`, { fck }, fcr, "N/mm²");
  return fcr;
}

/** 6.2.3.1, N/mm². */
export function shortTermModulus(fck: number, t?: Trace): number {
  const Ec = PER_ROOT_FCK.modulus * Math.sqrt(fck);
  t?.formula("6.2.3.1", "Ec", `${PER_ROOT_FCK.modulus} * sqrt(fck)`, { fck }, Ec, "N/mm²");
  return Ec;
}
