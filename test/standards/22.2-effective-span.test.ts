import { expect, test } from "@jest/globals";
import { effectiveSpan, overhangSpan } from "../../src/core/standards/is456/22.2-effective-span";
import { worked } from "./worked";

test("22.2(a): the lesser of the clear span plus d and the distance between centres", () => {
  expect(worked(effectiveSpan, 5000, 450, 230, false)).toBe(5230);
  expect(worked(effectiveSpan, 5000, 450, 600, false)).toBe(5450);
  expect(worked(effectiveSpan, 5000, 450, null, false)).toBe(5450);
});

test("22.2(c): a cantilever reaches d/2 beyond the face", () => {
  expect(worked(effectiveSpan, 2000, 450, 100, true)).toBe(2225);
  expect(worked(effectiveSpan, 2000, 450, null, true)).toBe(2225);
});

test("22.2(c): one that ends a continuous beam reaches the centre of its support", () => {
  expect(overhangSpan(1500, 750)).toBe(1875);
});
