import { Trace } from "../../trace";

/** 19.2.1: weight of the web at 25 kN/m³, kN/m. */
export function selfWeight(b: number, D: number, t?: Trace): number {
  const weight = (25 * b * D) / 1e6;
  t?.formula("19.2.1", "w_self", "25 * b * D / 10^6", { b, D }, weight, "kN/m");
  return weight;
}
