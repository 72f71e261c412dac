import { Trace } from "../../trace";
import { MILD_STEEL } from "./5.6-steel";
import type { Exposure } from "./table-5-exposure";

/** 26.3.2(a): least clear gap between bars in a layer, mm. */
export function minHorizontalGap(phi: number, aggregate: number, t?: Trace): number {
  const gap = Math.max(phi, aggregate + 5);
  t?.formula("26.3.2", "s_min", "max(phi, h_agg + 5)", { phi, h_agg: aggregate }, gap, "mm");
  return gap;
}

/** 26.3.2(c): least clear gap between layers, mm. */
export function minVerticalGap(phi: number, aggregate: number, t?: Trace): number {
  const gap = Math.max(15, (2 * aggregate) / 3, phi);
  t?.formula("26.3.2", "s_layer", "max(15, 2 * h_agg / 3, phi)", { phi, h_agg: aggregate }, gap, "mm");
  return gap;
}

/** 26.3.3, Table 15 with no redistribution: greatest clear gap between tension bars, mm. Its entries follow 75000/fy. */
export function maxGap(fy: number, t?: Trace): number {
  const gap = fy === 415 ? 180 : 75_000 / fy;
  if (fy !== MILD_STEEL && fy !== 415 && fy !== 500)
    t?.once("Note", `Table 15 has no row for Fe${fy}; 75000/fy, which its rows follow, is used.`);
  t?.value("26.3.3", "s_max", gap, "mm", "Table 15, no redistribution");
  return gap;
}

/** The note to Table 15: in an aggressive environment it holds only up to this fy, N/mm². */
export const AGGRESSIVE_FY_LIMIT = 300;

const AGGRESSIVE: readonly (Exposure | null)[] = ["severe", "very severe", "extreme"];

/** The note to Table 15: whether its gaps control cracking. A null exposure is one that is not given. */
export function table15Covers(exposure: Exposure | null, fy: number): boolean {
  return fy <= AGGRESSIVE_FY_LIMIT || !AGGRESSIVE.includes(exposure);
}
