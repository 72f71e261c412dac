import { expect, test } from "@jest/globals";
import {
  depthOfFullFlange,
  FLANGE_FACTOR,
  flangeBlockDepth,
  printedMoment,
  strainAt,
  THIN_FLANGE_OF_D,
  THIN_FLANGE_OF_XU,
} from "../../src/core/standards/is456/annex-g-moment";
import { worked } from "./worked";

test("G-1.1(b): the moment as printed", () => {
  // 435 × 900 × 500 × (1 − 0.12) Nmm.
  expect(worked(printedMoment, 300, 500, 900, 25, 500, "b")).toBeCloseTo(172.26, 9);
});

test("G-1.2: the strain is 0.0035 at the top and nothing at the axis", () => {
  expect(worked(strainAt, 50, 250, "xu")).toBeCloseTo(0.0028, 12);
  expect(worked(strainAt, 300, 250, "xu_max")).toBeCloseTo(-0.0007, 12);
});

test("G-2.2 and G-2.3: the flange's stress, and when the whole of it counts", () => {
  expect([FLANGE_FACTOR, THIN_FLANGE_OF_D, THIN_FLANGE_OF_XU]).toEqual([0.45, 0.2, 0.43]);
});

test("G-2.2.1: yf is 0.15 xu + 0.65 Df, and at most Df", () => {
  expect(worked(flangeBlockDepth, 200, 120, "xu")).toBe(108);
  expect(worked(flangeBlockDepth, 400, 120, "xu")).toBe(120);
  expect(depthOfFullFlange(120)).toBeCloseTo(280, 9);
});
