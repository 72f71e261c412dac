import { Trace } from "../../trace";
import { MILD_STEEL } from "./5.6-steel";
import type { Exposure } from "./table-5-exposure";

/** 26.3.2(a): a gap is this much wider than the aggregate, mm. */
const AGGREGATE_CLEARANCE = 5;

/** 26.3.2(a): least clear gap between bars in a layer, mm. */
export function minHorizontalGap(phi: number, aggregate: number, t?: Trace): number {
  const gap = Math.max(phi, aggregate + AGGREGATE_CLEARANCE);
  t?.formula("26.3.2", "s_min", `max(phi, h_agg + ${AGGREGATE_CLEARANCE})`, { phi, h_agg: aggregate }, gap, "mm");
  return gap;
}

/** 26.3.2(c): the least gap in mm, and in thirds of the aggregate. */
const LAYER_GAP = { least: 15, thirds: 2 };

/** 26.3.2(c): least clear gap between layers, mm. */
export function minVerticalGap(phi: number, aggregate: number, t?: Trace): number {
  const gap = Math.max(LAYER_GAP.least, (LAYER_GAP.thirds * aggregate) / 3, phi);
  t?.formula(
    "26.3.2",
    "s_layer",
    `max(${LAYER_GAP.least}, ${LAYER_GAP.thirds} * h_agg / 3, phi)`,
    { phi, h_agg: aggregate },
    gap,
    "mm",
  );
  return gap;
}

/** The entries of Table 15 follow this, N/mm, divided by fy. */
const GAP_TIMES_FY = 75_000;

/** 26.3.3, Table 15 with no redistribution: greatest clear gap between tension bars, mm. */
export function maxGap(fy: number, t?: Trace): number {
  const gap = fy === 415 ? 180 : GAP_TIMES_FY / fy;
  if (fy !== MILD_STEEL && fy !== 415 && fy !== 500)
    t?.once("Note", `Table 15 has no row for Fe${fy}; ${GAP_TIMES_FY}/fy, which its rows follow, is used.`);
  t?.value("26.3.3", "s_max", gap, "mm", "Table 15, no redistribution");
  return gap;
}

/** The note to Table 15: in an aggressive environment it holds only up to this fy, N/mm². */
const AGGRESSIVE_FY_LIMIT = 300;

const AGGRESSIVE: readonly (Exposure | null)[] = ["severe", "very severe", "extreme"];

/** The note to Table 15: whether its gaps control cracking. A null exposure is one that is not given. */
export function table15Covers(exposure: Exposure | null, fy: number): boolean {
  return fy <= AGGRESSIVE_FY_LIMIT || !AGGRESSIVE.includes(exposure);
}
