import type { AnalysedBeam, AnalysedZone } from "../analysis/analysed-beam";
import { seismicSpan, sways } from "../analysis/gravity-shear";
import { isBent } from "../analysis/regions";
import { advice, limitRule, measure, notChecked, type Finding } from "../model/finding";
import { hasLineLoads, leastDepth, type Beam } from "../model/member";
import type { Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { effectiveDepth } from "../section/geometry";
import { DUCTILE_CONCRETE, DUCTILE_STEEL } from "../standards/is13920/5-materials";
import { greatestDuctileDepth, LEAST_DUCTILE_WIDTH, PREFERRED_WIDTH_RATIO } from "../standards/is13920/6.1-proportions";
import {
  BOTTOM_SHARE,
  LEAST_THROUGH_BAR,
  leastDuctileSteel,
  mostDuctileSteel,
  SPAN_SHARE,
} from "../standards/is13920/6.2-longitudinal-steel";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";

const check = "ductile section";

const CONCRETE = limitRule(check, "IS 13920 5.2", "the least grade ≤ fck", "N/mm²", {
  cures: ["grade"],
  failure: (least, fck) => `M${fck} is below M${least}`,
});
const WEAK_STEEL = limitRule(check, "IS 13920 5.3", "the least grade ≤ min(fy, fyv)", "N/mm²", {
  cures: [],
  failure: (least, fy) => `Fe${fy} is below Fe${least}`,
});
const STRONG_STEEL = limitRule(check, "IS 13920 5.3", "max(fy, fyv) ≤ the highest grade", "N/mm²", {
  cures: [],
  failure: (fy, most) => `Fe${fy} is above Fe${most}`,
});
const WIDTH = limitRule(check, "IS 13920 6.1.2", "the least width ≤ b", "mm", {
  cures: ["size"],
  failure: (least, b) => `The width of ${figure(b)} mm is below ${least} mm`,
});
// Only a shallower beam cures this, and the search for a size looks for a larger one.
const DEPTH = limitRule(check, "IS 13920 6.1.3", "D ≤ Ln/4", "mm", {
  cures: [],
  failure: (D, most) => `The depth of ${figure(D)} mm is above a quarter of the clear span, ${figure(most)} mm`,
});

function steelIs(comparison: string, area: Mm2, bound: Mm2): string {
  return `The steel of ${figure(area)} mm² is ${comparison}, ${figure(bound)} mm²`;
}

const THROUGH_BARS = limitRule(check, "IS 13920 6.2.1", "the least bar ≤ the corner bars", "mm", {
  cures: ["bars"],
  failure: (least) => `Two bars of at least ${least} mm must run the whole length`,
});
const LEAST = limitRule(check, "IS 13920 6.2.1", "As,min ≤ As", "mm²", {
  cures: ["bars"],
  failure: (least, area) => steelIs("below the minimum", area, least),
});
const MOST = limitRule(check, "IS 13920 6.2.2", "As ≤ As,max", "mm²", {
  cures: ["bars", "size"],
  failure: (area, most) => steelIs("above the maximum", area, most),
});
const HALF = limitRule(check, "IS 13920 6.2.3", "half the top steel ≤ As", "mm²", {
  cures: ["bars"],
  failure: (least, area) => steelIs("below half the top steel", area, least),
});
const QUARTER = limitRule(check, "IS 13920 6.2.4", "a quarter of the top steel at the ends ≤ As", "mm²", {
  cures: ["bars"],
  failure: (least, area) => steelIs("below a quarter of the top steel at the ends", area, least),
});

const EARTHQUAKE = /(?<![a-z])(?:e[ql][xyz]?[pn]?|e[xyz]|rsa?[xyz]?|spec[xyz]?)(?![a-z])|seis|quake|spectrum/i;

function checkMaterialsAndSize(analysed: AnalysedBeam, t?: Trace): Finding[] {
  const { beam } = analysed;
  const { b, fck, fy, fyv } = beam;
  const D = leastDepth(beam);
  const found: Finding[] = [
    measure(CONCRETE, analysed, DUCTILE_CONCRETE.least, fck, t),
    measure(WEAK_STEEL, analysed, DUCTILE_STEEL.least, Math.min(fy, fyv), t),
    measure(STRONG_STEEL, analysed, Math.max(fy, fyv), DUCTILE_STEEL.most, t),
    measure(WIDTH, analysed, LEAST_DUCTILE_WIDTH, b, t),
    measure(DEPTH, analysed, D, greatestDuctileDepth(seismicSpan(beam)), t),
  ];
  if (fck < DUCTILE_CONCRETE.tall)
    found.push(
      advice(check, `A building over 15 m in Zones III to V needs M${DUCTILE_CONCRETE.tall} (IS 13920 5.2).`, t),
    );
  if (b / D <= PREFERRED_WIDTH_RATIO)
    found.push(advice(check, `b/D should preferably be above ${PREFERRED_WIDTH_RATIO} (IS 13920 6.1.1).`, t));
  return found;
}

/** `atEnds` is the greater top steel of the two ends. */
function checkFace(at: AnalysedZone, name: FaceName, least: Mm2, atEnds: Mm2, found: Finding[], t?: Trace): void {
  const { beam, zone } = at;
  const face = at[name];
  const area = face?.steel.area ?? 0;
  const where = { place: zone.name ? `${zone.name}, ${name}` : name };
  t?.at(where.place);
  found.push(measure(LEAST, where, least, area, t));
  if (!face) return;
  found.push(
    measure(MOST, where, area, mostDuctileSteel(beam.b, effectiveDepth(beam, face), t), t),
    measure(QUARTER, where, SPAN_SHARE * atEnds, area, t),
    face.steel.count > 0
      ? measure(THROUGH_BARS, where, LEAST_THROUGH_BAR, face.steel.stack[0][1] ?? 0, t)
      : notChecked(check, "The through bars and the link spacing of 6φ are not checked: call out the bars.", t),
  );
  if (name === "bottom" && zone.name !== "mid")
    found.push(measure(HALF, where, BOTTOM_SHARE * (zone.top?.area ?? 0), area, t));
}

function hasOnlyGravity(beam: Beam): boolean {
  const { analysis, diagrams, regions } = beam.forces;
  return sways(beam) && (!!analysis || (hasLineLoads(beam) && diagrams.length === 0 && !regions.some(isBent)));
}

export const ductileSection: Check = {
  name: check,
  needs: "Seismic",
  applies: ({ beam }) => beam.seismic === true,
  run(analysed, t) {
    const { beam, zones } = analysed;
    const found = checkMaterialsAndSize(analysed, t);
    const least = leastDuctileSteel(beam.b, leastDepth(beam), beam.fck, beam.fy, t);
    const atEnds = Math.max(zones[0].zone.top?.area ?? 0, zones[zones.length - 1].zone.top?.area ?? 0);
    for (const at of zones) for (const face of ["top", "bottom"] as const) checkFace(at, face, least, atEnds, found, t);
    t?.at("");
    const text =
      "Not checked to IS 13920: joints and the anchorage in them, columns, laps, hinges within the span, and the confinement area of 7.6.";
    if (hasOnlyGravity(beam))
      found.push(notChecked(check, "Dead and Imposed give no earthquake moments: give the moments of the frame.", t));
    return [...found, notChecked(check, text, t)];
  },
  otherwise({ beam: { seismic, Vg, forces } }, t) {
    const text = "The table has earthquake combinations, but IS 13920 was not applied: add Seismic=yes or Seismic=no.";
    if (seismic === null && forces.combinations?.some((name) => EARTHQUAKE.test(name)))
      return [notChecked(check, text, t)];
    return Vg === null ? [] : [notChecked(check, "Vg is not used, as Seismic is not yes.", t)];
  },
};
