import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { designLoad, greatestMoment } from "../analysis/line-load";
import { loadedSpanOf } from "../analysis/uniform-load";
import { advice, type Finding } from "../model/finding";
import type { Beam } from "../model/member";
import type { KNm } from "../model/units";
import { isEndZone } from "../model/zone";
import { methodOf } from "../section/method";
import type { Section } from "../section/section";
import { Trace } from "../trace";

// The service forces that Annexes C and F share.

function momentOf({ at, hogging }: Bending): KNm {
  return hogging ? at.actions.hogging : at.actions.sagging;
}

function hasLineLoads({ dead, imposed }: Beam): boolean {
  return dead !== null || imposed !== null;
}

/** `Ms` belongs to the sections in `named`. It may raise the moments of the others, and never lowers them. */
export function serviceMoment(bending: Bending, named: readonly Bending[], t?: Trace): KNm {
  const { beam } = bending.at;
  const unfactored = 1 / methodOf(beam.options).loadFactor;
  const given = beam.Ms === null || named.length === 0 ? 0 : beam.Ms / momentOf(named[0]);
  const share = given && named.includes(bending) && !hasLineLoads(beam) ? given : Math.max(given, unfactored);
  t?.value(share === given ? "Given" : "Table 18", "Ms", share * momentOf(bending), "kNm");
  return share * momentOf(bending);
}

/** Says so where a service moment is only a factored one divided. */
export function serviceAdvice(check: string, { beam }: AnalysedBeam, t?: Trace): Finding[] {
  const { loadFactor } = methodOf(beam.options);
  if (beam.Ms !== null || hasLineLoads(beam) || loadFactor === 1) return [];
  return [advice(check, `Ms is not given, so the service moments are Mu/${loadFactor}.`, t)];
}

/** The ends that relieve a continuous span. An envelope's greatest hogging need not act with the load, so half of it counts. */
export function relievingEnds({ beam, bendings }: AnalysedBeam): { supports: Section[]; M_sup: KNm } {
  const supports: Section[] = [];
  let M_sup = 0;
  for (const { at, hogging, section } of beam.support === "continuous" ? bendings : []) {
    if (!hogging || !section || !isEndZone(at.zone) || at.actions.hogging === 0) continue;
    const given = beam.forces.regions[beam.zones.indexOf(at.zone)];
    const acts = given.hogging?.at === "point" && given.sagging === null;
    supports.push(section);
    M_sup += at.actions.hogging / methodOf(beam.options).loadFactor / (acts ? 1 : 2);
  }
  return { supports, M_sup };
}

/** A cantilever's load is taken at its tip, unless its line loads explain the whole moment. */
export function hasTipLoad(bending: Bending): boolean {
  const { beam } = bending.at;
  if (!hasLineLoads(beam)) return true;
  const span = loadedSpanOf(beam, "cantilever");
  return momentOf(bending) > greatestMoment(span, designLoad(span, beam.imposed ?? 0)) + 1e-3;
}
