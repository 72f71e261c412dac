import { expect, test } from "@jest/globals";
import { TRACE } from "../support/formulas";
import { check, design, tableOf } from "../support/schedules";
import { compared, expectLimit, expectRemark, near } from "./beams";

const SECTION = { b: 300, D: 600, fck: 20, fy: 415, Mu: 30, Vu: 20, Tu: 20, Options: "method=wsm" };
/** b1 = 220 and d1 = 520. pt = 0.5, so τc = 0.30 (Table 23). Asv = 157.08 mm², and σsv = 230. */
const BEAM = { ...SECTION, d_eff: 560, dc: 40, Bottom: 840, Top: 840, Stirrups: "2L-T10@150" };
const HOOPS = "sv ≤ min(sv,t, sv,e)";

test("B-6.3: τve = (20 + 1.6 × 20 / 0.3) kN over 300 × 560, up to Table 24", () => {
  expect(compared(BEAM, "τve ≤ τc,max")).toEqual(near([0.754, 1.8], 3));
  // 1.8 N/mm² is 302.4 kN, which a torsion of 52.95 kNm reaches.
  expectLimit("torsion", { ...BEAM, Bottom: 1800, Top: 1800, Stirrups: "2L-T16@100" }, "Tu", 52.9, 53);
});

test("B-6.3: up to τc, which is 50.4 kN, torsion needs no steel", () => {
  expect(check({ ...BEAM, Tu: 5.69 }).Demand).toBe(30);
  expect(check({ ...BEAM, Tu: 5.71 }).Demand).toBeCloseTo(30 + (5.71 * 3) / 1.7);
  expectRemark("needs closed links, and none are given (B-6.4.3)", { ...BEAM, Stirrups: "" }, { Tu: 5.69 });
});

test("B-6.4.2: Mt = 35.29 kNm adds to the moment, and reverses it", () => {
  expect(compared(BEAM, "Me1 ≤ MuR")[0]).toBeCloseTo(65.294);
  expect(compared(BEAM, "Me2 ≤ MuR")[0]).toBeCloseTo(5.294);
  expect(compared({ ...BEAM, Mu: 36 }, "Me2 ≤ MuR")).toEqual([]);
});

test("B-6.4.3: Asv/sv = T / (b1 d1 σsv) + V / (2.5 d1 σsv), and at least (τve − τc) b / σsv", () => {
  expect(compared(BEAM, HOOPS)).toEqual(near([150, 157.08 / 0.827]));
  expect(compared({ ...BEAM, fyv: 250 }, HOOPS)).toEqual(near([150, (157.08 / 0.827) * (140 / 230)]));
  expect(compared({ ...BEAM, Vu: 200, Tu: 5 }, HOOPS)).toEqual(near([150, 114.78]));
  expectLimit("torsion", { ...BEAM, Tu: 30 }, "Stirrups", "2L-T10@130", "2L-T10@131");
});

test("B-6.1: compatibility torsion is disregarded", () => {
  expectRemark("does not need it (B-6.1)", { ...BEAM, Options: "method=wsm torsion=compatibility" }, { Tu: "" });
});

test("the trace has the clauses and symbols of working stress", () => {
  const trace = TRACE(tableOf({ Mark: "B1", ...BEAM }), "B1").join("\n");
  expect(trace).toMatch(/B-6\.3,Ve = V \+ 1\.6 Ts[^]*B-6\.4\.2,Me2[^]*B-6\.4\.3,sv,t = σsv/);
  expect(trace).not.toMatch(/\b[MVT]u|,41\./);
});

test("a design carries the torsion", () => {
  // With 8 mm links, b1 = 208 and d1 is about 510: Asv/sv = 0.888, so sv ≤ 113 mm.
  const designed = design({ ...SECTION, cover: 30 });
  expect(designed).toMatchObject({ Status: "PASS", Stirrups: "2L-T8@100" });
  expect(check(designed)).toMatchObject({ Status: "PASS", Demand: expect.closeTo(65.294) });
});
