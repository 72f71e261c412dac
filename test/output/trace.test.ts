import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { definitionsOf, symbolsIn } from "../../src/output/working/definitions";
import { mathHtml } from "../../src/output/working/math-html";
import { stepText } from "../../src/output/working/step-text";
import { formulaTex } from "../../src/output/working/tex";
import { callFunction } from "../../src/taskpane/call-function";
import { independent, lessons, textbooks } from "../cases";
import { between, expectNear, ordinaryBeams, orNone, sections } from "../support/arbitraries";
import { gridOf, tableOf, traceOf } from "../support/schedules";
import { runOf } from "../support/runs";

const typeset = new Set();

/** The formula that an engineer reads must give the result that stands beside it, and each symbol is defined at its first use. */
function audit(steps) {
  expect(definitionsOf(steps).flat()).toEqual([...new Set(steps.flatMap(symbolsIn))]);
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
    for (const tex of formulaTex(equation)) expect(mathHtml(tex)).toContain("<math");
    expect(formulaTex(equation).join()).not.toContain("/");
  }
}

const lastValue = (steps) => steps.findLast(({ equation }) => equation).equation.result;

test("every published case's trace adds up, and holds the function's value", async () => {
  for (const { call, args } of [...lessons, ...textbooks, ...independent]) {
    const { value, steps } = await callFunction(call, args);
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
])('the trace ends in the function\'s value, with options "%s"', async (options) => {
  await fc.assert(
    fc.asyncProperty(
      sections([250, 415, 500], [15, 20, 40]),
      between(0.1, 1.3),
      async ({ b, d, Ast, Asc, dc, bf, Df, fck, fy }, share) => {
        const [kind, args] = bf
          ? ["FLANGED", [bf, Df, b, d, Ast + 1e-6, fck, fy, Asc + 1e-6 * Asc, dc]]
          : Asc
            ? ["DOUBLY", [b, d, dc, Ast, Asc, fck, fy]]
            : ["SINGLY", [b, d, Ast, fck, fy]];
        const moment = share * Number((await callFunction("MU_LIM", [b, d, fck, fy, bf, Df, options])).value);
        const calls = [
          [`XU_${kind}`, args],
          [`MU_${kind}`, args],
          ["MU_LIM", [b, d, fck, fy, bf, Df]],
          ["AST_REQ", [moment, b, d, fck, fy, dc, bf, Df]],
          ["DEPTH_REQ", [moment, b, fck, fy]],
        ];
        for (const [name, given] of calls) {
          const { value, steps } = await callFunction(name, [...given, options]);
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
        const schedule = runOf(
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
        const [{ result: traced, steps }, plain] = [schedule.workingAt(1), schedule.resultAt(1)];
        expect([traced.status, traced.message, traced.verdict?.utilisation]).toEqual([
          plain.status,
          plain.message,
          plain.verdict?.utilisation,
        ]);
        audit(steps);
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

test("a doubly reinforced design shows Mu,lim, Mu2, Ast1 and Ast2, and the option that had an effect", async () => {
  const { steps } = await callFunction("AST_REQ", [482.96, 300, 630, 20, 415, 70, null, null, "fsc=table web=ignore"]);
  const text = steps.map(stepText).join("\n");
  expect(text).toMatch(/Mu,lim = .* = 328\.5\d kNm[^]*Mu2 = [^]*Ast1 = [^]*Ast2 = /);
  expect(text).toContain("fsc=table");
  expect(text).not.toContain("web=ignore");
});

test("grades beyond the standard are called extrapolations", async () => {
  const text = (await callFunction("MU_SINGLY", [300, 500, 1000, 70, 550])).steps.map(stepText).join("\n");
  expect(text).toMatch(/M70 is an extrapolation[^]*no figures for Fe550/);
});

const BEAM = {
  Mark: "B1",
  b: 300,
  D: 600,
  cover: 25,
  fck: 25,
  fy: 500,
  Bottom: "4-20",
  Top: "2-12",
  Stirrups: "2L-8@150",
};
const workingOf = (cells, options = "") => traceOf(tableOf({ ...BEAM, ...cells }), "B1", options);

test("demand and capacity have their own symbols and units, in each method", () => {
  expect(workingOf({ Mu: 150, Vu: 120 })).toMatch(
    /Mu ≤ MuR \(150 kNm ≤ [\d.]+ kNm\)[^]*τv = .* > τc = [^]*Vu ≤ VuR \(120 kN ≤/,
  );
  const service = workingOf({ Mu: 100, Vu: 30 }, "method=wsm");
  expect(service).toMatch(/^Step\nmethod=wsm[^]*M ≤ Mr \(100 kNm[^]*τv = .* ≤ τc = [^]*V ≤ Vr \(30 kN/);
  expect(service).not.toMatch(/\b[MV]u/);
});

test("the test of τve comes before the equivalent moment that it calls for", () => {
  expect(workingOf({ Mu: 100, Vu: 80, Tu: 20 }).split("Me1")[0]).toMatch(/τve = .* > τc = /);
});

test("hanger bars show the balance of forces, and are told from bars that the section needs", () => {
  // T = 0.87 × 500 × 1256.64 N. With no top bars xu = 202.5 mm, and the section resists T (557 − 0.42 xu) = 257.99 kNm.
  expect(workingOf({ Mu: 150 })).toMatch(
    /T = .* = 546.64 kN\nCs = .*\nCc = T − Cs.*\nxu = Cc[^]*as singly reinforced.* 257.99 kNm/,
  );
  expect(workingOf({ Mu: 260 })).not.toContain("singly");
});

test("the section that governs comes first, and an identical one refers to it", () => {
  const working = workingOf({ Top: "4-16", "Mu left": -100, "Mu mid": 60, "Mu right": -150, Vu: 90 });
  expect(working.match(/^Mu = \d+ kNm \(hogging/m)?.[0]).toContain("150");
  expect(working).toContain('the same section as for "right, hogging"');
  expect(working).toContain('The same as for "left".');
});
