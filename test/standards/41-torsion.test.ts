import { expect, test } from "@jest/globals";
import { Me1, Me2, Mt, svOfExcessStress, svOfHoops, tauVe, Ve } from "../../src/core/standards/is456/41-torsion";
import { worked } from "./worked";

test("41.3.1: the equivalent shear and its stress", () => {
  expect(worked(Ve, 100, 15, 300)).toBe(180);
  expect(worked(tauVe, 100, 15, 300, 500)).toBe(1.2);
});

test("41.4.2: the equivalent moment", () => {
  expect(worked(Mt, 17, 300, 600)).toBe(30);
  expect(worked(Me1, 100, 30)).toBe(130);
});

test("41.4.2.1: the moment reverses only where Mt is above Mu", () => {
  expect(worked(Me2, 10, 30)).toBe(20);
  expect(worked(Me2, 100, 30)).toBe(0);
});

test("41.4.3: the outer legs carry the torsion, and all legs the shear", () => {
  // 20e6 / (200 × 500 × 100) = 2 and 125e3 / (2.5 × 500 × 200) = 0.5, in N/mm² for each mm of spacing.
  const hoops = { Tu: 20, Vu: 125, b1: 200, d1: 500, sigma_sv: 217.5, Asv: 200, Asv2: 100 };
  expect(worked(svOfHoops, hoops)).toBe(217.5 / 2.5);
});

test("41.4.3: all legs carry τve − τc", () => {
  expect(worked(svOfExcessStress, { tau_ve: 2, tau_c: 0.5, b: 300, sigma_sv: 217.5, Asv: 180 })).toBe(87);
});
