// The referee itself, against hand calculations and published examples.
import { expect, test } from "@jest/globals";
import { referee, steelOf, type Beam } from "./referee";
import { momentCapacity, placeBars, readLinks, shearCapacity } from "./section";
import { forcesAt, type Loading } from "./statics";

const SIMPLE: Loading = { support: "simple", span: 6, uniform: 40, points: [], endMoments: [0, 0], tension: 0 };
const BEAM: Beam = { b: 230, D: 600, cover: 25, fck: 25, fy: 500, loading: SIMPLE };
const sectionOf = (Bottom, Top, changes = {}) =>
  steelOf({ ...BEAM, ...changes }, { Bottom, Top, Stirrups: "2L-T8@250" })(0);

test.each([
  ["3wL²/32 at a quarter point", {}, 1.5, 135, 60],
  ["Pab/L under a point load", { uniform: 0, points: [{ load: 90, at: 2 }] }, 2, 120, 60],
  ["9wL²/128 in a propped cantilever", { support: "continuous", endMoments: [-180, 0] }, 3.75, 101.25, 0],
  ["wL²/2 at a root on the left", { support: "cantilever" }, 0, -720, 240],
  ["wL²/2 at a root on the right", { support: "cantilever", mirrored: true }, 6, -720, -240],
])("statics gives %s", (_, changes, x, M, V) => {
  expect(forcesAt({ ...SIMPLE, ...changes } as Loading, x)).toEqual({ x, M: expect.closeTo(M), V: expect.closeTo(V) });
});

test("bars that do not fit in 164 mm go to a second layer", () => {
  const bars = placeBars("4-T20+2-T12", "bottom", BEAM, readLinks("2L-T8@250"));
  expect(bars.map(({ inset }) => inset)).toEqual([43, 43, 43, 43, 79, 79]);
});

test("a singly reinforced section has the exact parabola's capacity", () => {
  // T = 435 × 942.48 = 409.98 kN; xu = T / (0.3616 × 25 × 230) = 197.2; z = 557 − 0.416 xu = 474.97.
  expect(momentCapacity(sectionOf("3-T20", ""), "bottom") / 1e6).toBeCloseTo(194.73, 1);
});

test("SP 16's Example 3 carries its 320 kNm, to the accuracy of the tables", () => {
  const bar = (face, area, inset) => ({ face, inset, diameter: Math.sqrt((4 * area) / Math.PI) });
  const bars = [bar("bottom", 1885, 37.5), bar("top", 705, 56.25)];
  const section = { ...sectionOf("", "", { b: 300, fck: 15, fy: 415 }), bars };
  expect(momentCapacity(section, "bottom") / 320e6).toBeCloseTo(1, 2);
});

test("tension at mid-depth takes its share of the bars", () => {
  // C = 409.98 − 100 kN; xu = 149.1; M = 409.98 × 0.257 + 309.98 × (0.3 − 0.416 × 0.1491).
  expect(momentCapacity(sectionOf("3-T20", ""), "bottom", 100e3) / 1e6).toBeCloseTo(179.13, 1);
  expect(momentCapacity(sectionOf("2-T12", "2-T12"), "bottom", 197e3)).toBe(-Infinity);
});

test("shear takes τc from the face in tension", () => {
  // Top: pt = 0.736, τc = 0.5654, 72.44 + 80.87 kN. Bottom: pt = 0.175, τc = 0.3077, 39.70 + 81.45 kN.
  const section = sectionOf("2-T12", "3-T20");
  expect(shearCapacity(section, "top") / 1e3).toBeCloseTo(153.3, 1);
  expect(shearCapacity(section, "bottom") / 1e3).toBeCloseTo(121.15, 1);
});

test("it fails release f9d760f's design at the quarter point, and passes it with the middle's bars throughout", () => {
  const released = { "Bottom mid": "4-T16+2-T12", Bottom: "2-T16", Top: "2-T12", Stirrups: "2L-T8@275" };
  expect(referee(BEAM, steelOf(BEAM, released))).toEqual([
    { rule: "sagging", x: expect.any(Number), demand: expect.closeTo(135), capacity: expect.closeTo(93, 0) },
  ]);
  expect(referee(BEAM, steelOf(BEAM, { ...released, Bottom: "4-T16+2-T12" }))).toEqual([]);
});

test("it fails links that are too far apart", () => {
  const beam = { ...BEAM, loading: { ...SIMPLE, span: 4, uniform: 80 } };
  expect(referee(beam, steelOf(beam, { Bottom: "3-T20", Top: "2-T12", Stirrups: "2L-T8@250" }))).toMatchObject([
    { rule: "shear", demand: expect.closeTo(160), capacity: expect.closeTo(153.3, 1) },
  ]);
});
