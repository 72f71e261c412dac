import { expect, test } from "@jest/globals";
import { finalDeflectionLimit, lateDeflectionLimit } from "../../src/core/standards/is456/23.2-deflection-limits";
import { worked } from "./worked";

test("span/250; and span/350 up to 20 mm", () => {
  expect(worked(finalDeflectionLimit, 8000)).toBe(32);
  expect([6650, 7000, 7350].map((L) => worked(lateDeflectionLimit, L))).toEqual([19, 20, 20]);
});
