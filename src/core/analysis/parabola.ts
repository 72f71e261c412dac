import type { Share } from "../model/units";
import { clamp } from "../numeric";

/** The ordinates at the start, the middle and the end of a length. */
export interface Ordinates {
  start: number;
  middle: number;
  end: number;
}

export function onParabola({ start, middle, end }: Ordinates, u: Share): number {
  return start + (end - start) * u + (4 * middle - 2 * (start + end)) * u * (1 - u);
}

/** The greatest ordinate between two shares of the length. */
export function peakOfParabola(ordinates: Ordinates, from: Share = 0, to: Share = 1): number {
  const { start, middle, end } = ordinates;
  const bow = 4 * middle - 2 * (start + end);
  if (bow <= 0) return Math.max(onParabola(ordinates, from), onParabola(ordinates, to));
  return onParabola(ordinates, clamp(0.5 + (end - start) / (2 * bow), from, to));
}

/** On the two straight lines that join the ordinates. */
export function onLines({ start, middle, end }: Ordinates, u: Share): number {
  return u < 0.5 ? start + 2 * u * (middle - start) : end + 2 * (1 - u) * (middle - end);
}

/** The change in the ordinate over the whole length, at the rate that it has at u. */
export function slopeOfParabola({ start, middle, end }: Ordinates, u: Share): number {
  return end - start + (4 * middle - 2 * (start + end)) * (1 - 2 * u);
}
