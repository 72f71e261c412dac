import { consecutive } from "../../core/sequences";
import { figure, type Equation, type Step } from "../../core/trace";
import type { OutputCell } from "../../notation/cell";

export const GREEK: Partial<Record<string, string>> = { eps: "ε", gamma: "γ", phi: "φ", pi: "π", sigma: "σ", tau: "τ" };
const FUNCTIONS: Partial<Record<string, string>> = { min: "min", max: "max", sqrt: "√", log10: "log10" };
const POWERS: Partial<Record<string, string>> = { 2: "²", 3: "³", 6: "⁶" };
const NAME = /[A-Za-z][A-Za-z\d_]*/g;

/** `xu_max` is xu,max, and `tau_c` is τc. */
export function symbolText(name: string): string {
  const [first, ...rest] = name.split("_");
  const letter = GREEK[first];
  return letter ? letter + rest.join(",") : [first, ...rest].join(",");
}

/** A figure in a formula: large ones as a power of ten. */
export function figureText(value: number): string {
  return Math.abs(value) >= 1e7 && Number.isFinite(value)
    ? value.toExponential(4).replace(/\.?0*e\+/, "e")
    : figure(value);
}

function typeset(formula: string, times: (next: string) => string): string {
  return formula
    .replace(/ \* (?=(.))/g, (_, next: string) => times(next))
    .replace(/\^(\d)/g, (power, digit: string) => POWERS[digit] ?? power)
    .replace(/ - /g, " − ");
}

function formulaInSymbols({ formula }: Equation): string {
  return typeset(
    formula.replace(NAME, (name) => FUNCTIONS[name] ?? symbolText(name)),
    (next) => (/\d/.test(next) ? " × " : " "),
  );
}

function formulaInNumbers({ formula, values }: Equation): string {
  const substitute = (name: string): string => {
    if (!(name in values)) return FUNCTIONS[name] ?? symbolText(name);
    return values[name] < 0 ? `(${figureText(values[name])})` : figureText(values[name]);
  };
  return typeset(formula.replace(NAME, substitute), () => " × ");
}

/** As on paper: symbol = formula = numbers = result and unit. */
export function stepText({ equation, text }: Step): string {
  if (!equation) return text;
  const working = equation.formula ? [formulaInSymbols(equation), formulaInNumbers(equation)] : [];
  const result = `${figureText(equation.result)}${equation.unit === "%" ? "" : " "}${equation.unit}`.trimEnd();
  return [symbolText(equation.symbol), ...working, result].join(" = ") + (text && ` (${text})`);
}

/** Drops an equation that is repeated within a place. A place with the same working as an earlier one only refers to it. */
export function withoutRepeats(steps: readonly Step[]): Step[] {
  const worked = new Map<string, string>();
  const runs = consecutive(steps, (step, [{ group, place }]) => step.group === group && step.place === place);
  return runs.flatMap((run) => {
    const [{ group, place, clause }] = run;
    const lines = run.map(stepText);
    const key = [group, ...lines].join("\n");
    const earlier = worked.get(key);
    if (earlier && run.length > 1) return { group, place, clause, text: `The same as for "${earlier}".` };
    worked.set(key, place);
    return run.filter(({ equation }, i) => {
      const before = equation ? run.slice(0, i).findLastIndex((step) => step.equation?.symbol === equation.symbol) : -1;
      return before < 0 || lines[before] !== lines[i];
    });
  });
}

export const TRACE_COLUMNS = ["Check", "Place", "Clause", "Step", "Value", "Unit"];

export function traceRows(steps: readonly Step[]): OutputCell[][] {
  return withoutRepeats(steps).map((step) => [
    step.group,
    step.place,
    step.clause,
    stepText(step),
    step.equation && Number.isFinite(step.equation.result) ? step.equation.result : "",
    step.equation?.unit ?? "",
  ]);
}
