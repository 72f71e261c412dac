import { bracketedRoot, quadraticRoot } from "../numeric";
import type { Options } from "../options";
import type { Clause } from "../standards/clauses";
import { fcc, PEAK_STRAIN, steelCurve, ULTIMATE_STRAIN } from "../standards/is456/38.1-flexure";
import { flangeBlockDepth } from "../standards/is456/annex-g-moment";
import { figure, Trace } from "../trace";
import { symbolsOf, type Section } from "./section";
import {
  barStress,
  explainFlangeRule,
  overhang,
  topSymbol,
  topWidth,
  wholeFlangeDepth,
  type Block,
} from "./stress-block";

/** The xu at which the bars at depth dc have this strain. */
function depthAtStrain(dc: number, strain: number): number {
  return strain < ULTIMATE_STRAIN ? dc / (1 - strain / ULTIMATE_STRAIN) : Infinity;
}

/**
 * Solves `slope · xu + (fsc − fcc) Asc = force`. On each straight piece of the steel curve that is a quadratic,
 * except where the displaced concrete is on its parabola.
 */
function balance(s: Section, slope: number, force: number, o: Options): number {
  const { Asc, dc } = s;
  if (Asc === 0) return force / slope;
  const fck = o.ignoreFcc ? 0 : s.fck;
  const { strains, stresses } = steelCurve(s.fy);
  const surplusAt = (i: number): number =>
    slope * depthAtStrain(dc, strains[i]) + Asc * (stresses[i] - fcc(strains[i], fck)) - force;
  let above = strains.length >> 1;
  if (surplusAt(above) >= 0) while (above > 0 && surplusAt(above - 1) >= 0) above--;
  else while (above < strains.length && surplusAt(above) < 0) above++;
  if (above === 0) return (force - Asc * stresses[0]) / slope;

  const below = above - 1;
  const onPlateau = above === strains.length;
  const modulus = onPlateau ? 0 : (stresses[above] - stresses[below]) / (strains[above] - strains[below]);
  // On this piece fsc = p − q / xu.
  const p = stresses[below] + modulus * (ULTIMATE_STRAIN - strains[below]);
  const q = modulus * ULTIMATE_STRAIN * dc;
  const displaced = strains[below] < 0 ? 0 : 0.446 * fck;
  const xu = quadraticRoot(slope, Asc * (p - displaced) - force, -Asc * q);
  const peakDepth = depthAtStrain(dc, PEAK_STRAIN);
  if (displaced === 0 || xu >= peakDepth) return xu;
  // Deducting the full 0.446 fck overstated xu, so it bounds the root from above.
  const surplus = (x: number): number =>
    slope * x + Asc * (p - q / x - fcc(ULTIMATE_STRAIN * (1 - dc / x), fck)) - force;
  return bracketedRoot(surplus, depthAtStrain(dc, strains[below]), xu * (1 + 1e-9));
}

/** Records `xu = (tension − other forces) / divisor`. A rejected trial with compression bars shows its result only. */
function record(
  clause: Clause,
  s: Section,
  xu: number,
  held: boolean,
  others: string,
  divisor: string,
  o: Options,
  t: Trace,
): void {
  let values = symbolsOf(s);
  if (s.Asc > 0) {
    t.value("G-1.2", "xu", xu, "mm", "where the forces balance, with the compression bars stressed by their strain");
    if (!held) return;
    values = { ...values, ...barStress(s, xu, false, o, t) };
    others += " - (fsc - fcc) * Asc";
  }
  const tension = others ? `(0.87 * fy * Ast${others})` : "0.87 * fy * Ast";
  t.formula(s.Asc > 0 ? "G-1.2" : clause, "xu", `${tension} / (${divisor})`, values, xu, "mm");
}

function axisInWeb(s: Section, xuMax: number, o: Options, t?: Trace): Block {
  const T = 0.87 * s.fy * s.Ast;
  const web = 0.36 * s.fck * s.b;
  const wholeFrom = wholeFlangeDepth(s, xuMax);

  let xu = balance(s, web, T - overhang(s) * s.Df, o);
  t?.say("G-2.3", "Try the axis in the web, with the whole flange at 0.45 fck.");
  if (t && xu > 0) record("G-2.3", s, xu, xu >= wholeFrom, " - 0.45 * fck * (bf - b) * Df", "0.36 * fck * b", o, t);
  if (xu >= wholeFrom) {
    if (t) explainFlangeRule(s, xu, true, t);
    return { xu, yf: s.Df };
  }
  t?.say("G-2.3", `That needs xu of at least ${figure(wholeFrom)} mm, so it is rejected. Try yf = 0.15 xu + 0.65 Df.`);

  xu = balance(s, web + 0.15 * overhang(s), T - 0.65 * overhang(s) * s.Df, o);
  if (t)
    record(
      "G-2.3",
      s,
      xu,
      xu <= wholeFrom,
      " - 0.65 * 0.45 * fck * (bf - b) * Df",
      "0.36 * fck * b + 0.15 * 0.45 * fck * (bf - b)",
      o,
      t,
    );
  if (xu <= wholeFrom) {
    if (t) explainFlangeRule(s, xu, false, t);
    return { xu, yf: flangeBlockDepth(xu, s.Df, "xu") };
  }

  const bars = s.Asc > 0 ? barStress(s, wholeFrom, false, o) : { fsc: 0, fcc: 0 };
  t?.say(
    "G-2.3",
    "Neither case holds: the tension falls in the small step between them. The axis is at the step, and yf balances the forces.",
  );
  t?.value("G-2.3", "xu", wholeFrom, "mm");
  return { xu: wholeFrom, yf: (T - (bars.fsc - bars.fcc) * s.Asc - web * wholeFrom) / overhang(s) };
}

/** The block that balances the tension steel at 0.87 fy, also where that lies below xu,max. */
export function balancedBlock(s: Section, xuMax: number, o: Options, t?: Trace): Block {
  const xu = balance(s, 0.36 * s.fck * topWidth(s), 0.87 * s.fy * s.Ast, o);
  const held = !s.bf || xu <= s.Df;
  if (t) {
    if (s.bf) t.say("G-2.1", "Try the axis in the flange, as a rectangle of width bf.");
    record("G-1.1(a)", s, xu, held, "", `0.36 * fck * ${topSymbol(s)}`, o, t);
    if (s.bf)
      t.say(
        "G-2.1",
        held
          ? `xu ≤ Df = ${figure(s.Df)} mm, so the axis is in the flange.`
          : `xu > Df = ${figure(s.Df)} mm, so that is rejected: the axis is in the web.`,
      );
  }
  return held ? { xu, yf: 0 } : axisInWeb(s, xuMax, o, t);
}
