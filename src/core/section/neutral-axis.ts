import { quadraticRoot } from "../numeric";
import type { Options } from "../options";
import type { Clause } from "../standards/clauses";
import {
  BLOCK_FACTOR,
  blockStress,
  concreteModulus,
  designYield,
  fcc,
  PEAK_STRAIN,
  peakStress,
  steelCurve,
  ULTIMATE_STRAIN,
  YIELD_FACTOR,
} from "../standards/is456/38.1-flexure";
import { FLANGE_FACTOR, flangeBlockDepth, YF_PER_DF, YF_PER_XU } from "../standards/is456/annex-g-moment";
import { figure, Trace } from "../trace";
import { type Section } from "./section";
import {
  barStress,
  explainFlangeRule,
  overhang,
  OVERHANG_FORMULA,
  topSymbol,
  topWidth,
  wholeFlangeDepth,
  type StressBlock,
} from "./stress-block";

const MOST_NEWTON_STEPS = 50;

/** The xu at which the bars at depth dc have this strain. */
function depthAtStrain(dc: number, strain: number): number {
  return strain < ULTIMATE_STRAIN ? dc / (1 - strain / ULTIMATE_STRAIN) : Infinity;
}

/** `slope · xu + (fsc − fcc) Asc` where the bars have this strain and stress, N. */
function resistedAt(s: Section, slope: number, fck: number, strain: number, stress: number): number {
  return slope * depthAtStrain(s.dc, strain) + s.Asc * (stress - fcc(strain, fck));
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
  let above = strains.length >> 1;
  if (resistedAt(s, slope, fck, strains[above], stresses[above]) >= force)
    while (above > 0 && resistedAt(s, slope, fck, strains[above - 1], stresses[above - 1]) >= force) above--;
  else while (above < strains.length && resistedAt(s, slope, fck, strains[above], stresses[above]) < force) above++;
  if (above === 0) return (force - Asc * stresses[0]) / slope;

  const below = above - 1;
  const onPlateau = above === strains.length;
  const modulus = onPlateau ? 0 : (stresses[above] - stresses[below]) / (strains[above] - strains[below]);
  // On this piece fsc = p − q / xu.
  const p = stresses[below] + modulus * (ULTIMATE_STRAIN - strains[below]);
  const q = modulus * ULTIMATE_STRAIN * dc;
  const displaced = strains[below] < 0 ? 0 : peakStress(fck);
  const xu = quadraticRoot(slope, Asc * (p - displaced) - force, -Asc * q);
  const peakDepth = depthAtStrain(dc, PEAK_STRAIN);
  if (displaced === 0 || xu >= peakDepth) return xu;
  // Deducting the peak stress overstated xu, so Newton's method starts from there.
  let x = xu;
  for (let step = 0; step < MOST_NEWTON_STEPS; step++) {
    const strain = ULTIMATE_STRAIN * (1 - dc / x);
    const surplus = slope * x + Asc * (p - q / x - fcc(strain, fck)) - force;
    const change =
      surplus / (slope + (Asc * ULTIMATE_STRAIN * dc * (modulus - concreteModulus(strain, fck))) / (x * x));
    if (Math.abs(change) <= 1e-8 * x) return x - change;
    x = Math.max(x - change, depthAtStrain(dc, strains[below]));
  }
  throw new Error("The iteration did not converge");
}

/** A trial position of the axis, as a trace writes it: `xu = (tension − flange) / divisor`. */
interface AxisTrial {
  clause: Clause;
  flange: string;
  divisor: string;
}

function rectangleTrial(width: string): AxisTrial {
  return { clause: "G-1.1(a)", flange: "", divisor: `${BLOCK_FACTOR} * fck * ${width}` };
}

const WHOLE_FLANGE: AxisTrial = {
  clause: "G-2.3",
  flange: ` - ${OVERHANG_FORMULA} * Df`,
  divisor: `${BLOCK_FACTOR} * fck * b`,
};

const PART_OF_FLANGE: AxisTrial = {
  clause: "G-2.3",
  flange: ` - ${YF_PER_DF} * ${OVERHANG_FORMULA} * Df`,
  divisor: `${BLOCK_FACTOR} * fck * b + ${YF_PER_XU} * ${OVERHANG_FORMULA}`,
};

/** A rejected trial with compression bars shows its result only. */
function record(trial: AxisTrial, s: Section, { xu, held }: { xu: number; held: boolean }, o: Options, t: Trace): void {
  const steel = `${YIELD_FACTOR} * fy * Ast`;
  if (s.Asc === 0) {
    const tension = trial.flange ? `(${steel}${trial.flange})` : steel;
    return t.formula(trial.clause, "xu", `${tension} / (${trial.divisor})`, { ...s }, xu, "mm");
  }
  const text =
    "The concrete and the compression bars balance the tension: Cc + Cs = T. The bars' stress depends on xu, so xu is found by trial, until the balance gives the same xu again.";
  t.once("G-1.2", text);
  t.value("G-1.2", "xu", xu, "mm", "the last trial");
  if (!held) return;
  const { fsc, fcc } = barStress(s, xu, false, o, t);
  const [T, Cs] = [(designYield(s.fy) * s.Ast) / 1e3, ((fsc - fcc) * s.Asc) / 1e3];
  const values = { ...s, fsc, fcc, T, Cs, Cc: T - Cs };
  t.formula("G-1.2", "T", `${steel} / 10^3`, values, T, "kN");
  t.formula("G-1.2", "Cs", "(fsc - fcc) * Asc / 10^3", values, Cs, "kN");
  t.formula("G-1.2", "Cc", "T - Cs", values, T - Cs, "kN");
  const concrete = trial.flange ? `(Cc * 10^3${trial.flange})` : "Cc * 10^3";
  t.formula("G-1.2", "xu", `${concrete} / (${trial.divisor})`, values, xu, "mm");
}

function axisInWeb(s: Section, xuMax: number, o: Options, t?: Trace): StressBlock {
  const T = designYield(s.fy) * s.Ast;
  const web = blockStress(s.fck) * s.b;
  const wholeFrom = wholeFlangeDepth(s, xuMax);

  let xu = balance(s, web, T - overhang(s) * s.Df, o);
  t?.say("G-2.3", `Try the axis in the web, with the whole flange at ${FLANGE_FACTOR} fck.`);
  if (t && xu > 0) record(WHOLE_FLANGE, s, { xu, held: xu >= wholeFrom }, o, t);
  if (xu >= wholeFrom) {
    if (t) explainFlangeRule(s, xu, true, t);
    return { xu, yf: s.Df };
  }
  t?.say(
    "G-2.3",
    `That needs xu of at least ${figure(wholeFrom)} mm, so it is rejected. Try yf = ${YF_PER_XU} xu + ${YF_PER_DF} Df.`,
  );

  xu = balance(s, web + YF_PER_XU * overhang(s), T - YF_PER_DF * overhang(s) * s.Df, o);
  if (t) record(PART_OF_FLANGE, s, { xu, held: xu <= wholeFrom }, o, t);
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

/** The block that balances the tension steel at yield, also where that lies below xu,max. */
export function balancedBlock(s: Section, xuMax: number, o: Options, t?: Trace): StressBlock {
  const xu = balance(s, blockStress(s.fck) * topWidth(s), designYield(s.fy) * s.Ast, o);
  const held = !s.bf || xu <= s.Df;
  if (t) {
    if (s.bf) t.say("G-2.1", "Try the axis in the flange, as a rectangle of width bf.");
    record(rectangleTrial(topSymbol(s)), s, { xu, held }, o, t);
    const outcome = held ? "the axis is in the flange" : "that is rejected: the axis is in the web";
    if (s.bf) t.say("G-2.1", `xu ${held ? "≤" : ">"} Df = ${figure(s.Df)} mm, so ${outcome}.`);
  }
  return held ? { xu, yf: 0 } : axisInWeb(s, xuMax, o, t);
}
