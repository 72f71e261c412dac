import { loadingOf, type Loading } from "../analysis/loading";
import { checkBeam, type Verdict } from "../checks/check-beam";
import { InputError } from "../errors";
import { curableBy } from "../model/finding";
import { requireDepth, type Beam } from "../model/member";
import { barsText, linksText } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { methodOf } from "../section/method";
import { figure, Trace } from "../trace";
import { reinforce, succeeds, type Stop } from "./reinforce";
import { workableSize } from "./size";
import type { Shared } from "./space";

export interface Design {
  /** The beam with its bars and links, or as it came where none will do. */
  beam: Beam;
  loading: Loading;
  /** The check of that steel; null where there is none. */
  verdict: Verdict | null;
  /** Why there is none. */
  stop: Stop | null;
  /** For a design that fails, a section that would work; null where size is not the cure. */
  larger: Beam | "none" | null;
  /** The span is in a line, and no bars suit both sides of its supports. */
  unshared?: boolean;
}

function explainDesign({ analysed: { beam, bendings } }: Verdict, t: Trace): void {
  const o = beam.options;
  t.begin("design");
  if (o.barSizes) t.say("Option", `bars=${o.barSizes.join()}: only these diameters are used.`);
  if (o.linkSizes) t.say("Option", `links=${o.linkSizes.join()}: only these diameters are used for links.`);
  if (o.preferSite) t.say("Option", "prefer=site: few bars, through bars with extras, and round link spacings.");
  if (o.target < 1) t.say("Option", `target=${o.target}: the steel is chosen to keep the utilisation within this.`);
  for (const { section, demand, place, tension, at } of bendings) {
    if (!section || !tension) continue;
    t.at(place);
    t.value("26.4.1", "d", section.d, "mm", "with the bars chosen");
    if (demand > 0) methodOf(o, t).requiredSteel(demand, section, o, t);
    const links = at.zone.links ? `, in links ${linksText(at.zone.links)}` : "";
    t.say("26.3.2", `Provide ${barsText(tension.steel)} (${figure(section.Ast)} mm²) at the ${tension.name}${links}.`);
  }
  const { top, bottom } = beam.zones[0];
  const corners = `2-T${bottom?.largest} at the bottom and 2-T${top?.largest} at the top`;
  if (beam.zones.length > 1) t.once("Note", `The corner bars run through all zones: ${corners}.`);
}

/** The steel for one beam. A failure that only the target causes is named as that. */
function outcomeOf(beam: Beam, cover: Mm, loading: Loading, shared?: Shared): Verdict | Stop {
  const outcome = reinforce(beam, cover, loading, shared);
  if (beam.options.target === 1 || succeeds(outcome)) return outcome;
  return succeeds(reinforce({ ...beam, options: { ...beam.options, target: 1 } }, cover, loading)) ? "target" : outcome;
}

export function designOf(verdict: Verdict, larger: Design["larger"], t?: Trace): Design {
  if (t) explainDesign(checkBeam(verdict.analysed.given, t), t);
  const { given, loading } = verdict.analysed;
  return { beam: given, loading, verdict, stop: null, larger };
}

/** Chooses bars and links for each zone, and checks them. Any steel that the beam came with is disregarded. */
export function designBeam(beam: Beam, t?: Trace, shared?: Shared): Design {
  requireDepth(beam, "a design");
  const { cover } = beam;
  if (cover === null)
    throw new InputError("cover is missing: a design needs it, as a column or as an option such as cover=25.");
  const loading = loadingOf(beam);
  const outcome = outcomeOf(beam, cover, loading, shared);
  const needsSize = typeof outcome === "string" || (outcome.status === "FAIL" && curableBy(outcome.findings, "size"));
  const larger = needsSize ? (workableSize(beam, cover, loading) ?? "none") : null;
  if (typeof outcome === "string") return { beam, loading, verdict: null, stop: outcome, larger };
  return designOf(outcome, larger, t);
}
