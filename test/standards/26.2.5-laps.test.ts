import { expect, test } from "@jest/globals";
import {
  isThinCover,
  LAP_SHARE,
  lapFactor,
  lapLength,
  STAGGER,
  THICKEST_LAPPED_BAR,
} from "../../src/core/standards/is456/26.2.5-laps";
import { worked } from "./worked";

test("26.2.5 and 26.2.5.1(a), (b): half the bars, none over 32 mm, staggered by 1.3 laps", () => {
  expect([LAP_SHARE, THICKEST_LAPPED_BAR, STAGGER]).toEqual([0.5, 32, 1.3]);
});

test.each([
  ["tension", 971, 20, 971],
  ["tension", 500, 20, 600],
  ["tension", 150, 6, 200],
  ["direct tension", 971, 20, 1942],
  ["direct tension", 250, 20, 600],
  ["compression", 777, 20, 777],
  ["compression", 400, 20, 480],
  ["compression", 120, 6, 144],
])("26.2.5.1(c), (d): in %s, Ld = %d and φ = %d lap %d", (sense, Ld, phi, lap) => {
  expect(worked(lapLength, Ld, phi, sense, 1)).toBe(lap);
});

test("26.2.5.1(c): cover under 2φ is thin, so 33 mm is thin from T20", () => {
  expect([isThinCover(33, 16), isThinCover(33, 20), isThinCover(40, 20)]).toEqual([false, true, false]);
});

test("26.2.5.1(c): one condition multiplies a lap by 1.4, and both by 2", () => {
  const factors = [lapFactor(false, false), lapFactor(true, false), lapFactor(false, true), lapFactor(true, true)];
  expect(factors).toEqual([1, 1.4, 1.4, 2]);
  expect(worked(lapLength, 971, 20, "tension", 2)).toBe(1942);
  expect(worked(lapLength, 500, 20, "tension", 1.4)).toBe(840);
});
