import type { Trace } from "../trace";

export type Support = "simple" | "continuous" | "cantilever";

/** 19.2.1: weight of the web at 25 kN/m³, kN/m. */
export function selfWeight(b: number, D: number, t?: Trace): number {
  const weight = (25 * b * D) / 1e6;
  t?.formula("19.2.1", "w_self", "25 * b * D / 10^6", { b, D }, weight, "kN/m");
  return weight;
}

/** Table 18: the factor on dead and imposed load. Working stress takes service loads. */
export function loadFactor(workingStress: boolean): number {
  return workingStress ? 1 : 1.5;
}
