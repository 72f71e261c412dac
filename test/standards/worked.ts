import { expect } from "@jest/globals";
import { CLAUSES } from "../../src/core/standards/clauses";
import { Trace } from "../../src/core/trace";

const FUNCTIONS = { min: Math.min, max: Math.max, sqrt: Math.sqrt, log10: Math.log10 };

function evaluate({ formula, values }) {
  const scope = { ...values, ...FUNCTIONS };
  return new Function(...Object.keys(scope), `return ${formula.replaceAll("^", "**")}`)(...Object.values(scope));
}

/** The steps of a provision whose last argument is its trace. */
export function stepsOf(provision, ...args) {
  const trace = new Trace();
  provision(...args, trace);
  return trace.steps;
}

/** All that those steps say in words. */
export function remarks(provision, ...args) {
  return stepsOf(provision, ...args)
    .map(({ text }) => text)
    .filter(Boolean)
    .join("\n");
}

/** A provision's value, once it is shown that its printed formulas add up and end in that value. */
export function worked(provision, ...args) {
  const value = provision(...args);
  const steps = stepsOf(provision, ...args);
  for (const { clause, equation } of steps) {
    expect(clause in CLAUSES).toBe(true);
    if (equation) expect(equation.symbol).not.toBe("");
    if (equation && (equation.formula || Object.keys(equation.values).length > 0))
      expect(evaluate(equation)).toBeCloseTo(equation.result, 8);
  }
  if (typeof value === "number") expect(steps.findLast(({ equation }) => equation)?.equation?.result).toBe(value);
  return value;
}

/** A table typed as the standard prints it: a heading row, then a row for each line, split at spaces. */
export function cellsOf(table: string) {
  const [columns, ...rows] = table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +/).map(Number));
  return rows.flatMap(([row, ...cells]) => cells.map((cell, i) => [row, columns[i], cell]));
}
