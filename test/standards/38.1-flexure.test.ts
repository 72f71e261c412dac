import { expect, test } from "@jest/globals";
import {
  blockStress,
  designYield,
  exactLimitRatio,
  fcc,
  fsc,
  leverArm,
  limitingDepth,
  PEAK_STRAIN,
  peakStress,
  steelCurve,
  ULTIMATE_STRAIN,
} from "../../src/core/standards/is456/38.1-flexure";
import { remarks, stepsOf, worked } from "./worked";

test("38.1: the strains, the stress block and the design yield", () => {
  expect([ULTIMATE_STRAIN, PEAK_STRAIN]).toEqual([0.0035, 0.002]);
  expect(peakStress(20)).toBeCloseTo(8.92, 9);
  expect(blockStress(20)).toBeCloseTo(7.2, 9);
  expect(leverArm(500, 200)).toBe(416);
  expect(designYield(500)).toBe(435);
});

test.each([
  [-0.001, 0],
  [0, 0],
  [0.0005, 3.9025],
  [0.001, 6.69],
  [0.002, 8.92],
  [0.0035, 8.92],
])("Fig. 21: at a strain of %d, M20 carries %d", (strain, stress) =>
  expect(worked(fcc, strain, 20)).toBeCloseTo(stress, 9),
);

// SP 16 Table A. It divides fy by 1.15 where Annex G multiplies by 0.87, which is 0.05% more.
test.each([
  [415, [0.00144, 0.00163, 0.00192, 0.00241, 0.00276, 0.0038], [288.7, 306.7, 324.8, 342.8, 351.8, 360.9]],
  [500, [0.00174, 0.00195, 0.00226, 0.00277, 0.00312, 0.00417], [347.8, 369.6, 391.3, 413, 423.9, 434.8]],
])("Fig. 23A: every point of Fe%d, in both senses", (fy, strains, stresses) => {
  const curve = steelCurve(fy);
  expect(curve.strains).toHaveLength(13);
  strains.forEach((strain, i) => {
    expect(Math.abs(curve.strains[7 + i] - strain)).toBeLessThan(0.00001);
    expect(curve.stresses[7 + i] / 1.0005).toBeCloseTo(stresses[i], 1);
    expect([curve.strains[5 - i], curve.stresses[5 - i]]).toEqual([-curve.strains[7 + i], -curve.stresses[7 + i]]);
  });
});

test.each([
  [250, 0.001, 200, "Fig. 23B"],
  [250, 0.0011, 217.5, "Fig. 23B"],
  [500, 0.001, 200, "Fig. 23A"],
  [500, 0.002975, 419.6786, "Fig. 23A"],
  [500, 0.01, 435, "Fig. 23A"],
  [500, -0.01, -435, "Fig. 23A"],
])("Fig. 23: Fe%d at a strain of %d carries %d", (fy, strain, stress, figure) => {
  expect(worked(fsc, strain, fy)).toBeCloseTo(stress, 1);
  expect(stepsOf(fsc, strain, fy)[0].clause).toBe(figure);
});

test.each([
  [250, 530, 531],
  [415, 480, 479],
  [500, 460, 456],
])("38.1, Note: with d = 1000, xu,max of Fe%d is %d as printed and %d unrounded", (fy, printed, exact) => {
  expect(worked(limitingDepth, 1000, fy, false)).toBe(printed);
  expect(worked(limitingDepth, 1000, fy, true)).toBeCloseTo(exact, 0);
  expect(remarks(limitingDepth, 1000, fy, false)).toBe("");
  expect(remarks(limitingDepth, 1000, fy, true)).toContain("xumax=exact");
});

test.each([
  [550, 0.4435],
  [600, 0.4316],
])("38.1(f): xu,max/d of Fe%d comes from the strains", (fy, k) => {
  expect(worked(exactLimitRatio, fy)).toBeCloseTo(k, 4);
  expect(worked(limitingDepth, 1000, fy, false)).toBeCloseTo(1000 * k, 1);
  expect(remarks(limitingDepth, 1000, fy, false)).toContain("found from the strains");
});
