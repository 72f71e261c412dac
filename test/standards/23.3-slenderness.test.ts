import { expect, test } from "@jest/globals";
import { lateralLimit } from "../../src/core/standards/is456/23.3-slenderness";
import { worked } from "./worked";

test("23.3: the lesser of 60 b and 250 b²/d", () => {
  expect(worked(lateralLimit, 200, 400, false)).toBe(12_000);
  expect(worked(lateralLimit, 200, 1000, false)).toBe(10_000);
});

test("23.3: for a cantilever, the lesser of 25 b and 100 b²/d", () => {
  expect(worked(lateralLimit, 200, 400, true)).toBe(5000);
  expect(worked(lateralLimit, 200, 1000, true)).toBe(4000);
});
