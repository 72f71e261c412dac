import { expect, test } from "@jest/globals";
import { fireCover, fireWidth, LONGEST_FIRE, minCover } from "../../src/core/standards/is456/26.4-cover";
import { remarks, worked } from "./worked";

test.each([
  ["mild", 20, 15, 20],
  ["moderate", 30, 30, 30],
  ["severe", 45, 45, 40],
  ["very severe", 50, 50, 45],
  ["extreme", 75, 75, 75],
])("Table 16: %s exposure needs %d mm; %d with bars of 12 mm; %d from M35", (exposure, plain, smallBars, dense) => {
  expect(worked(minCover, exposure, 34, 13)).toBe(plain);
  expect(worked(minCover, exposure, 34, 0)).toBe(plain);
  expect(worked(minCover, exposure, 34, 12)).toBe(smallBars);
  expect(worked(minCover, exposure, 35, 13)).toBe(dense);
});

test("a reduction by the notes is named", () => {
  expect(remarks(minCover, "mild", 20, 12)).toBe("mild exposure, less 5 mm by the table's notes");
  expect(remarks(minCover, "mild", 20, 20)).toBe("mild exposure");
});

test("26.4.1: the cover is not less than the bar", () => expect(worked(minCover, "mild", 20, 25)).toBe(25));

test.each([
  [0.5, 20, 20, 200],
  [1, 20, 20, 200],
  [1.5, 20, 20, 200],
  [2, 40, 30, 200],
  [3, 60, 40, 240],
  [4, 70, 50, 280],
])("Table 16A and Fig. 1: %d hours need covers of %d and %d, and a width of %d", (hours, simple, continuous, width) => {
  for (const period of [hours, hours - 0.4]) {
    expect(worked(fireCover, period, "simple")).toBe(simple);
    expect(worked(fireCover, period, "cantilever")).toBe(simple);
    expect(worked(fireCover, period, "continuous")).toBe(continuous);
    expect(worked(fireWidth, period)).toBe(width);
    expect(remarks(fireCover, period, "cantilever")).toBe(`${hours} h, simply supported`);
  }
});

test("a fire longer than the table is refused", () => {
  expect(LONGEST_FIRE).toBe(4);
  expect(() => fireCover(4.1, "simple")).toThrow("Table 16A stops at 4 hours");
  expect(() => fireWidth(4.1)).toThrow("Table 16A stops at 4 hours");
});
