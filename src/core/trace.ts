import type { Section } from "./section/section";
import type { Clause } from "./standards/clauses";

export type Unit = "" | "mm" | "mm²" | "mm³" | "mm⁴" | "N/mm²" | "kN" | "kNm" | "kN/m" | "%";

/** `symbol = formula = result`. The formula is plain arithmetic over `values`, and empty for a figure looked up. */
export interface Equation {
  symbol: string;
  formula: string;
  values: Record<string, number>;
  result: number;
  unit: Unit;
}

export interface Step {
  /** The check that the step belongs to. */
  group: string;
  /** The zone and face, where the beam has several. */
  place: string;
  clause: Clause;
  /** A decision in words, or a remark on the equation. */
  text: string;
  equation?: Equation;
  /** It records a rule that is not satisfied. */
  failed?: true;
}

/** `Vu ≤ VuR` is `V ≤ Vr` in working stress, and Tu is Ts. */
export function inServiceSymbols(text: string): string {
  return text
    .replace(/\b([MV])u([Rs]?)\b/g, "$1$2")
    .replace(/\b([MV])R\b/g, "$1r")
    .replace(/\bTu\b/g, "Ts");
}

/** Records a calculation. Callers write `t?.formula(…)`, so that with no recorder nothing is built. */
export class Trace {
  readonly steps: Step[] = [];
  /** The section that a worksheet function was given. */
  section?: Section;
  private group = "";
  private place = "";
  /** Working stress has service forces, whose symbols drop the u of "ultimate". */
  service = false;

  /** A symbol, formula or test as the method writes it. */
  named(text: string): string {
    return this.service ? inServiceSymbols(text) : text;
  }

  begin(group: string): void {
    this.group = group;
    this.place = "";
  }

  at(place: string): void {
    this.place = place;
  }

  formula(
    clause: Clause,
    symbol: string,
    formula: string,
    values: Record<string, number>,
    result: number,
    unit: Unit,
  ): void {
    const renamed = Object.fromEntries(Object.entries(values).map(([name, value]) => [this.named(name), value]));
    this.add(clause, "", { symbol: this.named(symbol), formula: this.named(formula), values: renamed, result, unit });
  }

  value(clause: Clause, symbol: string, result: number, unit: Unit, remark = ""): void {
    this.add(clause, remark, { symbol: this.named(symbol), formula: "", values: {}, result, unit });
  }

  say(clause: Clause, text: string): void {
    this.add(clause, text);
  }

  unsatisfied(clause: Clause, text: string): void {
    this.add(clause, text).failed = true;
  }

  /** For an option or a caveat, which is stated once however often it applies. */
  once(clause: Clause, text: string): void {
    if (!this.steps.some((step) => step.text === text)) this.add(clause, text);
  }

  private add(clause: Clause, text: string, equation?: Equation): Step {
    const step = { group: this.group, place: this.place, clause, text, equation };
    this.steps.push(step);
    return step;
  }
}

/** A figure as an engineer writes it: two decimals, or four significant digits below 10. */
export function figure(value: number): string {
  return String(Math.abs(value) >= 10 ? Math.round(value * 100) / 100 : Number(value.toPrecision(4)));
}

export function withUnit(value: number, unit: Unit): string {
  return `${figure(value)} ${unit}`.trimEnd();
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
