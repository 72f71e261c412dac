import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { advice, limitRule, measure, notChecked, strengthRule, type Finding, type Rule } from "../model/finding";
import { hasMoment } from "../model/forces";
import { leastDepth } from "../model/member";
import type { KNm } from "../model/units";
import { exceeds } from "../numeric";
import type { Options } from "../options";
import { explainFace } from "../section/geometry";
import { methodOf } from "../section/method";
import type { Flexure, Section } from "../section/section";
import { concreteShearStress } from "../section/shear";
import { Me1, Me2, Mt, tauVe } from "../standards/is456/41-torsion";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";
import { momentOf } from "./service";

const check = "flexure";

/** Whether a zone's moment in one sense is the very figure that it was given. */
function isAsGiven({ at: { beam, zone, actions }, hogging }: Bending): boolean {
  const sense = hogging ? "hogging" : "sagging";
  return actions[sense] <= (beam.forces.regions[beam.zones.indexOf(zone)][sense]?.size ?? 0);
}

/** Says where a moment comes from, if it is not one that was given. */
function originOf(bending: Bending): string {
  const { beam } = bending.at;
  if (isAsGiven(bending) || beam.forces.diagrams.length > 0) return "";
  if (beam.loads.length === 0) return ", which follows from the moments given,";
  return beam.support === "continuous" ? ", which the line loads leave to the span," : "";
}

const momentRule = (test: string): Rule<Bending> =>
  strengthRule(check, "38.1", test, "kNm", {
    cures: ["bars", "size", "grade"],
    failure: (demand, capacity, at) =>
      at.tension
        ? `The moment of ${figure(demand)} kNm${originOf(at)} exceeds the capacity of ${figure(capacity)} kNm`
        : `There is no ${at.hogging ? "top" : "bottom"} steel for ${figure(demand)} kNm${originOf(at).replace(/,$/, "")}`,
  });

const [BENDING, WITH_TORSION, REVERSED_BY_TORSION] = ["Mu ≤ MuR", "Me1 ≤ MuR", "Me2 ≤ MuR"].map(momentRule);

function ruleFor(bending: Bending): Rule<Bending> {
  if (bending.at.Mt === 0) return BENDING;
  return momentOf(bending) > 0 ? WITH_TORSION : REVERSED_BY_TORSION;
}

const DUCTILITY = limitRule(check, "G-1.1(d)", "xu ≤ xu,max", "mm", {
  cures: ["bars", "size", "grade"],
  failure: (x, limit) => `The section is over-reinforced: xu = ${figure(x)} mm exceeds xu,max = ${figure(limit)} mm`,
});

export function isForbidden({ sectionClass }: Flexure, o: Options): boolean {
  return sectionClass === "over-reinforced" && methodOf(o).forbidsOverReinforcement;
}

export function fails(flexure: Flexure, demand: KNm, o: Options): boolean {
  return exceeds(demand / flexure.capacity) || isForbidden(flexure, o);
}

/** Whether the section would fail without its compression bars, which must then be tied (26.5.1.2). */
export function reliesOnCompressionBars(section: Section, demand: KNm, o: Options): boolean {
  return section.Asc > 0 && fails(methodOf(o).analyse({ ...section, Asc: 0 }, o), demand, o);
}

/** Whether the bars in compression are only hangers: the section carries its moment with them, and would without. */
export function worksAsSingly({ section, flexure, demand, at }: Bending): boolean {
  if (!section?.Asc || !flexure || demand === 0) return false;
  return !fails(flexure, demand, at.beam.options) && !reliesOnCompressionBars(section, demand, at.beam.options);
}

/** The section with the greatest severity governs flexure. */
export function severity({ flexure, demand, capacity, at }: Bending): number {
  if (!flexure) return Infinity;
  const over = isForbidden(flexure, at.beam.options) ? flexure.x / flexure.xLimit : 0;
  return Math.max(demand / capacity, over, at.zone.name === "mid" ? 1e-12 : 0);
}

function explainDemand(bending: Bending, t: Trace): void {
  const { at, hogging } = bending;
  const { beam, actions } = at;
  const own = momentOf(bending);
  const remark = hogging ? "hogging: tension at the top" : "sagging: tension at the bottom";
  if (own > 0) t.value(isAsGiven(bending) ? "Given" : "Note", "Mu", own, "kNm", remark);
  if (at.Tu === 0) return;
  const clauses = methodOf(beam.options).torsionClauses;
  const stress = tauVe(actions.Vu, at.Tu, beam.b, at.web.d, t, clauses);
  const concrete = concreteShearStress(at.web, beam.options, t);
  const [sign, outcome] = at.Mt > 0 ? [">", "adds to the moment"] : ["≤", "adds no moment"];
  const text = `τve = ${figure(stress)} N/mm² ${sign} τc = ${figure(concrete)} N/mm², so the torsion ${outcome}.`;
  t.say(clauses.shear, text);
  if (at.Mt === 0) return;
  Mt(at.Tu, beam.b, leastDepth(beam), t, clauses);
  if (own > 0) Me1(own, at.Mt, t, clauses);
  else {
    const { enveloped } = beam.forces;
    if (enveloped) t.say("Note", "The moments are an envelope, so none is counted on to relieve the torsion.");
    Me2(enveloped ? 0 : actions.sagging + actions.hogging, at.Mt, t, clauses);
  }
}

function explainSection({ at, tension, compression, section, hogging }: Bending, t: Trace): void {
  if (!tension || !section) return;
  const { beam } = at;
  if (beam.d === null && tension.offset !== null) {
    explainFace(beam, tension, at.link, t);
    const e = `e_${tension.name}`;
    t.formula("26.4.1", "d", `D - ${e}`, { D: leastDepth(beam), [e]: tension.offset }, section.d, "mm");
  }
  t.value("Given", "Ast", section.Ast, "mm²", `the ${tension.name} steel`);
  if (compression && section.Asc > 0) {
    if (beam.dc === null) explainFace(beam, compression, at.link, t);
    t.value("Given", "Asc", section.Asc, "mm²", `the ${compression.name} steel, at dc = ${figure(section.dc)} mm`);
  }
  if (hogging && beam.flange) t.say("38.1", "The flange is in tension and counts for nothing.");
}

function explainResistance(bending: Bending, section: Section, worked: Bending | undefined, t: Trace): void {
  const { demand, compression, at } = bending;
  const o = at.beam.options;
  const method = methodOf(o, t);
  if (worked?.flexure)
    t.value(method.clauses.flexure, "MuR", worked.flexure.capacity, "kNm", `the same section as for "${worked.place}"`);
  else method.analyse(section, o, t);
  if (worksAsSingly(bending)) {
    const alone = figure(method.analyse({ ...section, Asc: 0 }, o).capacity);
    t.say(
      "Note",
      `The section would work as singly reinforced: without the ${compression?.name} bars it resists ${alone} kNm.`,
    );
  }
  const stresses = demand > 0 && method.stresses?.(demand, section, o);
  if (!stresses) return;
  const text = `Under ${figure(demand)} kNm the concrete is at ${figure(stresses[0])} N/mm² and the tension steel at ${figure(stresses[1])} N/mm².`;
  t.say(method.clauses.flexure, text);
}

/** `worked` is an identical section whose working is recorded already. */
function checkBending(bending: Bending, found: Finding[], t?: Trace, worked?: Bending): void {
  const { section, flexure, demand, tension, compression } = bending;
  const { d, D, options: o } = bending.at.beam;
  if (t) {
    t.at(bending.place);
    explainDemand(bending, t);
    if (!worked) explainSection(bending, t);
  }
  if (!section || !flexure || !tension) return void found.push(measure(ruleFor(bending), bending, demand, 0, t));
  if (compression && section.Asc === 0)
    found.push(advice(check, "The steel in compression is not counted, as its depth is unknown: give dc or cover.", t));
  if (d !== null && D !== null && tension.offset !== null && d > D - tension.offset + 2)
    found.push(
      advice(check, `d_eff is used as given, but the cover and bars leave only ${figure(D - tension.offset)} mm.`, t),
    );
  if (t) explainResistance(bending, section, worked, t);
  if (isForbidden(flexure, o)) found.push(measure(DUCTILITY, bending, flexure.x, flexure.xLimit, t));
  if (demand > 0)
    found.push(measure(ruleFor(bending), bending, demand, flexure.capacity, t, methodOf(o).clauses.flexure));
}

/** The section that governs comes first, and identical sections are worked once. */
function explainBendings(bendings: readonly Bending[], t: Trace): void {
  const ordered = [...bendings].sort((a, b) => severity(b) - severity(a) || 0);
  const keys = ordered.map(({ section }) => JSON.stringify(section));
  ordered.forEach((bending, i) => {
    const first = keys.indexOf(keys[i]);
    checkBending(bending, [], t, first < i ? ordered[first] : undefined);
  });
}

/** Which moments a loaded beam lacks; empty where it has them. */
function missingMoments({ beam, loading: { zones, support } }: AnalysedBeam): string {
  if (!zones.some(hasMoment)) return "No bending moment is given.";
  if (beam.support === "continuous" && zones.every(({ hogging }) => hogging === 0))
    return "No hogging moment is given for this continuous beam; write it as a negative Mu.";
  const { regions, diagrams } = beam.forces;
  if (zones.length === 1 || diagrams.length > 0 || beam.loads.length > 0) return "";
  const [left, mid, right] = regions.map(({ sagging, hogging }) => (sagging ?? hogging) !== null);
  if (support === "cantilever")
    return left || right ? "" : "No moment is given at the root, so twice that at mid-span is taken.";
  return mid ? "" : "No moment is given at mid-span.";
}

export const flexure: Check = {
  name: check,
  needs: "the section and its steel",
  applies: () => true,
  run(analysed, t) {
    const { given, beam, bendings, loaded } = analysed;
    const found: Finding[] = [];
    for (const bending of bendings) checkBending(bending, found);
    if (t) explainBendings(bendings, t);
    if (beam.flange && beam.flange !== given.flange)
      found.push(
        advice(check, `bf is taken as ${figure(Math.round(beam.flange.bf))} mm, the most that 23.1.2 allows.`, t),
      );
    const missing = loaded && missingMoments(analysed);
    if (missing) found.push(notChecked(check, missing, t));
    return found;
  },
};
