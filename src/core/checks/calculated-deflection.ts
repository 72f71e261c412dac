import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { measure, notChecked, strengthRule, type Finding, type Rule } from "../model/finding";
import { requireDepth } from "../model/member";
import { deflectionsOf } from "../section/deflection";
import { methodOf } from "../section/method";
import { finalDeflectionLimit, lateDeflectionLimit } from "../standards/is456/23.2-deflection-limits";
import { figure, type Trace } from "../trace";
import { endsOf, hasTipLoad, lastingShare, momentOf, serviceMoment } from "./service";

const FINAL = strengthRule("deflection", "23.2", "a,total ≤ a,max", "mm", {
  cures: ["bars", "size", "grade"],
  failure: (found, limit) => `The final deflection of ${figure(found)} mm exceeds ${figure(limit)} mm`,
});

const LATE: Rule = {
  ...FINAL,
  test: "a,late ≤ a,max",
  failure: (found, limit) =>
    `The deflection of ${figure(found)} mm after partitions and finishes exceeds ${figure(limit)} mm`,
};

const FIXED_ROOT =
  "The root is taken as fixed, so its rotation is not in the deflection. If a span lies behind it, put both in one Line.";

const BY_CONTINUOUS_ENDS = ["simply supported", "one end continuous", "both ends continuous"] as const;

/** Annex C at one of the sections in `named`, against both limits of 23.2. */
export function calculatedDeflection(
  analysed: AnalysedBeam,
  bending: Bending,
  named: readonly Bending[],
  t?: Trace,
): Finding[] {
  const { beam } = analysed;
  const { span: L, flange, backSpan } = beam;
  const { section } = bending;
  if (L === null || !section) return [];
  const permanent = lastingShare(beam);
  const D = requireDepth(beam, "a calculated deflection");
  const Ms = serviceMoment(analysed, bending, named, t);
  const { supports, M_sup } = endsOf(analysed, Ms / momentOf(bending));
  const cantilever = analysed.loading.support === "cantilever";
  const restraint = cantilever ? "cantilever" : BY_CONTINUOUS_ENDS[supports.length];
  const tipLoad = cantilever && hasTipLoad(bending);
  const behind = backSpan && {
    ...backSpan,
    hogging: (backSpan.hogging * Ms) / momentOf(bending),
    sagging: backSpan.sagging / methodOf(beam.options).loadFactor,
  };
  // Hogging is never counted on to take away more than half the deflection.
  const loading = { Ms, M_sup: Math.min(M_sup, 5 * Ms), permanent, tipLoad, backSpan: behind };
  const { total, initial } = deflectionsOf({ L, D, flange, restraint, section, supports, ...loading }, beam.options, t);
  const final = measure(FINAL, bending, total, finalDeflectionLimit(L, t), t);
  t?.formula("23.2", "a_late", "a_total - ai_perm", { a_total: total, ai_perm: initial }, total - initial, "mm");
  const late = measure(LATE, bending, total - initial, lateDeflectionLimit(L, t), t);
  return cantilever && !backSpan ? [final, late, notChecked(FINAL.check, FIXED_ROOT, t)] : [final, late];
}
