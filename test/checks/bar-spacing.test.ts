import { expect, test } from "@jest/globals";
import { BEAM, compared, expectLimit, expectRemark } from "./beams";

test("the depth holds two covers, two links, both layers and a gap of the largest bar", () => {
  const needed = [2 * (30 + 8) + 20 + 12 + 20, 600];
  expect(compared(BEAM, "D,req ≤ D")).toEqual(needed);
  expect(compared({ ...BEAM, Top: "4-T20", Bottom: "3-T12" }, "D,req ≤ D")).toEqual(needed);
});

test("a lone bar leaves the rest of the 224 mm between the links bare", () => {
  expect(compared({ ...BEAM, Bottom: "1-T25" }, "the clear gap ≤ s,max")).toEqual([199, 180]);
});

test("five 25 mm bars need 225 mm, although the other face has no bars", () => {
  expectLimit("bar spacing", { ...BEAM, fck: 40, Top: "nil", Bottom: "5-T25 / 2-T12" }, "b", 301, 300);
});

test("says where Table 15 does not hold", () => {
  expectRemark("Table 15 does not cover", { ...BEAM, Exposure: "extreme" }, { Exposure: "mild" });
});

test("bars called out in one zone are checked, although the others give an area", () => {
  const beam = { ...BEAM, fck: 40, d_eff: 530, Top: "nil", Bottom: "", "Bottom ends": 1256 };
  expectLimit("bar spacing", beam, "Bottom mid", "4-T20", "6-T20 / 2-T12");
});
