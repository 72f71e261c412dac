import { exceeds } from "../numeric";
import type { Clause } from "../standards/clauses";
import { type Trace, withUnit, type Unit } from "../trace";

/** What a designer may change to put a failure right. */
export type Cure = "bars" | "links" | "size" | "grade";

/** Where a finding lies: a zone, a zone and a sense, or with an empty name the whole beam. */
export interface Place {
  readonly place: string;
}

/** A test of a demand against a limit. `At` is what its words need to know. */
export interface Rule<At extends Place = Place> {
  check: string;
  clause: Clause;
  /** Meeting a detailing limit exactly is normal, so one counts towards the utilisation only when it is broken. */
  kind: "strength" | "limit";
  /** In symbols, as `demand ≤ limit`. */
  test: string;
  unit: Unit;
  cures: readonly Cure[];
  /** What is wrong, as a sentence with no full stop. */
  failure(demand: number, limit: number, at: At): string;
}

function ruleOfKind(kind: Rule["kind"]) {
  return <At extends Place = Place>(
    check: string,
    clause: Clause,
    test: string,
    unit: Unit,
    ifBroken: Pick<Rule<At>, "cures" | "failure">,
  ): Rule<At> => ({ check, clause, kind, test, unit, ...ifBroken });
}

export const strengthRule = ruleOfKind("strength");
export const limitRule = ruleOfKind("limit");

export interface Measure {
  readonly status: "met" | "failed";
  readonly check: string;
  readonly clause: Clause;
  readonly rule: Rule;
  readonly at: Place;
  readonly demand: number;
  readonly limit: number;
  /** Above 1 exactly where it failed; 0 for a detailing limit that is met. */
  readonly utilisation: number;
}

/** Fails nothing. */
export interface Remark {
  readonly status: "advice" | "not checked";
  readonly check: string;
  readonly text: string;
}

export type Finding = Measure | Remark;

export function isMeasure(finding: Finding): finding is Measure {
  return finding.status === "met" || finding.status === "failed";
}

export function isFailure(finding: Finding): finding is Measure {
  return finding.status === "failed";
}

/** Applies a rule. `clause` is for a rule that the two methods have under different numbers. */
export function measure<At extends Place>(
  rule: Rule<At>,
  at: At,
  demand: number,
  limit: number,
  t?: Trace,
  clause = rule.clause,
): Measure {
  const ratio = demand / limit;
  const failed = limit <= 0 || exceeds(ratio);
  const utilisation = failed ? (ratio > 1 ? ratio : Infinity) : rule.kind === "strength" ? ratio : 0;
  if (failed) t?.unsatisfied(clause, `Not satisfied. ${rule.failure(demand, limit, at)}.`);
  else if (t) {
    const figures = `${withUnit(demand, rule.unit)} ≤ ${withUnit(limit, rule.unit)}`;
    const used = rule.kind === "strength" ? `, a utilisation of ${ratio.toFixed(2)}` : "";
    t.say(clause, `Satisfied: ${t.named(rule.test)} (${figures})${used}.`);
  }
  return { status: failed ? "failed" : "met", check: rule.check, clause, rule, at, demand, limit, utilisation };
}

export function advice(check: string, text: string, t?: Trace): Remark {
  t?.once("Note", text);
  return { status: "advice", check, text };
}

export function notChecked(check: string, text: string, t?: Trace): Remark {
  t?.once("Note", text);
  return { status: "not checked", check, text };
}

/** Whether these kinds of change could put right every failure. */
export function curableBy(findings: readonly Finding[], ...cures: Cure[]): boolean {
  return findings.every((finding) => !isFailure(finding) || cures.some((cure) => finding.rule.cures.includes(cure)));
}
