import { expect, test } from "@jest/globals";
import * as annex from "../../src/core/standards/is456/annex-c-deflection";
import { near } from "../checks/beams";
import { worked } from "./worked";

test("C-2.1: the cracking moment, and Ieff between its bounds", () => {
  expect(worked(annex.crackingMoment, 3.5, 5.4e9, 300)).toBeCloseTo(63);
  // (z/d)(1 − x/d) = 0.9 × 0.7, so the divisor is 1.2 − 63/M.
  const s = { Icr: 200, Igr: 500, Mcr: 100, x: 150, d: 500, b: 300, bf: 0 };
  expect([630, 157.5, 63, 50].map((M) => worked(annex.effectiveInertia, s, M))).toEqual(near([200, 250, 500, 500], 6));
  expect(worked(annex.effectiveInertia, { ...s, bf: 750 }, 63)).toBeCloseTo(250);
  expect(worked(annex.effectiveInertia, { ...s, Icr: 600 }, 630)).toBe(500);
});

test("Table 25", () => {
  const k2 = [0.2, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1, 1.1, 1.2, 1.3, 1.4, 2];
  const k1 = [0, 0, 0.03, 0.08, 0.16, 0.3, 0.4, 0.5, 0.73, 0.91, 0.97, 1, 1];
  expect(k2.map((ratio) => worked(annex.supportWeight, ratio))).toEqual(near(k1, 9));
});

test("C-3.1: k4 on each side of its step and at its bounds, and k3 for each support", () => {
  expect([0, 0.01, 0.9, 2].map((pc) => worked(annex.shrinkageFactor, 1, pc))).toEqual(
    near([0.65, 0.7128, 0.072, 0], 9),
  );
  expect(worked(annex.shrinkageFactor, 4, 0)).toBe(1);
  const supports = ["cantilever", "simply supported", "one end continuous", "both ends continuous"];
  // 0.5 × 0.0003 × 6000² / 540 = 10.
  expect(supports.map((kind) => worked(annex.shrinkageDeflection, kind, 0.5, 6000, 540))).toEqual(
    near([5, 1.25, 0.86, 0.63], 9),
  );
});

test("C-4.1: the modulus after creep", () => {
  expect(worked(annex.creepModulus, 26000)).toBeCloseTo(10000);
});
