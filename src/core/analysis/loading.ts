import { InputError } from "../errors";
import { actionsOf, greaterByZone, hasMoment, type Actions } from "../model/forces";
import { faceDistance, requireDepth, type Beam } from "../model/member";
import type { KN, KNm, KNPerM, Mm, Share } from "../model/units";
import type { Stretch } from "../model/zone";
import { roundedUp } from "../numeric";
import { methodOf } from "../section/method";
import type { Support } from "../standards/is456/22.2-effective-span";
import { Trace } from "../trace";
import { actionsOfDiagrams, type CriticalSections } from "./diagrams";
import { designLoad, greatestMoment, greatestShear, type LoadedSpan } from "./line-load";
import { peakOfParabola, type Ordinates } from "./parabola";
import { actionsOfRegions } from "./regions";
import { apparentSupport } from "./support";

/** The forces that a beam must carry, whatever its steel. */
export interface Loading {
  /** As given, or else the one that the moments point to. */
  support: Support;
  /** Continuous as given, or with no Support hogging as well as sagging. It takes the stricter of the two's limits. */
  restrained: boolean;
  /** One for each zone. */
  zones: readonly Actions[];
  /** The part of those that comes from the forces given by zone. */
  ofRegions: readonly Actions[];
  /** The sagging of the line loads, where the row describes only the section over a support. */
  uncheckedSagging: KNm;
}

export function loadedSpanOf(beam: Beam, support: Support): LoadedSpan {
  if (beam.span === null) throw new InputError("Span is missing: Dead and Imposed need it.");
  return {
    span: beam.span,
    b: beam.b,
    D: requireDepth(beam, "the self-weight"),
    dead: beam.dead ?? 0,
    cantilever: support === "cantilever",
    loadFactor: methodOf(beam.options).loadFactor,
  };
}

/** The share of a determinate span's greatest moment that a zone must carry. Either end of a cantilever may be its root. */
export function momentShare({ from, to }: Stretch, cantilever: boolean): Share {
  return cantilever ? Math.max(1 - from, to) : peakOfParabola({ start: 0, middle: 1, end: 0 }, from, to);
}

/** The greater of 0.6 w L, as at the first inner support of equal spans, and the shear beside the largest hogging moment. */
function continuousShear(L: number, w: KNPerM, M_hog: KNm, t?: Trace): KN {
  const V = Math.max(0.6 * w * L, (w * L) / 2 + M_hog / L);
  t?.say("Assumed", "The beam is continuous, so the shear of its line loads is estimated on the high side.");
  t?.formula("Note", "Vu", "max(0.6 * w * L, w * L / 2 + M_hog / L)", { w, L, M_hog }, V, "kN");
  return V;
}

/** The free moment, hung from the hogging at the ends. One moment for the whole beam is counted at one end only. */
export function continuousOrdinates(L: number, w: KNPerM, given: readonly Actions[], t?: Trace): Ordinates {
  const [M_left, M_right] = [given[0].hogging, given[2]?.hogging ?? 0];
  const middle = (w * L * L) / 8 - (M_left + M_right) / 2;
  t?.formula("Note", "M_mid", "w * L^2 / 8 - (M_left + M_right) / 2", { w, L, M_left, M_right }, middle, "kNm");
  return { start: -M_left, middle, end: -M_right };
}

function actionsOfLineLoads(
  beam: Beam,
  support: Support,
  given: readonly Actions[],
  critical: CriticalSections | null,
  t?: Trace,
): Actions[] {
  if (support === "continuous" && !given.some(hasMoment))
    throw new InputError("Mu is missing: a continuous beam needs its moments given.");
  const span = loadedSpanOf(beam, support);
  const L = span.span / 1e3;
  const w = designLoad(span, beam.imposed ?? 0, t);
  const ordinates = support === "continuous" ? continuousOrdinates(L, w, given, t) : null;
  const M = ordinates ? 0 : greatestMoment(span, w, t);
  const V = ordinates
    ? continuousShear(L, w, Math.max(...given.map(({ hogging }) => hogging)), t)
    : greatestShear(span, w, t);
  if (beam.zones.length > 1 && !ordinates)
    t?.say(
      "Note",
      span.cantilever
        ? "Either end may be the root. The middle zone takes ¾ of the moment and the shear there."
        : "At the quarter points the moment is ¾ and the shear ½ of these.",
    );
  const shearIn = ({ name }: Stretch): KN => {
    if (name === "mid") return V - (w * L) / 4;
    if (!critical) return V;
    const { face, d } = critical[name === "right" ? 1 : 0];
    const x = Math.min((face + d) / 1e3, L / 4);
    t?.formula("22.6.2.1", "Vu", "V_end - w * x", { V_end: V, w, x }, V - w * x, "kN");
    return V - w * x;
  };
  return beam.zones.map((zone) => {
    const moment = ordinates
      ? roundedUp(peakOfParabola(ordinates, zone.from, zone.to))
      : M * momentShare(zone, span.cantilever);
    return span.cantilever ? actionsOf(0, moment, shearIn(zone), 0) : actionsOf(moment, 0, shearIn(zone), 0);
  });
}

/** Forces by zone, diagrams and line loads never replace each other: the greater stands. `depths` is d at each end, for critical=d. */
export function loadingOf(beam: Beam, t?: Trace, depths?: readonly [Mm, Mm]): Loading {
  const { regions, diagrams } = beam.forces;
  const support = beam.support ?? apparentSupport(beam.forces);
  const face = faceDistance(beam, support) ?? 0;
  const critical: CriticalSections | null = depths
    ? [
        { face, d: depths[0] },
        { face, d: depths[1] },
      ]
    : null;
  const ofRegions = actionsOfRegions(regions, support === "cantilever", beam.options, t);
  let zones = ofRegions;
  if (diagrams.length > 0) {
    t?.say("Note", "The forces are the greatest of the table's combinations, at its stations and between them.");
    zones = greaterByZone(zones, actionsOfDiagrams(diagrams, critical));
  }
  const restrained = beam.support
    ? support === "continuous"
    : support === "simple" && zones.some(({ hogging }) => hogging > 0);
  let uncheckedSagging = 0;
  if (beam.dead !== null || beam.imposed !== null) {
    const ofLoads = actionsOfLineLoads(beam, support, zones, critical, t);
    if (beam.steelByRole && restrained && zones.length === 1 && zones[0].sagging === 0) {
      uncheckedSagging = ofLoads[0].sagging;
      ofLoads[0] = { ...ofLoads[0], sagging: 0 };
    }
    zones = greaterByZone(zones, ofLoads);
  }
  return { support, restrained, zones, ofRegions, uncheckedSagging };
}
