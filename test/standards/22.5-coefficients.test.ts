import { expect, test } from "@jest/globals";
import {
  shearCoefficients,
  spanCoefficients,
  supportCoefficients,
} from "../../src/core/standards/is456/22.5-coefficients";

test("Table 12", () => {
  const divisors = [
    spanCoefficients(true),
    spanCoefficients(false),
    supportCoefficients(true),
    supportCoefficients(false),
  ];
  expect(divisors.flat().map((share) => Math.round(1e6 / share) / 1e6)).toEqual([12, 10, 16, 12, 10, 9, 12, 9]);
});

test("Table 13", () => {
  const places = [
    shearCoefficients(0, true),
    shearCoefficients(1, true),
    shearCoefficients(1, false),
    shearCoefficients(2, false),
  ];
  expect(places.flat()).toEqual([0.4, 0.45, 0.6, 0.6, 0.55, 0.6, 0.5, 0.6]);
});
