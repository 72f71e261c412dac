import { expect, test } from "@jest/globals";
import { bondStress, designBond, Ld } from "../../src/core/standards/is456/26.2.1-development-length";
import { worked } from "./worked";

test.each([
  [15, null],
  [19, null],
  [20, 1.2],
  [24, 1.2],
  [25, 1.4],
  [30, 1.5],
  [35, 1.7],
  [40, 1.9],
  [45, 1.9],
  [80, 1.9],
])("26.2.1.1: the bond stress of M%d is %s", (fck, stress) => expect(designBond(fck)).toBe(stress));

test.each([
  [250, false, 1.2],
  [250, true, 1.5],
  [415, false, 1.92],
  [500, true, 2.4],
])("26.2.1.1: Fe%d, with compression %s, turns 1.2 into %d", (fy, compression, stress) => {
  expect(worked(bondStress, 1.2, fy, compression, "26.2.1.1")).toBeCloseTo(stress, 9);
});

test("26.2.1: Fe415 in M20 needs 47 diameters", () => expect(worked(Ld, 20, 361.05, 1.92)).toBeCloseTo(940.23, 2));
