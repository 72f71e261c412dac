import type { Trace } from "../trace";

/** Table 16 cover in mm, and Table 5 grade. */
const DURABILITY = {
  mild: { cover: 20, fck: 20 },
  moderate: { cover: 30, fck: 25 },
  severe: { cover: 45, fck: 30 },
  "very severe": { cover: 50, fck: 35 },
  extreme: { cover: 75, fck: 40 },
};

export type Exposure = keyof typeof DURABILITY;
export const EXPOSURES = Object.keys(DURABILITY) as Exposure[];

/** Table 16 with its notes: least nominal cover, mm. `barSize` is the largest main bar, or 0 where it is not known. */
export function minCover(exposure: Exposure, fck: number, barSize: number, t?: Trace): number {
  const smallBars = exposure === "mild" && barSize > 0 && barSize <= 12;
  const denseConcrete = (exposure === "severe" || exposure === "very severe") && fck >= 35;
  const cover = DURABILITY[exposure].cover - (smallBars || denseConcrete ? 5 : 0);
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

/** Table 5: least fck for reinforced concrete, N/mm². */
export function minGrade(exposure: Exposure, t?: Trace): number {
  t?.value("Table 5", "fck_min", DURABILITY[exposure].fck, "N/mm²", `${exposure} exposure`);
  return DURABILITY[exposure].fck;
}
