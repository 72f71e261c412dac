import { demandOf, type AnalysedBeam, type AnalysedZone } from "../analysis/analysed-beam";
import { deepSteel, type DeepSpan } from "../analysis/deep-span";
import { advice, limitRule, measure, notChecked, type Finding, type Rule } from "../model/finding";
import { sideSteel, type Beam } from "../model/member";
import { linkArea, type LinkBar, type Steel } from "../model/reinforcement";
import type { Mm, Mm2 } from "../model/units";
import {
  HOGGING_BAND,
  hoggingShareAtTop,
  horizontalWebSteel,
  svOfWebSteel,
  webSteelSpacing,
} from "../standards/is456/29-deep-beams";
import { figure, type Trace } from "../trace";
import { sideBarSpacing, sideFaceHeight } from "./side-face";

// The web of a deep beam: links are its vertical steel, and side bars its horizontal steel.

export const DEEP_BEAM = "deep beam";
const check = DEEP_BEAM;

const VERTICAL = limitRule(check, "29.3.4", "sv ≤ min(sv,web, s,web)", "mm", {
  cures: ["links", "size"],
  failure: (_, widest) => `A deep beam needs these links at ${Math.floor(widest)} mm or less`,
});

const HORIZONTAL: Rule = {
  ...VERTICAL,
  test: "As,h ≤ the side bars' area",
  unit: "mm²",
  cures: ["size"],
  failure: (least) => `A deep beam needs ${Math.ceil(least)} mm² of side bars`,
};

const HORIZONTAL_SPACING: Rule = {
  ...VERTICAL,
  test: "their spacing ≤ s,web",
  cures: ["size"],
  failure: (_, widest) => `A deep beam needs side bars at ${figure(widest)} mm or less`,
};

const HOGGING: Rule = {
  ...HORIZONTAL,
  clause: "29.3.2",
  test: "As,web ≤ the side bars in that band",
  failure: (needed, area) =>
    `The hogging moment needs ${Math.ceil(needed)} mm² of side bars round mid-depth, and has ${Math.floor(area)} mm²`,
};

export function widestDeepLinks({ b, fyv }: Beam, links: LinkBar, t?: Trace): Mm {
  return Math.min(svOfWebSteel(linkArea(links), b, fyv, links.diameter, t), webSteelSpacing(b, t));
}

/** 29.3.2(b): the part of the hogging steel that lies in the web. The top bars get no relief for it. */
export function hoggingInWeb(beam: Beam, deep: DeepSpan, zones: readonly AnalysedZone[], t?: Trace): Mm2 {
  const M = Math.max(...zones.map(({ actions, Mt }) => (actions.hogging > 0 ? demandOf(beam, actions, true, Mt) : 0)));
  if (M === 0) return 0;
  const Ast_z = deepSteel(beam, deep, M, Infinity, t);
  const k_top = hoggingShareAtTop(deep.clear, deep.D, t);
  const area = (1 - k_top) * Ast_z;
  t?.formula("29.3.2", "As_web", "(1 - k_top) * Ast_z", { k_top, Ast_z }, area, "mm²");
  return area;
}

/** The side steel within the band of 29.3.2(b). The bars are evenly spaced, and each serves one spacing. */
export function sideSteelInBand(beam: Beam, { D }: DeepSpan, { area, count }: Steel): Mm2 {
  const rows = Math.floor(count / 2);
  const served = sideFaceHeight(beam) * (rows > 0 ? rows / (rows + 1) : 1);
  return area * Math.min(1, ((HOGGING_BAND.to - HOGGING_BAND.from) * D) / served);
}

function checkHorizontal(analysed: AnalysedBeam, deep: DeepSpan, t?: Trace): Finding[] {
  const { beam, zones } = analysed;
  const side = sideSteel(beam);
  const least = horizontalWebSteel(beam.b, deep.D, beam.fy, side?.largest ?? 0, t);
  const gap = `The horizontal web steel of ${Math.ceil(least)} mm² is not checked (29.3.4): give Side.`;
  const found: Finding[] = [
    beam.side === null ? notChecked(check, gap, t) : measure(HORIZONTAL, analysed, least, side?.area ?? 0, t),
  ];
  if (side?.count)
    found.push(measure(HORIZONTAL_SPACING, analysed, sideBarSpacing(beam, side), webSteelSpacing(beam.b, t), t));
  const inWeb = hoggingInWeb(beam, deep, zones, t);
  if (inWeb === 0) return found;
  const band = `${figure(HOGGING_BAND.from * deep.D)} to ${figure(HOGGING_BAND.to * deep.D)} mm below the top`;
  const text = `Hogging needs ${Math.ceil(inWeb)} mm² of side bars, ${band} and anchored in the supports (29.3.2).`;
  found.push(advice(check, text, t));
  // This steel carries moment, so a row that does not give it fails.
  found.push(measure(HOGGING, analysed, inWeb, side ? sideSteelInBand(beam, deep, side) : 0, t));
  return found;
}

export function checkWebSteel(analysed: AnalysedBeam, deep: DeepSpan, t?: Trace): Finding[] {
  const found = checkHorizontal(analysed, deep, t);
  for (const at of analysed.zones) {
    const { links } = at.zone;
    t?.at(at.place);
    if (links) found.push(measure(VERTICAL, at, links.spacing, widestDeepLinks(at.beam, links, t), t));
    else found.push(notChecked(check, "The vertical web steel is not checked (29.3.4): give Stirrups.", t));
  }
  return found;
}
