import { Trace } from "../../trace";

/** 6.2.1(a): each face has two bars of at least this diameter, mm. */
export const LEAST_THROUGH_BAR = 12;

const LEAST_STEEL = 0.24;
const MOST_STEEL = 0.025;

/** 6.2.1(b): least steel on each face, mm². It is taken on b D, the stricter reading. */
export function leastDuctileSteel(b: number, D: number, fck: number, fy: number, t?: Trace): number {
  const area = (LEAST_STEEL * Math.sqrt(fck) * b * D) / fy;
  t?.formula("IS 13920 6.2.1", "As_min", `${LEAST_STEEL} * sqrt(fck) * b * D / fy`, { fck, b, D, fy }, area, "mm²");
  return area;
}

/** 6.2.2: most steel on each face, mm². It is taken on b d, the stricter reading. */
export function mostDuctileSteel(b: number, d: number, t?: Trace): number {
  const area = MOST_STEEL * b * d;
  t?.formula("IS 13920 6.2.2", "As_max", `${MOST_STEEL} * b * d`, { b, d }, area, "mm²");
  return area;
}

/** 6.2.3: the bottom steel at a column, as a share of the top steel there. */
export const BOTTOM_SHARE = 0.5;

/** 6.2.4: the steel of either face anywhere, as a share of the greater top steel at the columns. */
export const SPAN_SHARE = 0.25;
