import { Trace } from "../../trace";

/** 23.3: the limits as multiples of b and of b²/d. */
const SUPPORTED = { widths: 60, slender: 250 };
const CANTILEVER = { widths: 25, slender: 100 };

/** 23.3: greatest clear distance between lateral restraints, mm. b is the width of the compression face. */
export function lateralLimit(b: number, d: number, cantilever: boolean, t?: Trace): number {
  const { widths, slender } = cantilever ? CANTILEVER : SUPPORTED;
  const limit = Math.min(widths * b, (slender * b * b) / d);
  t?.formula("23.3", "L_max", `min(${widths} * b, ${slender} * b^2 / d)`, { b, d }, limit, "mm");
  return limit;
}
