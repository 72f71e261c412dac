import { Trace } from "../../trace";
import type { Exposure } from "./table-5-exposure";

/** The clause names only "severe". Its 0.2 mm is for weather, moisture and soil, which Table 3 calls moderate. */
const WIDEST = { mild: 0.3, moderate: 0.2, severe: 0.1, "very severe": 0.1, extreme: 0.1 };

/** 35.3.2: the greatest width of a crack at the surface, mm. */
export function crackLimit(exposure: Exposure, t?: Trace): number {
  t?.value("35.3.2", "wcr_max", WIDEST[exposure], "mm", `${exposure} exposure`);
  return WIDEST[exposure];
}
