/** 6.1.1: b/D should preferably be above this. */
export const PREFERRED_WIDTH_RATIO = 0.3;

/** 6.1.2: mm. */
export const LEAST_DUCTILE_WIDTH = 200;

/** 6.1.3: the greatest overall depth for a clear span, mm. */
export function greatestDuctileDepth(Ln: number): number {
  return Ln / 4;
}
