import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { advice, measure, notChecked, type Finding, type Rule } from "../model/finding";
import { hasMoment } from "../model/forces";
import { leastDepth } from "../model/member";
import type { KNm } from "../model/units";
import type { Options } from "../options";
import { explainFace } from "../section/geometry";
import { methodOf } from "../section/method";
import type { Flexure, Section } from "../section/section";
import { Me1, Me2, Mt } from "../standards/is456/41-torsion";
import { figure, Trace } from "../trace";
import type { Check } from "./check";

const check = "flexure";

/** Whether a zone's moment in one sense is the very figure that it was given. */
function isAsGiven({ at: { beam, zone, actions }, hogging }: Bending): boolean {
  const sense = hogging ? "hogging" : "sagging";
  return actions[sense] <= (beam.forces.regions[beam.zones.indexOf(zone)][sense]?.size ?? 0);
}

/** Says where a moment comes from that the reader would not look for. */
function originOf(bending: Bending): string {
  const { beam } = bending.at;
  if (isAsGiven(bending) || beam.forces.diagrams.length > 0) return "";
  if (beam.dead === null && beam.imposed === null) return ", which follows from the moments given,";
  return beam.support === "continuous" ? ", which the line loads leave to the span," : "";
}

const STRENGTH: Rule<Bending> = {
  check,
  clause: "38.1",
  kind: "strength",
  test: "M ≤ capacity",
  unit: "kNm",
  cures: ["bars", "size", "grade"],
  failure: (demand, capacity, at) =>
    at.tension
      ? `The moment of ${figure(demand)} kNm${originOf(at)} exceeds the capacity of ${figure(capacity)} kNm`
      : `There is no ${at.hogging ? "top" : "bottom"} steel for ${figure(demand)} kNm${originOf(at).replace(/,$/, "")}`,
};

const DUCTILITY: Rule = {
  check,
  clause: "G-1.1(d)",
  kind: "limit",
  test: "xu ≤ xu,max",
  unit: "mm",
  cures: ["bars", "size", "grade"],
  failure: (x, limit) => `The section is over-reinforced: xu = ${figure(x)} mm exceeds xu,max = ${figure(limit)} mm`,
};

export function isForbidden({ sectionClass }: Flexure, o: Options): boolean {
  return sectionClass === "over-reinforced" && methodOf(o).forbidsOverReinforcement;
}

function explainDemand(bending: Bending, t: Trace): void {
  const { at, hogging } = bending;
  const { beam, actions } = at;
  const own = hogging ? actions.hogging : actions.sagging;
  const remark = hogging ? "hogging: tension at the top" : "sagging: tension at the bottom";
  if (own > 0)
    t.value(isAsGiven(bending) ? "Given" : "Note", methodOf(beam.options).symbols.moment, own, "kNm", remark);
  if (at.Mt === 0) return;
  Mt(at.Tu, beam.b, leastDepth(beam), t);
  if (own > 0) Me1(own, at.Mt, t);
  else {
    const { enveloped } = beam.forces;
    if (enveloped) t.say("Note", "The moments are an envelope, so none is counted on to relieve the torsion.");
    Me2(enveloped ? 0 : actions.sagging + actions.hogging, at.Mt, t);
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

function explainResistance(section: Section, demand: KNm, o: Options, t: Trace): void {
  const method = methodOf(o, t);
  method.analyse(section, o, t);
  const stresses = demand > 0 && method.stresses?.(demand, section, o);
  if (stresses)
    t.say(
      method.clauses.flexure,
      `Under ${figure(demand)} kNm the concrete is at ${figure(stresses[0])} N/mm² and the tension steel at ${figure(stresses[1])} N/mm².`,
    );
}

function checkBending(bending: Bending, found: Finding[], t?: Trace): void {
  const { section, flexure, demand, tension, compression } = bending;
  const { d, D, options: o } = bending.at.beam;
  if (t) {
    t.at(bending.place);
    explainDemand(bending, t);
    explainSection(bending, t);
  }
  if (!section || !flexure || !tension) return void found.push(measure(STRENGTH, bending, demand, 0, t));
  if (compression && section.Asc === 0)
    found.push(advice(check, "The steel in compression is not counted, as its depth is unknown: give dc or cover.", t));
  if (d !== null && D !== null && tension.offset !== null && d > D - tension.offset + 2)
    found.push(
      advice(check, `d_eff is used as given, but the cover and bars leave only ${figure(D - tension.offset)} mm.`, t),
    );
  if (t) explainResistance(section, demand, o, t);
  if (isForbidden(flexure, o)) found.push(measure(DUCTILITY, bending, flexure.x, flexure.xLimit, t));
  if (demand > 0) found.push(measure(STRENGTH, bending, demand, flexure.capacity, t, methodOf(o).clauses.flexure));
}

/** Which moments a loaded beam lacks; empty where it has them. */
function missingMoments({ beam, loading: { zones, support } }: AnalysedBeam): string {
  if (!zones.some(hasMoment)) return "No bending moment is given.";
  if (beam.support === "continuous" && zones.every(({ hogging }) => hogging === 0))
    return "No hogging moment is given for this continuous beam; write it as a negative Mu.";
  const { regions, diagrams } = beam.forces;
  if (zones.length === 1 || diagrams.length > 0 || beam.dead !== null || beam.imposed !== null) return "";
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
    for (const bending of bendings) checkBending(bending, found, t);
    if (beam.flange && beam.flange !== given.flange)
      found.push(
        advice(check, `bf is taken as ${figure(Math.round(beam.flange.bf))} mm, the most that 23.1.2 allows.`, t),
      );
    const missing = loaded && missingMoments(analysed);
    if (missing) found.push(notChecked(check, missing, t));
    return found;
  },
};
