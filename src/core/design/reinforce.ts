import {
  analyseZone,
  designTorsion,
  loadingWithSteel,
  withEffectiveFlange,
  type AnalysedZone,
} from "../analysis/analysed-beam";
import { deepSpanOf, type DeepSpan } from "../analysis/deep-span";
import type { Loading } from "../analysis/loading";
import { withDesignShears } from "../analysis/sway";
import { checkBeam, type Verdict } from "../checks/check-beam";
import { cracks, SIDE_CRACK } from "../checks/cracks";
import { deflection } from "../checks/deflection";
import { outerBars } from "../checks/links";
import { sideBarsRequired } from "../checks/side-face";
import { leastDepth, type Beam } from "../model/member";
import type { Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { zoneOf, type Zone } from "../model/zone";
import { clearWidth } from "../section/geometry";
import { methodOf } from "../section/method";
import { tauVe } from "../standards/is456/41-torsion";
import { searchBars, type Bars } from "./bar-search";
import { catalogue } from "./catalogue";
import { deepNeeds, withWebSteel } from "./deep";
import { withDuctileSizes } from "./ductile";
import { anchorTestFor } from "./end-supports";
import { chooseLinks } from "./links";
import { needsOf, withShortfalls, type ByFace, type Need, type Shortfall } from "./needs";
import { chooseSideBars, leastSideBars } from "./side-bars";
import { costOfBars, withLayersShown, withRoundLinks } from "./site";
import type { AnchorTest, Shared, SectionToFill } from "./space";
import { meetsTarget, missesOf } from "./target";

// Bars and links for a beam of a fixed size.

/** Why a section has no design: no bars fit, the web crushes, no links are enough, or the target is out of reach. */
export type Stop = "bars" | "web" | "links" | "target";

interface Reinforced {
  beam: Beam;
  bars: Bars;
}

const USUAL_LINKS = [8, 10, 12, 16];
/** From this size up, links are put closer rather than made thicker. */
const THICK_LINK: Mm = 12;
/** Extra steel lowers the service stress and so helps deflection, up to a point. */
const STIFFENING_STEPS = 8;
const STIFFENING_FACTOR = 1.1;
/** Bars that can be anchored may cost this many times as much. */
const WORTH_OF_ANCHORAGE = 1.6;

/** What a design starts from, besides the beam. */
interface DesignBasis extends Pick<SectionToFill, "site" | "shared"> {
  cover: Mm;
  loading: Loading;
  anchors?: AnchorTest;
}

/** One size of link in one section. */
interface LinkTrial {
  given: Beam;
  loading: Loading;
  space: SectionToFill;
  link: Mm;
  lastResort: boolean;
  deep: DeepSpan | null;
}

function barsFor({ given, space, deep }: LinkTrial, needs: ByFace<Need>, before?: Bars): Bars | null {
  return searchBars(space, deep ? deepNeeds(given, deep, needs) : needs, before?.chosen.top);
}

function analyseWith({ given, loading, space, link }: LinkTrial, { chosen }: Bars): AnalysedZone[] {
  const zones = given.zones.map((zone, i) => zoneOf(zone, chosen.top[i].steel, chosen.bottom[i].steel, null));
  const actions = given.options.shearAtD ? loadingWithSteel({ ...given, zones }, loading, undefined, link) : loading;
  const analysed = zones.map((zone, i) => analyseZone(space.beam, zone, actions.zones[i], link));
  return withDesignShears(analysed, actions.zones);
}

/** Torsion adds to the moments only where τve > τc (41.3), and τc depends on the bars: so they are first chosen without it. */
function firstBars(trial: LinkTrial, needsTorsionSteel: readonly boolean[]): Bars | null {
  const bars = barsFor(trial, needsOf(trial.given, trial.loading, needsTorsionSteel));
  if (!bars || trial.loading.zones.every(({ Tu }, i) => Tu === 0 || needsTorsionSteel[i])) return bars;
  const found = analyseWith(trial, bars).map(({ Mt }, i) => Mt > 0 || needsTorsionSteel[i]);
  return found.some((needed, i) => needed !== needsTorsionSteel[i]) ? firstBars(trial, found) : bars;
}

function moreBars(trial: LinkTrial, bars: Bars, shortfalls: readonly Shortfall[]): Bars | null {
  return barsFor(trial, withShortfalls(bars.needs, shortfalls), bars);
}

/** Adds links and side bars, and any bars that the corners of the links lack. */
function withLinks(trial: LinkTrial, bars: Bars | null): Reinforced | Stop {
  if (!bars) return "bars";
  const { given, lastResort } = trial;
  const analysed = analyseWith(trial, bars);
  const zones: Zone[] = [];
  const shortfalls: Shortfall[] = [];
  for (const at of analysed) {
    if (tauVe(at.actions.Vu, at.Tu, given.b, at.web.d) > methodOf(given.options).tauCMax(given.fck)) return "web";
    const links = chooseLinks(at, analysed, lastResort);
    if (!links) return "links";
    for (const face of [at.top, at.bottom])
      if (face && outerBars(face) < links.legs)
        shortfalls.push({ face: face.name, zone: zones.length, bars: links.legs });
    zones.push(zoneOf(at.zone, at.zone.top, at.zone.bottom, links));
  }
  if (shortfalls.length > 0) {
    const filled = moreBars(trial, bars, shortfalls);
    return filled ? withLinks(trial, filled) : "links";
  }
  const beam: Beam = trial.deep
    ? withWebSteel({ ...given, zones }, trial.deep, analysed)
    : { ...given, zones, side: sideBarsRequired(given, analysed) ? chooseSideBars(given) : "none" };
  return { beam: given.options.preferSite ? withRoundLinks(beam) : beam, bars };
}

/** A given d_eff or dc that the bars chosen cannot reach is replaced by what they can; null where both hold. */
export function withRealDepths(beam: Beam, D: Mm, { analysed }: Verdict): Beam | null {
  let { d, dc } = beam;
  for (const { tension, compression } of analysed.bendings) {
    if (d !== null && tension?.offset && D - tension.offset < d) d = Math.floor(D - tension.offset);
    if (dc !== null && compression?.offset && compression.offset > dc) dc = Math.ceil(compression.offset);
  }
  return d === beam.d && dc === beam.dc ? null : { ...beam, d, dc };
}

function failsOnlyOnSides(verdict: Verdict): boolean {
  return missesOf(verdict).every(({ rule }) => rule === SIDE_CRACK);
}

/** More steel at each section that deflects or cracks too much; none where something else is the greater fault. */
function stiffening(verdict: Verdict): Shortfall[] {
  const { governing, analysed } = verdict;
  if (governing?.check !== deflection.name && governing?.check !== cracks.name) return [];
  // Side bars are the cheaper cure for the side faces, so those wait until nothing else fails.
  const curable = missesOf(verdict).filter(({ rule }) =>
    rule === SIDE_CRACK ? failsOnlyOnSides(verdict) : rule.cures.includes("bars"),
  );
  return analysed.bendings.flatMap((bending): Shortfall[] => {
    const { at, hogging, section } = bending;
    const [zone, area] = [analysed.zones.indexOf(at), section?.Ast ?? 0];
    const [face, other] = hogging ? (["top", "bottom"] as const) : (["bottom", "top"] as const);
    const misses = curable.filter((found) => found.at === bending);
    return misses.flatMap(({ check, utilisation }): Shortfall[] => {
      // A crack narrows about as fast as the steel grows. The square root takes half that step, so as not to overshoot.
      const forCrack = Math.max(STIFFENING_FACTOR, Math.sqrt(utilisation / at.beam.options.target));
      if (check === cracks.name) return [{ face, zone, area: area * forCrack }];
      if (check !== deflection.name) return [];
      return [
        { face, zone, area: STIFFENING_FACTOR * area },
        { face: other, zone, area: area / 2 },
      ];
    });
  });
}

function reinforceWithLink(given: Beam, basis: DesignBasis, link: Mm, lastResort: boolean): Verdict | Stop {
  const { cover, loading, site, shared, anchors } = basis;
  const D = leastDepth(given);
  const options = given.seismic ? withDuctileSizes(given.options, cover) : given.options;
  const choices = catalogue(clearWidth(given.b, cover, link), cover, options, site);
  const space = { beam: withEffectiveFlange(given, loading), D, inset: cover + link, choices, site, shared, anchors };
  const trial: LinkTrial = { given, loading, space, link, lastResort, deep: deepSpanOf(given, loading) };
  // With no shear given τve is not known, and IS 13920 allows no τc, so no torsion is waived.
  const needsTorsionSteel = loading.zones.map(
    (actions) => (actions.Vu === 0 || given.seismic === true) && designTorsion(given, actions) > 0,
  );
  let outcome = withLinks(trial, firstBars(trial, needsTorsionSteel));
  let first: Verdict | null = null;
  for (let step = 0; typeof outcome !== "string"; step++) {
    const verdict = checkBeam(outcome.beam, undefined, loading);
    const corrected = withRealDepths(given, D, verdict);
    if (corrected) return reinforceWithLink(corrected, basis, link, lastResort);
    if (meetsTarget(verdict)) return verdict;
    if (failsOnlyOnSides(verdict)) {
      const { beam } = outcome;
      const withSide = (side: Steel): Verdict => checkBeam({ ...beam, side }, undefined, loading);
      const cured = withSide(leastSideBars(beam, (side) => meetsTarget(withSide(side))));
      if (meetsTarget(cured)) return cured;
    }
    first ??= verdict;
    const shortfalls = step < STIFFENING_STEPS ? stiffening(verdict) : [];
    if (shortfalls.length === 0) return first;
    outcome = withLinks(trial, moreBars(trial, outcome.bars, shortfalls));
  }
  return first ?? outcome;
}

function withThinnestLinks(beam: Beam, basis: DesignBasis): Verdict | Stop {
  const sizes = beam.options.linkSizes ?? USUAL_LINKS;
  for (const link of sizes) {
    const outcome = reinforceWithLink(beam, basis, link, link >= THICK_LINK || link === sizes[sizes.length - 1]);
    if (outcome === "links") continue;
    return typeof outcome === "string" || outcome.status === "FAIL" || meetsTarget(outcome) ? outcome : "target";
  }
  return "links";
}

export function succeeds(outcome: Verdict | Stop): outcome is Verdict {
  return typeof outcome !== "string" && outcome.status !== "FAIL";
}

/** If the end supports cannot anchor the design's bars, takes bars that they can anchor, unless those cost too much. */
function betterAnchored(design: Verdict, beam: Beam, basis: DesignBasis): Verdict {
  const anchors = anchorTestFor(design, basis.shared?.inner);
  const other = anchors && withThinnestLinks(beam, { ...basis, anchors });
  return other && succeeds(other) && costOfBars(other) <= WORTH_OF_ANCHORAGE * costOfBars(design) ? other : design;
}

/** The check of the steel that serves, or why there is none. If prefer=site finds no bars, all arrangements are tried. */
export function reinforce(beam: Beam, cover: Mm, loading: Loading, shared?: Shared): Verdict | Stop {
  const site = beam.options.preferSite;
  const basis = { cover, loading, site, shared };
  const outcome = withThinnestLinks(beam, basis);
  if (!site) return outcome;
  if (succeeds(outcome)) return betterAnchored(outcome, beam, basis);
  const least = withThinnestLinks(beam, { ...basis, site: false });
  if (!succeeds(least) && typeof outcome !== "string") return outcome;
  return typeof least === "string" ? least : checkBeam(withLayersShown(least), undefined, loading);
}
