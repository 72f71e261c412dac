import { Trace } from "../../trace";

/** 19.2.1: reinforced concrete, kN/m³. */
const UNIT_WEIGHT = 25;

/** 19.2.1: weight of the web, kN/m. */
export function selfWeight(b: number, D: number, t?: Trace): number {
  const weight = (UNIT_WEIGHT * b * D) / 1e6;
  t?.formula("19.2.1", "w_self", `${UNIT_WEIGHT} * b * D / 10^6`, { b, D }, weight, "kN/m");
  return weight;
}
