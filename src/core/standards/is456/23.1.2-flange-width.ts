import { Trace } from "../../trace";

export type FlangeShape = "T" | "L" | "isolated T" | "isolated L";

/** 23.1.2: effective flange width, mm. `available` is the real width, or 0 where it sets no limit. */
export function flangeWidth(
  l0: number,
  b: number,
  Df: number,
  shape: FlangeShape,
  available: number,
  t?: Trace,
): number {
  const ba = available;
  const [formula, bf] = (
    {
      T: ["l0 / 6 + b + 6 * Df", l0 / 6 + b + 6 * Df],
      L: ["l0 / 12 + b + 3 * Df", l0 / 12 + b + 3 * Df],
      "isolated T": ["l0 / (l0 / ba + 4) + b", l0 / (l0 / ba + 4) + b],
      "isolated L": ["0.5 * l0 / (l0 / ba + 4) + b", (0.5 * l0) / (l0 / ba + 4) + b],
    } as const
  )[shape];
  t?.formula("23.1.2", "bf", formula, { l0, b, Df, ba }, bf, "mm");
  if (!available || bf <= available) return bf;
  t?.value("23.1.2", "bf", available, "mm", "limited to the width available");
  return available;
}
