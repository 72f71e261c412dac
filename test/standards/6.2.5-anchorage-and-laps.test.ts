import { expect, test } from "@jest/globals";
import { jointAnchorage, lapFreeLength, LINKS_AT_LAP } from "../../src/core/standards/is13920/6.2.5-anchorage-and-laps";

test("6.2.5: Ld + 10φ, less 8φ for the bend", () => expect(jointAnchorage(971, 20)).toBe(971 + 200 - 160));

test("6.2.6.1: no lap within 2d of a face, nor within a quarter of the clear span", () => {
  expect([lapFreeLength(550, 4000), lapFreeLength(550, 6000)]).toEqual([1100, 1500]);
});

test("6.2.6.1: links along a lap are at most 150 mm apart", () => expect(LINKS_AT_LAP).toBe(150));
