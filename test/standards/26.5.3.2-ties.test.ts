import { expect, test } from "@jest/globals";
import { legsToTie, tieDiameter, tiePitch } from "../../src/core/standards/is456/26.5.3.2-ties";
import { worked } from "./worked";

test("26.5.3.2(c): the pitch is the least of the width, 16 diameters and 300 mm", () => {
  expect(worked(tiePitch, 230, 20)).toBe(230);
  expect(worked(tiePitch, 230, 12)).toBe(192);
  expect(worked(tiePitch, 400, 25)).toBe(300);
});

test("26.5.3.2(c): a tie is a quarter of the largest bar, and at least 6 mm", () => {
  expect([16, 32].map(tieDiameter)).toEqual([6, 8]);
});

test("26.5.3.2(b): corner and alternate bars are tied up to a pitch of 75 mm, and all bars beyond", () => {
  const counts = [0, 1, 2, 3, 4, 5, 6, 7];
  expect(counts.map((bars) => legsToTie(bars, 75))).toEqual([0, 1, 2, 2, 3, 3, 4, 4]);
  expect(counts.map((bars) => legsToTie(bars, 76))).toEqual(counts);
});
