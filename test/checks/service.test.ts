import { expect, test } from "@jest/globals";
import { checkSchedule } from "../../src";
import { DESIGN } from "../support/formulas";
import { check, design, tableOf } from "../support/schedules";
import { byZone, compared, near } from "./beams";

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
  expect(compared({ ...beam, Exposure: "moderate" }, "wcr on the side face ≤ wcr,max")).toEqual([
    expect.closeTo(0.194, 2),
    0.2,
  ]);
  expect(check({ ...beam, Exposure: "moderate", Ms: 220 })).toMatchObject({ Status: "FAIL", Governs: "crack width" });
  expect(check({ ...beam, Exposure: "mild", Mu: 320, Ms: 315 }).Message).toContain("where Annex F ends");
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

// Calculated apart from the solver: d = 402, dc = 44, and m = 8 gives x = 131.2 and Icr = 9.751e8.
const SHALLOW = {
  ...{ b: 300, D: 450, cover: 30, fck: 25, fy: 500, Span: 7000, Support: "simple", Vu: 60 },
  ...{ Bottom: "4-T20", Top: "2-T12", Stirrups: "2L-T8@150", Exposure: "mild", Permanent: 0.7 },
};
const BOTH = { ...SHALLOW, Options: "deflection=calculate cracks=check" };
const CANTILEVER = { Support: "cantilever", Span: 3500, Bottom: "2-T12", Top: "4-T20" };
const CONTINUOUS = { Support: "continuous", Span: 9000, Top: "4-T20", ...byZone("Mu", -100, "", -100) };
const totalOf = (beam) => compared(beam, "a,total ≤ a,max")[0];
const widestOf = (beam) => Math.max(...compared(beam, "wcr ≤ wcr,max").filter((_, i) => i % 2 === 0));

test.each([
  [{ Ms: 100 }, "Ms is 100 and Mu is 0 kNm, sagging"],
  [{ Ms: 100, Vu: "" }, "Ms is 100 and Mu is 0"],
  [{ Ms: 120, Mu: 0 }, "Ms is 120 and Mu is 0"],
  [{ Ms: 101, Mu: 100, Span: "" }, "Ms is 101 and Mu is 100"],
  [{ ...CANTILEVER, Ms: 100 }, "Ms is 100 and Mu is 0 kNm, hogging"],
  [{ ...CONTINUOUS, Ms: 130 }, "Ms is 130 and Mu is 0 kNm, sagging"],
  [{ Mu: 100, Permanent: 1.2 }, "at most 1"],
  [{ Mu: 100, Permanent: -0.1 }, "above 0"],
])("%j is an error, with or without the options", (more, words) => {
  for (const beam of [SHALLOW, BOTH]) expect(check({ ...beam, ...more })).toMatchObject(error(words));
});

test("DESIGN too refuses an Ms above Mu", () => {
  expect(design({ ...SHALLOW, Mu: 50, Ms: 100 })).toMatchObject(error("Ms is 100 and Mu is 50"));
});

test.each([
  [{ Mu: 150, Ms: 100 }, 28.4, 28, 0.179],
  [{ Mu: 150, Ms: 120 }, 33.8, 28, 0.219],
  [{ ...CANTILEVER, Mu: -150, Ms: 100 }, 23.2, 14, 0.179],
])("%j deflects by %d mm against %d, and cracks by %d mm", (more, total, limit, width) => {
  const beam = { ...BOTH, ...more };
  expect(compared(beam, "a,total ≤ a,max")).toEqual(near([total, limit]));
  expect(widestOf(beam)).toBeCloseTo(width, 3);
  expect(check(beam).Status).toBe("FAIL");
});

test("an Ms far from Mu/1.5 gets a remark", () => {
  const doubted = (Ms) => check({ ...SHALLOW, Mu: 120, Ms }).Message.includes("Ms is usually near 80");
  expect([59, 61, 83, 85].map(doubted)).toEqual([true, false, false, true]);
});

test("ends that sag add to the deflection, and a parabola from 0 adds nothing", () => {
  // 31.5 mm with the 140 kNm of mid-span itself; the middle zone's greatest moment is 145 kNm.
  for (const Support of ["simple", "continuous"]) {
    const beam = { ...BOTH, Support, ...byZone("Mu", 150, 140, 150) };
    expect(totalOf(beam)).toBeCloseTo(32.55, 1);
    expect(totalOf({ ...beam, Ms: 140 / 1.5 })).toBeCloseTo(31.5, 1);
    expect(check(beam).Status).toBe("FAIL");
  }
  expect(totalOf({ ...BOTH, ...byZone("Mu", 0, 150, 0) })).toBeCloseTo(28.4, 1);
  expect(totalOf({ ...BOTH, Mu: 150, Bottom: "", ...byZone("Bottom", "4-T20", "4-T20", "4-T20") })).toBeCloseTo(
    28.4,
    1,
  );
});

test("crack width is listed, and replaces the remark on Table 15, only where it is calculated", () => {
  const severe = { ...BOTH, Exposure: "very severe" };
  const [bent, unbent] = [check({ ...severe, Mu: 50 }), check(severe)];
  expect(bent.Checked).toContain("crack width");
  expect(bent.Message).not.toContain("Table 15");
  expect(unbent.Checked).not.toContain("crack width");
  expect(unbent.Message).toMatch(/Cracks are not checked.*Table 15/);
});

test("axial tension and a deep beam's lever arm raise the stress in the bars", () => {
  const beam = { ...BEAM, Top: "3-T25", Options: "cracks=0.3" };
  const stress = (more) => compared({ ...beam, ...more }, "fs ≤ fs,max")[0];
  expect(stress({ Nt: 45 }) - stress({})).toBeCloseTo(30e3 / 1472.6, 2);
  expect(stress({ Mu: "", Pu: -300 })).toBeCloseTo(200e3 / 1472.6, 1);
  expect(widestOf({ ...beam, Nt: 45 })).toBeGreaterThan(widestOf(beam));
  expect(check({ ...beam, Nt: 45 }).Message).toContain("whole depth: that is not checked");
  // 29.2: z = 0.2 (1200 + 2 × 750) = 540 mm.
  expect(stress({ Span: 1.2 })).toBeCloseTo(200e6 / (1472.6 * 540), 1);
});

test.each([
  [{ Mu: 330 }, "cracks=0.2"],
  [{ D: 1200, Mu: 700 }, "cracks=0.1"],
  [{ D: 1200, Span: 2, Mu: 500 }, "cracks=0.1"],
])("DESIGN of %j cures the side face for %s with side bars", (more, options) => {
  const beam = { Mark: "B1", ...BEAM, fy: 500, Vu: 100, ...more };
  expect(design(beam, options)).toMatchObject({ Status: "PASS", Side: expect.stringMatching(/T1\d/) });
  expect(checkSchedule(DESIGN(tableOf(beam), options))[0].Status).toBe("PASS");
});

test("the dead load lasts, whatever Permanent says", () => {
  const section = { b: 300, D: 500, cover: 25, fck: 25, fy: 500, Bottom: "4-T20", Top: "2-T12", Stirrups: "2L-T8@150" };
  const result = (Permanent) =>
    check({ ...section, Span: 6.5, Support: "simple", Dead: 14, Permanent }, "deflection=calculate creep=theta");
  expect(result(0.3)).toMatchObject({ Status: "FAIL", Utilisation: result(1).Utilisation });
  expect(result(0.3).Message).toContain("Permanent is taken as 1.00");
});
