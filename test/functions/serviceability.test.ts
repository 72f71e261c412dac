import { expect, test } from "@jest/globals";
import { CRACK_WIDTH, DEFLECTION } from "../../src/functions";
import { near } from "../checks/beams";

// The beams of NPTEL lesson 17. Short-term and shrinkage agree with it; creep is calculated apart, as its figures have errors.
test("DEFLECTION of a T-beam and of a cantilever, by both routes for creep", () => {
  const tee = (options) => DEFLECTION(160, 8, "simple", 300, 600, 550, 1383, 20, 0.465, 0, 0, 2234, 100, options)[0];
  expect(tee("")).toEqual(near([15.367, 2.637, 0.848, 18.852], 2));
  expect(tee("creep=theta")).toEqual(near([15.367, 2.637, 11.433, 29.437], 2));
  expect(DEFLECTION(160, 4, "cantilever", 300, 600, 550, 1256, 20, "22.5%")[0]).toEqual(
    near([13.285, 2.513, 1.908, 17.706], 2),
  );
});

// By hand: x = 198.39 mm and fs = 235.87 N/mm², so 0.178 mm between the bars, 0.179 at the corner and 0.2226 on the side.
test("CRACK_WIDTH is the widest of the three, and 0 at a low stress", () => {
  expect(CRACK_WIDTH(220, 300, 750, 30, "3-T25", 25, 500)).toBeCloseTo(0.2226, 4);
  expect(CRACK_WIDTH(220, 300, 750, 28, "3-T25", 25, 500, 10)).toBeCloseTo(0.2226, 4);
  expect(CRACK_WIDTH(30, 300, 750, 30, "3-T25", 25, 500)).toBe(0);
});

test("bad input names the argument", () => {
  expect(() => DEFLECTION(160, 4, "continuous", 300, 600, 550, 1256, 20, 0.5)).toThrow(/^support is/);
  expect(() => DEFLECTION(160, 4, "simple", 300, 550, 550, 1256, 20, 0.5)).toThrow(/^d is 550/);
  expect(() => DEFLECTION(160, 4, "simple", 300, 600, 550, 1256, 20, 60)).toThrow(/^permanent is 60/);
  expect(() => CRACK_WIDTH(220, 300, 750, 30, 1473, 25, 500)).toThrow(/^bars is 1473/);
  expect(() => CRACK_WIDTH(220, 100, 750, 30, "3-T25", 25, 500)).toThrow(/^bars do not fit/);
  // 0.8 fy is reached at 220 × 400 / 235.87 = 373.1 kNm.
  expect(CRACK_WIDTH(373, 300, 750, 30, "3-T25", 25, 500)).toBeGreaterThan(0.4);
  expect(() => CRACK_WIDTH(374, 300, 750, 30, "3-T25", 25, 500)).toThrow(/^M is 374/);
});
