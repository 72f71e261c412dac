import { expect, test } from "@jest/globals";
import { check } from "../support/schedules";
import { BEAM, expectLimit, GIVEN_DEPTH } from "./beams";

test("two hours need 200 mm of width, and 40 mm of cover or 30 mm where continuous", () => {
  const beam = { ...BEAM, Fire: 2, cover: 40, Bottom: "3-T16", Mu: 50 };
  expectLimit("fire", beam, "b", 200, 199);
  expectLimit("fire", beam, "cover", 40, 39);
  expectLimit("fire", { ...beam, Support: "continuous" }, "cover", 30, 29);
});

test("it needs the cover", () => {
  expect(check({ ...GIVEN_DEPTH, Fire: 2 }).Message).toContain("cover is missing");
});
