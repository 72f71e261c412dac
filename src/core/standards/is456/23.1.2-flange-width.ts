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

/** The note to 23.1.2: l0 as a share of the effective span of a continuous beam. */
const CONTINUOUS_SHARE = 0.7;

/** 23.1.2: l0, the distance between points of zero moment, mm. */
export function zeroMomentLength(span: number, continuous: boolean, t?: Trace): number {
  const l0 = continuous ? CONTINUOUS_SHARE * span : span;
  t?.formula("23.1.2", "l0", continuous ? `${CONTINUOUS_SHARE} * L` : "L", { L: span }, l0, "mm");
  return l0;
}
