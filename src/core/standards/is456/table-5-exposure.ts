import { Trace } from "../../trace";

/** Table 5: least fck for reinforced concrete, by the exposures of Table 3. */
const TABLE_5 = { mild: 20, moderate: 25, severe: 30, "very severe": 35, extreme: 40 };

export type Exposure = keyof typeof TABLE_5;

export const EXPOSURES = Object.keys(TABLE_5) as Exposure[];

/** Table 5: least fck for reinforced concrete, N/mm². */
export function minGrade(exposure: Exposure, t?: Trace): number {
  t?.value("Table 5", "fck_min", TABLE_5[exposure], "N/mm²", `${exposure} exposure`);
  return TABLE_5[exposure];
}
