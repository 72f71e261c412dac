import { InputError } from "../core/errors";
import type { Options } from "../core/options";
import { limitBarStress, limitDepth } from "../core/section/limit-state";
import { methodOf } from "../core/section/method";
import { limitPercentage } from "../core/section/proportioning";
import { AstMin } from "../core/standards/is456/26.5.1-beam-steel";
import { section, solverOptions } from "./arguments";
import { inCell } from "./call";

/** For the functions that take no concrete grade, which working stress would need. */
function limitStateOptions(options: unknown, instead: string): Options {
  const o = solverOptions(options);
  if (o.workingStress) throw new InputError(`options has method=wsm, which needs the concrete grade: use ${instead}.`);
  return o;
}

/**
 * Limiting depth of the neutral axis (38.1), mm.
 * @customfunction
 * @param d Effective depth, mm.
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function XU_MAX(d: unknown, fy: unknown, options?: unknown): number {
  return inCell((t) => {
    const o = limitStateOptions(options, "XC_WSM");
    return limitDepth(section({ d, fy }, t), o, t);
  });
}

/**
 * Limiting moment of a section with no compression steel (G-1.1(c), G-2.2), kNm.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function MU_LIM(
  b: unknown,
  d: unknown,
  fck: unknown,
  fy: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number {
  return inCell((t) => {
    const o = solverOptions(options);
    return methodOf(o, t).limitMoment(section({ b, d, fck, fy, bf, Df }, t), o, t);
  });
}

/**
 * Tension steel of a balanced rectangle, % of b d.
 * @customfunction
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function PT_LIM(fck: unknown, fy: unknown, options?: unknown): number {
  return inCell((t) => limitPercentage(section({ fck, fy }, t), solverOptions(options), t));
}

/**
 * Stress in compression steel with the axis at xu,max (Fig. 23), N/mm².
 * @customfunction
 * @param dc Depth to the centre of the compression steel, mm.
 * @param d Effective depth, mm.
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function FSC(dc: unknown, d: unknown, fy: unknown, options?: unknown): number {
  return inCell((t) => {
    const o = limitStateOptions(options, "STRESS_WSM");
    return limitBarStress(section({ d, dc, fy }, t, "dc"), o, t);
  });
}

/**
 * Minimum tension steel (26.5.1.1), mm².
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 */
export function AST_MIN(b: unknown, d: unknown, fy: unknown): number {
  return inCell((t) => {
    const s = section({ b, d, fy }, t);
    return AstMin(s.b, s.d, s.fy, t);
  });
}
