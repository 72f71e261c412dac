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

/** The steps in runs that share a check and a place. */
function runsOf(steps: readonly Step[]): Step[][] {
  const runs: Step[][] = [];
  steps.forEach((step, i) => {
    if (i > 0 && step.group === steps[i - 1].group && step.place === steps[i - 1].place)
      runs[runs.length - 1].push(step);
    else runs.push([step]);
  });
  return runs;
}

/** An equation stands once in a place, and a place whose working is that of an earlier one refers to it. */
export function withoutRepeats(steps: readonly Step[]): Step[] {
  const worked = new Map<string, string>();
  return runsOf(steps).flatMap((run) => {
    const [{ group, place, clause }] = run;
    const lines = run.map(stepText);
    const key = [group, ...lines].join("\n");
    const earlier = worked.get(key);
    if (earlier && run.length > 1) return { group, place, clause, text: `The same as for "${earlier}".` };
    worked.set(key, place);
    const isRepeat = ({ equation }: Step, i: number): boolean =>
      !!equation && lastOf(run, equation.symbol, i) >= 0 && lines[lastOf(run, equation.symbol, i)] === lines[i];
    return run.filter((step, i) => !isRepeat(step, i));
  });
}

/** Where a symbol last had a value before this index; -1 where it had none. */
function lastOf(run: Step[], symbol: string, before: number): number {
  return run
    .slice(0, before)
    .map(({ equation }) => equation?.symbol)
    .lastIndexOf(symbol);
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

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
