// Each expected value is from IS 13920:2016 or from statics, by hand. The hinge moments are from a separate bisection.
import { describe, expect, test } from "@jest/globals";
import { remediesFor } from "../../src/run/remedies";
import { steelOf } from "../referee/referee";
import { momentCapacity } from "../referee/section";
import { check, design, tableOf, traceOf } from "../support/schedules";
import { byZone, compared, expectRemark, forcesOf, near } from "./beams";
import { runOf } from "../support/runs";

/** Its hinges are 291.36 and 423.80 kNm at the left, and 291.31 and 323.08 at the right: sway gives 182.03 and 156.40 kN. */
const FRAME = {
  b: 300,
  D: 600,
  d_eff: 550,
  dc: 50,
  cover: 30,
  bf: 1400,
  Df: 125,
  fck: 25,
  fy: 500,
  Span: 6,
  "Clear span": 5.5,
  Support: "continuous",
  Seismic: "yes",
  Vg: 115.5,
  Bottom: "4-T20",
  ...byZone("Top", "4-T25", "3-T20", "3-T25"),
  ...byZone("Stirrups", "2L-T10@100", "2L-T10@100", "2L-T10@100"),
  ...byZone("Mu", -300, 150, -250),
  ...byZone("Vu", 210, 150, 200),
};
const SECTION = {
  b: 300,
  D: 600,
  d_eff: 550,
  dc: 50,
  fck: 25,
  fy: 500,
  "Clear span": 5.5,
  Seismic: "yes",
  Vg: 50,
  Top: "3-T20",
  Bottom: "3-T20",
  Stirrups: "2L-T10@100",
  Mu: 100,
};
const NO_STEEL = { Bottom: "", ...byZone("Top", "", "", ""), ...byZone("Stirrups", "", "", ""), d_eff: "", dc: "" };
const shearsOf = (beam) => forcesOf({ Top: "", Stirrups: "", ...beam }, "Vu");

/** The beam passes with the first change, and the clause fails it with the second. */
function expectClause(clause, beam, passes, fails) {
  expect(check({ ...beam, ...passes })).toMatchObject({ Status: "PASS" });
  expect(check({ ...beam, ...fails })).toMatchObject({
    Status: "FAIL",
    Message: expect.stringContaining(`(IS 13920 ${clause}).`),
  });
}

describe("the section", () => {
  test.each([
    ["5.2", { fck: 20 }, { fck: 15 }],
    ["5.3", { fy: 415 }, { fy: 250 }],
    ["5.3", { fyv: 415 }, { fyv: 250 }],
    ["5.3", { fy: 550 }, { fy: 600 }],
    ["6.1", { Pu: 360 }, { Pu: 361 }],
    ["6.1.2", { b: 200 }, { b: 199 }],
    ["6.1.3", { "Clear span": 2.4, Vg: 10 }, { "Clear span": 2.39, Vg: 10 }],
    // 0.24 × 5 / 500 × 300 × 600 = 432, and 0.025 × 300 × 550 = 4125.
    ["6.2.1", { Top: 432 }, { Top: 431 }],
    ["6.2.1", { Top: "1-T25+1-T12", Stirrups: "2L-T10@70" }, { Top: "1-T25+1-T10", Stirrups: "2L-T10@60" }],
    ["6.2.1", {}, { Top: "" }],
    ["6.2.2", { Top: 4125, Bottom: 2100, Stirrups: "2L-T12@100" }, { Top: 4126, Bottom: 2100, Stirrups: "2L-T12@100" }],
    ["6.2.3", { Top: 1600, Bottom: 800 }, { Top: 1600, Bottom: 799 }],
    ["6.3.2", { Stirrups: "2L-T8@100" }, { Stirrups: "4L-T6@100" }],
    ["6.3.2", {}, { Stirrups: "" }],
    ["6.3.5", {}, { Stirrups: "2L-T10@101" }],
    ["6.3.5", { Top: "3-T16", Stirrups: "2L-T10@96" }, { Top: "3-T16", Stirrups: "2L-T10@97" }],
    ["6.3.5", { d_eff: 360, Stirrups: "2L-T10@90" }, { d_eff: 360, Stirrups: "2L-T10@91" }],
  ])("%s allows %j and not %j", (clause, passes, fails) => expectClause(clause, SECTION, passes, fails));

  test("a quarter of 4-T25 is 490.9 mm², at either face", () => {
    expectClause("6.2.4", FRAME, { "Top mid": 491 }, { "Top mid": 490 });
    const light = { ...FRAME, "Mu mid": 50, "Mu+ mid": 50 };
    expect(check({ ...light, "Bottom mid": 490 }).Message).toContain(
      "Mid, bottom: The steel of 490 mm² is below a quarter",
    );
  });

  test("the row gives advice, and says what is not checked", () => {
    expectRemark("needs M25", { ...SECTION, fck: 20 }, { fck: 25 });
    expectRemark("preferably be above 0.3", { ...SECTION, D: 1000 }, { D: 999 });
    expectRemark("6φ are not checked", { ...SECTION, Top: 900 }, { Top: "3-T20" });
    expectRemark("confinement area of 7.6", SECTION, { Seismic: "no" });
    expectRemark("Vg is not used", { ...SECTION, Seismic: "" }, { Seismic: true });
  });

  test.each([
    [{ "Clear span": "", Span: 6 }, "Clear span is missing"],
    [{ Options: "method=wsm" }, "needs limit state"],
    [{ Vg: "" }, "Vg is missing"],
    [{ Vg: -5 }, "(Vg) is -5"],
    [{ D: "" }, "D is missing"],
    [{ Seismic: "maybe" }, "one of yes, no"],
  ])("%j is an error", (change, words) => {
    expect(check({ ...SECTION, ...change })).toMatchObject({
      Status: "ERROR",
      Message: expect.stringContaining(words),
    });
  });
});

describe("capacity shear", () => {
  test("the ends take Vg and sway, and the middle all the sway", () => {
    // The analysis shear falls by 50 kN, so Vg falls by 0.8 × 50 × 1250 / 1500.
    expect(shearsOf(FRAME)).toEqual(near([297.53, 264.19, 271.9]));
    expect(shearsOf({ ...FRAME, "Vu mid": 200 })[1]).toBeCloseTo(297.53, 1);
    expect(shearsOf({ ...FRAME, "Vu left": 305 })[0]).toBe(305);
  });

  test("Vg is from the line loads, or else the larger end shear", () => {
    // 1.2 × 35 kN/m gives 115.5 kN at the face, and 63 kN at the quarter point.
    const forces = { ...byZone("Mu", -150, 80, -150), ...byZone("Vu", 160, 80, 160) };
    const loaded = { ...FRAME, ...forces, Vg: "", Dead: 20.5, Imposed: 10 };
    expect(shearsOf(loaded)).toEqual(near([297.53, 245.03, 271.9]));
    expect(shearsOf({ ...loaded, Vg: 100 })[0]).toBeCloseTo(297.53, 1);
    expect(shearsOf({ ...FRAME, Vg: "" })[0]).toBeCloseTo(392.03, 1);
    expectRemark("210 kN, the larger end shear", { ...FRAME, Vg: "" }, { Vg: 210 });
  });

  test("line loads do not lower a Vg that the forces show", () => {
    const light = { ...FRAME, Vg: "", Dead: 5, Imposed: 2 };
    // A free moment of 150 + 100 kNm needs 55.56 kN/m. 0.8 of that over 5.5 m gives 122.22 kN.
    expect(shearsOf({ ...light, ...byZone("Mu", -150, 100, -150), ...byZone("Vu", 170, 85, 170) })[0]).toBeCloseTo(
      122.22 + 182.03,
      1,
    );
    // End moments of 60 kNm explain 10 kN of the shear, and 0.8 × 200 kN is left.
    expect(shearsOf({ ...light, ...byZone("Mu", -60, -1, -60) })[0]).toBeCloseTo(160 + 182.03, 1);
    // 340 kNm would give 166 kN, which is more than the end shear.
    const forces = { ...byZone("Mu", -170, 170, -170), ...byZone("Vu", 140, 70, 140) };
    expect(shearsOf({ ...light, ...forces })[0]).toBeCloseTo(140 + 182.03, 1);
    expect(check(design({ ...light, ...forces, ...NO_STEEL })).Status).toBe("PASS");
  });

  test("a Vg far below what the shears need is doubted", () => {
    // 0.8 × (210 − (300 + 50) / 6) is 121 kN.
    const forces = { ...byZone("Mu", "", "", ""), ...byZone("Mu-", -300, "", -300), ...byZone("Mu+", 50, 150, 50) };
    expectRemark("the shears given need about 121 kN", { ...FRAME, ...forces, Vg: 70 }, { Vg: 115.5 });
  });

  test("each layer of bars is at its own depth, and axial compression raises the hinges", () => {
    // From the referee's section, whose stress block is integrated and not rounded.
    const shear = (beam, Pu) => {
      const row = { ...beam, Seismic: "yes", Vg: 1, Stirrups: "2L-T10@70", Mu: 1, Pu, Support: "continuous" };
      const section = steelOf({ ...beam, loading: { span: 1 } }, row)(0);
      const hinges = momentCapacity(section, "top", -1e3 * Pu) + momentCapacity(section, "bottom", -1e3 * Pu);
      return forcesOf(row, "Vu")[0] / (1 + (1.4 * hinges) / 1e6 / beam["Clear span"]);
    };
    const layered = { b: 200, D: 380, bf: 700, Df: 120, cover: 40, fck: 25, fy: 415, "Clear span": 3.35 };
    const plain = { b: 300, D: 600, cover: 30, fck: 25, fy: 500, "Clear span": 5.5, Top: "4-T20", Bottom: "3-T20" };
    expect(shear({ ...layered, Top: "2-T25+2-T16", Bottom: "5-T16" }, 0)).toBeCloseTo(1, 2);
    expect(shear(plain, 350)).toBeCloseTo(1, 2);
  });

  test("the links carry it all, up to τc,max", () => {
    // 0.87 × 415 × 157.08 × 550 / 100 = 311.92 kN, and 3.1 × 300 × 550 = 511.5 kN.
    expectClause("6.3.3", FRAME, { Vg: 129.8 }, { Vg: 130 });
    expectClause("6.3.3", FRAME, { "Stirrups mid": "2L-T10@118" }, { "Stirrups mid": "2L-T10@119" });
    const heavy = { ...FRAME, ...byZone("Stirrups", "4L-T12@100", "4L-T12@100", "4L-T12@100") };
    expect(check({ ...heavy, Vg: 329 }).Status).toBe("PASS");
    expect(check({ ...heavy, Vg: 330 }).Message).toContain("exceeds τc,max");
  });

  test("41.4.3 has no τc either", () => {
    // Ve = 297.53 + 1.6 × 3 / 0.3 = 313.53 kN needs 311.92 / 313.53 × 100 mm.
    expect(compared({ ...FRAME, Tu: 3 }, "sv ≤ min(sv,t, sv,e)").slice(0, 2)).toEqual(near([100, 99.49]));
  });

  test("only a beam that is known to be a cantilever has no sway shear", () => {
    const hogging = { ...SECTION, "Clear span": 2.5, Mu: -100, Vu: 60 };
    expect(forcesOf({ ...hogging, Support: "cantilever" }, "Vu")).toEqual([60]);
    expect(forcesOf(hogging, "Vu")[0]).toBeGreaterThan(250);
  });

  test("compression bars count even where their depth is not given", () => {
    expect(forcesOf({ ...SECTION, cover: "", dc: "" }, "Vu")).toEqual(forcesOf(SECTION, "Vu"));
  });
});

test("the middle zone has d/2, unless 2d from the face passes the quarter point", () => {
  const spaced = (mid) => ({ "Stirrups mid": `4L-T12@${mid}` });
  expectClause("6.3.5", FRAME, spaced(275), spaced(276));
  // 400 + 1100 mm is a quarter of the span.
  expectClause("6.3.5", { ...FRAME, ...spaced(150) }, { "Clear span": 5.2 }, { "Clear span": 5.19 });
});

test("the trace and the repairs know the standard", () => {
  const grid = tableOf({ Mark: "B1", ...SECTION, Top: "4-T12", Stirrups: "2L-T8@150" });
  expect(traceOf(grid, "B1")).toContain("sv,hinge = min(d / 4, 6 φ, 100) = min(550 / 4, 6 × 12, 100) = 72 mm");
  const schedule = runOf(grid, "", "check");
  expect(remediesFor(schedule, 1).map(({ edits }) => edits.map(({ value }) => value))).toEqual([["2L-T8@70"]]);
});
