import { Trace } from "../../trace";
import type { Clause } from "../clauses";
import { MILD_STEEL } from "./5.6-steel";

/** 26.2.1.1: plain bars in tension, from M20 upwards in steps of 5. */
const DESIGN_BOND = [1.2, 1.4, 1.5, 1.7, 1.9];

/** 26.2.1.1: bond stress of plain bars in tension, N/mm²; null below M20, where the clause gives none. */
export function designBond(fck: number): number | null {
  return DESIGN_BOND[Math.min(DESIGN_BOND.length - 1, Math.floor(fck / 5) - 4)] ?? null;
}

/** 26.2.1.1, which B-2.1.2 repeats: τbd, N/mm². Every grade but Fe250 is taken as deformed. */
export function bondStress(tau_plain: number, fy: number, compression: boolean, clause: Clause, t?: Trace): number {
  const factors = [...(fy === MILD_STEEL ? [] : [1.6]), ...(compression ? [1.25] : [])];
  const tau_bd = factors.reduce((stress, factor) => stress * factor, tau_plain);
  t?.formula(clause, "tau_bd", [...factors, "tau_plain"].join(" * "), { tau_plain }, tau_bd, "N/mm²");
  return tau_bd;
}

/** 26.2.1: development length of a bar at the stress σs, mm. */
export function Ld(phi: number, sigma_s: number, tau_bd: number, t?: Trace): number {
  const length = (phi * sigma_s) / (4 * tau_bd);
  t?.formula("26.2.1", "Ld", "phi * sigma_s / (4 * tau_bd)", { phi, sigma_s, tau_bd }, length, "mm");
  return length;
}
