import { memoize } from "../../memo";
import { interpolate } from "../../numeric";
import { figure, Trace } from "../../trace";
import { Es, MILD_STEEL } from "./5.6-steel";

/** 38.1(b): strain of the extreme fibre at collapse. */
export const ULTIMATE_STRAIN = 0.0035;

/** Fig. 21: strain at which concrete reaches its peak stress. */
export const PEAK_STRAIN = 0.002;

/** 38.1(c): the peak design stress in concrete, over fck. */
export const PEAK_FACTOR = 0.446;

/** Fig. 22: the mean stress in the block, over fck. */
export const BLOCK_FACTOR = 0.36;

/** Fig. 22: the depth to the block's force, over xu. */
export const CENTROID_FACTOR = 0.42;

/** 38.1(e): the design stress of steel over fy, rounded as in Annex G. */
export const YIELD_FACTOR = 0.87;

/** 38.1(e): the design stress of a bar at yield, N/mm². */
export function designYield(fy: number): number {
  return YIELD_FACTOR * fy;
}

/** Fig. 21: the peak design stress in concrete, N/mm². */
export function peakStress(fck: number): number {
  return PEAK_FACTOR * fck;
}

/** Fig. 22: the mean stress in the block, N/mm². */
export function blockStress(fck: number): number {
  return BLOCK_FACTOR * fck;
}

/** Fig. 22: from the block's force to the tension steel, mm. */
export function leverArm(d: number, xu: number): number {
  return d - CENTROID_FACTOR * xu;
}

/** Fig. 23A: stress as a share of the design yield, and the inelastic strain there. */
const COLD_WORKED = [
  [0.8, 0],
  [0.85, 0.0001],
  [0.9, 0.0003],
  [0.95, 0.0007],
  [0.975, 0.001],
  [1, 0.002],
];

const DEFINITE_YIELD = [[1, 0]];

export interface SteelCurve {
  strains: number[];
  stresses: number[];
}

/** Fig. 23, from yield in tension (negative) to yield in compression. */
export const steelCurve: (fy: number) => SteelCurve = memoize((fy: number) => {
  const points = fy === MILD_STEEL ? DEFINITE_YIELD : COLD_WORKED;
  const stresses = points.map(([share]) => share * designYield(fy));
  const strains = points.map(([, inelastic], i) => stresses[i] / Es + inelastic);
  const mirrored = (half: number[]): number[] => [...half.map((value) => -value).reverse(), 0, ...half];
  return { strains: mirrored(strains), stresses: mirrored(stresses) };
});

/** Fig. 23: design stress in a bar, N/mm², compression positive. */
export function fsc(strain: number, fy: number, t?: Trace): number {
  const { strains, stresses } = steelCurve(fy);
  const stress = interpolate(strains, stresses, strain);
  t?.value(fy === MILD_STEEL ? "Fig. 23B" : "Fig. 23A", "fsc", stress, "N/mm²", `at a strain of ${figure(strain)}`);
  return stress;
}

/** Fig. 21: design stress in concrete, N/mm². It takes no tension. */
export function fcc(strain: number, fck: number, t?: Trace): number {
  if (strain <= 0) {
    t?.value("38.1", "fcc", 0, "N/mm²", "the bars lie below the neutral axis, in tension");
    return 0;
  }
  if (strain >= PEAK_STRAIN) {
    t?.formula("Fig. 21", "fcc", `${PEAK_FACTOR} * fck`, { fck }, peakStress(fck), "N/mm²");
    return peakStress(fck);
  }
  const r = strain / PEAK_STRAIN;
  const stress = peakStress(fck) * (2 * r - r * r);
  t?.formula(
    "Fig. 21",
    "fcc",
    `${PEAK_FACTOR} * fck * (2 * eps_sc / ${PEAK_STRAIN} - (eps_sc / ${PEAK_STRAIN})^2)`,
    { fck, eps_sc: strain },
    stress,
    "N/mm²",
  );
  return stress;
}

/** 38.1(f): at collapse the tension steel is strained this far beyond its elastic limit. */
const STRAIN_BEYOND_YIELD = 0.002;

const FIXED_STRAINS = ULTIMATE_STRAIN + STRAIN_BEYOND_YIELD;

/** 38.1(f): xu,max/d from the strains. */
export function exactLimitRatio(fy: number, t?: Trace): number {
  const k = ULTIMATE_STRAIN / (FIXED_STRAINS + designYield(fy) / Es);
  t?.formula("38.1", "k", `${ULTIMATE_STRAIN} / (${FIXED_STRAINS} + ${YIELD_FACTOR} * fy / Es)`, { fy, Es }, k, "");
  return k;
}

/** 38.1, Note: xu,max, mm. */
export function limitingDepth(d: number, fy: number, exact: boolean, t?: Trace): number {
  const printed = fy === 415 ? 0.48 : fy === 500 ? 0.46 : fy === 250 ? 0.53 : 0;
  if (!printed) t?.once("38.1", `The Note gives no xu,max/d for Fe${fy}, so it is found from the strains.`);
  else if (exact) t?.once("Option", "xumax=exact: xu,max/d is not rounded.");
  const k = printed && !exact ? printed : exactLimitRatio(fy, t);
  t?.formula("38.1", "xu_max", "k * d", { k, d }, k * d, "mm");
  return k * d;
}

/** Fig. 21: the slope of the curve, N/mm². */
export function concreteModulus(strain: number, fck: number): number {
  return (2 * peakStress(fck) * Math.max(0, 1 - strain / PEAK_STRAIN)) / PEAK_STRAIN;
}
