/** For dead load, and for imposed load that is not fixed. */
export type Coefficients = readonly [dead: number, imposed: number];

/** 22.5.1: the least number of spans, and the share of the longest by which they may differ. */
export const FEWEST_SPANS = 3;
export const SPAN_TOLERANCE = 0.15;

/** Table 12: the sagging near the middle of a span, over W L. */
export function spanCoefficients(endSpan: boolean): Coefficients {
  return endSpan ? [1 / 12, 1 / 10] : [1 / 16, 1 / 12];
}

/** Table 12: the hogging at an interior support, over W L. */
export function supportCoefficients(nextToEnd: boolean): Coefficients {
  return [nextToEnd ? 1 / 10 : 1 / 12, 1 / 9];
}

/** Table 13: the shear over W. `support` counts from the nearer end support, which is 0. */
export function shearCoefficients(support: number, endSpan: boolean): Coefficients {
  if (support === 0) return [0.4, 0.45];
  return [support > 1 ? 0.5 : endSpan ? 0.6 : 0.55, 0.6];
}
