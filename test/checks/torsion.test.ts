import { expect, test } from "@jest/globals";
import { check } from "../support/schedules";
import { BEAM, byZone, compared, expectRemark, GIVEN_DEPTH, near, UNLOADED } from "./beams";

const beam = { ...BEAM, Tu: 20, Stirrups: "2L-T10@100" };

test("hoops need two legs, and a bar in each corner", () => {
  expect(check(beam).Status).toBe("PASS");
  expect(check({ ...beam, Stirrups: "1L-T16@100" }).Message).toContain("needs closed links");
  for (const face of ["Top", "Bottom"])
    expectRemark("Torsion needs a bar in each corner", { ...beam, [face]: "1-T32" }, { [face]: "2-T25" });
});

test("with no cover, the corner bars lie D − d from each face, or dc where that is more", () => {
  const given = { ...GIVEN_DEPTH, Tu: 20, Stirrups: "2L-T10@100" };
  // b1 = 200 and d1 = 500, then 160 and 460.
  expect(compared(given, "sv ≤ sv,hoop").slice(-2)).toEqual([100, 175]);
  expect(compared({ ...given, Asc: "2-T12", dc: 70 }, "sv ≤ sv,hoop").slice(-2)).toEqual([100, 155]);
});

test("torsion alone is a load, and in one zone is enough to be checked", () => {
  expect(check({ ...UNLOADED, Tu: 1 }).Status).toBe("PASS");
  const zoned = { ...UNLOADED, "Tu left": 60 };
  // τve = 1.6 × 60 / 0.3 = 320 kN over 300 × 552.
  expect(compared({ ...zoned, Options: "forces=greatest" }, "τve ≤ τc,max")).toEqual(near([1.932, 3.1], 2));
  expectRemark("No torsion is given for the right zone", zoned, { "Tu right": 5 });
});

test("says what it disregards, and what it does not", () => {
  const compatible = { ...UNLOADED, Mu: 20, ...byZone("Tu", 9, 1, 4), Options: "torsion=compatibility" };
  expectRemark("A torsion of 9 kNm is disregarded", compatible, { Support: "cantilever" });
  expectRemark("needs its torsion for equilibrium", { ...compatible, Support: "cantilever" }, { Options: "" });
  expectRemark("minimum links are still required", { ...GIVEN_DEPTH, Tu: 1 }, { Stirrups: "2L-T8@150" });
});

test("Mt = 20 × (1 + 600/300) / 1.7 adds to the moment", () => {
  expect(compared(beam, "Me1 ≤ MuR")[0]).toBeCloseTo(135.29);
});
