import type { AnalysedZone } from "../analysis/analysed-beam";
import { limitRule, measure, notChecked } from "../model/finding";
import { leastDepth, sideSteel, webDepth, type Beam } from "../model/member";
import { Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { needsSideBars, sideFaceArea, sideFaceSpacing } from "../standards/is456/26.5.1-beam-steel";
import { figure } from "../trace";
import type { Check } from "./check";

const check = "side face";

const AREA = limitRule(check, "26.5.1.3", "As,side ≤ the side bars' area", "mm²", {
  cures: ["size"],
  failure: (least) => `The side faces need ${figure(least)} mm² of steel between them`,
});

const SPACING = limitRule(check, "26.5.1.3", "their spacing ≤ s,side", "mm", {
  cures: ["size"],
  failure: (spacing, widest) => `Side-face bars at ${figure(spacing)} mm are further apart than ${figure(widest)} mm`,
});

export function sideBarsRequired(beam: Beam, zones: readonly AnalysedZone[]): boolean {
  const underTorsion = zones.some(({ Mt }) => Mt > 0);
  return needsSideBars(beam.b, leastDepth(beam), webDepth(beam), underTorsion);
}

/** The height that side-face bars divide: between the main bars, or up to the flange. */
export function sideFaceHeight(beam: Beam): Mm {
  const inset = beam.cover ?? leastDepth(beam) - (beam.d ?? leastDepth(beam));
  return webDepth(beam) - inset * (beam.flange ? 1 : 2);
}

export function sideBarSpacing(beam: Beam, { count }: Steel): Mm {
  return sideFaceHeight(beam) / (Math.floor(count / 2) + 1);
}

export const sideFace: Check = {
  name: check,
  needs: "Side, where the web is deeper than 750 mm, or than 450 mm under torsion",
  applies: ({ beam, zones }) => beam.side !== null && sideBarsRequired(beam, zones),
  run(analysed, t) {
    const { beam } = analysed;
    const side = sideSteel(beam);
    const area = measure(AREA, analysed, sideFaceArea(beam.b, webDepth(beam), t), side?.area ?? 0, t);
    if (!side?.count) return [area];
    return [area, measure(SPACING, analysed, sideBarSpacing(beam, side), sideFaceSpacing(beam.b, t), t)];
  },
  otherwise({ beam, zones }, t) {
    if (!sideBarsRequired(beam, zones)) return [];
    const least = Math.ceil(sideFaceArea(beam.b, webDepth(beam)));
    const text = `Side-face steel of ${least} mm² is required (26.5.1.3); add a Side column to have it checked.`;
    return [notChecked(check, text, t)];
  },
};
