import { quadraticRoot } from "../numeric";
import type { Options } from "../options";
import {
  BLOCK_FACTOR,
  blockStress,
  CENTROID_FACTOR,
  designYield,
  leverArm,
  YIELD_FACTOR,
} from "../standards/is456/38.1-flexure";
import { FLANGE_FACTOR, flangeBlockDepth, YF_PER_DF, YF_PER_XU } from "../standards/is456/annex-g-moment";
import { figure, type Trace } from "../trace";
import { limitDepth, steelFor } from "./limit-state";
import { type RequiredSteel, type Section } from "./section";
import {
  barStress,
  blockMoment,
  explainFlangeRule,
  limitBlock,
  overhang,
  topSymbol,
  topWidth,
  wholeFlangeDepth,
  type StressBlock,
} from "./stress-block";

/** The xu at which a rectangle of this width resists a moment in Nmm. */
function rectangleDepth(moment: number, width: number, s: Section): number {
  return quadraticRoot(-CENTROID_FACTOR, s.d, -moment / (blockStress(s.fck) * width));
}

/** The equation that xu is found from, with so much of the flange counted. */
function webEquation(flangeDepth: "Df" | "yf"): string {
  return `from Mu = ${BLOCK_FACTOR} fck b xu (d − ${CENTROID_FACTOR} xu) + ${FLANGE_FACTOR} fck (bf − b) ${flangeDepth} (d − ${flangeDepth}/2)`;
}

function blockInWeb(Mu: number, s: Section, xuMax: number, t?: Trace): StressBlock {
  const { d, Df } = s;
  const moment = Mu * 1e6;
  const flange = overhang(s);
  const web = blockStress(s.fck) * s.b;
  const wholeFrom = wholeFlangeDepth(s, xuMax);

  let xu = rectangleDepth(moment - flange * Df * (d - Df / 2), s.b, s);
  if (xu >= wholeFrom) {
    t?.value("G-2.3", "xu", xu, "mm", webEquation("Df"));
    if (t) explainFlangeRule(s, xu, true, t);
    return { xu, yf: Df };
  }
  const y0 = YF_PER_DF * Df;
  xu = quadraticRoot(
    -CENTROID_FACTOR * web - (YF_PER_XU ** 2 / 2) * flange,
    web * d + YF_PER_XU * flange * (d - y0),
    flange * y0 * (d - y0 / 2) - moment,
  );
  if (xu > wholeFrom) {
    const yf = quadraticRoot(-0.5, d, (web * wholeFrom * leverArm(d, wholeFrom) - moment) / flange);
    const remark = "Mu falls in the small step between the clause's two cases, so the axis is at the step";
    t?.value("G-2.3", "xu", wholeFrom, "mm", remark);
    t?.value("G-2.3", "yf", yf, "mm", "the depth of flange that resists the rest of Mu");
    return { xu: wholeFrom, yf };
  }
  if (xu <= Df) {
    // The flange's lever arm lengthens a little as the axis leaves it, so no steel gives exactly Mu.
    xu = Df * (1 + 1e-9);
    const remark =
      "Mu falls in the small step between G-2.1 and G-2.3; the least steel that carries it puts the axis at Df";
    t?.value("G-2.3", "xu", xu, "mm", remark);
  } else {
    t?.value("G-2.3", "xu", xu, "mm", webEquation("yf"));
    if (t) explainFlangeRule(s, xu, false, t);
  }
  return { xu, yf: flangeBlockDepth(xu, Df, "xu", t) };
}

/** G-1.1(b) solved for the steel, mm². */
function printedSteel(Mu: number, s: Section, t?: Trace): number {
  const bd = topWidth(s) * s.d;
  const Ast = quadraticRoot(-s.fy / (bd * s.fck), 1, (-Mu * 1e6) / (designYield(s.fy) * s.d));
  const b = topSymbol(s);
  const formula = `0.5 * fck / fy * (1 - sqrt(1 - 4 * Mu * 10^6 / (${YIELD_FACTOR} * fck * ${b} * d^2))) * ${b} * d`;
  t?.once("Option", "mu=g11b: the steel is that of G-1.1(b) as printed.");
  t?.formula("G-1.1(b)", "Ast", formula, { ...s, Mu }, Ast, "mm²");
  return Ast;
}

function singlyReinforced(Mu: number, s: Section, xuMax: number, o: Options, t?: Trace): number {
  const xu = o.g11b
    ? (designYield(s.fy) * printedSteel(Mu, s)) / (blockStress(s.fck) * topWidth(s))
    : rectangleDepth(Mu * 1e6, topWidth(s), s);
  if (s.bf) t?.say("G-2.1", "Try the axis in the flange, as a rectangle of width bf.");
  if (t && !o.g11b) {
    const root = `sqrt(1 - 4 * ${CENTROID_FACTOR} * Mu * 10^6 / (${BLOCK_FACTOR} * fck * ${topSymbol(s)} * d^2))`;
    t.formula("38.1", "xu", `d * (1 - ${root}) / (2 * ${CENTROID_FACTOR})`, { ...s, Mu }, xu, "mm");
  }
  if (s.bf && xu > s.Df && xuMax > s.Df) {
    t?.say("G-2.1", `xu = ${figure(xu)} mm > Df = ${figure(s.Df)} mm, so that is rejected: the axis is in the web.`);
    return steelFor(s, blockInWeb(Mu, s, xuMax, t), "Ast", "xu", t);
  }
  if (s.bf) t?.say("G-2.1", `xu = ${figure(xu)} mm ≤ Df = ${figure(s.Df)} mm, so the axis is in the flange.`);
  return o.g11b ? printedSteel(Mu, s, t) : steelFor(s, { xu, yf: 0 }, "Ast", "xu", t);
}

/** The inverse of the limit state analysis: the steel that resists Mu, in kNm. */
export function requiredSteel(Mu: number, s: Section, o: Options, t?: Trace): RequiredSteel | null {
  const xuMax = limitDepth(s, o, t);
  const limit = limitBlock(s, xuMax, t);
  const Mu_lim = blockMoment(s, limit, "Mu_lim", "xu_max", t);
  if (Mu <= Mu_lim * (1 + 1e-12)) {
    t?.say("G-1.1", `Mu = ${figure(Mu)} kNm ≤ Mu,lim, so no compression steel is needed.`);
    return { Ast: singlyReinforced(Mu, s, xuMax, o, t), Asc: 0 };
  }
  t?.say("G-1.2", `Mu = ${figure(Mu)} kNm > Mu,lim, so a steel couple carries the rest.`);
  if (!s.dc || s.dc >= xuMax) return null;
  const Mu2 = Mu - Mu_lim;
  t?.formula("G-1.2", "Mu2", "Mu - Mu_lim", { Mu, Mu_lim }, Mu2, "kNm");
  const { fsc, fcc } = barStress(s, xuMax, true, o, t);
  const Asc = (Mu2 * 1e6) / ((fsc - fcc) * (s.d - s.dc));
  t?.formula("G-1.2", "Asc", "Mu2 * 10^6 / ((fsc - fcc) * (d - dc))", { ...s, Mu2, fsc, fcc }, Asc, "mm²");
  const Ast1 = steelFor(s, limit, "Ast1", "xu_max", t);
  const Ast2 = (Asc * (fsc - fcc)) / designYield(s.fy);
  t?.formula("G-1.2", "Ast2", `Asc * (fsc - fcc) / (${YIELD_FACTOR} * fy)`, { Asc, fsc, fcc, fy: s.fy }, Ast2, "mm²");
  t?.formula("G-1.2", "Ast", "Ast1 + Ast2", { Ast1, Ast2 }, Ast1 + Ast2, "mm²");
  return { Ast: Ast1 + Ast2, Asc };
}
