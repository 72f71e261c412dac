import { expect, test } from "@jest/globals";
import { actionsOfDiagrams } from "../../src/core/analysis/diagrams";
import { apparentSupport } from "../../src/core/analysis/support";
import { near } from "./beams";

const EVEN = [0, 1.5, 3, 4.5, 6];
/** A 6 m span under w kN/m and P kN at a metres, with M0 at its left end. */
function statics(w, P = 0, a = 0, M0 = 0) {
  const R = 3 * w + (P * (6 - a) - M0) / 6;
  return (x) => ({
    M: M0 + R * x - (w * x * x) / 2 - P * Math.max(0, x - a),
    V: R - w * x - (x > a ? P : 0),
    T: 8 - x,
  });
}
const diagram = (at, xs = EVEN, start = 0) => xs.map((x) => ({ x: start + 1000 * x, ...at(x) }));
const of = (zones, name) => zones.map((zone) => zone[name]);
const greatest = (force) =>
  [
    [0, 1.5],
    [1.5, 4.5],
    [4.5, 6],
  ].map(([from, to]) => Math.max(0, ...Array.from({ length: 601 }, (_, i) => force(from + ((to - from) * i) / 600))));

test.each([
  [20, 90, 2.2, 0, EVEN],
  [20, 90, 3.7, -80, EVEN],
  [10, 200, 0.8, -40, EVEN],
  [30, 60, 2.5, -50, [0, 1, 2, 4, 5, 6]],
  [0, 100, 2.6, 0, [0, 2, 4, 6]],
])("%d kN/m and %d kN at %d m are restored, with either sign of load and of shear", (w, P, a, M0, xs) => {
  const at = statics(w, P, a, M0);
  for (const turn of [1, -1])
    for (const sign of [1, -1]) {
      const zones = actionsOfDiagrams([diagram((x) => ({ ...at(x), M: turn * at(x).M, V: sign * at(x).V }), xs, 200)]);
      expect(of(zones, turn > 0 ? "sagging" : "hogging")).toEqual(near(greatest((x) => at(x).M)));
      expect(of(zones, "Tu")).toEqual(near([8, 6.5, 3.5]));
      greatest((x) => Math.abs(at(x).V)).forEach((V, i) => expect(zones[i].Vu).toBeGreaterThan(V - 0.01));
    }
});

test.each([
  ["absent", null],
  ["those of another load", 5],
])("a parabola is fitted where the shears are %s", (_, V) => {
  const at = statics(20, 0, 0, -60);
  for (const xs of [
    [0, 2, 4, 6],
    [0, 2.5, 6],
    [0, 4, 6],
  ]) {
    const zones = actionsOfDiagrams([diagram((x) => ({ ...at(x), V }), xs, 200)]);
    expect(of(zones, "sagging")).toEqual(near(greatest((x) => at(x).M)));
  }
});

test("shears with no moments are joined by straight lines, and pair with both faces", () => {
  const zones = actionsOfDiagrams([diagram((x) => ({ M: null, V: 100 - 10 * x, T: x }), [0, 2, 4, 6])]);
  for (const name of ["Vu", "saggingShear", "hoggingShear"]) expect(of(zones, name)).toEqual(near([100, 85, 55]));
  expect(of(zones, "Tu")).toEqual(near([1.5, 4.5, 6]));
});

test("the shear where the moment changes sign is paired with the sagging", () => {
  // M = −60 + 70 x − 10 x² is 0 at 1 m, where V = 50 kN.
  const [left] = actionsOfDiagrams([diagram(statics(20, 0, 0, -60))]);
  expect(left.hoggingShear).toBeCloseTo(70);
  expect(left.saggingShear).toBeGreaterThanOrEqual(50);
  expect(left.saggingShear).toBeLessThan(53);
});

test("only the uniform load up to the critical section, and within the end zone, relieves the shear", () => {
  const shears = (at, d, start = 0, xs = EVEN) =>
    of(
      actionsOfDiagrams(
        [diagram(at, xs, start)],
        [
          { face: 200, d },
          { face: 200, d },
        ],
      ),
      "Vu",
    );
  expect(shears(statics(20), 500)).toEqual(near([46, 30, 46]));
  expect(shears(statics(20), 2000, 200)).toEqual(near([30, 30, 30]));
  // 60 kN at 0.3 m adds 57 kN to the left reaction.
  expect(shears(statics(20, 60, 0.3), 500, 0, [0, 0.2, 0.5, 1.5, 3, 4.5, 6])[0]).toBeGreaterThanOrEqual(117 - 14);
});

test("stations are a cantilever's only where they hog and fall from one end", () => {
  const support = (...moments) =>
    apparentSupport({
      regions: [{ sagging: null, hogging: null, Vu: null, Tu: null }],
      enveloped: true,
      diagrams: [diagram((x) => ({ M: moments[x / 3], V: null, T: null }), [3, 0, 6])],
    });
  expect([support(-80, -30, 0), support(-80, -20, -60), support(-80, 0, 40)]).toEqual([
    "cantilever",
    "simple",
    "simple",
  ]);
});

test("under uplift, the shear where the moment changes sign is paired with the hogging", () => {
  const [left] = actionsOfDiagrams([diagram(statics(-20, 0, 0, 60))]);
  expect(left.hoggingShear).toBeGreaterThanOrEqual(50);
  expect(left.hoggingShear).toBeLessThan(53);
});

test("a lone station counts in its zone", () => {
  const [, mid] = actionsOfDiagrams([diagram(statics(1)), [{ x: 3000, M: 50, V: -40, T: -30 }]]);
  expect(mid).toMatchObject({ sagging: 50, Vu: 40, Tu: 30 });
});

test("hogging is fitted as sagging is", () => {
  const zones = actionsOfDiagrams([diagram((x) => ({ ...statics(-20)(x), V: null }), [0, 2, 4, 6])]);
  expect(of(zones, "hogging")).toEqual(near([67.5, 90, 67.5]));
});

test("two stations cannot show that a load is uniform, so it is taken as a point load", () => {
  // Reactions of 60 kN, 3 m from mid-span.
  expect(actionsOfDiagrams([diagram(statics(20), [0, 6])])[1].sagging).toBe(180);
});
