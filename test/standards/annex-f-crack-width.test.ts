import { expect, test } from "@jest/globals";
import { crackStressLimit, crackWidth } from "../../src/core/standards/is456/annex-f-crack-width";
import { worked } from "./worked";

// Slab strips from the RCDesignCD spreadsheets "CrackWidth Flexure" and "CrackWidth Flexure Tension".
const STRIP = { b: 1000, D: 250, d: 200, x: 66.79, Ast: 2093, fs: 185.48, Cmin: 40 };

test("the published widths", () => {
  expect(worked(crackWidth, STRIP, 250, 80.14)).toBeCloseTo(0.17968, 4);
  const second = { b: 1000, D: 350, d: 320, x: 66.456, Ast: 2094, fs: 296.61, Cmin: 20 };
  expect(worked(crackWidth, second, 350, 70.78)).toBeCloseTo(0.21984, 4);
});

test("a width is never negative, and the annex holds up to 0.8 fy", () => {
  expect(worked(crackWidth, { ...STRIP, fs: 20 }, 250, 80.14)).toBe(0);
  expect(worked(crackStressLimit, 500)).toBe(400);
});
