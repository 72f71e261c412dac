import { inCell } from "./call";
import { continuousRows } from "./continuous-rows";

/**
 * Factored moments and shears of a continuous beam of one section, under every pattern of imposed load: a row a span.
 * @customfunction
 * @param spans Spans between support centres, as a range or a text such as "6, 4, 6": m up to 50, mm from 500.
 * @param dead Service dead load with the self-weight, kN/m: one value, or one a span.
 * @param imposed Service imposed load, kN/m: one value, or one a span.
 * @param [options] Text of name=value words, such as "ends=fixed,free" or "analysis=coefficients".
 */
export function CONTINUOUS(
  spans: unknown[][],
  dead: unknown[][],
  imposed: unknown[][],
  options?: unknown,
): unknown[][] {
  return inCell((t) => continuousRows(spans, dead, imposed, options, t));
}
