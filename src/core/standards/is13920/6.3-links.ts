import { Trace } from "../../trace";

/** 6.3.2: mm. */
export const LEAST_DUCTILE_LINK = 8;

/** 6.3.3: on dead and imposed load. */
export const GRAVITY_FACTOR = 1.2;

/** 6.3.3: on the design moments of resistance. */
const OVERSTRENGTH = 1.4;

/** The sagging and hogging capacities at the left end A and the right end B, kNm. */
export type HingeMoments = Record<"MAs" | "MAh" | "MBs" | "MBh", number>;

/** 6.3.3: the shear of sway to the left and to the right, kN. Each is constant along the clear span Ln, in mm. */
export function swayShears(moments: HingeMoments, Ln: number, t?: Trace): [left: number, right: number] {
  const shear = (symbol: string, A: keyof HingeMoments, B: keyof HingeMoments): number => {
    const V = (OVERSTRENGTH * (moments[A] + moments[B]) * 1e3) / Ln;
    t?.formula("IS 13920 6.3.3", symbol, `${OVERSTRENGTH} * (${A} + ${B}) * 10^3 / Ln`, { ...moments, Ln }, V, "kN");
    return V;
  };
  return [shear("Vs_left", "MAh", "MBs"), shear("Vs_right", "MAs", "MBh")];
}

/** 6.3.3: the greater size of each end's two shears, kN. */
export function endShears(Vg: number, [Vs_left, Vs_right]: [number, number], t?: Trace): [A: number, B: number] {
  const [VA, VB] = [Math.max(Vg + Vs_left, Vs_right - Vg), Math.max(Vg + Vs_right, Vs_left - Vg)];
  t?.formula("IS 13920 6.3.3", "VA", "max(Vg + Vs_left, Vs_right - Vg)", { Vg, Vs_left, Vs_right }, VA, "kN");
  t?.formula("IS 13920 6.3.3", "VB", "max(Vg + Vs_right, Vs_left - Vg)", { Vg, Vs_left, Vs_right }, VB, "kN");
  return [VA, VB];
}

/** 6.3.5: the length of a hinge zone from the face of the column, mm. */
export function hingeLength(d: number): number {
  return 2 * d;
}

/** 6.3.5 by Amendment 1: parts of d, times the smallest bar, and mm. */
const HINGE_SPACING = { parts: 4, bars: 6, most: 100 };

/** 6.3.5: greatest spacing in a hinge zone, mm. phi is the smallest bar, or null where it is not known. */
export function svHinge(d: number, phi: number | null, t?: Trace): number {
  const { parts, bars, most } = HINGE_SPACING;
  const spacing = Math.min(d / parts, phi ? bars * phi : most, most);
  t?.formula(
    "IS 13920 6.3.5",
    "sv_hinge",
    `min(d / ${parts}, ${phi ? `${bars} * phi, ` : ""}${most})`,
    { d, phi: phi ?? 0 },
    spacing,
    "mm",
  );
  return spacing;
}

/** 6.3.5: greatest spacing between the hinge zones, mm. */
export function svBetweenHinges(d: number, t?: Trace): number {
  t?.formula("IS 13920 6.3.5", "sv_span", "d / 2", { d }, d / 2, "mm");
  return d / 2;
}

/** 6.3.1: the straight tail of a link after its bend of 135°, mm. */
export function ductileTail(phi: number): number {
  return Math.max(8 * phi, 75);
}

/** 6.3.5: the first link is at most this far from the face of the column, mm. */
export const FIRST_LINK = 50;
