import { expect, test } from "@jest/globals";
import { deepBeamRatio, deepBeamSpan } from "../../src/core/standards/is456/29-deep-beams";

test("29.1: the span/D below which a beam is deep", () => {
  expect(deepBeamRatio("simple")).toBe(2);
  expect(deepBeamRatio("continuous")).toBe(2.5);
  expect(deepBeamRatio("cantilever")).toBe(1);
});

test("29.2: the span is the lesser of that between centres and 1.15 times the clear span", () => {
  expect(deepBeamSpan(4000, null)).toBe(4000);
  expect(deepBeamSpan(4000, 3800)).toBe(4000);
  expect(deepBeamSpan(4000, 3000)).toBeCloseTo(3450, 9);
});
