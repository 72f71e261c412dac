import { exceeds } from "../numeric";
import type { Clause } from "../standards/clauses";
import { figure, Trace } from "../trace";
import type { BeamState } from "./state";

/** One small unit of the verdict. To add one, write it and list it in check-beam.ts. */
export interface Check {
  name: string;
  /** The inputs that it needs, in words. */
  needs: string;
  applies(state: BeamState): boolean;
  run(state: BeamState, found: Findings, t?: Trace): void;
  /** What is still worth saying where the inputs are not there. */
  otherwise?(state: BeamState, found: Findings, t?: Trace): void;
}

export interface Outcome {
  check: string;
  /** The highest ratio of demand to limit; 0 for a detailing limit that is met. */
  utilisation: number;
  failed: boolean;
}

/** Collects what the checks find for one beam. */
export class Findings {
  check = "";
  utilisation = 0;
  governingCheck = "";
  governingPlace = "";
  /** How far the failures lie beyond their limits in all; 0 where nothing failed. */
  excess = 0;
  failures = "";
  advice = "";
  /** The running check's highest ratio. */
  highest = 0;

  constructor(private readonly t?: Trace) {}

  /** Demand against capacity, which `test` names. It counts towards the utilisation. */
  rate(clause: Clause, place: string, test: string, demand: number, capacity: number, failure: () => string): void {
    const ratio = demand / capacity;
    if (exceeds(ratio)) return this.fail(clause, place, ratio, failure());
    this.t?.say(
      clause,
      `Satisfied: ${test} (${figure(demand)} ≤ ${figure(capacity)}), a utilisation of ${ratio.toFixed(2)}.`,
    );
    this.note(place, ratio);
  }

  /** A detailing limit. Meeting it exactly is normal, so it counts towards the utilisation only when it is broken. */
  limit(clause: Clause, place: string, test: string, lesser: number, greater: number, failure: () => string): void {
    if (greater <= 0 || exceeds(lesser / greater)) this.fail(clause, place, lesser / greater, failure());
    else this.t?.say(clause, `Satisfied: ${test} (${figure(lesser)} ≤ ${figure(greater)}).`);
  }

  fail(clause: Clause, place: string, ratio: number, reason: string): void {
    const utilisation = ratio > 1 ? ratio : Infinity;
    this.t?.say(clause, `Not satisfied. ${reason}.`);
    this.note(place, utilisation);
    this.excess += Math.min(utilisation, 100) - 1;
    const sentence = `${place ? `${place[0].toUpperCase()}${place.slice(1)}: ` : ""}${reason}${clause === "Note" ? "" : ` (${clause})`}.`;
    this.failures = this.failures ? `${this.failures} ${sentence}` : sentence;
  }

  /** Fails nothing. */
  advise(sentence: string): void {
    this.t?.once("Note", sentence);
    if (!this.advice) this.advice = sentence;
    else if (!this.advice.includes(sentence)) this.advice += ` ${sentence}`;
  }

  private note(place: string, ratio: number): void {
    if (ratio > this.highest) this.highest = ratio;
    if (ratio <= this.utilisation) return;
    this.utilisation = ratio;
    this.governingCheck = this.check;
    this.governingPlace = place;
  }
}
