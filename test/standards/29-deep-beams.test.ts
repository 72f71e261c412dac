import { expect, test } from "@jest/globals";
import {
  deepBeamRatio,
  deepBeamSpan,
  deepEmbedment,
  deepLeverArm,
  hoggingShareAtTop,
  horizontalWebSteel,
  saggingZoneDepth,
  svOfWebSteel,
  webSteelSpacing,
} from "../../src/core/standards/is456/29-deep-beams";
import { worked } from "./worked";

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

test.each([
  [900, 540, 450],
  [1000, 600, 500],
  [1100, 620, 520],
  [1900, 780, 680],
])("29.2: with D = 1000 and a span of %d, z is %d if simple and %d if continuous", (span, simple, continuous) => {
  expect(worked(deepLeverArm, span, 1000, true)).toBeCloseTo(simple, 9);
  expect(worked(deepLeverArm, span, 1000, false)).toBeCloseTo(continuous, 9);
});

test("29.3.1: the sagging steel's anchorage and zone", () => {
  expect(worked(deepEmbedment, 1000)).toBe(800);
  expect(saggingZoneDepth(1800, 1000)).toBe(160);
});

test.each([
  [500, 0.25],
  [1000, 0.25],
  [1100, 0.3],
  [2400, 0.95],
  [2600, 1],
])("29.3.2: with D = 1000 and a clear span of %d, the top holds %d of the hogging steel", (clear, share) => {
  expect(worked(hoggingShareAtTop, clear, 1000)).toBeCloseTo(share, 9);
});

test.each([
  [415, 16, 400, 500],
  [415, 20, 320, 625],
  [250, 16, 320, 625],
  [500, 0, 320, 625],
])("29.3.4: the web steel of 250 × 1000, with Fe%d bars of %d mm", (fy, size, spacing, area) => {
  expect(worked(svOfWebSteel, 120, 250, fy, size)).toBeCloseTo(spacing, 9);
  expect(worked(horizontalWebSteel, 250, 1000, fy, size)).toBeCloseTo(area, 9);
});

test("29.3.4: web steel is no further apart than 3 b or 450 mm", () => {
  expect(worked(webSteelSpacing, 149)).toBe(447);
  expect(worked(webSteelSpacing, 151)).toBe(450);
});
