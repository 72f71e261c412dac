import { InputError } from "../core/errors";
import { exceeds } from "../core/numeric";
import { nominalLink } from "../core/options";
import { CRACK_POINTS, cracksOf, tensionZone } from "../core/section/cracks";
import { deflectionsOf, type ServiceSpan } from "../core/section/deflection";
import { clearWidth } from "../core/section/geometry";
import { arrange } from "../core/section/layout";
import { crackStressLimit } from "../core/standards/is456/annex-f-crack-width";
import { figure } from "../core/trace";
import { readSteel } from "../notation/bars";
import { expected } from "../notation/cell";
import { readLinkBar } from "../notation/links";
import { readLastingShare, readMillimetres, readPositiveMoment, readSpan } from "../notation/quantities";
import { readSupport } from "../notation/words";
import { optional, required, section, solverOptions } from "./arguments";
import { inCell } from "./call";

/** Stands for a grade of steel, which does not affect a deflection. */
const ANY_STEEL = 415;

/**
 * Deflection under uniform load by Annex C, in one row of mm: short-term, shrinkage, creep, total.
 * @customfunction
 * @param M Service moment at mid-span or at a cantilever's root, kNm.
 * @param span Effective span: m up to 50, mm from 500.
 * @param support Text: "simple" or "cantilever".
 * @param b Width of the web, mm.
 * @param depth Overall depth, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param permanent Lasting load as a ratio of the whole, above 0 and up to 1.
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm. A cantilever's flange is in tension.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "creep=theta".
 */
export function DEFLECTION(
  M: unknown,
  span: unknown,
  support: unknown,
  b: unknown,
  depth: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  permanent: unknown,
  Asc?: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number[][] {
  return inCell((t) => {
    const Ms = required("M", M, readPositiveMoment);
    const L = required("span", span, readSpan);
    const cantilever = required("support", support, (value, context) => {
      const kind = readSupport(value, context);
      return kind === "continuous"
        ? expected("simple or cantilever; CHECK takes a continuous span")
        : kind !== "simple";
    });
    const D = required("depth", depth, readMillimetres);
    const s = section({ b, d, Ast, fck, fy: ANY_STEEL, Asc, dc, bf, Df }, undefined);
    if (s.d >= D) throw new InputError(`d is ${figure(s.d)}: expected less than the depth of ${figure(D)}.`);
    const loaded: ServiceSpan = {
      L,
      D,
      flange: s.bf ? s : null,
      restraint: cantilever ? "cantilever" : "simply supported",
      tipLoad: false,
      section: cantilever ? { ...s, bf: 0, Df: 0 } : s,
      Ms,
      supports: [],
      M_sup: 0,
      permanent: required("permanent", permanent, readLastingShare),
    };
    const { shortTerm, shrinkage, creep, total } = deflectionsOf(loaded, solverOptions(options), t);
    return [[shortTerm, shrinkage, creep, total]];
  });
}

/**
 * Widest crack by Annex F, mm: between the bars, at the corner or up the side face.
 * @customfunction
 * @param M Service moment, kNm.
 * @param b Width of the web, mm.
 * @param depth Overall depth, mm.
 * @param cover Nominal cover to the link, mm.
 * @param bars Text: the tension bars, such as "3-T25".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [link] Diameter of the link, mm. It is 8 if it is left out.
 * @param [options] Text of name=value words, such as "aggregate=10".
 */
export function CRACK_WIDTH(
  M: unknown,
  b: unknown,
  depth: unknown,
  cover: unknown,
  bars: unknown,
  fck: unknown,
  fy: unknown,
  link?: unknown,
  options?: unknown,
): number {
  return inCell((t) => {
    const Ms = required("M", M, readPositiveMoment);
    const s = section({ b, fck, fy }, t);
    const D = required("depth", depth, readMillimetres);
    const c = required("cover", cover, readMillimetres);
    const tension = required("bars", bars, (value, context) => {
      const read = readSteel(value, context);
      return read.count > 0 ? read : expected("bars such as 3-T25, as an area has no spacing");
    });
    const o = solverOptions(options);
    const phi_v = optional("link", link, readLinkBar)?.diameter ?? nominalLink(o);
    const Cmin = c + phi_v;
    const layout = arrange(tension, clearWidth(s.b, c, phi_v), o.aggregate);
    if (exceeds(layout.widthNeeded / layout.width) || layout.width <= 0 || 2 * Cmin + layout.height > D)
      throw new InputError(`bars do not fit in ${figure(s.b)} x ${figure(D)} with ${figure(c)} mm of cover.`);
    const d = D - Cmin - layout.centroid;
    t?.formula("Annex F", "Cmin", "c + phi_v", { c, phi_v }, Cmin, "mm");
    t?.formula("Annex F", "d", "D - Cmin - y_bars", { D, Cmin, y_bars: layout.centroid }, d, "mm");
    const zone = tensionZone({ ...s, d, Ast: tension.area }, D, Cmin, Ms, t);
    const most = crackStressLimit(s.fy, t);
    if (exceeds(zone.fs / most))
      throw new InputError(
        `M is ${figure(Ms)}: it stresses the bars to ${figure(zone.fs)} N/mm², and Annex F holds only up to ${figure(most)}.`,
      );
    const widthAt = cracksOf(zone, layout, []);
    const widest = Math.max(...CRACK_POINTS.map((point) => widthAt(point, t)));
    t?.value("Annex F", "wcr", widest, "mm", "the widest");
    return widest;
  });
}
