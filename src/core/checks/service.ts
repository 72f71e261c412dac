import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { designLoad, greatestMoment } from "../analysis/line-load";
import { loadedSpanOf } from "../analysis/uniform-load";
import { InputError } from "../errors";
import { advice, type Finding } from "../model/finding";
import { lineLoad } from "../model/loads";
import { hasLineLoads, type Beam } from "../model/member";
import type { KNm, Share } from "../model/units";
import { isEndZone } from "../model/zone";
import { clamp, exceeds, sum } from "../numeric";
import { methodOf } from "../section/method";
import type { Section } from "../section/section";
import { figure, type Trace } from "../trace";

// The service forces that Annexes C and F share.

/** Ms is doubted outside these multiples of the design moment without its load factor. */
const LOWEST_LIKELY = 0.75;
const HIGHEST_LIKELY = 1.05;

export function momentOf({ at, hogging }: Bending): KNm {
  return hogging ? at.actions.hogging : at.actions.sagging;
}

/** The design moment where Ms acts: the sagging at mid-span, or the hogging at a cantilever's root. */
function momentAtMs({ loading: { support, zones } }: AnalysedBeam): KNm {
  return support === "cantilever" ? Math.max(...zones.map(({ hogging }) => hogging)) : zones[zones.length >> 1].sagging;
}

/** Strength is checked only for the design moment, so a greater Ms cannot stand. */
export function doubtsOnMs(check: string, analysed: AnalysedBeam, t?: Trace): Finding[] {
  const { Ms, options } = analysed.beam;
  if (Ms === null) return [];
  const Mu = momentAtMs(analysed);
  const where = analysed.loading.support === "cantilever" ? "hogging at the root" : "sagging at mid-span";
  const both = `Ms is ${figure(Ms)} and Mu is ${figure(Mu)} kNm, ${where}: `;
  if (exceeds(Ms / Mu)) throw new InputError(`${both}Ms cannot be the greater.`);
  const { loadFactor } = methodOf(options);
  const ratio = (loadFactor * Ms) / Mu;
  return ratio < LOWEST_LIKELY || ratio > HIGHEST_LIKELY
    ? [advice(check, `${both}Ms is usually near ${figure(Mu / loadFactor)}.`, t)]
    : [];
}

/** `Ms` belongs to the sections in `named`. It may raise the moments of the others, and never lowers them. */
export function serviceMoment(analysed: AnalysedBeam, bending: Bending, named: readonly Bending[], t?: Trace): KNm {
  const { beam } = analysed;
  const given = beam.Ms ? beam.Ms / momentAtMs(analysed) : 0;
  const alone = given && named.includes(bending) && !hasLineLoads(beam);
  const share = alone ? given : Math.max(given, 1 / methodOf(beam.options).loadFactor);
  const Ms = share * momentOf(bending);
  t?.value(share === given ? "Given" : "Table 18", "Ms", Ms, "kNm");
  return Ms;
}

/** The share of the load that lasts. The dead load always does. */
export function lastingShare(beam: Beam): Share {
  const { permanent } = beam;
  if (permanent === null)
    throw new InputError(
      "Permanent is missing: deflection=calculate needs the share of the load that lasts, such as Permanent=0.7.",
    );
  if (beam.forces.analysis) return Math.max(permanent, beam.forces.analysis.deadShare);
  if (!hasLineLoads(beam)) return permanent;
  const span = loadedSpanOf(beam, "simple");
  return Math.max(permanent, designLoad(span, 0) / designLoad(span, lineLoad(beam.loads, "imposed")));
}

/** Says so where a service moment is only a factored one divided. */
export function serviceAdvice(check: string, { beam }: AnalysedBeam, t?: Trace): Finding[] {
  const { loadFactor } = methodOf(beam.options);
  if (beam.options.calculatedDeflection && beam.permanent !== null && lastingShare(beam) > beam.permanent)
    return [advice(check, `The dead load lasts, so Permanent is taken as ${lastingShare(beam).toFixed(2)}.`, t)];
  if (beam.Ms !== null || hasLineLoads(beam) || loadFactor === 1) return [];
  return [advice(check, `Ms is not given, so the service moments are Mu/${loadFactor}.`, t)];
}

/**
 * The sum of the end moments that sag, at design level. A parabola through the three zones' moments tells it, and it is no
 * more than the greatest moments of the ends that never hog. One moment for the whole beam says nothing of its ends.
 */
function saggingEnds({ beam, loading: { zones } }: AnalysedBeam): KNm {
  const { analysis } = beam.forces;
  if (analysis) return sum(analysis.endMoments.map((M) => Math.max(0, M)));
  if (zones.length === 1 || beam.forces.regions[0].sagging?.at === "anywhere") return 0;
  const [left, mid, right] = zones;
  const most = (left.hogging ? 0 : left.sagging) + (right.hogging ? 0 : right.sagging);
  return clamp(4 * (left.sagging + right.sagging) - 6 * mid.sagging, 0, most);
}

/**
 * The ends that relieve a continuous span, and the sum of the end moments with hogging positive. An envelope's greatest
 * hogging need not act with the load, so half of it counts; an analysis knows what does. `share` is Ms over Mu at mid-span.
 */
export function endsOf(analysed: AnalysedBeam, share: number): { supports: Section[]; M_sup: KNm } {
  const { beam, bendings } = analysed;
  const ofPattern = beam.forces.analysis?.endMoments;
  const supports: Section[] = [];
  let relief = 0;
  for (const { at, hogging, section } of beam.support === "continuous" ? bendings : []) {
    if (!hogging || !section || !isEndZone(at.zone) || at.actions.hogging === 0) continue;
    const index = beam.zones.indexOf(at.zone);
    const given = beam.forces.regions[index];
    const counted = ofPattern
      ? -ofPattern[index / 2]
      : at.actions.hogging / (given.hogging?.at === "point" && given.sagging === null ? 1 : 2);
    if (counted <= 0) continue;
    supports.push(section);
    relief += counted;
  }
  const unfactored = 1 / methodOf(beam.options).loadFactor;
  const sagging = analysed.loading.support === "cantilever" ? 0 : saggingEnds(analysed);
  return { supports, M_sup: Math.min(share, unfactored) * relief - Math.max(share, unfactored) * sagging };
}

/** A cantilever's load is taken at its tip, unless its line loads explain the whole moment. */
export function hasTipLoad(bending: Bending): boolean {
  const { beam } = bending.at;
  if (!hasLineLoads(beam)) return true;
  const span = loadedSpanOf(beam, "cantilever");
  return momentOf(bending) > greatestMoment(span, designLoad(span, lineLoad(beam.loads, "imposed"))) + 1e-3;
}
