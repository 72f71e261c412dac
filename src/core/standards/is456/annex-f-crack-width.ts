import type { Trace } from "../../trace";
import { Es } from "./5.6-steel";

const ELASTIC_SHARE = 0.8;

/** Annex F holds up to this stress in the tension steel, N/mm². */
export function crackStressLimit(fy: number, t?: Trace): number {
  t?.formula("Annex F", "fs_max", `${ELASTIC_SHARE} * fy`, { fy }, ELASTIC_SHARE * fy, "N/mm²");
  return ELASTIC_SHARE * fy;
}

/** A cracked section under its service moment, in N and mm. */
export type TensionZone = Record<"b" | "D" | "d" | "x" | "Ast" | "fs" | "Cmin", number>;

/** Annex F: the width of a crack at the depth `ycr` and `acr` from the nearest bar, mm. */
export function crackWidth(zone: TensionZone, ycr: number, acr: number, t?: Trace): number {
  const { b, D, d, x, Ast, fs, Cmin } = zone;
  const eps_m = (Math.max(0, fs - (b * (D - x)) / (3 * Ast)) * (ycr - x)) / (Es * (d - x));
  const strain = "max(0, fs - b * (D - x) / (3 * Ast)) * (ycr - x) / (Es * (d - x))";
  t?.formula("Annex F", "eps_m", strain, { ...zone, ycr, Es }, eps_m, "");
  const wcr = (3 * acr * eps_m) / (1 + (2 * (acr - Cmin)) / (D - x));
  const formula = "3 * acr * eps_m / (1 + 2 * (acr - Cmin) / (D - x))";
  t?.formula("Annex F", "wcr", formula, { ...zone, acr, eps_m }, wcr, "mm");
  return wcr;
}
