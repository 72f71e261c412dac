import { expect, test } from "@jest/globals";
import { checkSchedule } from "../../src";
import { DESIGN } from "../../src/functions";
import { check, design, tableOf } from "../support/schedules";
import { compared } from "./beams";

const BEAM = { b: 300, D: 750, cover: 30, fck: 25, fy: 415, Bottom: "3-T25", Span: 8, Support: "simple", Mu: 300 };
const CALCULATED = { ...BEAM, Options: "deflection=calculate", Permanent: 1 };
const error = (words) => ({ Status: "ERROR", Message: expect.stringContaining(words) });

// By hand: m = 8, Ast = 1472.6 and d = 699.5 give x = 198.4 and Icr = 3.739e9; Igr = 1.0547e10 and Mcr = 98.44.
const ieff = (M, x, Icr) =>
  Icr / Math.max(Icr / 1.0547e10, Math.min(1, 1.2 - (98.44 / M) * (1 - x / 2098.5) * (1 - x / 699.5)));
const elastic = (M, E, I) => (5 * M * 1e6 * 8000 ** 2) / (48 * E * I);

test("Annex C is held to both limits of 23.2", () => {
  const shortTerm = elastic(200, 25_000, ieff(200, 198.4, 3.739e9));
  // With m = 20.8: x = 289.4 and Icr = 7.575e9.
  const crept = elastic(200, 25_000 / 2.6, ieff(200, 289.4, 7.575e9));
  const shrinkage = (0.125 * 0.72 * Math.sqrt(0.7017) * 0.0003 * 8000 ** 2) / 750;
  expect(compared(CALCULATED, "a,total ≤ a,max")).toEqual([expect.closeTo(crept + shrinkage, 1), 32]);
  expect(compared(CALCULATED, "a,late ≤ a,max")).toEqual([expect.closeTo(crept + shrinkage - shortTerm, 1), 20]);
  expect(check(CALCULATED).Message).toContain("Mu/1.5");
  expect(compared({ ...CALCULATED, Mu: 330, Ms: 200 }, "a,total ≤ a,max")[0]).toBeCloseTo(crept + shrinkage, 1);
  expect(check({ ...CALCULATED, Span: 14 })).toMatchObject({ Status: "FAIL", Governs: "deflection" });
});

test("hogging relieves only a continuous span, and a cantilever's load is at its tip", () => {
  const total = (more) => compared({ ...CALCULATED, Top: "3-T25", ...more }, "a,total ≤ a,max")[0];
  const zoned = { Mu: "", "Mu left": -300, "Mu mid": 300, "Mu right": -300 };
  expect(total(zoned)).toBeCloseTo(total({}), 6);
  expect(total({ ...zoned, Support: "continuous" })).toBeLessThan(total({}));
  // 1.5 × (5.625 + 19.375) × 4² / 2 = 300 kNm. With equal steel there is no shrinkage, so the ratio is that of 1/3 to 1/4.
  const cantilever = { Support: "cantilever", Span: 4 };
  expect(total({ ...cantilever, Mu: -300 }) / total({ ...cantilever, Mu: "", Dead: 19.375 })).toBeCloseTo(4 / 3, 6);
});

test("Annex F is checked against the exposure, and ends at 0.8 fy", () => {
  const beam = { ...BEAM, Options: "cracks=check" };
  // fs = 8 × 200e6 × 501.1 / 3.739e9.
  expect(compared({ ...beam, Exposure: "mild" }, "fs ≤ fs,max")).toEqual([expect.closeTo(214.4, 0), 332]);
  expect(check({ ...beam, Exposure: "mild" })).toMatchObject({
    Status: "PASS",
    Checked: expect.stringContaining("crack width"),
  });
  // On the side face 480 mm down: εm = 4.97e-4 and acr = 212.7 mm, so the width is 0.194 mm.
  expect(compared({ ...beam, Exposure: "moderate" }, "wcr ≤ wcr,max")).toEqual([expect.closeTo(0.194, 2), 0.2]);
  expect(check({ ...beam, Exposure: "moderate", Ms: 220 })).toMatchObject({ Status: "FAIL", Governs: "crack width" });
  expect(check({ ...beam, Exposure: "mild", Ms: 315 }).Message).toContain("where Annex F ends");
});

test("neither the lasting share nor the exposure is assumed", () => {
  expect(check({ ...CALCULATED, Permanent: "" })).toMatchObject(error("Permanent is missing"));
  expect(check(BEAM, "cracks=check")).toMatchObject(error("Exposure is missing"));
});

test.each([
  [{ D: 600, Mu: 200 }, "cracks=0.1"],
  [{ D: 500, Span: 9, Mu: 150, Permanent: 0.7 }, "deflection=calculate"],
])("DESIGN of %j meets %s, and CHECK agrees", (more, options) => {
  const beam = { Mark: "B1", ...BEAM, Vu: 100, ...more };
  const { Status, Utilisation } = design(beam, options);
  expect(Status).toBe("PASS");
  expect(checkSchedule(DESIGN(tableOf(beam), options))[0]).toMatchObject({ Status, Utilisation });
});
