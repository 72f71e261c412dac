import { expect, test } from "@jest/globals";
import fc from "fast-check";
import temml from "temml";
import { Trace } from "../../src/core/trace";
import { openSchedule } from "../../src/input/open";
import { resultOf } from "../../src/output/results/results";
import { stepText } from "../../src/output/working/step-text";
import { formulaTex } from "../../src/output/working/tex";
import { callFunction } from "../../src/taskpane/call-function";
import { independent, lessons, textbooks } from "../cases";
import { between, expectNear, ordinaryBeams, orNone, sections } from "../support/arbitraries";
import { gridOf, tableOf, traceOf } from "../support/schedules";

const typeset = new Set();

/** The formula that an engineer reads must give the result that stands beside it. */
function audit(steps) {
  for (const step of steps) {
    expect(stepText(step)).not.toMatch(/NaN|undefined|Infinity/);
    const { equation } = step;
    if (!equation?.formula) continue;
    const scope = { ...equation.values, min: Math.min, max: Math.max, sqrt: Math.sqrt, log10: Math.log10, pi: Math.PI };
    expectNear(
      new Function(...Object.keys(scope), `return ${equation.formula.replaceAll("^", "**")}`)(...Object.values(scope)),
      equation.result,
      1e-7,
    );
    if (typeset.has(equation.formula)) continue;
    typeset.add(equation.formula);
    for (const tex of formulaTex(equation))
      expect(temml.renderToString(tex, { throwOnError: true })).toContain("<math");
  }
}

const lastValue = (steps) => steps.findLast(({ equation }) => equation).equation.result;

test("every published case's trace adds up, and holds the function's value", () => {
  for (const { call, args } of [...lessons, ...textbooks, ...independent]) {
    const { value, steps } = callFunction(call, args);
    audit(steps);
    if (typeof value === "number" && value !== 0)
      expect(steps.map(({ equation }) => equation?.result)).toContain(value);
  }
});

test.each([
  "",
  "mu=g11b",
  "doubly=superposition fsc=table",
  "fsc=table fcc=ignore xumax=exact",
  "method=wsm",
  "method=wsm web=ignore",
])('the trace ends in the function\'s value, with options "%s"', (options) => {
  fc.assert(
    fc.property(
      sections([250, 415, 500], [15, 20, 40]),
      between(0.1, 1.3),
      ({ b, d, Ast, Asc, dc, bf, Df, fck, fy }, share) => {
        const [kind, args] = bf
          ? ["FLANGED", [bf, Df, b, d, Ast + 1e-6, fck, fy, Asc + 1e-6 * Asc, dc]]
          : Asc
            ? ["DOUBLY", [b, d, dc, Ast, Asc, fck, fy]]
            : ["SINGLY", [b, d, Ast, fck, fy]];
        const moment = share * Number(callFunction("MU_LIM", [b, d, fck, fy, bf, Df, options]).value);
        const calls = [
          [`XU_${kind}`, args],
          [`MU_${kind}`, args],
          ["MU_LIM", [b, d, fck, fy, bf, Df]],
          ["AST_REQ", [moment, b, d, fck, fy, dc, bf, Df]],
          ["DEPTH_REQ", [moment, b, fck, fy]],
        ];
        for (const [name, given] of calls) {
          const { value, steps } = callFunction(name, [...given, options]);
          audit(steps);
          expect(lastValue(steps)).toBe(value);
        }
      },
    ),
    { numRuns: 120 },
  );
});

test("a whole beam's trace adds up, and recording it changes nothing", () => {
  fc.assert(
    fc.property(
      fc.oneof(ordinaryBeams(), ordinaryBeams(true)),
      orNone(between(1, 25)),
      between(3, 12),
      orNone(between(600, 1500)),
      (beam, Tu, Span, bf) => {
        const schedule = openSchedule(
          tableOf({
            Mark: "B1",
            ...beam,
            Tu,
            Span,
            bf,
            Df: bf && 120,
            Imposed: 5,
            Anchorage: 1500,
            L0: 400,
            Pu: 10,
            Exposure: "mild",
          }),
          "",
          "design",
        );
        const trace = new Trace();
        const [traced, plain] = [resultOf(schedule, 1, trace), resultOf(schedule, 1)];
        expect([traced.status, traced.message, traced.verdict?.utilisation]).toEqual([
          plain.status,
          plain.message,
          plain.verdict?.utilisation,
        ]);
        audit(trace.steps);
      },
    ),
    { numRuns: 40 },
  );
});

test("a T-beam reads like the hand calculation, with the assumptions that were rejected", () => {
  const trace = traceOf(gridOf("plain.csv"), "B5");
  expect(trace).toContain("xu > Df = 80 mm, so that is rejected: the axis is in the web.");
  expect(trace).toContain("> 0.43, so the flange depth is replaced by yf.");
  expect(trace).toContain("yf = 0.15 xu + 0.65 Df = 0.15 × 92.19 + 0.65 × 80 = 65.83 mm");
  expect(trace).toContain("M15 is below M20");
});

test("a doubly reinforced design shows Mu,lim, Mu2, Ast1 and Ast2, and the option that had an effect", () => {
  const { steps } = callFunction("AST_REQ", [482.96, 300, 630, 20, 415, 70, null, null, "fsc=table web=ignore"]);
  const text = steps.map(stepText).join("\n");
  expect(text).toMatch(/Mu,lim = .* = 328\.5\d kNm[^]*Mu2 = [^]*Ast1 = [^]*Ast2 = /);
  expect(text).toContain("fsc=table");
  expect(text).not.toContain("web=ignore");
});

test("grades beyond the standard are called extrapolations", () => {
  const text = callFunction("MU_SINGLY", [300, 500, 1000, 70, 550]).steps.map(stepText).join("\n");
  expect(text).toMatch(/M70 is an extrapolation[^]*no figures for Fe550/);
});
