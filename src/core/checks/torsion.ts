import type { AnalysedZone } from "../analysis/analysed-beam";
import { isInferred } from "../analysis/loading";
import { advice, limitRule, measure, notChecked, strengthRule, type Finding, type Place } from "../model/finding";
import { leastDepth } from "../model/member";
import { barArea, linkArea, linksText, type LinkBar, type Links } from "../model/reinforcement";
import type { Mm } from "../model/units";
import type { Face } from "../section/geometry";
import { methodOf } from "../section/method";
import { concreteShearStress } from "../section/shear";
import { svMaxClosed } from "../standards/is456/26.5.1-beam-steel";
import { svOfExcessStress, svOfHoops, tauVe } from "../standards/is456/41-torsion";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";
import { MINIMUM_LINKS_ADVICE } from "./shear";

const check = "torsion";

const CRUSHING = strengthRule(check, "41.3", "τve ≤ τc,max", "N/mm²", {
  cures: ["size", "grade", "bars"],
  failure: (stress, most) =>
    `τve = ${figure(stress)} N/mm² exceeds τc,max = ${most} N/mm², so no links will do: enlarge the section`,
});

const WITHOUT_HOOPS = strengthRule<AnalysedZone>(check, "41.4.3", "τve ≤ τc", "N/mm²", {
  cures: ["links", "bars", "size", "grade"],
  failure: (_, __, { Tu }) => `A torsion of ${figure(Tu)} kNm needs closed links, and none are given`,
});

const HOOPS = strengthRule<Place & { links: Links }>(check, "41.4.3", "sv ≤ min(sv,t, sv,e)", "mm", {
  cures: ["links", "bars", "size", "grade"],
  failure: (_, needed, { links }) =>
    `${linksText(links)} is too little for the torsion, which needs a spacing of ${Math.floor(needed)} mm or less`,
});

const HOOP_SPACING = limitRule(check, "26.5.1.7", "sv ≤ sv,hoop", "mm", {
  cures: ["links", "bars", "size", "grade"],
  failure: (_, widest) => `Closed links need a spacing of ${Math.floor(widest)} mm or less`,
});

const CORNER_BARS = limitRule(check, "26.5.1.7", "2 ≤ the bars at each face", "", {
  cures: ["bars", "size", "grade"],
  failure: () => "Torsion needs a bar in each corner",
});

/** Centres of the corner bars, and the sides of the link round them. */
function hoopOf({ beam, top, bottom, link, web }: AnalysedZone, t?: Trace): { b1: Mm; d1: Mm; x1: Mm; y1: Mm } {
  const { b, cover } = beam;
  const D = leastDepth(beam);
  const inset = (face: Face | null): Mm =>
    face?.layout && cover !== null ? cover + link + face.layout.layers[0][0] / 2 : Math.max(D - web.d, beam.dc ?? 0);
  const b1 = Math.max(0, b - 2 * Math.max(inset(top), inset(bottom)));
  const d1 = Math.max(0, D - inset(top) - inset(bottom));
  if (!top?.layout || !bottom?.layout)
    t?.once("Assumed", "Corner bars that the cover does not place are taken D − d from each face.");
  const { hoops } = methodOf(beam.options).torsionClauses;
  t?.value(hoops, "b1", b1, "mm");
  t?.value(hoops, "d1", d1, "mm");
  const [width, height] = cover === null ? [b1, d1] : [b - 2 * cover - link, D - 2 * cover - link];
  return { b1, d1, x1: Math.min(width, height), y1: Math.max(width, height) };
}

/** The spacings that closed links may have: for strength (41.4.3, B-6.4.3) and for detailing (26.5.1.7). */
export function hoopSpacings(at: AnalysedZone, links: LinkBar, t?: Trace): { strength: Mm; detailing: Mm } {
  const { beam, Tu, web } = at;
  const { Vu } = at.actions;
  const { b1, d1, x1, y1 } = hoopOf(at, t);
  const method = methodOf(beam.options);
  const sigma_sv = method.linkStress(beam.fyv, t);
  const Asv = linkArea(links);
  const clauses = method.torsionClauses;
  const hoops = svOfHoops({ Tu, Vu, b1, d1, sigma_sv, Asv, Asv2: 2 * barArea(links.diameter) }, t, clauses);
  const [tau_ve, tau_c] = [tauVe(Vu, Tu, beam.b, web.d), concreteShearStress(web, beam.options)];
  const excess = svOfExcessStress({ tau_ve, tau_c, b: beam.b, sigma_sv, Asv }, t, clauses);
  return { strength: Math.min(hoops, excess), detailing: svMaxClosed(x1, y1, t) };
}

function checkZone(at: AnalysedZone, t?: Trace): Finding[] {
  const { beam, place, top, bottom } = at;
  const { links } = at.zone;
  t?.at(place);
  const clauses = methodOf(beam.options).torsionClauses;
  const stress = tauVe(at.actions.Vu, at.Tu, beam.b, at.web.d, t, clauses);
  const crushing = measure(CRUSHING, at, stress, methodOf(beam.options).tauCMax(beam.fck, t), t, clauses.shear);
  const concrete = concreteShearStress(at.web, beam.options, t);
  if (at.Mt === 0) {
    t?.say(clauses.shear, "τve ≤ τc, so minimum links will do.");
    const doubt =
      "No shear is given, so τve is from the torsion alone. With the shear, the beam may need torsion steel.";
    return [
      crushing,
      ...(links ? [] : [advice(check, MINIMUM_LINKS_ADVICE, t)]),
      ...(at.actions.Vu > 0 ? [] : [notChecked(check, doubt, t)]),
    ];
  }
  const text = "τve > τc, so the beam needs closed links, and the flexure check takes the equivalent moments.";
  t?.say(clauses.shear, text);
  if (!links || links.legs < 2) return [crushing, measure(WITHOUT_HOOPS, at, stress, concrete, t, clauses.hoops)];
  const { strength, detailing } = hoopSpacings(at, links, t);
  const loneBar = top?.steel.count === 1 || bottom?.steel.count === 1;
  return [
    crushing,
    measure(HOOPS, { place, links }, links.spacing, strength, t, clauses.hoops),
    measure(HOOP_SPACING, at, links.spacing, detailing, t),
    ...(loneBar ? [measure(CORNER_BARS, at, 2, 1, t)] : []),
    advice(check, `The links must be closed${top && bottom ? "" : ", with a bar in each corner"} (26.5.1.7).`, t),
  ];
}

export const torsion: Check = {
  name: check,
  needs: "Tu",
  applies: ({ zones }) => zones.some(({ Tu }) => Tu > 0),
  run({ beam, loading, zones }, t) {
    const found = zones.flatMap((at) => (at.Tu > 0 ? checkZone(at, t) : []));
    for (const [i, { place, Tu }] of zones.entries())
      if (isInferred(beam, loading, i, "Tu"))
        found.push(advice(check, `No torsion is given for the ${place} zone, so ${figure(Tu)} kNm is taken.`, t));
    const text = "A cantilever needs its torsion for equilibrium, so torsion=compatibility is not applied.";
    return beam.options.compatibilityTorsion ? [...found, advice(check, text, t)] : found;
  },
  otherwise({ beam, zones }, t) {
    if (!beam.options.compatibilityTorsion) return [];
    const Tu = Math.max(...zones.map(({ actions }) => actions.Tu));
    if (Tu === 0) return [];
    const text = `A torsion of ${figure(Tu)} kNm is disregarded, as torsion=compatibility says that equilibrium does not need it (${methodOf(beam.options).torsionClauses.waiver}).`;
    return [notChecked(check, text, t)];
  },
};
