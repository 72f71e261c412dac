import { Trace } from "../../trace";

export type FlangeShape = "T" | "L" | "isolated T" | "isolated L";

/** 23.1.2(a) and (b): the overhang is one part in so many of l0, and so many depths of the flange. */
const IN_SLAB = { T: { parts: 6, depths: 6 }, L: { parts: 12, depths: 3 } };

/** 23.1.2(c): what is added to l0/ba, and the share of a T-beam's overhang that an L-beam has. */
const ISOLATED = { addend: 4, shareOfL: 0.5 };

function widthInSlab(l0: number, b: number, Df: number, shape: "T" | "L", t?: Trace): number {
  const { parts, depths } = IN_SLAB[shape];
  const bf = l0 / parts + b + depths * Df;
  t?.formula("23.1.2", "bf", `l0 / ${parts} + b + ${depths} * Df`, { l0, b, Df }, bf, "mm");
  return bf;
}

function isolatedWidth(l0: number, b: number, ba: number, shape: FlangeShape, t?: Trace): number {
  const share = shape === "isolated L" ? ISOLATED.shareOfL : 1;
  const bf = (share * l0) / (l0 / ba + ISOLATED.addend) + b;
  t?.formula(
    "23.1.2",
    "bf",
    `${share === 1 ? "" : `${share} * `}l0 / (l0 / ba + ${ISOLATED.addend}) + b`,
    { l0, b, ba },
    bf,
    "mm",
  );
  return bf;
}

/** 23.1.2: effective flange width, mm. `available` is the real width, or 0 where it sets no limit. */
export function flangeWidth(
  l0: number,
  b: number,
  Df: number,
  shape: FlangeShape,
  available: number,
  t?: Trace,
): number {
  const bf =
    shape === "T" || shape === "L" ? widthInSlab(l0, b, Df, shape, t) : isolatedWidth(l0, b, available, shape, t);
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
