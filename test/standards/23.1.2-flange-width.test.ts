import { expect, test } from "@jest/globals";
import { flangeWidth, zeroMomentLength } from "../../src/core/standards/is456/23.1.2-flange-width";
import { worked } from "./worked";

test.each([
  ["T", 1000 + 300 + 720],
  ["L", 500 + 300 + 360],
  ["isolated T", 1000 + 300],
  ["isolated L", 500 + 300],
])("23.1.2: the flange of a beam of shape %s", (shape, bf) => {
  expect(worked(flangeWidth, 6000, 300, 120, shape, 3000)).toBe(bf);
});

test("the flange is no wider than there is room for", () => {
  expect(worked(flangeWidth, 6000, 300, 120, "T", 1500)).toBe(1500);
  expect(worked(flangeWidth, 6000, 300, 120, "isolated T", 500)).toBe(500);
  expect(worked(flangeWidth, 6000, 300, 120, "T", 0)).toBe(2020);
});

test("l0 is 0.7 of a continuous span, and the whole of a simple one", () => {
  expect(worked(zeroMomentLength, 6000, true)).toBeCloseTo(4200, 9);
  expect(worked(zeroMomentLength, 6000, false)).toBe(6000);
});
