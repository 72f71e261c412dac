import { zonesWithLineLoads } from "../actions";
import { webDepth, type Beam, type Zone } from "../beam";
import { checkBeam, type Verdict } from "../checks/check-beam";
import { deepBeamReason, deflectingSection, isDeep } from "../checks/span";
import { requireTorsionInputs, zoneStateOf } from "../checks/state";
import { InputError } from "../errors";
import { barsText, linksText } from "../model/reinforcement";
import { methodOf } from "../section/method";
import { needsSideBars } from "../standards/is456/26.5.1-beam-steel";
import { tauVe } from "../standards/is456/41-torsion";
import { figure, Trace } from "../trace";
import { chooseLinks, chooseSideBars } from "./links";
import { BarChooser, raise, slotsOf, type ZoneSlots } from "./main-bars";
import { workableSize } from "./size";

export interface Design {
  /** The beam with its bars and links, or as it came where none will do. */
  beam: Beam;
  /** The check of that steel; null where there is none. */
  verdict: Verdict | null;
  /** Why there is none, and what size would work. */
  message: string;
}

const USUAL_LINKS = [8, 10, 12, 16];
const LINKS_TOO_SMALL = "No links at a workable spacing carry the shear.";
/** Extra steel lowers the service stress and so helps deflection, up to a point. */
const STIFFENING_STEPS = 8;
const STIFFENING_FACTOR = 1.1;

/** The beam with its steel for one size of link, or the reason why that size will not do. */
function reinforce(beam: Beam, loads: Zone[], slots: ZoneSlots[], link: number, lastResort: boolean): Beam | string {
  if (!new BarChooser(beam, link, slots).choose())
    return "No bars that fit the section carry the moment within the steel limits.";
  const zones: Zone[] = [];
  let twisted = false;
  for (let i = 0; i < loads.length; i++) {
    const { name, sagging, hogging, Vu, Tu } = loads[i];
    const top = slots[i].top.choice?.steel ?? null;
    const bottom = slots[i].bottom.choice?.steel ?? null;
    const zone: Zone = { name, sagging, hogging, Vu, Tu, top, bottom, links: { legs: 2, diameter: link, spacing: 0 } };
    const at = zoneStateOf(beam, zone);
    if (tauVe(Vu, Tu, beam.b, at.web.d) > methodOf(beam.options).tauCMax(beam.fck))
      return "The shear stress exceeds τc,max, so no links will do.";
    zone.links = chooseLinks(beam, at, lastResort);
    if (!zone.links) return LINKS_TOO_SMALL;
    twisted ||= at.Mt > 0;
    // The beam keeps the actions as they were given; its check derives those of the line loads again.
    zones.push(loads === beam.zones ? zone : { ...beam.zones[i], top, bottom, links: zone.links });
  }
  return { ...beam, zones, side: needsSideBars(beam.b, beam.D, webDepth(beam), twisted) ? chooseSideBars(beam) : null };
}

/** A given d_eff or dc that the bars chosen cannot reach is replaced by what they can; null where both hold. */
function withRealDepths(beam: Beam, { state }: Verdict): Beam | null {
  let { d, dc } = beam;
  for (const { tension, compression } of state.bendings) {
    if (d && tension && beam.D - tension.offset < d) d = Math.floor(beam.D - tension.offset);
    if (dc && compression && compression.offset > dc) dc = Math.ceil(compression.offset);
  }
  return d === beam.d && dc === beam.dc ? null : { ...beam, d, dc };
}

function stiffen(verdict: Verdict, slots: ZoneSlots[]): boolean {
  const bending = verdict.governs.startsWith("deflection") ? deflectingSection(verdict.state) : null;
  if (!bending) return false;
  const { top, bottom } = slots[verdict.state.zones.indexOf(bending.at)];
  const area = bending.section?.Ast ?? 0;
  raise(bending.hogging ? bottom : top, 0.5 * area);
  return raise(bending.hogging ? top : bottom, STIFFENING_FACTOR * area);
}

function designWithLink(beam: Beam, loads: Zone[], link: number, lastResort: boolean): Verdict | string {
  const slots = loads.map((zone) => slotsOf(beam, zone));
  let first: Verdict | null = null;
  for (let step = 0; step <= STIFFENING_STEPS; step++) {
    const reinforced = reinforce(beam, loads, slots, link, lastResort);
    if (typeof reinforced === "string") return first ?? reinforced;
    const verdict = checkBeam(reinforced);
    const corrected = withRealDepths(beam, verdict);
    if (corrected) return designWithLink(corrected, loads, link, lastResort);
    if (verdict.status !== "FAIL") return verdict;
    first ??= verdict;
    if (!stiffen(verdict, slots)) break;
  }
  return first ?? "";
}

function designAtSize(beam: Beam): Verdict | string {
  const loads = zonesWithLineLoads(beam);
  const sizes = beam.options.linkSizes.length > 0 ? beam.options.linkSizes : USUAL_LINKS;
  let outcome: Verdict | string = "";
  for (let i = 0; i < sizes.length; i++) {
    outcome = designWithLink(beam, loads, sizes[i], sizes[i] >= 12 || i === sizes.length - 1);
    if (outcome !== LINKS_TOO_SMALL) break;
  }
  return outcome;
}

function explainDesign({ state }: Verdict, t: Trace): void {
  const o = state.beam.options;
  t.begin("design");
  if (o.barSizes.length > 0) t.say("Option", `bars=${o.barSizes.join()}: only these diameters are used.`);
  if (o.linkSizes.length > 0) t.say("Option", `links=${o.linkSizes.join()}: only these diameters are used for links.`);
  for (const { section, demand, place, tension, at } of state.bendings) {
    if (!section || !tension) continue;
    t.at(place);
    t.value("26.4.1", "d", section.d, "mm", "with the bars chosen");
    if (demand > 0) methodOf(o, t).requiredSteel(demand, section, o, t);
    const links = at.zone.links ? `, in links ${linksText(at.zone.links)}` : "";
    t.say("26.3.2", `Provide ${barsText(tension.steel)} (${figure(section.Ast)} mm²) at the ${tension.name}${links}.`);
  }
  const { top, bottom } = state.beam.zones[0];
  if (state.zones.length > 1)
    t.once(
      "Note",
      `The corner bars run through all zones: 2-T${bottom?.largest} at the bottom and 2-T${top?.largest} at the top.`,
    );
}

/** Failures that no size of section puts right. */
const BEYOND_SIZE = /\((?:Table 5|Table 16|26\.4\.1|26\.2\.1)\)|cantilever over/;

function sizeAdvice(beam: Beam): string {
  return workableSize(beam, (larger) => {
    const outcome = designAtSize(larger);
    return typeof outcome !== "string" && outcome.status !== "FAIL";
  });
}

function absentShearAdvice({ state: { zones } }: Verdict): string {
  if (zones.some(({ zone }) => zone.Vu > 0)) return "";
  return `No shear is given, so the links are ${zones.some(({ Mt }) => Mt > 0) ? "for the torsion alone" : "the minimum"}.`;
}

/** Chooses bars and links for each zone, and checks them. Any steel that the beam came with is disregarded. */
export function designBeam(beam: Beam, t?: Trace): Design {
  if (!beam.D) throw new InputError("D is missing: a design needs the overall depth.");
  if (!beam.cover)
    throw new InputError("cover is missing: a design needs it, as a column or as an option such as cover=25.");
  for (const zone of beam.zones) if (zone.Tu > 0) requireTorsionInputs(beam, zone.Tu);
  if (isDeep(beam)) return { beam, verdict: null, message: `${deepBeamReason(beam)} (29.1).` };
  const outcome = designAtSize(beam);
  if (typeof outcome === "string") return { beam, verdict: null, message: `${outcome} ${sizeAdvice(beam)}` };
  const designed = outcome.state.beam;
  const verdict = t ? checkBeam(designed, t) : outcome;
  if (t) explainDesign(verdict, t);
  if (verdict.status === "FAIL")
    return { beam: designed, verdict, message: BEYOND_SIZE.test(verdict.message) ? "" : sizeAdvice(beam) };
  return { beam: designed, verdict, message: absentShearAdvice(verdict) };
}
