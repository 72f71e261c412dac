import { expect, test } from "@jest/globals";
import { BEAM, compared, expectLimit, expectRemark, GIVEN_DEPTH } from "./beams";

test("torsion in one zone asks for 0.1% of a web over 450 mm", () => {
  const beam = { ...BEAM, Top: "4-T12", Vu: 10, "Tu left": 20, Options: "forces=greatest" };
  expectRemark("Side-face steel of 180 mm²", beam, { "Tu left": 0 });
  expectLimit("side face", beam, "Side", "1-T12 EF", "1-T10 EF");
});

test("with no cover, the bars divide the depth less D − d at each face", () => {
  const beam = { ...GIVEN_DEPTH, D: 900, d_eff: 850, Side: "1-T16 EF" };
  expect(compared(beam, "their spacing ≤ s,side")).toEqual([400, 300]);
});
