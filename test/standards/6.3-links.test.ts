import { expect, test } from "@jest/globals";
import {
  endShears,
  hingeLength,
  svBetweenHinges,
  svHinge,
  swayShears,
} from "../../src/core/standards/is13920/6.3-links";
import { worked } from "./worked";

test("sway pairs the hogging of one end with the sagging of the other", () => {
  const shears = worked(swayShears, { MAs: 100, MAh: 400, MBs: 200, MBh: 300 }, 7000);
  expect(shears).toEqual([expect.closeTo(120), expect.closeTo(80)]);
  expect(worked(endShears, 50, [120, 80])).toEqual([170, 130]);
  expect(worked(endShears, 10, [120, 80])).toEqual([130, 110]);
});

test("a hinge zone of 2d has the least of d/4, 6φ and 100 mm, and the rest d/2", () => {
  expect([
    worked(svHinge, 360, 20),
    worked(svHinge, 550, 16),
    worked(svHinge, 550, 20),
    worked(svHinge, 550, null),
  ]).toEqual([90, 96, 100, 100]);
  expect([hingeLength(550), worked(svBetweenHinges, 550)]).toEqual([1100, 275]);
});
