import { test } from "@jest/globals";
import { BEAM, expectLimit, expectRemark, GIVEN_DEPTH } from "./beams";

test("the bars reach Ld = 20 × 361.05 / (4 × 2.24) = 805.9 mm", () => {
  expectLimit("development length", BEAM, "Anchorage", 806, 805);
});

test("at a simple support L0 adds to M1/V = 218 kNm / 400 kN = 545 mm", () => {
  expectLimit("development length", { ...BEAM, Vu: 400, Stirrups: "4L-T10@100" }, "L0", 266, 256);
});

test("says what it could not check", () => {
  expectRemark("L0 is not checked", { ...BEAM, L0: 300, Vu: "" }, { Vu: 80 });
  expectRemark("L0 is not checked", { ...BEAM, L0: 300, Mu: -30, Bottom: "nil" }, { Bottom: "4-T20" });
  expectRemark("anchorage is not checked", { ...GIVEN_DEPTH, Ast: 1256, Anchorage: 900 }, { Ast: "4-T20" });
});
