import { expect, test } from "@jest/globals";
import { check } from "../support/schedules";
import { BEAM, byZone, expectRemark, GIVEN_DEPTH, UNLOADED } from "./beams";

test("says which moment a loaded beam lacks", () => {
  expectRemark("No bending moment is given", { ...BEAM, Mu: "" }, { Mu: 10 });
  const ends = { ...UNLOADED, Span: 4, Support: "continuous", ...byZone("Mu", -30, "", -30) };
  expectRemark("No hogging moment", { ...ends, ...byZone("Mu", 0, 50, 0) }, { "Mu left": -5 });
  for (const change of [{ "Mu mid": 20 }, { "Mu mid": -20 }, { Dead: 5 }, { Imposed: 5 }])
    expectRemark("No moment is given at mid-span", ends, change);
  const cantilever = { ...ends, Support: "cantilever", ...byZone("Mu", "", -10, "") };
  for (const root of ["Mu left", "Mu right"])
    expectRemark("No moment is given at the root", cantilever, { [root]: -30 });
});

test("says where compression steel has no depth, and where d_eff is more than the bars leave", () => {
  const beam = { ...GIVEN_DEPTH, Ast: "", Bottom: "4-T20", Top: "3-T12" };
  expectRemark("steel in compression is not counted", beam, { dc: 50 });
  expectRemark("leave only 552 mm", { ...BEAM, d_eff: 555 }, { d_eff: 554 });
});

test("the imposed load of a beam with no load is that of its weakest zone, less the dead load", () => {
  // 3-T12 at d = 556 resist 65.8 kNm.
  const allowed = (beam) =>
    Number(/imposed load of ([\d.]+)/.exec(check({ ...UNLOADED, Span: 3, ...beam }).Message)?.[1]);
  expect(allowed({ Support: "cantilever" })).toBeCloseTo((2 * 65.8) / (1.5 * 9) - 4.5, 1);
  expect(allowed({ Support: "simple", "Bottom ends": "3-T12", Bottom: "3-T16" })).toBeCloseTo(
    (8 * 65.8) / 0.75 / (1.5 * 9) - 4.5,
    0,
  );
  expectRemark("Flexure allows", { ...UNLOADED, Span: 3, Support: "simple" }, { Support: "continuous" });
  expectRemark("leaves nothing", { ...UNLOADED, Span: 5, Support: "cantilever" }, { Span: 3 });
});
