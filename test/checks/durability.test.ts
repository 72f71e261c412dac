import { expect, test } from "@jest/globals";
import { BEAM, compared, expectLimit, expectRemark, GIVEN_DEPTH } from "./beams";

test("the concrete over the largest bar of either face is the cover and the thinnest link", () => {
  const beam = { ...BEAM, cover: 20, Top: "3-T32", "Stirrups left": "2L-T12@150" };
  expect(compared(beam, "c,bar ≤ the concrete over the bar")).toEqual([32, 28]);
  expectLimit("cover", beam, "cover", 24, 23);
});

test("says where the nominal cover is below the bar, or is not given", () => {
  expectRemark("nominal cover is less than the 25 mm", { ...BEAM, Bottom: "3-T25", cover: 24 }, { cover: 25 });
  expectRemark("cover is not given", { ...GIVEN_DEPTH, Exposure: "mild" }, { cover: 30 });
});
