import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { demandAlong } from "../../src/core/analysis/envelope-curve";
import { anyPoints, asExtremes, asLoads, asMoments, asStations, beams, NO_POINTS } from "../referee/beams";
import { tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

function analysedOf({ grid, options = "" }) {
  const schedule = runOf(grid, options);
  return schedule.resultAt(schedule.table.rows[0]).verdict?.analysed;
}
const BEAM = { Mark: "B1", Size: "300x600", cover: 25, fck: 25, fy: 500, Span: 6 };
const STEEL = { Bottom: "4-T20", Top: "4-T20", Stirrups: "2L-T8@150" };
const curveOf = (cells) => demandAlong(analysedOf({ grid: tableOf({ ...BEAM, ...STEEL, ...cells }) }));
const near = (sagging, hogging, shear) => ({
  sagging: expect.closeTo(sagging, 3),
  hogging: expect.closeTo(hogging, 3),
  shear: expect.closeTo(shear, 3),
});

test.each([
  ["line loads", NO_POINTS, asLoads],
  ["three moments", anyPoints(2), asMoments],
  ["each zone's extremes", anyPoints(2), asExtremes],
  ["stations", anyPoints(2), (beam) => asStations(beam, 7)],
  ["stations with no shears", anyPoints(2), (beam) => asStations(beam, 7, { withShears: false })],
])("from %s, each zone's peak is its actions, and is never above them", (_, places, describeBeam) => {
  let compared = 0;
  fc.assert(
    fc.property(beams(places), fc.constantFrom("", " critical=d"), (beam, option) => {
      const { grid, options } = describeBeam(beam);
      const analysed = analysedOf({ grid, options: options + option });
      if (!analysed) return;
      const curve = demandAlong(analysed);
      for (const [i, { zone, actions }] of analysed.zones.entries()) {
        const even = Array.from({ length: 401 }, (_, n) => zone.from + ((zone.to - zone.from) * n) / 400);
        const corners = curve.corners.filter((u) => zone.from <= u && u <= zone.to);
        const demands = [...even, ...corners].map((u) => curve.at(u, i));
        for (const [force, checked] of Object.entries({
          sagging: actions.sagging,
          hogging: actions.hogging,
          shear: actions.Vu,
        })) {
          const peak = Math.max(...demands.map((demand) => demand[force]));
          expect(peak).toBeLessThanOrEqual(checked);
          expect(peak).toBeGreaterThanOrEqual(checked * (1 - 1e-5) - 1e-3);
        }
        compared++;
      }
    }),
    { numRuns: 10 },
  );
  expect(compared).toBeGreaterThan(5);
});

// With a self-weight of 4.5 kN/m, w = 1.5 (4.5 + 15.5) = 30 kN/m.
test("line loads on a simple span give w x (L − x) / 2 and w |L/2 − x|", () => {
  const curve = curveOf({ Support: "simple", Dead: 15.5 });
  for (const x of [0, 1, 3, 4.5]) expect(curve.at(x / 6)).toEqual(near(15 * x * (6 - x), 0, 30 * Math.abs(3 - x)));
});

test("a cantilever's moment is the straight line from its root", () => {
  expect(curveOf({ Support: "cantilever", Span: 2, Dead: 15.5 }).at(0.25)).toEqual(near(0, 45, 45));
});

test("three moments give the worse of a parabola and straight lines", () => {
  const curve = curveOf({ "Mu left": -120, "Mu mid": 60, "Mu right": -120 });
  // At L/4 the parabola is at −120 + 0.75 × 180 = 15, and the line at −30.
  expect(curve.at(0.25)).toEqual(near(15, 30, 0));
});

test("a zone's greatest value is a step, and its border takes the greater side", () => {
  const curve = curveOf({
    "Mu- left": 100,
    "Mu+ mid": 80,
    "Mu- right": 70,
    "Vu left": 90,
    "Vu mid": 40,
    "Vu right": 85,
  });
  expect([0, 0.2, 0.25].map((u) => curve.at(u).hogging)).toEqual([100, 100, 100]);
  expect([0.25, 0.26, 0.74, 0.75].map((u) => curve.at(u).shear)).toEqual([90, 40, 40, 85]);
  expect(curve.at(0.25, 1).shear).toBe(40);
});
