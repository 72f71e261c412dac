import { InputError } from "../errors";
import { actionsOf, hasMoment, type Actions } from "../model/forces";
import { lineLoad } from "../model/loads";
import { hasLineLoads, requireDepth, type Beam } from "../model/member";
import type { KN, KNm, KNPerM, Share } from "../model/units";
import type { ZoneExtent } from "../model/zone";
import { roundedUp } from "../numeric";
import { methodOf } from "../section/method";
import type { SupportCondition } from "../standards/is456/22.2-effective-span";
import type { Trace } from "../trace";
import type { CriticalSections } from "./diagrams";
import { designLoad, greatestMoment, greatestShear, type LoadedSpan } from "./line-load";
import { peakOfParabola, type Ordinates } from "./parabola";
import { isBent } from "./regions";

// What Dead and Imposed do to each zone, together with the moments that are given.

/** An analysis has the line loads already. On a determinate span they still tell the shear of a moment that is given too. */
export function estimatesLineLoads(beam: Beam): boolean {
  const { analysis, regions } = beam.forces;
  return analysis ? beam.support !== "continuous" && regions.some(isBent) : hasLineLoads(beam);
}

export function loadedSpanOf(beam: Beam, support: SupportCondition): LoadedSpan {
  if (beam.span === null) throw new InputError("Span is missing: Dead and Imposed need it.");
  return {
    span: beam.span,
    b: beam.b,
    D: requireDepth(beam, "the self-weight"),
    dead: lineLoad(beam.loads, "dead"),
    cantilever: support === "cantilever",
    loadFactor: methodOf(beam.options).loadFactor,
  };
}

/** The share of a determinate span's greatest moment that a zone must carry. Either end of a cantilever may be its root. */
export function momentShare({ from, to }: ZoneExtent, cantilever: boolean): Share {
  return cantilever ? Math.max(1 - from, to) : peakOfParabola({ start: 0, middle: 1, end: 0 }, from, to);
}

/** The moment in each zone, and the shear at the supports. */
interface Effects {
  moments: KNm[];
  /** The curve that those lie on: a parabola, or a straight line from the root of a cantilever. */
  ordinates: Ordinates;
  V: KN;
}

/** The moments at one end. `gravity` is the hogging under the full load, and `relief` what may be counted on of that. */
export function endOf(
  beam: Beam,
  given: readonly Actions[],
  index: number,
): Record<"sagging" | "hogging" | "gravity" | "relief", KNm> {
  const hogging = given[index]?.hogging ?? 0;
  const own = given.length > 1 && !beam.options.forcesAreGreatest ? beam.forces.regions[index].sagging : null;
  // An end that reverses hogs most under sway, and only half of the difference is from gravity.
  const gravity = own ? Math.max(0, (hogging - own.size) / 2) : hogging;
  const relief = beam.support === "continuous" ? gravity : 0;
  return { sagging: own?.at === "point" ? own.size : 0, hogging, gravity, relief };
}

/** A given moment beyond what the line loads cause needs more load. A point load at this distance is the least. */
function withExcess(V_w: KN, M_excess: KNm, a: number, beam: Beam, t?: Trace): KN {
  if (M_excess <= 1e-3 || beam.options.forcesAreGreatest) return V_w;
  t?.say("Note", "The moment given is more than the line loads cause, and the rest needs a shear too.");
  t?.formula("Note", "Vu", "V_w + M_excess / a", { V_w, M_excess, a }, V_w + M_excess / a, "kN");
  return V_w + M_excess / a;
}

function onCantilever(beam: Beam, span: LoadedSpan, w: KNPerM, given: readonly Actions[], t?: Trace): Effects {
  const M = greatestMoment(span, w, t);
  const excess = Math.max(...given.map(({ hogging }) => hogging)) - M;
  const V = withExcess(greatestShear(span, w, t), excess, span.span / 1e3, beam, t);
  if (given.length > 1) t?.say("Note", "Either end may be the root. The middle zone takes ¾ of the moment there.");
  return {
    moments: beam.zones.map((zone) => M * momentShare(zone, true)),
    ordinates: { start: M, middle: M / 2, end: 0 },
    V,
  };
}

/** The free moment, hung from the end moments. One hogging moment for the whole beam is counted at one end only. */
function betweenSupports(beam: Beam, span: LoadedSpan, w: KNPerM, given: readonly Actions[], t?: Trace): Effects {
  const L = span.span / 1e3;
  const [left, right] = [endOf(beam, given, 0), endOf(beam, given, 2)];
  const [M_left, M_right] = [left.sagging || -left.relief, right.sagging || -right.relief];
  const M_free = greatestMoment(span, w, t);
  const middle = M_free + (M_left + M_right) / 2;
  const hung = M_left !== 0 || M_right !== 0;
  if (hung) t?.formula("Note", "M_mid", "M_free + (M_left + M_right) / 2", { M_free, M_left, M_right }, middle, "kNm");
  else if (given.length > 1) t?.say("Note", "At the quarter points the moment is ¾ of this.");
  const ordinates = { start: M_left, middle, end: M_right };
  const peak = ({ from, to }: ZoneExtent): KNm => peakOfParabola(ordinates, from, to);
  const moments = beam.zones.map((zone) => (hung ? roundedUp(peak(zone)) : peak(zone)));

  const M_ends = Math.max(left.hogging + right.sagging, right.hogging + left.sagging, given[1]?.hogging ?? 0);
  const continuous = beam.support === "continuous";
  // 0.6 w L is the shear at the first inner support of equal spans.
  const V = Math.max(continuous ? 0.6 * w * L : 0, (w * L) / 2 + M_ends / L);
  if (continuous)
    t?.say("Assumed", "The beam is continuous, so the shear of its line loads is estimated on the high side.");
  const formula = continuous ? "max(0.6 * w * L, w * L / 2 + M_ends / L)" : "w * L / 2 + M_ends / L";
  if (!continuous && M_ends === 0) greatestShear(span, w, t);
  else t?.formula("Note", "Vu", formula, { w, L, M_ends }, V, "kN");
  const excess = (given[1] ?? given[0]).sagging - M_free - Math.max(left.sagging, right.sagging);
  return { moments, ordinates, V: withExcess(V, excess, L / 2, beam, t) };
}

/** With the design load, and the span in m. */
export function effectsOfLineLoads(
  beam: Beam,
  support: SupportCondition,
  given: readonly Actions[],
  t?: Trace,
): Effects & { w: KNPerM; L: number } {
  const span = loadedSpanOf(beam, support);
  const w = designLoad(span, lineLoad(beam.loads, "imposed"), t);
  const { moments, ordinates, V } = (span.cantilever ? onCantilever : betweenSupports)(beam, span, w, given, t);
  return { moments, ordinates, V, w, L: span.span / 1e3 };
}

/** `given` holds the beam's other forces. */
export function actionsOfLineLoads(
  beam: Beam,
  support: SupportCondition,
  given: readonly Actions[],
  critical: CriticalSections | null,
  t?: Trace,
): Actions[] {
  if (support === "continuous" && !given.some(hasMoment))
    throw new InputError(
      "Mu is missing: a continuous beam needs its moments given, or every one of its rows to have its Line, or ends=.",
    );
  const { moments, V, w, L } = effectsOfLineLoads(beam, support, given, t);
  const shearIn = ({ name }: ZoneExtent): KN => {
    const section = critical?.[name === "right" ? 1 : 0];
    if (name !== "mid" && !section) return V;
    const a = name === "mid" || !section ? L / 4 : Math.min((section.face + section.d) / 1e3, L / 4);
    t?.formula(name === "mid" ? "Note" : "22.6.2.1", "Vu", "V_end - w * a", { V_end: V, w, a }, V - w * a, "kN");
    return V - w * a;
  };
  return beam.zones.map((zone, i) =>
    support === "cantilever" ? actionsOf(0, moments[i], shearIn(zone), 0) : actionsOf(moments[i], 0, shearIn(zone), 0),
  );
}
