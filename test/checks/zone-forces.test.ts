import { expect, test } from "@jest/globals";
import { byZone, forcesOf, GIVEN_DEPTH, near, UNLOADED, verdictOf } from "./beams";

test("a cantilever's moment falls in straight lines from its root, at either end", () => {
  const hogging = (...moments) => forcesOf({ Support: "cantilever", ...byZone("Mu", ...moments) }, "hogging");
  expect(hogging(-80, "", "")).toEqual([80, 60, 20]);
  expect(hogging("", "", -80)).toEqual([20, 60, 80]);
  expect(hogging(-80, "", -40)).toEqual([80, 70, 50]);
  expect(hogging(-80, -60, "")).toEqual([80, 70, 30]);
  expect(hogging(-80, -70, -80)).toEqual([80, 75, 80]);
});

test("a zone's greatest moment is not taken for the moment at the far support", () => {
  // The parabola from 0 through 100 to 0 is 75 at the quarter point; with 90 at the far end it would be 63.75.
  expect(forcesOf({ "Mu mid": 100, "Mu+ right": 90 }, "sagging")[0]).toBe(75);
  expect(forcesOf({ "Mu mid": 100, "Mu+ left": 90 }, "sagging")[2]).toBe(75);
});

test("a shear that is not given is that of a uniform load, and no less than the moments need", () => {
  expect(forcesOf(byZone("Vu", 100, "", 60), "Vu")).toEqual([100, 60, 60]);
  expect(forcesOf(byZone("Vu", 20, "", 100), "Vu")).toEqual([20, 70, 100]);
  expect(forcesOf(byZone("Vu", "", "", 100), "Vu")).toEqual([100, 50, 100]);
  // M = −100 + 560 u − 480 u² over 4 m: slopes of 140, 80, −40 and −100 kN.
  const span = { Span: 4, ...byZone("Mu", -100, 60, -20) };
  expect(forcesOf({ ...span, ...byZone("Vu", 10, "", "") }, "Vu")).toEqual([10, 80, 100]);
  expect(forcesOf({ ...span, ...byZone("Vu", "", "", 10) }, "Vu")).toEqual([140, 80, 10]);
  // 180 kNm over 2 m.
  expect(forcesOf({ Span: 2, Support: "cantilever", "Mu left": -180, "Vu left": 100 }, "Vu")).toEqual([100, 90, 100]);
});

test("line loads of 1.5 × (4.5 + 5.5) = 15 kN/m", () => {
  const beam = { Span: 4, Dead: 5.5, "Top left": "3-T20" };
  const cantilever = { ...beam, Support: "cantilever" };
  expect(forcesOf(cantilever, "hogging")).toEqual([120, 90, 120]);
  expect(forcesOf(cantilever, "Vu")).toEqual([60, 45, 60]);
  // 40 kNm more than they cause needs 10 kN at the tip.
  expect(forcesOf({ ...cantilever, "Mu left": -160 }, "Vu")[0]).toBe(70);
  // Only a continuous beam's hogging relieves the span.
  expect(forcesOf({ ...beam, Support: "simple", "Mu ends": -20 }, "sagging")[1]).toBe(30);
});

test.each([
  [[-80, -20, 0], "cantilever"],
  [[0, -20, -80], "cantilever"],
  [[-80, -60, -80], "cantilever"],
  [[-80, "", -80], "cantilever"],
  [[-80, -50, -80], "simple"],
  [[-80, 1, -80], "simple"],
  [[-80, -10, -40], "simple"],
  [[-80, "", -40], "simple"],
  [[-80, 3, 0], "cantilever"],
  [[-80, 5, 0], "simple"],
])("with no Support, moments of %j are those of a %s beam", (moments, support) => {
  expect(verdictOf({ ...UNLOADED, ...byZone("Mu", ...moments) }).analysed.loading.support).toBe(support);
});

test("the span is the clear span and d, or half of d in a cantilever", () => {
  const span = (Support) => verdictOf({ ...GIVEN_DEPTH, "Clear span": 3, Support }).analysed.beam.span;
  expect([span("simple"), span("cantilever")]).toEqual([3550, 3275]);
});

test("a continuous beam's line loads shear it by at least 0.6 w L, and by more where its end moments differ", () => {
  const beam = { Span: 4, Dead: 5.5, Support: "continuous" };
  expect(forcesOf({ ...beam, "Mu ends": -10 }, "Vu")).toEqual([36, 21, 36]);
  // 15 × 2 + (40 + 8) / 4.
  expect(forcesOf({ ...beam, ...byZone("Mu", 8, "", -40) }, "Vu")[2]).toBe(42);
  expect(forcesOf({ ...beam, ...byZone("Mu", -40, "", 8) }, "Vu")[0]).toBe(42);
});

test("the critical section of a line load lies no further in than the quarter point", () => {
  // 15 kN/m over 2 m, less 0.5 m of it.
  expect(forcesOf({ Span: 2, Dead: 5.5, Support: "simple", "Top left": "3-T20", Options: "critical=d" }, "Vu")).toEqual(
    [7.5, 7.5, 7.5],
  );
  // Over 4 m, less d = 0.552 m at the ends and 1 m in the middle.
  expect(forcesOf({ Span: 4, Dead: 5.5, Support: "simple", "Top left": "3-T20", Options: "critical=d" }, "Vu")).toEqual(
    near([21.72, 15, 21.72]),
  );
});

test("a hogging at mid-span is a parabola too, and the steeper sense gives the shear", () => {
  expect(forcesOf({ Support: "continuous", "Mu mid": -100 }, "hogging")).toEqual([75, 100, 75]);
  // 4 × 60 kNm / 4 m by the sagging, against 4 × 10 / 4 by the hogging.
  expect(forcesOf({ Span: 4, "Mu+ mid": 60, "Mu- mid": 10, "Vu left": 5 }, "Vu")[2]).toBe(60);
});
