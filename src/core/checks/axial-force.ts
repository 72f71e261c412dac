import { demandOf, type AnalysedZone } from "../analysis/analysed-beam";
import { limitRule, measure, notChecked, strengthRule, type Finding, type Place } from "../model/finding";
import { axialTension, leastDepth } from "../model/member";
import type { Steel } from "../model/reinforcement";
import type { KN, KNm, Mm, Stress } from "../model/units";
import { placeOf, type FaceName } from "../model/zone";
import { exceeds } from "../numeric";
import { sectionOf } from "../section/geometry";
import { methodOf } from "../section/method";
import { axialDepth, steelNeeded } from "../section/tension";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";

const check = "axial force";

/** Beamsheet's own bound on a beam, as IS 456 sets none: the axial stress as a share of fck. */
const AXIAL_STRESS_LIMIT = 0.08;

export function axialLimit(b: Mm, D: Mm, fck: Stress): KN {
  return (AXIAL_STRESS_LIMIT * fck * b * D) / 1e3;
}

const STILL_A_BEAM = limitRule(check, "Note", "the axial force ≤ P,max", "kN", {
  cures: ["size", "grade"],
  failure: (force, limit) =>
    `The axial force of ${figure(force)} kN is too large for a beam (above ${figure(limit)} kN): design it as a column or a tie`,
});

const ALL_BARS = limitRule(check, "Note", "Nt ≤ what all the bars carry", "kN", {
  cures: ["bars"],
  failure: (Nt, most) =>
    `The axial tension of ${figure(Nt)} kN exceeds the ${figure(Math.round(most))} kN that all the bars carry`,
});

const FACE_STEEL = strengthRule<Place & { face: FaceName; M: KNm; Nt: KN }>(check, "Note", "Ast,req ≤ Ast", "mm²", {
  cures: ["bars", "size", "grade"],
  failure: (needed, area, { face, M, Nt }) =>
    `The axial tension of ${figure(Nt)} kN${M > 0 ? ` with ${figure(M)} kNm` : ""} needs ${needed < Infinity ? `${Math.ceil(needed)} mm² of` : "more"} ${face} steel, and there is ${area > 0 ? `${Math.floor(area)} mm²` : "none"}`,
});

/** The moment may fall to 0 along the beam, so it is not allowed to reduce the tension in the other face. */
function checkFace(at: AnalysedZone, hogging: boolean, t?: Trace): Finding {
  const { beam, actions } = at;
  const [own, other, face] = hogging ? [at.top, at.bottom, "top" as const] : [at.bottom, at.top, "bottom" as const];
  const Nt = axialTension(beam);
  const M = demandOf(beam, actions, hogging, at.Mt);
  const place = placeOf(at.zone.name, hogging, true);
  t?.at(place);
  if (own && (own.offset !== null || beam.d !== null)) {
    const needed = steelNeeded(beam, M, hogging, sectionOf(beam, own, other), t);
    return measure(FACE_STEEL, { place, face, M, Nt }, needed, own.steel.area, t);
  }
  // A face with no steel is taken at the other's distance from its edge.
  const D = leastDepth(beam);
  const { d } = at.web;
  const section = { b: beam.b, d, dc: D - d, Ast: 0, Asc: 0, bf: 0, Df: 0, fck: beam.fck, fy: beam.fy, barSize: 0 };
  const needed = steelNeeded(beam, M, hogging, section, t);
  const relief = beam.forces.enveloped || !beam.steelByRole ? 0 : hogging ? actions.sagging : actions.hogging;
  if (own || relief < (Nt * (d - axialDepth(beam, D, !hogging))) / 1e3)
    return measure(FACE_STEEL, { place, face, M, Nt }, needed, own?.steel.area ?? 0, t);
  const text = `Where the moment falls away, the axial tension needs ${Math.ceil(needed)} mm² of ${face} steel, which is not given.`;
  return notChecked(check, text, t);
}

function checkTension(at: AnalysedZone, t?: Trace): Finding[] {
  const { beam } = at;
  const { top, bottom } = at.zone;
  const carried = (steel: Steel | null): KN =>
    steel ? (steel.area * methodOf(beam.options).steelStress(beam.fy, steel.largest, beam.options)) / 1e3 : 0;
  t?.at(at.place);
  const whole = measure(ALL_BARS, at, axialTension(beam), carried(top) + carried(bottom), t);
  return [whole, checkFace(at, false, t), checkFace(at, true, t)];
}

export const axialForce: Check = {
  name: check,
  needs: "Pu or Nt",
  applies: ({ beam }) => beam.Pu !== null || beam.Nt !== null,
  run(analysed, t) {
    const { beam, zones } = analysed;
    const { b, fck } = beam;
    const [D, tension, compression] = [leastDepth(beam), axialTension(beam), Math.max(0, beam.Pu ?? 0)];
    if (compression > 0) t?.say("Given", "Pu is positive, so it is compression.");
    const limit = axialLimit(b, D, fck);
    const clause = beam.seismic && compression >= tension ? "IS 13920 6.1" : "Note";
    t?.formula(clause, "P_max", `${AXIAL_STRESS_LIMIT} * fck * b * D / 10^3`, { fck, b, D }, limit, "kN");
    const found: Finding[] = [measure(STILL_A_BEAM, analysed, Math.max(tension, compression), limit, t, clause)];
    if (compression > 0 && !exceeds(compression / limit))
      found.push(
        notChecked(check, `The axial compression of ${figure(compression)} kN is small, and is disregarded.`, t),
      );
    if (tension > 0)
      t?.value("Given", "Nt", tension, "kN", "axial tension, taken with the greatest moment of each zone");
    return tension > 0 ? [...found, ...zones.flatMap((at) => checkTension(at, t))] : found;
  },
};
