import type { Verdict } from "../../core/checks/check-beam";
import { isMeasure, type Measure, type Rule } from "../../core/model/finding";
import type { Clause } from "../../core/standards/clauses";
import { inServiceSymbols, type Unit } from "../../core/trace";

/** The finding that governs one check. */
export interface CheckRow {
  check: string;
  clause: Clause;
  /** In symbols, as `demand ≤ limit`. */
  test: string;
  kind: Rule["kind"];
  /** The zone and sense; empty for the whole beam. */
  place: string;
  demand: number;
  limit: number;
  unit: Unit;
  /** Demand over limit. It is 0 for a detailing limit that is met, and infinite where nothing resists. */
  utilisation: number;
  status: Measure["status"];
}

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
