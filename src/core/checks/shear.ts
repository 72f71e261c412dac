import type { AnalysedZone, Shear } from "../analysis/analysed-beam";
import { isInferred } from "../analysis/loading";
import { advice, measure, strengthRule, type Finding, type Measure, type Place } from "../model/finding";
import { linksText, type Links } from "../model/reinforcement";
import type { KN } from "../model/units";
import { exceeds } from "../numeric";
import type { Options } from "../options";
import { methodOf } from "../section/method";
import {
  concreteShear,
  concreteShearStress,
  crushingShear,
  requiredSpacing,
  shearCapacity,
  type Web,
} from "../section/shear";
import { tauV } from "../standards/is456/40-shear";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";
import { accountForSway } from "./ductile-shear";

const check = "shear";

export const MINIMUM_LINKS_ADVICE = "No links are given; minimum links are still required (26.5.1.6).";

interface ZoneShear extends Shear, Place {
  at: AnalysedZone;
}

/** Says so where τc is that of the lighter face, although the greater moment is on the other. */
function lighterFace({ at: { actions, top, bottom }, web }: ZoneShear): string {
  if (web.ductile || !top || !bottom || actions.sagging === 0 || actions.hogging === 0) return "";
  const [main, other, verb] = actions.hogging > actions.sagging ? [top, bottom, "sags"] : [bottom, top, "hogs"];
  if (web.Ast >= main.steel.area) return "";
  return `. τc is that of the lighter ${other.name} steel, as the beam also ${verb} here, by ${figure(Math.min(actions.sagging, actions.hogging))} kNm`;
}

const WITH_LINKS = strengthRule<ZoneShear & { links: Links }>(check, "40.4", "Vu ≤ VuR", "kN", {
  cures: ["links", "bars", "size", "grade"],
  failure(Vu, capacity, shear) {
    const needed = Math.floor(requiredSpacing(Vu, shear.web, shear.links, shear.at.beam.options));
    return `The shear of ${figure(Vu)} kN exceeds the ${figure(capacity)} kN carried with ${linksText(shear.links)}; they need a spacing of ${needed} mm or less${lighterFace(shear)}`;
  },
});

const WITHOUT_LINKS = strengthRule<ZoneShear>(check, "40.4", "Vu ≤ Vc", "kN", {
  cures: ["links", "bars", "size", "grade"],
  failure: (Vu, capacity, shear) =>
    `The shear of ${figure(Vu)} kN exceeds the ${figure(capacity)} kN that the concrete carries, and no links are given${lighterFace(shear)}`,
});

const CRUSHING = strengthRule<ZoneShear>(check, "Table 20", "Vu ≤ VuR", "kN", {
  cures: ["size", "grade"],
  failure: (Vu, _, { web }) =>
    `τv = ${figure(tauV(Vu, web.b, web.d, "40.1"))} N/mm² exceeds τc,max, so no links will do: enlarge the section`,
});

/** What a zone's web carries with the links that it has, kN. */
export function capacityOf({ zone, beam }: AnalysedZone, web: Web, t?: Trace): KN {
  return zone.links ? shearCapacity(web, zone.links, beam.options, t) : concreteShear(web, beam.options, t);
}

/** Of the shears of the two senses, the one nearer to its capacity. */
function worseShear(at: AnalysedZone, t?: Trace): Shear {
  if (at.shears.length === 1) return at.shears[0];
  const [sagging, hogging] = at.shears;
  const sags = sagging.Vu / capacityOf(at, sagging.web) > hogging.Vu / capacityOf(at, hogging.web);
  t?.say(
    "Note",
    `The shear is ${figure(sagging.Vu)} kN where the zone sags and ${figure(hogging.Vu)} kN where it hogs. The ${sags ? "first governs, with the bottom" : "second governs, with the top"} steel.`,
  );
  return sags ? sagging : hogging;
}

/** 40.3 and 40.4: whether the links must carry shear. */
function explainStress(Vu: KN, web: Web, o: Options, t: Trace): void {
  const { clauses } = methodOf(o);
  const stress = tauV(Vu, web.b, web.d, clauses.shearStress, t);
  const concrete = concreteShearStress(web, o, t);
  const [clause, sign, outcome] = exceeds(stress / concrete)
    ? [clauses.links, ">", "links must carry the rest"]
    : [clauses.minimumLinks, "≤", "the shear needs only minimum links"];
  t.say(clause, `τv = ${figure(stress)} N/mm² ${sign} τc = ${figure(concrete)} N/mm², so ${outcome}.`);
}

function checkZone(at: AnalysedZone, t?: Trace): Measure {
  const { place, beam } = at;
  const { links } = at.zone;
  const o = beam.options;
  const { clauses } = methodOf(o);
  t?.at(place);
  const { Vu, web } = worseShear(at, t);
  if (t) explainStress(Vu, web, o, t);
  const capacity = capacityOf(at, web, t);
  if (exceeds(Vu / crushingShear(web, o)))
    return measure(CRUSHING, { place, at, Vu, web }, Vu, capacity, t, clauses.tauCMax);
  const clause = web.ductile ? "IS 13920 6.3.3" : clauses.links;
  if (!links) return measure(WITHOUT_LINKS, { place, at, Vu, web }, Vu, capacity, t, clause);
  t?.value(clauses.links, "sv_allow", requiredSpacing(Vu, web, links, o), "mm");
  return measure(WITH_LINKS, { place, at, Vu, web, links }, Vu, capacity, t, clause);
}

/** The zone that governs comes first. */
function explainZones(zones: readonly AnalysedZone[], t: Trace): void {
  const sheared = zones.filter(({ actions }) => actions.Vu > 0);
  for (const at of sheared.sort((a, b) => checkZone(b).utilisation - checkZone(a).utilisation || 0)) checkZone(at, t);
  t.at("");
}

export const shear: Check = {
  name: check,
  needs: "Vu, or line loads",
  applies: ({ zones }) => zones.some(({ actions }) => actions.Vu > 0),
  run(analysed, t) {
    const { beam, loading, zones } = analysed;
    const found: Finding[] = beam.seismic ? accountForSway(analysed, t) : [];
    if (t) explainZones(zones, t);
    zones.forEach((at, i) => {
      const { Vu } = at.actions;
      if (Vu === 0) return;
      const strength = checkZone(at);
      found.push(strength);
      if (!at.zone.links && strength.status === "met") found.push(advice(check, MINIMUM_LINKS_ADVICE, t));
      if (isInferred(beam, loading, i, "Vu"))
        found.push(advice(check, `No shear is given for the ${at.place} zone, so ${figure(Vu)} kN is taken.`, t));
      else if (beam.options.shearAtD && Vu === beam.forces.regions[i].Vu)
        t?.once("22.6.2.1", "A Vu that is given is used as it is.");
    });
    return found;
  },
};
