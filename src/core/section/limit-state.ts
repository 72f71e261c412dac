import type { Options } from "../options";
import {
  blockStress,
  designYield,
  fsc,
  limitingDepth,
  peakStress,
  YIELD_FACTOR,
} from "../standards/is456/38.1-flexure";
import { flangeBlockDepth, printedMoment, strainAt } from "../standards/is456/annex-g-moment";
import { fscFromTableF } from "../standards/sp16/table-f";
import { figure, type Trace } from "../trace";
import { balancedBlock } from "./neutral-axis";
import { axisOf, BALANCE_TOLERANCE, CLASS_SIGN, classOf, type Flexure, type Section } from "./section";
import {
  barStress,
  blockForce,
  blockForceFormula,
  blockMoment,
  limitBlock,
  topSymbol,
  topWidth,
  type StressBlock,
} from "./stress-block";

export function limitDepth(s: Section, o: Options, t?: Trace): number {
  return limitingDepth(s.d, s.fy, o.exactLimit, t);
}

export function limitMoment(s: Section, o: Options, t?: Trace): number {
  return blockMoment(s, limitBlock(s, limitDepth(s, o, t), t), "Mu_lim", "xu_max", t);
}

/** The tension steel that balances a block, mm². */
export function steelFor(s: Section, block: StressBlock, symbol: string, axis: string, t?: Trace): number {
  const area = blockForce(s, block) / designYield(s.fy);
  t?.formula(
    block.yf > 0 ? "G-2.2" : "G-1.1(a)",
    symbol,
    `${blockForceFormula(s, block, axis)} / (${YIELD_FACTOR} * fy)`,
    { ...s, [axis]: block.xu, yf: block.yf },
    area,
    "mm²",
  );
  return area;
}

export function limitSteel(s: Section, o: Options, t?: Trace): number {
  return steelFor(s, limitBlock(s, limitDepth(s, o, t), t), "Ast_lim", "xu_max", t);
}

export function limitBarStress(s: Section, o: Options, t?: Trace): number {
  if (o.fscTable) return fscFromTableF(s.dc / s.d, s.fy, t);
  return fsc(strainAt(s.dc, limitDepth(s, o, t), "xu_max", t), s.fy, t);
}

/** The tension steel that puts the axis at xu,max, with the compression bars as they are, mm². */
export function balancingSteel(s: Section, o: Options): number {
  const xuMax = limitDepth(s, o);
  const { fsc, fcc } = s.Asc > 0 ? barStress(s, xuMax, true, o) : { fsc: 0, fcc: 0 };
  return (blockForce(s, limitBlock(s, xuMax)) + (fsc - fcc) * s.Asc) / designYield(s.fy);
}

/** The compression bars that keep this tension steel from being over-reinforced, mm². */
export function barsToBalance(s: Section, o: Options): number {
  const xuMax = limitDepth(s, o);
  const excess = designYield(s.fy) * s.Ast - blockForce(s, limitBlock(s, xuMax));
  if (excess <= 0) return 0;
  const { fsc, fcc } = barStress(s, xuMax, true, o);
  return fsc > fcc ? excess / (fsc - fcc) : Infinity;
}

/** Superposition disregards compression bars that the section does not need. */
function sectionCounted(s: Section, o: Options, t?: Trace): Section {
  if (!o.superposition || s.Asc === 0 || s.Ast > limitSteel(s, o)) return s;
  t?.say(
    "Option",
    `doubly=superposition: Ast ≤ Ast,lim = ${figure(limitSteel(s, o))} mm², so the section is taken as singly reinforced.`,
  );
  return { ...s, Asc: 0 };
}

/** Table F differs a little from the curve, so a section designed with it balances only with it. */
function balancesByTable(s: Section, xu: number, xuMax: number, o: Options, t?: Trace): boolean {
  if (!o.fscTable || s.Asc === 0 || Math.abs(xu / xuMax - 1) > 0.1) return false;
  const surplus = designYield(s.fy) * (balancingSteel(s, o) - s.Ast);
  if (Math.abs(surplus) > BALANCE_TOLERANCE * blockStress(s.fck) * s.b * xuMax) return false;
  t?.value("Option", "xu", xuMax, "mm", "fsc=table: with Table F's stress the forces balance at xu,max");
  return true;
}

export function neutralAxis(section: Section, o: Options, t?: Trace): number {
  const s = sectionCounted(section, o, t);
  const xuMax = limitDepth(s, o);
  const { xu } = balancedBlock(s, xuMax, o, t);
  return balancesByTable(s, xu, xuMax, o, t) ? xuMax : xu;
}

type Resistance = Pick<Flexure, "capacity" | "Cc" | "Cs">;

/** The moment of the block and the compression bars about the tension steel. */
function resistance(s: Section, block: StressBlock, atLimit: boolean, o: Options, t?: Trace): Resistance {
  const symbol = atLimit ? "Mu_lim" : s.Asc > 0 ? "Mu1" : "MuR";
  const concrete = blockMoment(s, block, symbol, atLimit ? "xu_max" : "xu", t);
  const Cc = blockForce(s, block);
  if (s.Asc === 0 && atLimit) t?.value("G-1.1(c)", "MuR", concrete, "kNm", "equal to Mu,lim");
  if (s.Asc === 0) return { capacity: concrete, Cc, Cs: 0 };
  const stress = barStress(s, block.xu, atLimit, o, atLimit ? t : undefined);
  let Cs = (stress.fsc - stress.fcc) * s.Asc;
  let force = "(fsc - fcc) * Asc";
  let Ast_lim = 0;
  if (o.superposition) {
    Ast_lim = steelFor(s, block, "Ast_lim", "xu_max", t);
    Cs = Math.min(Cs, designYield(s.fy) * (s.Ast - Ast_lim));
    force = `min((fsc - fcc) * Asc, ${YIELD_FACTOR} * fy * (Ast - Ast_lim))`;
  }
  const Mu2 = (Cs * (s.d - s.dc)) / 1e6;
  t?.formula("G-1.2", "Mu2", `${force} * (d - dc) / 10^6`, { ...s, ...stress, Ast_lim }, Mu2, "kNm");
  t?.formula("G-1.2", "MuR", `${symbol} + Mu2`, { [symbol]: concrete, Mu2 }, concrete + Mu2, "kNm");
  return { capacity: concrete + Mu2, Cc, Cs };
}

function printedResistance(s: Section, block: StressBlock, o: Options, t?: Trace): Resistance {
  t?.once("Option", "mu=g11b: the moment is that of G-1.1(b) as printed.");
  const moment = printedMoment(topWidth(s), s.d, s.Ast, s.fck, s.fy, topSymbol(s), t);
  const limit = limitMoment(s, o);
  if (moment > limit) t?.value("G-1.1(c)", "MuR", limit, "kNm", "not more than Mu,lim");
  return { capacity: Math.min(moment, limit), Cc: blockForce(s, block), Cs: 0 };
}

export function analyse(section: Section, o: Options, t?: Trace): Flexure {
  const s = sectionCounted(section, o, t);
  const xuMax = limitDepth(s, o, t);
  const block = balancedBlock(s, xuMax, o, t);
  const byTable = balancesByTable(s, block.xu, xuMax, o, t);
  const xu = byTable ? xuMax : block.xu;
  const sectionClass = classOf(xu, xuMax);
  t?.say(
    sectionClass === "over-reinforced" ? "G-1.1(d)" : "G-1.1",
    `xu = ${figure(xu)} mm ${CLASS_SIGN[sectionClass]} xu,max = ${figure(xuMax)} mm, so the section is ${sectionClass}.`,
  );

  let found: Resistance;
  const superposed = o.superposition && s.Asc > 0;
  if (byTable || superposed || xu > xuMax) {
    if (superposed)
      t?.once("Option", "doubly=superposition: Mu,lim plus the weaker half of the steel couple at xu,max.");
    else t?.say("G-1.1(c)", "The capacity is taken at xu,max.");
    found = resistance(s, limitBlock(s, xuMax, t), true, o, t);
  } else if (o.g11b && s.Asc === 0 && block.yf === 0) {
    found = printedResistance(s, block, o, t);
  } else {
    if (t && block.yf > 0) {
      if (block.yf < s.Df && block.yf === flangeBlockDepth(xu, s.Df, "xu")) flangeBlockDepth(xu, s.Df, "xu", t);
      else t.value("G-2.3", "yf", block.yf, "mm");
    }
    found = resistance(s, block, false, o, t);
  }
  const { capacity, Cc, Cs } = found;
  return { x: xu, xLimit: xuMax, sectionClass, axis: axisOf(s, xu), capacity, fc: peakStress(s.fck), Cc, Cs };
}
