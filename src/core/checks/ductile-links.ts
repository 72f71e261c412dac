import type { AnalysedZone } from "../analysis/analysed-beam";
import { seismicSpan } from "../analysis/gravity-shear";
import { advice, limitRule, measure, type Finding, type Rule } from "../model/finding";
import type { Mm } from "../model/units";
import { exceeds } from "../numeric";
import { effectiveDepth } from "../section/geometry";
import { hingeLength, LEAST_DUCTILE_LINK, svBetweenHinges, svHinge } from "../standards/is13920/6.3-links";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";

const check = "ductile links";

const CLOSED = limitRule(check, "IS 13920 6.3.2", "the least closed link ≤ φv", "mm", {
  cures: ["links"],
  failure: (least) => `Closed links of at least ${least} mm are required`,
});

const BETWEEN_HINGES = limitRule(check, "IS 13920 6.3.5", "sv ≤ sv,span", "mm", {
  cures: ["links", "bars", "size"],
  failure: (spacing, widest) => `The link spacing of ${figure(spacing)} mm is above d/2 = ${figure(widest)} mm`,
});

const IN_HINGE: Rule = {
  ...BETWEEN_HINGES,
  test: "sv ≤ sv,hinge",
  failure: (spacing, widest, { place }) =>
    `The link spacing of ${figure(spacing)} mm is above the ${figure(widest)} mm of a hinge zone${place === "mid" ? ", which passes the quarter point" : ""}`,
};

/** From each face, by the greatest d at the ends. */
export function hingeLengthOf(zones: readonly AnalysedZone[]): Mm {
  let d = 0;
  for (const { beam, top, bottom } of [zones[0], zones[zones.length - 1]])
    d = Math.max(d, top ? effectiveDepth(beam, top) : 0, bottom ? effectiveDepth(beam, bottom) : 0);
  return hingeLength(d);
}

/** A beam of one zone is all hinge zone, and a middle zone is one if 2d from the face reaches into it. */
function isHinged({ beam, zone }: AnalysedZone, zones: readonly AnalysedZone[]): boolean {
  if (zone.name !== "mid") return true;
  const Ln = seismicSpan(beam);
  const L = beam.span ?? Ln;
  const face = (L - Ln) / (beam.support === "cantilever" ? 1 : 2);
  return exceeds((face + hingeLengthOf(zones)) / (zone.from * L));
}

/** The widest spacing that IS 13920 6.3.5 allows in one of the zones. */
export function ductileSpacing(at: AnalysedZone, zones: readonly AnalysedZone[], t?: Trace): Mm {
  if (!isHinged(at, zones)) return svBetweenHinges(at.web.d, t);
  const smallest = Math.min(at.zone.top?.smallest || Infinity, at.zone.bottom?.smallest || Infinity);
  return svHinge(at.web.d, smallest < Infinity ? smallest : null, t);
}

export const ductileLinks: Check = {
  name: check,
  needs: "Seismic",
  applies: ({ beam }) => beam.seismic === true,
  run({ zones }, t) {
    const found: Finding[] = [];
    for (const at of zones) {
      const { links } = at.zone;
      t?.at(at.place);
      found.push(measure(CLOSED, at, LEAST_DUCTILE_LINK, links && links.legs > 1 ? links.diameter : 0, t));
      const rule = isHinged(at, zones) ? IN_HINGE : BETWEEN_HINGES;
      if (links) found.push(measure(rule, at, links.spacing, ductileSpacing(at, zones, t), t));
    }
    t?.at("");
    const text = `The hinge zones run ${Math.ceil(hingeLengthOf(zones))} mm from each face. Links need 135° hooks, and the first lies within 50 mm of the face.`;
    return [...found, advice(check, text, t)];
  },
};
