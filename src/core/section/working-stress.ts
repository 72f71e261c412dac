import { bracketedRoot } from "../numeric";
import type { Options } from "../options";
import {
  COMPRESSION_BAR_FACTOR,
  compressionRatio,
  modularRatio,
  sigmaCbc,
  sigmaSc,
  sigmaSt,
} from "../standards/is456/annex-b-working-stress";
import { figure, type Trace } from "../trace";
import {
  barFactor,
  concreteFirstMoment,
  concreteFormula,
  concreteSecondMoment,
  crackedInertia,
  elasticAxis,
} from "./cracked-section";
import { axisOf, CLASS_SIGN, classOf, type Flexure, type RequiredSteel, type Section } from "./section";

type Permissible = { sigma_cbc: number; sigma_st: number; m: number; xc: number };

function ratioOf(s: Section, o: Options, t?: Trace): number {
  return modularRatio(o.m ? 0 : sigmaCbc(s.fck, o, t), o, t);
}

function permissible(s: Section, o: Options, t?: Trace): Permissible {
  const sigma_cbc = sigmaCbc(s.fck, o, t);
  const sigma_st = sigmaSt(s.fy, s.barSize, o, t);
  const m = modularRatio(sigma_cbc, o, t);
  const xc = (m * sigma_cbc * s.d) / (m * sigma_cbc + sigma_st);
  const formula = "m * sigma_cbc * d / (m * sigma_cbc + sigma_st)";
  t?.formula("B-1.3", "xc", formula, { m, sigma_cbc, sigma_st, d: s.d }, xc, "mm");
  return { sigma_cbc, sigma_st, m, xc };
}

export function neutralAxis(s: Section, o: Options, t?: Trace): number {
  return elasticAxis(s, ratioOf(s, o, t), o, t);
}

export function limitDepth(s: Section, o: Options, t?: Trace): number {
  return permissible(s, o, t).xc;
}

export function analyse(s: Section, o: Options, t?: Trace): Flexure {
  const p = permissible(s, o, t);
  const x = elasticAxis(s, p.m, o, t);
  const sectionClass = classOf(x, p.xc);
  t?.say(
    "B-1.3",
    `x = ${figure(x)} mm ${CLASS_SIGN[sectionClass]} xc = ${figure(p.xc)} mm, so the section is ${sectionClass}.`,
  );
  const Icr = crackedInertia(s, x, p.m, o, t);
  const Mr_c = (p.sigma_cbc * Icr) / x / 1e6;
  const Mr_t = (p.sigma_st * Icr) / (p.m * (s.d - x)) / 1e6;
  t?.formula("B-1.3", "Mr_c", "sigma_cbc * Icr / (x * 10^6)", { ...p, Icr, x }, Mr_c, "kNm");
  t?.formula("B-1.3", "Mr_t", "sigma_st * Icr / (m * (d - x) * 10^6)", { ...p, Icr, x, d: s.d }, Mr_t, "kNm");
  let Mr_sc = Infinity;
  if (s.Asc > 0 && x > s.dc) {
    const sigma_sc = sigmaSc(s.fy, o, t);
    Mr_sc = (sigma_sc * Icr) / (compressionRatio(p.m) * (x - s.dc)) / 1e6;
    const formula = `sigma_sc * Icr / (${COMPRESSION_BAR_FACTOR} * m * (x - dc) * 10^6)`;
    t?.formula("Table 22", "Mr_sc", formula, { sigma_sc, Icr, m: p.m, x, dc: s.dc }, Mr_sc, "kNm");
  }
  const Mr = Math.min(Mr_c, Mr_t, Mr_sc);
  const first = Mr === Mr_t ? "tension steel" : Mr === Mr_c ? "concrete" : "compression steel";
  t?.value("B-1.3", "Mr", Mr, "kNm", `the ${first} reaches its permissible stress first`);
  const gradient = (Mr * 1e6) / Icr;
  const Cc = gradient * concreteFirstMoment(s, x, o);
  const Cs = gradient * barFactor(s, x, p.m) * s.Asc * (x - s.dc);
  return { x, xLimit: p.xc, sectionClass, axis: axisOf(s, x), capacity: Mr, fc: gradient * x, Cc, Cs };
}

/** Stresses under a service moment in kNm: concrete, tension steel and compression steel (negative in tension), N/mm². */
export function stresses(M: number, s: Section, o: Options, t?: Trace): [number, number, number] {
  const m = ratioOf(s, o, t);
  const x = elasticAxis(s, m, o, t);
  const Icr = crackedInertia(s, x, m, o, t);
  const fcb = (M * 1e6 * x) / Icr;
  const fst = (m * fcb * (s.d - x)) / x;
  const fsc = s.Asc > 0 ? ((x > s.dc ? COMPRESSION_BAR_FACTOR : 1) * m * fcb * (x - s.dc)) / x : 0;
  t?.formula("B-1.3", "fcb", "M * 10^6 * x / Icr", { M, x, Icr }, fcb, "N/mm²");
  t?.formula("B-1.3", "fst", "m * fcb * (d - x) / x", { m, fcb, d: s.d, x }, fst, "N/mm²");
  const formula = `${x > s.dc ? `${COMPRESSION_BAR_FACTOR} * ` : ""}m * fcb * (x - dc) / x`;
  if (s.Asc > 0) t?.formula("Table 22", "fsc", formula, { m, fcb, x, dc: s.dc }, fsc, "N/mm²");
  return [fcb, fst, fsc];
}

/** The steel that puts the axis at x with no compression bars, mm². */
function steelAt(s: Section, x: number, m: number, symbol: string, o: Options, t?: Trace): number {
  const area = concreteFirstMoment(s, x, o) / (m * (s.d - x));
  t?.formula("B-1.3", symbol, `(${concreteFormula(s, x, 2, o)}) / (m * (d - x))`, { ...s, x, m }, area, "mm²");
  return area;
}

/** The moment that brings that steel to σst, kNm. */
function momentAt(s: Section, x: number, p: Permissible, o: Options, t?: Trace): number {
  const Q = concreteFirstMoment(s, x, o);
  const z = x > 0 ? s.d - x + concreteSecondMoment(s, x, o) / Q : s.d;
  const moment = (p.sigma_st * Q * z) / (p.m * (s.d - x)) / 1e6;
  if (t) {
    const Ast1 = steelAt(s, x, p.m, "Ast1", o, t);
    t.value("B-1.3", "z", z, "mm", "the lever arm to the centre of compression");
    t.formula("B-1.3", "Mc", "sigma_st * Ast1 * z / 10^6", { ...p, Ast1, z }, moment, "kNm");
  }
  return moment;
}

export function limitMoment(s: Section, o: Options, t?: Trace): number {
  const p = permissible(s, o, t);
  return momentAt(s, p.xc, p, o, t);
}

export function limitSteel(s: Section, o: Options, t?: Trace): number {
  const p = permissible(s, o, t);
  return steelAt(s, p.xc, p.m, "Ast_lim", o, t);
}

export function balancingSteel(s: Section, o: Options): number {
  const { xc, m } = permissible(s, o);
  return limitSteel(s, o) + (barFactor(s, xc, m) * s.Asc * (xc - s.dc)) / (m * (s.d - xc));
}

function doublyReinforced(M: number, s: Section, p: Permissible, o: Options, t?: Trace): RequiredSteel {
  const { d, dc } = s;
  const sigma_sc = sigmaSc(s.fy, o, t);
  const x = Math.min(
    p.xc,
    (COMPRESSION_BAR_FACTOR * p.sigma_st * dc + sigma_sc * d) / (COMPRESSION_BAR_FACTOR * p.sigma_st + sigma_sc),
  );
  if (x < p.xc) t?.value("Table 22", "x", x, "mm", "less than xc, so that the compression bars stay within σsc");
  const Mc = momentAt(s, x, p, o, x < p.xc ? t : undefined);
  const Ast1 = steelAt(s, x, p.m, "Ast1", o);
  const Ast2 = ((M - Mc) * 1e6) / (p.sigma_st * (d - dc));
  const Asc = (p.m * Ast2 * (d - x)) / ((compressionRatio(p.m) - 1) * (x - dc));
  t?.formula("B-1.3", "Ast2", "(M - Mc) * 10^6 / (sigma_st * (d - dc))", { ...p, M, Mc, d, dc }, Ast2, "mm²");
  const formula = `m * Ast2 * (d - x) / ((${COMPRESSION_BAR_FACTOR} * m - 1) * (x - dc))`;
  t?.formula("Table 22", "Asc", formula, { m: p.m, Ast2, d, dc, x }, Asc, "mm²");
  t?.formula("B-1.3", "Ast", "Ast1 + Ast2", { Ast1, Ast2 }, Ast1 + Ast2, "mm²");
  return { Ast: Ast1 + Ast2, Asc };
}

/** The inverse of the analysis: the steel whose Mr is M, in kNm. */
export function requiredSteel(M: number, s: Section, o: Options, t?: Trace): RequiredSteel | null {
  const p = permissible(s, o, t);
  const balanced = momentAt(s, p.xc, p, o, t);
  if (M > balanced * (1 + 1e-12)) {
    t?.say("B-1.3", `M = ${figure(M)} kNm is above the balanced moment Mc, so a steel couple carries the rest.`);
    return s.dc > 0 && s.dc < p.xc ? doublyReinforced(M, s, p, o, t) : null;
  }
  t?.say("B-1.3", `M = ${figure(M)} kNm is within the balanced moment Mc, so no compression steel is needed.`);
  const x =
    M >= balanced ? p.xc : bracketedRoot((depth) => Math.sqrt(momentAt(s, depth, p, o)) - Math.sqrt(M), 0, p.xc);
  t?.value("B-1.3", "x", x, "mm", "where M brings the tension steel to σst");
  return { Ast: steelAt(s, x, p.m, "Ast", o, t), Asc: 0 };
}
