import { elasticSpanOf } from "../analysis/analysed-line";
import { grossInertia } from "../analysis/stiffness";
import type { ElasticSpan } from "../analysis/three-moments";
import { lineLoad, pointLoads, type LoadCase, type SpanLoad } from "../model/loads";
import { type Beam, type SpanAnalysis, lineTitle } from "../model/member";
import type { OuterEnds } from "../model/support";
import { methodOf } from "../section/method";
import { figure, type Trace } from "../trace";

// How the forces of an analysed span were found, and what the analysis leaves to the engineer.

const SIDES = ["left", "right"];
/** Equal spans under equal loads stay within this. */
const USUAL_OVER_TABLES = 1.1;

function loadText(loads: readonly SpanLoad[], loadCase: LoadCase): string {
  const points = pointLoads(loads, loadCase).map(({ P, x }) => `${figure(P)} kN at ${figure(x / 1e3)} m`);
  return [`${figure(lineLoad(loads, loadCase))} kN/m`, ...points].join(" + ");
}

export function spanText({ L, loads }: ElasticSpan, index: number): string {
  return `Span ${index + 1}: ${figure(L / 1e3)} m, dead ${loadText(loads, "dead")}, imposed ${loadText(loads, "imposed")}`;
}

export function explainMethod(ends: OuterEnds, loadFactor: number, byCoefficients: boolean, t: Trace): void {
  const text = `Elastic analysis between support centres, with ${ends.join(" and ")} ends. Dead load is on every span and imposed load in every pattern, times ${loadFactor}.`;
  t.say("22.4.1", text);
  const tables =
    "Tables 12 and 13 replace its span moments, end shears and support moments, each the mean of two sides.";
  if (byCoefficients) t.say("22.5.1", tables);
}

export function explainAnalysis({ options }: Beam, analysis: SpanAnalysis, t: Trace): void {
  const { spans, index, ends, byCoefficients, endRanges } = analysis;
  explainMethod(ends, methodOf(options).loadFactor, byCoefficients, t);
  const text = "Stiffness is √fck times I of the gross section with its flange. Dead load includes the web's weight.";
  t.say("22.3.1", text);
  for (const [i, span] of spans.entries()) {
    const stiffness = `M${span.fck}, I ${figure(grossInertia(span) / 1e6)} × 10⁶ mm⁴`;
    t.say("Given", `${spanText(elasticSpanOf(span), i)}, ${stiffness}${i === index ? " (this span)" : ""}.`);
  }
  const ranges = endRanges.map((range, end) => `${range.map(figure).join(" to ")} kNm at the ${SIDES[end]}`);
  t.say("22.4.1", `The elastic end moments are ${ranges.join(", and ")}.`);
}

/** Which span of its line a row is, or which way round a lone cantilever lies. */
export function placeInLine({ line }: Beam, { spans, index, ends }: SpanAnalysis): string {
  if (spans.length > 1) return `Analysed as span ${index + 1} of ${spans.length} of ${lineTitle(line)}.`;
  return ends.includes("free") ? `The root is at the ${SIDES[1 - ends.indexOf("free")]}.` : "";
}

/** What the analysis of a span leaves to the engineer. */
export function analysisCautions({ uplift, backSpanHogging, overTables }: SpanAnalysis): string[] {
  return [
    overTables > USUAL_OVER_TABLES &&
      `An elastic analysis gives up to ${Math.round(100 * (overTables - 1))}% more than Tables 12 and 13 here.`,
    ...uplift.map((pull, end) => pull && `The ${SIDES[end]} support may lift by ${figure(pull)} kN: hold it down.`),
    backSpanHogging &&
      `With 0.9 dead load on this span, its mid zone hogs by ${figure(backSpanHogging)} kNm, which is not checked.`,
  ].filter((note) => typeof note === "string");
}
