import type { BackSpan, Flange } from "../model/member";
import type { KNm, Mm, Share } from "../model/units";
import type { Options } from "../options";
import { CREEP_COEFFICIENT, flexuralStrength, shortTermModulus } from "../standards/is456/6.2-concrete";
import {
  crackingMoment,
  creepModulus,
  effectiveInertia,
  shrinkageDeflection,
  shrinkageFactor,
  supportWeight,
  type Continuity,
  type Stiffness,
} from "../standards/is456/annex-c-deflection";
import type { Trace } from "../trace";
import type { Section } from "./section";
import { crackedSection, grossSection, type Modulus } from "./service-section";

/** A span under its service load, which is uniform unless `tipLoad` puts it at the tip of a cantilever. */
export interface ServiceSpan {
  L: Mm;
  D: Mm;
  flange: Flange | null;
  restraint: Continuity;
  tipLoad: boolean;
  /** At mid-span, or at a cantilever's root. */
  section: Section;
  Ms: KNm;
  /** The ends that hog, and the sum of the end moments with hogging positive. */
  supports: readonly Section[];
  M_sup: KNm;
  permanent: Share;
  /** Of an overhang, under the service load. */
  backSpan?: BackSpan | null;
}

export interface Deflections {
  shortTerm: Mm;
  shrinkage: Mm;
  creep: Mm;
  total: Mm;
  /** The part of the total that the lasting load causes at once. */
  initial: Mm;
}

/** What the turn of its root adds at the tip. The span behind is as cracked as the root where it hogs, and whole where it sags. */
function byRotation(
  { L, backSpan }: ServiceSpan,
  k_perm: Share,
  { Igr }: Stiffness,
  Ieff: number,
  [name, E]: Modulus,
  t?: Trace,
): Mm {
  if (!backSpan) return 0;
  const { hogging: A_hog, sagging: A_sag, Igr: I_back } = backSpan;
  const I_hog = Ieff * Math.min(1, I_back / Igr);
  const a_root = Math.max(0, (k_perm * (A_hog / I_hog - A_sag / I_back) * 1e9 * L) / E);
  const formula = `max(0, ${k_perm < 1 ? "k_perm * " : ""}(A_hog / I_hog - A_sag / I_back) * 10^9 * L / ${name})`;
  t?.formula("Note", "a_root", formula, { k_perm, A_hog, I_hog, A_sag, I_back, L, [name]: E }, a_root, "mm");
  return a_root;
}

/** The elastic deflection under the whole load, or under its lasting share. */
function elastic(span: ServiceSpan, symbol: string, stiffness: Stiffness, [name, E]: Modulus, t?: Trace): Mm {
  const { L, Ms, M_sup, restraint, tipLoad } = span;
  const k_perm = symbol === "ai" ? 1 : span.permanent;
  const Ieff = effectiveInertia(stiffness, k_perm * Ms, t);
  const [times, over] = restraint === "cantilever" ? [1, tipLoad ? 3 : 4] : [5, 48];
  const a_root = byRotation(span, k_perm, stiffness, Ieff, [name, E], t);
  const deflection = a_root + (times * k_perm * (Ms - M_sup / 10) * 1e6 * L * L) / (over * E * Ieff);
  if (t) {
    const moment = [times > 1 && times, k_perm < 1 && "k_perm", M_sup ? "(Ms - M_sup / 10)" : "Ms"];
    const formula = `${moment.filter(Boolean).join(" * ")} * 10^6 * L^2 / (${over} * ${name} * Ieff)${span.backSpan ? " + a_root" : ""}`;
    const values = { k_perm, Ms, M_sup, L, Ieff, a_root, [name]: E };
    t.formula(symbol === "ai" ? "C-2.1" : "C-4.1", symbol, formula, values, deflection, "mm");
  }
  return deflection;
}

/** Returns the span's stiffness for a modulus. Icr and Mcr are weighted with those of the supports; the rest are at mid-span. */
function stiffnessOf(span: ServiceSpan, t?: Trace): (modulus: Modulus) => Stiffness {
  const { D, section, supports, Ms, M_sup } = span;
  const fcr = flexuralStrength(section.fck, t);
  const { Igr, centroid } = grossSection(section.b, D, span.flange);
  t?.value("C-2.1", "Igr", Igr, "mm⁴");
  let k1 = 0;
  if (M_sup > 0) {
    // Under uniform load, each fixed-end moment is two thirds of the free moment.
    const k2 = (3 * M_sup) / (4 * Ms + 2 * M_sup);
    t?.formula("Table 25", "k2", "3 * M_sup / (4 * Ms + 2 * M_sup)", { M_sup, Ms }, k2, "");
    k1 = supportWeight(k2, t);
  }
  const weighted = (symbol: "Mcr" | "Icr", mid: number, atSupport: (s: Section) => number): number => {
    if (k1 === 0) return mid;
    const value = supports.reduce((sum, s) => sum + (k1 * (atSupport(s) - mid)) / 2, mid);
    t?.value("Table 25", symbol, value, symbol === "Mcr" ? "kNm" : "mm⁴", "weighted with the supports by k1");
    return value;
  };
  const yt = span.restraint === "cantilever" ? centroid : D - centroid;
  const Mcr = weighted("Mcr", crackingMoment(fcr, Igr, yt, t), () => crackingMoment(fcr, Igr, centroid));
  return (modulus) => {
    const { x, Icr } = crackedSection(section, modulus, "C-2.1", t);
    const ofSpan = weighted("Icr", Icr, (s) => crackedSection(s, modulus, "C-2.1").Icr);
    return { Icr: ofSpan, Igr, Mcr, x, d: section.d, b: section.b, bf: section.bf };
  };
}

/** Annex C. */
export function deflectionsOf(span: ServiceSpan, o: Options, t?: Trace): Deflections {
  const { b, d, Ast, Asc, fck } = span.section;
  const Ec = shortTermModulus(fck, t);
  const stiffness = stiffnessOf(span, t);
  const atFirst = stiffness(["Ec", Ec]);
  const ai = elastic(span, "ai", atFirst, ["Ec", Ec], t);

  const k4 = shrinkageFactor((100 * Ast) / (b * d), (100 * Asc) / (b * d), t);
  const acs = shrinkageDeflection(span.restraint, k4, span.L, span.D, t);

  const k_perm = span.permanent;
  t?.formula("C-4.1", "M", "k_perm * Ms", { k_perm, Ms: span.Ms }, k_perm * span.Ms, "kNm");
  const ai_perm = elastic(span, "ai_perm", atFirst, ["Ec", Ec], t);
  let acc = CREEP_COEFFICIENT * k_perm * ai;
  if (o.creepByTheta) {
    t?.say("Option", "creep=theta: creep is θ times the lasting share of the short-term deflection.");
    t?.formula("C-4.1", "acc", `${CREEP_COEFFICIENT} * k_perm * ai`, { k_perm, ai }, acc, "mm");
  } else {
    const crept: Modulus = ["Ece", creepModulus(Ec, t)];
    const aicc_perm = elastic(span, "aicc_perm", stiffness(crept), crept, t);
    acc = Math.max(0, aicc_perm - ai_perm);
    t?.formula("C-4.1", "acc", "max(0, aicc_perm - ai_perm)", { aicc_perm, ai_perm }, acc, "mm");
  }
  const total = ai + acs + acc;
  t?.formula("C-1.1", "a_total", "ai + acs + acc", { ai, acs, acc }, total, "mm");
  return { shortTerm: ai, shrinkage: acs, creep: acc, total, initial: ai_perm };
}
