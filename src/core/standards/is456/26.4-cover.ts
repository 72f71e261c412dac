import { InputError } from "../../errors";
import { Trace } from "../../trace";
import type { SupportCondition } from "./22.2-effective-span";
import type { Exposure } from "./table-5-exposure";

const TABLE_16: Record<Exposure, number> = { mild: 20, moderate: 30, severe: 45, "very severe": 50, extreme: 75 };

/** What the notes to Table 16 allow to be taken off, mm. */
const REDUCTION = 5;

/** Table 16 with its notes: least nominal cover, mm. `barSize` is the largest main bar, or 0 where it is not known. */
export function minCover(exposure: Exposure, fck: number, barSize: number, t?: Trace): number {
  const smallBars = exposure === "mild" && barSize > 0 && barSize <= 12;
  const denseConcrete = (exposure === "severe" || exposure === "very severe") && fck >= 35;
  const cover = TABLE_16[exposure] - (smallBars || denseConcrete ? REDUCTION : 0);
  t?.value(
    "Table 16",
    "c_min",
    cover,
    "mm",
    `${exposure} exposure${smallBars || denseConcrete ? `, less ${REDUCTION} mm by the table's notes` : ""}`,
  );
  if (barSize <= cover) return cover;
  t?.value("26.4.1", "c_bar", barSize, "mm", "not less than the bar's diameter");
  return barSize;
}

/** The longest fire resistance that Table 16A and Fig. 1 give, hours. */
export const LONGEST_FIRE = 4;

/** Table 16A's covers and Fig. 1's width for a beam, mm. */
const FIRE_RESISTANCE = [
  { hours: 0.5, simple: 20, continuous: 20, width: 200 },
  { hours: 1, simple: 20, continuous: 20, width: 200 },
  { hours: 1.5, simple: 20, continuous: 20, width: 200 },
  { hours: 2, simple: 40, continuous: 30, width: 200 },
  { hours: 3, simple: 60, continuous: 40, width: 240 },
  { hours: LONGEST_FIRE, simple: 70, continuous: 50, width: 280 },
];

/** A period between two that are listed takes the longer. */
function fireResistance(hours: number): (typeof FIRE_RESISTANCE)[number] {
  const listed = FIRE_RESISTANCE.find((row) => row.hours >= hours);
  if (!listed) throw new InputError(`Table 16A stops at ${LONGEST_FIRE} hours of fire resistance.`);
  return listed;
}

/** Table 16A: least nominal cover, mm. A cantilever cannot redistribute its moment, so it counts as simply supported. */
export function fireCover(hours: number, support: SupportCondition, t?: Trace): number {
  const listed = fireResistance(hours);
  const continuous = support === "continuous";
  const cover = continuous ? listed.continuous : listed.simple;
  t?.value("Table 16A", "c_fire", cover, "mm", `${listed.hours} h, ${continuous ? "continuous" : "simply supported"}`);
  return cover;
}

/** Fig. 1: least width of a beam, mm. */
export function fireWidth(hours: number, t?: Trace): number {
  const listed = fireResistance(hours);
  t?.value("Fig. 1", "b_min", listed.width, "mm", `${listed.hours} h`);
  return listed.width;
}
