/** The root of `a x² + b x + c` that a section's equations need, free of cancellation: (√(b² − 4ac) − b) / 2a. */
export function quadraticRoot(a: number, b: number, c: number): number {
  const root = Math.sqrt(Math.max(0, b * b - 4 * a * c));
  return b > 0 ? (-2 * c) / (b + root) : (root - b) / (2 * a);
}

const MAX_ITERATIONS = 200;

/** The root of a rising function between two bounds, by the Illinois method. Throws rather than return a rough one. */
export function bracketedRoot(f: (x: number) => number, low: number, high: number): number {
  let fLow = f(low);
  let fHigh = f(high);
  const tolerance = 1e-13 * (Math.abs(fLow) + Math.abs(fHigh));
  if (Math.abs(fLow) <= tolerance) return low;
  if (Math.abs(fHigh) <= tolerance) return high;
  let moved = 0;
  for (let i = 0; i < MAX_ITERATIONS && fLow < 0 && fHigh > 0; i++) {
    const x = (low * fHigh - high * fLow) / (fHigh - fLow);
    const fx = f(x);
    if (Math.abs(fx) <= tolerance || high - low <= 1e-14 * high) return x;
    if (fx < 0) {
      low = x;
      fLow = fx;
      if (moved < 0) fHigh /= 2;
      moved = -1;
    } else {
      high = x;
      fHigh = fx;
      if (moved > 0) fLow /= 2;
      moved = 1;
    }
  }
  throw new Error("The iteration did not converge");
}

/** Linear between the points of a table, and level beyond its ends. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]) return ys[0];
  for (let i = 1; i < xs.length; i++) {
    if (x <= xs[i]) return ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1]);
  }
  return ys[ys.length - 1];
}

/** Whether a ratio of demand to limit is above 1 by more than floating-point noise. NaN is. */
export function exceeds(ratio: number): boolean {
  return !(ratio <= 1 + 1e-9);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** A size rounded up to four decimals, which drops the noise of interpolation and units. */
export function roundedUp(size: number): number {
  return Math.max(0, Math.ceil(size * 1e4 - 1e-5) / 1e4);
}
