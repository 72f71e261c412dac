import { expect, test } from "@jest/globals";
import {
  maxGap,
  minHorizontalGap,
  minVerticalGap,
  table15Covers,
} from "../../src/core/standards/is456/26.3-bar-spacing";
import { remarks, worked } from "./worked";

test("26.3.2(a): the greater of the bar and 5 mm more than the aggregate", () => {
  expect(worked(minHorizontalGap, 16, 20)).toBe(25);
  expect(worked(minHorizontalGap, 32, 20)).toBe(32);
});

test("26.3.2(c): the greatest of 15 mm, two thirds of the aggregate, and the bar", () => {
  expect(worked(minVerticalGap, 12, 20)).toBe(15);
  expect(worked(minVerticalGap, 12, 30)).toBe(20);
  expect(worked(minVerticalGap, 25, 30)).toBe(25);
});

test.each([
  [250, 300],
  [415, 180],
  [500, 150],
])("Table 15: Fe%d bars are at most %d mm apart", (fy, gap) => {
  expect(worked(maxGap, fy)).toBe(gap);
  expect(remarks(maxGap, fy)).toBe("Table 15, no redistribution");
});

test("a grade that Table 15 lacks follows its rows, and says so", () => {
  expect(worked(maxGap, 600)).toBe(125);
  expect(remarks(maxGap, 600)).toContain("no row for Fe600");
});

test.each([
  [null, true],
  ["mild", true],
  ["moderate", true],
  ["severe", false],
  ["very severe", false],
  ["extreme", false],
] as const)("the note to Table 15: with exposure %s, that it holds above fy = 300 is %s", (exposure, holds) => {
  expect(table15Covers(exposure, 301)).toBe(holds);
  expect(table15Covers(exposure, 300)).toBe(true);
});
