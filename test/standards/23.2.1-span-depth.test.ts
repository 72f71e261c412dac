import { expect, test } from "@jest/globals";
import { basicRatio, kc, kf, kt, serviceStress } from "../../src/core/standards/is456/23.2.1-span-depth";
import { remarks, worked } from "./worked";

test.each([
  ["cantilever", 7],
  ["simple", 20],
  ["continuous", 26],
])("23.2.1(a) and (b): a %s span has the ratio %d up to 10 m, and less beyond", (support, ratio) => {
  expect(worked(basicRatio, 4000, support)).toBe(ratio);
  expect(worked(basicRatio, 10_000, support)).toBe(ratio);
  expect(worked(basicRatio, 12_500, support)).toBeCloseTo(0.8 * ratio, 9);
});

test("Fig. 4: the service stress", () => expect(worked(serviceStress, 500, 800, 1000)).toBeCloseTo(232, 9));

// The fits of docs/methods.md, worked by hand.
test.each([
  [240, 1, 1.0022],
  [290, 2, 0.7424],
  [145, 0.6, 1.8075],
  [145, 0.2, 2],
  [120, 0.01, 2],
])("Fig. 4: at fs = %d and pt = %d the factor is %d", (fs, pt, factor) => {
  expect(worked(kt, fs, pt)).toBeCloseTo(factor, 3);
});

test("Fig. 4 gives nothing more below its lowest curve, and says so", () => {
  expect(worked(kt, 40, 1)).toBeCloseTo(1.6356, 4);
  expect(remarks(kt, 119, 1)).toContain("the lowest curve");
  expect(remarks(kt, 120, 1)).not.toContain("the lowest curve");
});

test("Fig. 4 above its highest curve is called an extrapolation", () => {
  expect(remarks(kt, 291, 1)).toContain("no curve above fs = 290");
  expect(remarks(kt, 290, 1)).toBe("Figs. 4 to 6 are taken from unofficial fits to the printed curves.");
});

test("Fig. 5: compression steel adds at most a half", () => {
  expect([0, 1, 2, 3, 4].map((pc) => worked(kc, pc))).toEqual([1, 1.25, 1.4, 1.5, 1.5]);
});

test.each([
  [100, 0.8],
  [300, 0.8],
  [650, 0.9],
  [1000, 1],
])("Fig. 6: a web of %d under a flange of 1000 has the factor %d", (b, factor) => {
  expect(worked(kf, b, 1000)).toBeCloseTo(factor, 9);
});
