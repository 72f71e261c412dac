import { Trace } from "../../trace";

/** 23.3: greatest clear distance between lateral restraints, mm. b is the width of the compression face. */
export function lateralLimit(b: number, d: number, cantilever: boolean, t?: Trace): number {
  const limit = cantilever ? Math.min(25 * b, (100 * b * b) / d) : Math.min(60 * b, (250 * b * b) / d);
  t?.formula(
    "23.3",
    "L_max",
    cantilever ? "min(25 * b, 100 * b^2 / d)" : "min(60 * b, 250 * b^2 / d)",
    { b, d },
    limit,
    "mm",
  );
  return limit;
}
