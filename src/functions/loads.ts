import { designLoad, greatestMoment, imposedLoad, type LoadedSpan } from "../core/analysis/line-load";
import { InputError } from "../core/errors";
import { flangeWidth } from "../core/standards/is456/23.1.2-flange-width";
import { LOAD_FACTOR } from "../core/standards/is456/table-18-load-factors";
import { figure, Trace } from "../core/trace";
import { readLineLoad, readMillimetres, readPositiveMoment, readSpan } from "../notation/quantities";
import { readFlangeShape, readSupport } from "../notation/words";
import { optional, required } from "./arguments";
import { inCell } from "./call";

function loadedSpan(a: Record<"span" | "b" | "depth" | "dead" | "support", unknown>, t?: Trace): LoadedSpan {
  const support = optional("support", a.support, readSupport);
  if (support === "continuous")
    throw new InputError('support is "continuous": statics does not give its moments. Expected simple or cantilever.');
  if (!support) t?.say("Assumed", "The beam is simply supported.");
  return {
    span: required("span", a.span, readSpan),
    b: required("b", a.b, readMillimetres),
    D: required("depth", a.depth, readMillimetres),
    dead: optional("dead", a.dead, readLineLoad) ?? 0,
    cantilever: support === "cantilever",
    loadFactor: LOAD_FACTOR,
  };
}

/**
 * Factored moment under uniform load, with the self-weight and a load factor of 1.5, kNm.
 * @customfunction
 * @param span Effective span: m up to 50, mm from 500.
 * @param imposed Service imposed load, kN/m.
 * @param b Width of the web, mm.
 * @param depth Overall depth, mm.
 * @param [dead] Service dead load besides the self-weight, kN/m.
 * @param [support] Text: "simple" (the default) or "cantilever".
 */
export function MU_UDL(
  span: unknown,
  imposed: unknown,
  b: unknown,
  depth: unknown,
  dead?: unknown,
  support?: unknown,
): number {
  return inCell((t) => {
    const s = loadedSpan({ span, b, depth, dead, support }, t);
    return greatestMoment(s, designLoad(s, required("imposed", imposed, readLineLoad), t), t);
  });
}

/**
 * Service imposed load that a moment of resistance allows, after the self-weight, kN/m.
 * @customfunction
 * @param Mu Moment of resistance, kNm.
 * @param span Effective span: m up to 50, mm from 500.
 * @param b Width of the web, mm.
 * @param depth Overall depth, mm.
 * @param [dead] Service dead load besides the self-weight, kN/m.
 * @param [support] Text: "simple" (the default) or "cantilever".
 */
export function IMPOSED_LOAD(
  Mu: unknown,
  span: unknown,
  b: unknown,
  depth: unknown,
  dead?: unknown,
  support?: unknown,
): number {
  return inCell((t) => {
    const moment = required("Mu", Mu, readPositiveMoment);
    const load = imposedLoad(loadedSpan({ span, b, depth, dead, support }, t), moment, t);
    if (load < -1e-9)
      throw new InputError(
        `Mu is ${figure(moment)}: it does not carry the self-weight and the dead load, so no imposed load is possible.`,
      );
    return Math.max(0, load);
  });
}

/**
 * Effective width of a flange (23.1.2), mm.
 * @customfunction
 * @param l0 Distance between points of zero moment: m up to 50, mm from 500.
 * @param b Width of the web, mm.
 * @param Df Depth of the flange, mm.
 * @param shape Text: "T", "L", "isolated T" or "isolated L".
 * @param [available] Real width of the flange, or of the slab that the beam can claim, mm. An isolated beam needs it.
 */
export function FLANGE_WIDTH(l0: unknown, b: unknown, Df: unknown, shape: unknown, available?: unknown): number {
  return inCell((t) => {
    const length = required("l0", l0, readSpan);
    const web = required("b", b, readMillimetres);
    const kind = required("shape", shape, readFlangeShape);
    const real = (kind.startsWith("isolated") ? required : optional)("available", available, readMillimetres) ?? 0;
    if (real && real < web)
      throw new InputError(`available is ${figure(real)}: expected at least the web width b = ${figure(web)}.`);
    return flangeWidth(length, web, required("Df", Df, readMillimetres), kind, real, t);
  });
}
