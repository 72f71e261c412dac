import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { demandAlong } from "../../src/core/analysis/envelope-curve";
import { caseOf, patternsOf, solveLine } from "../../src/core/analysis/patterns";
import { momentAt, shearAt } from "../../src/core/analysis/three-moments";
import { tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

const load = (w, ...points) => [{ from: 0, to: 1, start: w, end: w }, ...points.map(([P, a]) => ({ P, x: 1e3 * a }))];
const ofCase = (loadCase, loads) => loads.map((one) => ({ ...one, case: loadCase }));
const span = (L, dead, imposed = load(0)) => ({
  L: 1e3 * L,
  EI: 1,
  loads: [...ofCase("dead", dead), ...ofCase("imposed", imposed)],
});
const near = (figures, digits = 4) => figures.map((figure) => expect.closeTo(figure, digits));

function underDeadLoad(spans, ends) {
  const line = solveLine(spans, ends, 1);
  const cases = spans.map((_, i) =>
    caseOf(
      line,
      i,
      () => 1,
      () => 0,
    ),
  );
  const reactionAt = (i) =>
    (cases[i] ? shearAt(cases[i], 0, false) : 0) - (i ? shearAt(cases[i - 1], cases[i - 1].L, true) : 0);
  return {
    moments: [cases[0].ends[0], ...cases.map(({ ends }) => ends[1])],
    reactions: [...cases.map((_, i) => reactionAt(i)), reactionAt(cases.length)],
  };
}

describe("published beams", () => {
  test("two unequal spans (PyCBA, test_2span_udl)", () => {
    const { reactions } = underDeadLoad([span(7.5, load(20)), span(7, load(20))], ["pinned", "pinned"]);
    expect(reactions).toEqual(near([57.41666667, 181.42261905, 51.16071429]));
  });

  test("three equal spans: 2qL/5 and 11qL/10", () => {
    const { reactions } = underDeadLoad(Array(3).fill(span(1, load(1))), ["pinned", "pinned"]);
    expect(reactions).toEqual(near([0.4, 1.1, 1.1, 0.4]));
  });

  test("a fixed end, a point load and an overhang (a textbook's three-moment example, in kip and ft)", () => {
    const spans = [span(20, load(0, [45, 10])), span(30, load(1.8)), span(10, load(1.8))];
    expect(underDeadLoad(spans, ["fixed", "free"]).moments).toEqual(near([-97.5, -142.5, -90, 0]));
  });

  test("the envelope of three spans (PyCBA, test_envelopes)", () => {
    const line = solveLine(
      [6, 4, 6].map((L) => span(L, load(25), load(26))),
      ["pinned", "pinned"],
      1,
    );
    const moments = (i, x) => patternsOf(line, i).map((pattern) => momentAt(pattern, x));
    const most = [Math.max(...moments(0, 3000)), Math.max(...moments(1, 2000))];
    const least = [Math.min(...moments(0, 6000)), Math.min(...moments(1, 2000))];
    expect([...most, ...least]).toEqual(near([163.79, 11.75, -163.375, -81.42], 2));
  });
});

describe("linear loads, by the usual tables of fixed-end moments", () => {
  test("a triangle that rises to w: wL²/30 and wL²/20, with reactions of 3wL/20 and 7wL/20", () => {
    const { moments, reactions } = underDeadLoad(
      [span(6, [{ from: 0, to: 1, start: 0, end: 10 }])],
      ["fixed", "fixed"],
    );
    expect([...moments, ...reactions]).toEqual(near([-12, -18, 9, 21]));
  });

  test("w on the left half: 11wL²/192 and 5wL²/192, and in a simple span 9wL²/128 at 3L/8", () => {
    const half = span(8, [{ from: 0, to: 0.5, start: 12, end: 12 }]);
    expect(underDeadLoad([half], ["fixed", "fixed"]).moments).toEqual(near([-44, -20]));
    const [simple] = patternsOf(solveLine([half], ["pinned", "pinned"], 1), 0);
    expect([momentAt(simple, 3000), shearAt(simple, 3000, true)]).toEqual(near([54, 0]));
  });
});

/** The stiffness method, with a node at each point load. In m and kN; gives M and V at a distance along a span. */
function byStiffness(spans, ends) {
  const elements = spans.flatMap(({ L, EI, w, points }, index) => {
    const places = [...new Set([0, L, ...points.map(([, a]) => a)])].sort((a, b) => a - b);
    return places.slice(1).map((to, i) => ({ index, from: places[i], to, l: to - places[i], EI, w }));
  });
  const size = 2 * elements.length + 2;
  const K = Array.from({ length: size }, () => Array(size + 1).fill(0));
  const stiffness = ({ l, EI }) =>
    [
      [12, 6 * l, -12, 6 * l],
      [6 * l, 4 * l * l, -6 * l, 2 * l * l],
      [-12, -6 * l, 12, -6 * l],
      [6 * l, 2 * l * l, -6 * l, 4 * l * l],
    ].map((row) => row.map((k) => (k * EI) / l ** 3));
  const fixing = ({ l, w }) => [(w * l) / 2, (w * l * l) / 12, (w * l) / 2, (-w * l * l) / 12];
  const held = [];
  elements.forEach((element, e) => {
    stiffness(element).forEach((row, i) => row.forEach((k, j) => (K[2 * e + i][2 * e + j] += k)));
    fixing(element).forEach((force, i) => (K[2 * e + i][size] -= force));
    for (const [P, a] of spans[element.index].points) {
      if (a === element.to) K[2 * e + 2][size] -= P;
      if (a === 0 && element.from === 0) K[2 * e][size] -= P;
    }
    if (e > 0 && element.from === 0) held.push(2 * e);
  });
  [0, size - 2].forEach((at, end) => held.push(...{ free: [], pinned: [at], fixed: [at, at + 1] }[ends[end]]));
  for (const at of held) K[at] = K[at].map((_, j) => Number(j === at));
  for (let i = 0; i < size; i++)
    for (let r = 0; r < size; r++) {
      const ratio = K[r][i] / K[i][i];
      if (r !== i && ratio) K[r] = K[r].map((k, j) => k - ratio * K[i][j]);
    }
  const moved = K.map((row, i) => row[size] / row[i]);
  return (index, x) => {
    const e = elements.findIndex((element) => element.index === index && x <= element.to);
    const { from, w } = elements[e];
    const [V, M] = stiffness(elements[e]).map((row, i) =>
      row.reduce((sum, k, j) => sum + k * moved[2 * e + j], fixing(elements[e])[i]),
    );
    return { M: -M + V * (x - from) - (w * (x - from) ** 2) / 2, V: V - w * (x - from) };
  };
}

test("a schedule's forces are the envelope of all patterns by the stiffness method, at every section", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const points = fc.array(fc.tuple(whole(1, 80), whole(0, 8)), { maxLength: 2 });
  const rows = fc.record({ L: whole(2, 9), D: whole(8, 16), g: whole(0, 30), q: whole(1, 40), G: points, Q: points });
  const end = fc.constantFrom("pinned", "fixed", "free");
  fc.assert(
    fc.property(fc.array(rows, { minLength: 1, maxLength: 5 }), fc.tuple(end, end), (spans, ends) => {
      fc.pre(ends.includes("fixed") || spans.length > ends.filter((one) => one === "free").length);
      const placed = (loads, L) => loads.map(([P, eighths]) => [P, (L * eighths) / 8]);
      const text = (loads, L) =>
        placed(loads, L)
          .map((pair) => pair.join("@"))
          .join(", ");
      const grid = tableOf(
        ...spans.map(({ L, D, g, q, G, Q }, i) => ({
          ...{ Mark: `B${i + 1}`, Line: "A", b: 300, D: 50 * D, Span: L, Support: "continuous", Dead: g, Imposed: q },
          ...{ "Point dead": text(G, L), "Point imposed": text(Q, L), Bottom: "3-T20", Top: "3-T20" },
        })),
      );
      const schedule = runOf(grid, `fck=25 fy=500 cover=25 ends=${ends.join()}`, "check");
      const everyPattern = Array.from({ length: 2 ** spans.length }, (_, bits) =>
        byStiffness(
          spans.map(({ L, D, g, q, G, Q }, i) => ({
            L,
            EI: D ** 3,
            w: 1.5 * (g + 25 * 0.3 * 0.05 * D + ((bits >> i) & 1) * q),
            points: placed([...G, ...((bits >> i) & 1 ? Q : [])], L).map(([P, a]) => [1.5 * P, a]),
          })),
          ends,
        ),
      );
      spans.forEach(({ L }, i) => {
        const { analysed } = schedule.resultAt(i + 1).verdict;
        expect(analysed.beam.forces.diagrams.length).toBeLessThanOrEqual(8);
        const curve = demandAlong(analysed);
        for (let u = 0.0031; u < 1; u += 0.071) {
          const forces = everyPattern.map((at) => at(i, u * L));
          const most = (size) => Math.max(0, ...forces.map(size));
          const { sagging, hogging, shear } = curve.at(u);
          expect([sagging, hogging, shear]).toEqual(
            near([most(({ M }) => M), most(({ M }) => -M), most(({ V }) => Math.abs(V))], 3),
          );
          const zone = analysed.loading.zones[u < 0.25 ? 0 : u < 0.75 ? 1 : 2];
          expect(zone.saggingShear + 1e-3).toBeGreaterThan(most(({ M, V }) => (M > 0.01 ? Math.abs(V) : 0)));
          expect(zone.hoggingShear + 1e-3).toBeGreaterThan(most(({ M, V }) => (M < -0.01 ? Math.abs(V) : 0)));
        }
      });
    }),
    { numRuns: 40 },
  );
});
