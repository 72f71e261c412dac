import { methodOf } from "../core/section/method";
import type { Flexure, Section } from "../core/section/section";
import { Trace } from "../core/trace";
import { readSteel } from "../notation/bars";
import { required, section, solverOptions } from "./arguments";
import { inCell } from "./call";

function neutralAxis(s: Section, options: unknown, t?: Trace): number {
  const o = solverOptions(options);
  return methodOf(o, t).neutralAxis(s, o, t);
}

function analyse(s: Section, options: unknown, t?: Trace): Flexure {
  const o = solverOptions(options);
  return methodOf(o, t).analyse(s, o, t);
}

/**
 * Depth of the neutral axis of a singly reinforced rectangle, mm. It is reported as found, also above xu,max.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function XU_SINGLY(b: unknown, d: unknown, Ast: unknown, fck: unknown, fy: unknown, options?: unknown): number {
  return inCell((t) => neutralAxis(section({ b, d, Ast, fck, fy }, t), options, t));
}

/**
 * Moment of resistance of a singly reinforced rectangle, kNm. If it is over-reinforced, the moment at xu,max.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function MU_SINGLY(b: unknown, d: unknown, Ast: unknown, fck: unknown, fy: unknown, options?: unknown): number {
  return inCell((t) => analyse(section({ b, d, Ast, fck, fy }, t), options, t).capacity);
}

/**
 * Depth of the neutral axis of a doubly reinforced rectangle, mm. It is reported as found, also above xu,max.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param dc Depth to the centre of the compression steel, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param Asc Compression steel: an area in mm², or bars such as "2-T16".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function XU_DOUBLY(
  b: unknown,
  d: unknown,
  dc: unknown,
  Ast: unknown,
  Asc: unknown,
  fck: unknown,
  fy: unknown,
  options?: unknown,
): number {
  return inCell((t) => neutralAxis(section({ b, d, Ast, fck, fy, Asc, dc }, t, "dc"), options, t));
}

/**
 * Moment of resistance of a doubly reinforced rectangle, kNm. If it is over-reinforced, the moment at xu,max.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param dc Depth to the centre of the compression steel, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param Asc Compression steel: an area in mm², or bars such as "2-T16".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function MU_DOUBLY(
  b: unknown,
  d: unknown,
  dc: unknown,
  Ast: unknown,
  Asc: unknown,
  fck: unknown,
  fy: unknown,
  options?: unknown,
): number {
  return inCell((t) => analyse(section({ b, d, Ast, fck, fy, Asc, dc }, t, "dc"), options, t).capacity);
}

/**
 * Depth of the neutral axis of a T or L beam, singly or doubly reinforced, mm. It is reported as found, also above xu,max.
 * @customfunction
 * @param bf Effective width of the flange, mm.
 * @param Df Depth of the flange, mm.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function XU_FLANGED(
  bf: unknown,
  Df: unknown,
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  Asc?: unknown,
  dc?: unknown,
  options?: unknown,
): number {
  return inCell((t) => neutralAxis(section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t, "flange"), options, t));
}

/**
 * Moment of resistance of a T or L beam, singly or doubly reinforced, kNm. If it is over-reinforced, the moment at xu,max.
 * @customfunction
 * @param bf Effective width of the flange, mm.
 * @param Df Depth of the flange, mm.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function MU_FLANGED(
  bf: unknown,
  Df: unknown,
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  Asc?: unknown,
  dc?: unknown,
  options?: unknown,
): number {
  return inCell((t) => analyse(section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t, "flange"), options, t).capacity);
}

/**
 * Whether a section is under-reinforced, balanced or over-reinforced.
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
export function CLASSIFY(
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
): string {
  return inCell((t) => analyse(section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t), options, t).sectionClass);
}

/**
 * Area of a bar call-out, mm².
 * @customfunction
 * @param bars Text such as "4-T20+2-T16", with diameters in mm.
 */
export function AREA(bars: unknown): number {
  return inCell((t) => {
    const { area, stack } = required("bars", bars, readSteel);
    if (t) {
      const all = stack.flat();
      const terms = [...new Set(all)].map((size) => `${all.filter((bar) => bar === size).length} * pi * ${size}^2 / 4`);
      t.formula("Given", "As", terms.join(" + "), {}, area, "mm²");
    }
    return area;
  });
}
