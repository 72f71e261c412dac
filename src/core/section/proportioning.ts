import { InputError } from "../errors";
import type { Options } from "../options";
import { figure, Trace } from "../trace";
import { methodOf } from "./method";
import type { RequiredSteel, Section } from "./section";

/** The tension steel of a balanced rectangle, as a percentage of b d. */
export function limitPercentage(s: Section, o: Options, t?: Trace): number {
  const Ast_lim = methodOf(o, t).limitSteel(s, o, t);
  const pt = (100 * Ast_lim) / (s.b * s.d);
  t?.formula("Note", "pt_lim", "100 * Ast_lim / (b * d)", { Ast_lim, b: s.b, d: s.d }, pt, "%");
  return pt;
}

/** The effective depth at which a rectangle is balanced under M, mm. Any d in `s` gives the same answer. */
export function balancedDepth(M: number, s: Section, o: Options, t?: Trace): number {
  t?.say("Note", `The limiting moment grows with d², so R is found from a trial depth of ${s.d} mm.`);
  const method = methodOf(o, t);
  const M_lim = method.limitMoment(s, o, t);
  const R = (M_lim * 1e6) / (s.b * s.d * s.d);
  const d = Math.sqrt((M * 1e6) / (R * s.b));
  const clause = method.clauses.limitMoment;
  t?.formula(clause, "R", "M_lim * 10^6 / (b * d^2)", { M_lim, b: s.b, d: s.d }, R, "N/mm²");
  t?.formula(clause, "d", "sqrt(M * 10^6 / (R * b))", { M, R, b: s.b }, d, "mm");
  return d;
}

/** The steel for a moment, or an error that says why dc will not do. */
export function steelOrRefuse(M: number, s: Section, o: Options, t?: Trace): RequiredSteel {
  const method = methodOf(o, t);
  const found = method.requiredSteel(M, s, o, t);
  if (found) return found;
  if (s.dc)
    throw new InputError(
      `dc is ${figure(s.dc)}: expected less than ${figure(method.limitDepth(s, o))} mm, or the bars take no compression.`,
    );
  throw new InputError(
    `dc is blank: ${figure(M)} kNm is above the limiting moment of ${figure(method.limitMoment(s, o))} kNm, so compression steel is needed.`,
  );
}
