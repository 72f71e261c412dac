import { Trace } from "../../trace";
import type { Exposure } from "./table-5-exposure";

const TABLE_16: Record<Exposure, number> = { mild: 20, moderate: 30, severe: 45, "very severe": 50, extreme: 75 };

/** Table 16 with its notes: least nominal cover, mm. `barSize` is the largest main bar, or 0 where it is not known. */
export function minCover(exposure: Exposure, fck: number, barSize: number, t?: Trace): number {
  const smallBars = exposure === "mild" && barSize > 0 && barSize <= 12;
  const denseConcrete = (exposure === "severe" || exposure === "very severe") && fck >= 35;
  const cover = TABLE_16[exposure] - (smallBars || denseConcrete ? 5 : 0);
  t?.value(
    "Table 16",
    "c_min",
    cover,
    "mm",
    `${exposure} exposure${smallBars || denseConcrete ? ", less 5 mm by the table's notes" : ""}`,
  );
  if (barSize <= cover) return cover;
  t?.value("26.4.1", "c_min", barSize, "mm", "not less than the bar's diameter");
  return barSize;
}
