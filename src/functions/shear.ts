import { InputError } from "../core/errors";
import { exceeds } from "../core/numeric";
import { methodOf } from "../core/section/method";
import { crushingShear, requiredSpacing, shearCapacity, type Web } from "../core/section/shear";
import { Me1, Me2, Mt, Ve } from "../core/standards/is456/41-torsion";
import { figure, Trace } from "../core/trace";
import { readConcreteGrade } from "../notation/grades";
import { readLinkBar, readLinks } from "../notation/links";
import { Reader, readForce, readMillimetres, readMoment, readPercentage } from "../notation/quantities";
import { required, section, solverOptions, type SectionArguments } from "./arguments";
import { inCell } from "./call";

function magnitude(name: string, value: unknown, reader: Reader<number>): number {
  return Math.abs(required(name, value, reader));
}

function web(given: SectionArguments, t?: Trace): Web {
  const { b, d, Ast, fck, fy } = section(given, t);
  return { b, d, Ast, fck, fyv: fy };
}

/**
 * Design shear strength of concrete (Table 19, or Table 23 with method=wsm), N/mm².
 * @customfunction
 * @param pt Tension steel, % of b d.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function TAU_C(pt: unknown, fck: unknown, options?: unknown): number {
  return inCell((t) =>
    methodOf(solverOptions(options)).tauC(
      required("pt", pt, readPercentage),
      required("fck", fck, readConcreteGrade),
      t,
    ),
  );
}

/**
 * Maximum shear stress (Table 20, or Table 24 with method=wsm), N/mm².
 * @customfunction
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function TAU_C_MAX(fck: unknown, options?: unknown): number {
  return inCell((t) => methodOf(solverOptions(options)).tauCMax(required("fck", fck, readConcreteGrade), t));
}

/**
 * Shear that the concrete and vertical links carry (40.4), up to τc,max, kN.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Grade of the links, N/mm²: 415 or "Fe415". They count at no more than 415.
 * @param stirrups Text such as "2L-8@150": legs, diameter and spacing in mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function VU_CAP(
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  stirrups: unknown,
  options?: unknown,
): number {
  return inCell((t) =>
    shearCapacity(web({ b, d, Ast, fck, fy }, t), required("stirrups", stirrups, readLinks), solverOptions(options), t),
  );
}

/**
 * Widest spacing of links that strength, minimum links and maximum spacing allow, mm. Round it down.
 * @customfunction
 * @param Vu Factored shear, kN; its sign does not matter.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Grade of the links, N/mm²: 415 or "Fe415". They count at no more than 415.
 * @param stirrup Text such as "2L-8": legs and diameter in mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function SV_REQ(
  Vu: unknown,
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  stirrup: unknown,
  options?: unknown,
): number {
  return inCell((t) => {
    const shear = magnitude("Vu", Vu, readForce);
    if (shear === 0) throw new InputError("Vu is blank or 0: expected a force in kN.");
    const given = web({ b, d, Ast, fck, fy }, t);
    const o = solverOptions(options);
    const most = crushingShear(given, o, t);
    if (exceeds(shear / most))
      throw new InputError(
        `Vu is ${figure(shear)}: above the ${figure(most)} kN that τc,max allows, so no links will do. Enlarge the section.`,
      );
    return requiredSpacing(shear, given, required("stirrup", stirrup, readLinkBar), o, t);
  });
}

/**
 * Equivalent shear under torsion (41.3), kN.
 * @customfunction
 * @param Vu Factored shear, kN; its sign does not matter.
 * @param Tu Factored torsion, kNm; its sign does not matter.
 * @param b Width of the web, mm.
 */
export function VE_TORSION(Vu: unknown, Tu: unknown, b: unknown): number {
  return inCell((t) =>
    Ve(magnitude("Vu", Vu, readForce), magnitude("Tu", Tu, readMoment), required("b", b, readMillimetres), t),
  );
}

/**
 * Equivalent moments under torsion (41.4.2), kNm: one row of Me1 and Me2.
 * @customfunction
 * @param Mu Factored moment, kNm.
 * @param Tu Factored torsion, kNm; its sign does not matter.
 * @param b Width of the web, mm.
 * @param depth Overall depth, mm.
 */
export function ME_TORSION(Mu: unknown, Tu: unknown, b: unknown, depth: unknown): number[][] {
  return inCell((t) => {
    const moment = magnitude("Mu", Mu, readMoment);
    const share = Mt(
      magnitude("Tu", Tu, readMoment),
      required("b", b, readMillimetres),
      required("depth", depth, readMillimetres),
      t,
    );
    return [[Me1(moment, share, t), Me2(moment, share, t)]];
  });
}
