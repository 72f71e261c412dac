import { expect, test } from "@jest/globals";
import { BEAM, compared, expectLimit, expectRemark, GIVEN_DEPTH, near, UNLOADED } from "./beams";

test("a beam takes no more than 0.08 × 25 × 300 × 600 = 360 kN, and says that less is disregarded", () => {
  expectLimit("axial force", BEAM, "Pu", 360, 361);
  expectRemark("is disregarded", { ...BEAM, Pu: 360 }, { Pu: 361 });
  expectRemark("is disregarded", { ...BEAM, Pu: 50 }, { Pu: -50 });
});

test("all the bars carry 1595.9 mm² × 361.05 N/mm²", () => {
  expect(compared({ ...BEAM, Nt: 100 }, "Nt ≤ what all the bars carry")).toEqual(near([100, 576.2]));
});

test("the top bars take 252/508 of a tension, so 122.5 kN of them allow 246.9 kN", () => {
  expectLimit("axial force", { ...UNLOADED, Mu: 10 }, "Nt", 246, 248);
  expectLimit("axial force", UNLOADED, "Nt", 246, 248);
});

test("a face with no steel fails unless the moment outweighs Nt (d − D/2) = 25 kNm", () => {
  const beam = { ...GIVEN_DEPTH, Nt: 100 };
  expectLimit("axial force", beam, "Mu", 26, 24);
  expectLimit("axial force", beam, "Mu", -26, -24);
  // Half of 100 kN at 361.05 N/mm².
  expectRemark("needs 139 mm² of top steel, which is not given", beam, { Nt: "" });
  expectLimit("axial force", { ...BEAM, Nt: 100 }, "Top", "3-T12", "nil");
});

test("a flange does not lessen the moment that must outweigh the tension", () => {
  expectLimit("axial force", { ...GIVEN_DEPTH, bf: 1200, Df: 120, Nt: 100 }, "Mu", 26, 24);
});
