import type { Verdict } from "../../core/checks/check-beam";
import { isMeasure, Place, type Measure, type Rule } from "../../core/model/finding";
import { inServiceSymbols } from "../../core/trace";

/** The finding that governs one check. */
export type CheckRow = Omit<Measure, "rule" | "at"> & Pick<Rule, "test" | "kind" | "unit"> & Place;

/** Of detailing limits that are all met, the one nearest to being broken governs. */
function worse(a: Measure, b: Measure): Measure {
  if (a.utilisation !== b.utilisation) return b.utilisation > a.utilisation ? b : a;
  return b.demand / b.limit > a.demand / a.limit ? b : a;
}

export function checkRowOf(
  { check, clause, rule, at, demand, limit, utilisation, status }: Measure,
  { analysed }: Verdict,
): CheckRow {
  const { kind, unit } = rule;
  const test = analysed.beam.options.workingStress ? inServiceSymbols(rule.test) : rule.test;
  return { check, clause, test, kind, place: at.place, demand, limit, unit, utilisation, status };
}

/** A row for each check that tested something, in the order of the checks. Flexure with no moment tests nothing. */
export function checkRows(verdict: Verdict): CheckRow[] {
  const governing = new Map<string, Measure>();
  for (const finding of verdict.findings.filter(isMeasure))
    governing.set(finding.check, worse(governing.get(finding.check) ?? finding, finding));
  return [...governing.values()].map((finding) => checkRowOf(finding, verdict));
}
