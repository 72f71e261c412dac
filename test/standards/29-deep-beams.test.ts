import { expect, test } from "@jest/globals";
import { deepBeamRatio } from "../../src/core/standards/is456/29-deep-beams";

test("29.1: the span/D below which a beam is deep", () => {
  expect(deepBeamRatio("simple")).toBe(2);
  expect(deepBeamRatio("continuous")).toBe(2.5);
  expect(deepBeamRatio("cantilever")).toBe(1);
});
