import * as wsm from "../core/section/working-stress";
import { readPositiveMoment } from "../notation/quantities";
import { required, section, workingStressOptions } from "./arguments";
import { inCell } from "./call";

/**
 * Depth of the neutral axis of the cracked section by working stress, mm.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function X_WSM(
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  Asc?: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number {
  return inCell((t) =>
    wsm.neutralAxis(section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t), workingStressOptions(options), t),
  );
}

/**
 * Moment at which a material first reaches its permissible stress (Annex B), kNm.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function MR_WSM(
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  Asc?: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number {
  return inCell(
    (t) => wsm.analyse(section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t), workingStressOptions(options), t).capacity,
  );
}

/**
 * Depth of the critical neutral axis by working stress, mm.
 * @customfunction
 * @param d Effective depth, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function XC_WSM(d: unknown, fck: unknown, fy: unknown, options?: unknown): number {
  return inCell((t) => wsm.limitDepth(section({ d, fck, fy }, t), workingStressOptions(options), t));
}

/**
 * Stresses under a service moment, N/mm²: one row of concrete, tension steel and compression steel.
 * @customfunction
 * @param M Service moment, kNm.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function STRESS_WSM(
  M: unknown,
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  Asc?: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number[][] {
  return inCell((t) => [
    wsm.stresses(
      required("M", M, readPositiveMoment),
      section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t),
      workingStressOptions(options),
      t,
    ),
  ]);
}
