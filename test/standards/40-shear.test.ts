import { expect, test } from "@jest/globals";
import { linkStrength, linkStress, tauC, tauCMax, tauV, tensionFactor } from "../../src/core/standards/is456/40-shear";
import { cellsOf, remarks, worked } from "./worked";

const TABLE_19 = `
        15    20    25    30    35    40
  0.15  0.28  0.28  0.29  0.29  0.29  0.30
  0.25  0.35  0.36  0.36  0.37  0.37  0.38
  0.50  0.46  0.48  0.49  0.50  0.50  0.51
  0.75  0.54  0.56  0.57  0.59  0.59  0.60
  1.00  0.60  0.62  0.64  0.66  0.67  0.68
  1.25  0.64  0.67  0.70  0.71  0.73  0.74
  1.50  0.68  0.72  0.74  0.76  0.78  0.79
  1.75  0.71  0.75  0.78  0.80  0.82  0.84
  2.00  0.71  0.79  0.82  0.84  0.86  0.88
  2.25  0.71  0.81  0.85  0.88  0.90  0.92
  2.50  0.71  0.82  0.88  0.91  0.93  0.95
  2.75  0.71  0.82  0.90  0.94  0.96  0.98
  3.00  0.71  0.82  0.92  0.96  0.99  1.01
`;

test("Table 19: every cell", () => {
  const cells = cellsOf(TABLE_19);
  expect(cells).toHaveLength(78);
  for (const [pt, fck, stress] of cells)
    expect([pt, fck, worked(tauC, pt, fck)]).toEqual([pt, fck, expect.closeTo(stress, 9)]);
});

test("Table 19 is straight between its rows, and level beyond them", () => {
  expect(tauC(0.375, 20)).toBeCloseTo(0.42, 9);
  expect(tauC(2.875, 40)).toBeCloseTo(0.995, 9);
  expect(tauC(0, 20)).toBe(0.28);
  expect(tauC(4, 40)).toBe(1.01);
});

test("a grade between two columns takes the lower, and M40 serves all above it", () => {
  expect([tauC(3, 29), tauC(3, 60)]).toEqual([expect.closeTo(0.92, 9), expect.closeTo(1.01, 9)]);
  expect(remarks(tauC, 1, 29)).toBe("the M25 column at pt = 1%");
});

test.each([
  [15, 2.5],
  [20, 2.8],
  [25, 3.1],
  [30, 3.5],
  [35, 3.7],
  [39, 3.7],
  [40, 4],
  [60, 4],
])("Table 20: M%d carries at most %d", (fck, stress) => expect(worked(tauCMax, fck)).toBe(stress));

test("40.1: the nominal shear stress", () => expect(worked(tauV, 180, 300, 500, "40.1")).toBe(1.2));

test("40.4: links count at no more than 415 N/mm², and the trace says so", () => {
  expect([250, 415, 500].map((fyv) => linkStrength(fyv))).toEqual([250, 415, 415]);
  expect(worked(linkStress, 250)).toBe(217.5);
  expect(worked(linkStress, 500)).toBeCloseTo(361.05, 9);
  expect(remarks(linkStress, 415)).toBe("");
  expect(remarks(linkStress, 500)).toContain("no more than 415");
});

test("axial tension takes away τc in proportion, and all of it at 3.45 N/mm²", () => {
  expect(worked(tensionFactor, 0, 200, 500)).toBe(1);
  expect(worked(tensionFactor, 69, 200, 500)).toBeCloseTo(0.8, 9);
  expect(worked(tensionFactor, 400, 200, 500)).toBe(0);
  expect(remarks(tensionFactor, 69, 200, 500)).toContain("ACI 318");
});
