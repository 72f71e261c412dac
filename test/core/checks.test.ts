import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { CHECK, TRACE } from "../support/formulas";
import { BEAM as DETAILED } from "../checks/beams";
import { between, expectNear, orNone } from "../support/arbitraries";
import { check, tableOf, traceOf } from "../support/schedules";

const GIVEN_DEPTH = { b: 300, D: 600, d_eff: 550, Ast: "4-T20", fck: 20, fy: 415, Mu: 100 };
const column = (beam, name) => CHECK(tableOf({ Mark: "B1", ...beam }), "", name)[1][0];
const trace = (beam) => traceOf(tableOf({ Mark: "B1", ...beam }), "B1");

test.each([
  ["too little steel", { ...GIVEN_DEPTH, Ast: 300, Mu: 20 }, "steel limits", /minimum of 337\.95/],
  ["too much steel", { ...GIVEN_DEPTH, fck: 80, fy: 250, Ast: 7300 }, "steel limits", /maximum of 7200/],
  [
    "too much compression steel",
    { ...GIVEN_DEPTH, Asc: 7300, dc: 50 },
    "steel limits",
    /Compression steel.*26\.5\.1\.2/,
  ],
  ["over-reinforcement with no load", { ...GIVEN_DEPTH, Ast: 1658, Mu: "" }, "flexure", /over-reinforced/],
  ["hogging with no top steel", { ...DETAILED, Top: "nil", Mu: -40 }, "flexure", /no top steel/],
  [
    "500 kN on links that carry 333",
    { b: 400, D: 500, d_eff: 450, Ast: 1800, fck: 25, fy: 415, Vu: -500, Stirrups: "2L-8@75" },
    "shear",
    /332\.98 kN/,
  ],
  [
    "Fe500 links at the spacing that 500 N/mm² would allow",
    { b: 230, D: 500, d_eff: 450, Ast: 1035, fck: 25, fy: 500, Vu: 180, Stirrups: "2L-8@170" },
    "shear",
    /143 mm or less/,
  ],
  ["shear above the concrete's with no links", { ...GIVEN_DEPTH, Vu: 100 }, "shear", /no links are given/],
  ["the shear of a line load with no links", { ...GIVEN_DEPTH, Mu: "", Span: 4, Imposed: 40 }, "shear", /133\.5 kN/],
  ["shear above τc,max", { ...DETAILED, Vu: 600, Stirrups: "4L-T12@75" }, "shear", /τc,max/],
  ["less than minimum links", { ...DETAILED, b: 400, Stirrups: "2L-T8@250" }, "links", /226 mm or less/],
  ["links too far apart", { ...DETAILED, Stirrups: "2L-T12@320" }, "links", /maximum of 300/],
  [
    "compression bars that are relied on and not tied",
    { ...DETAILED, Bottom: "5-T25", Top: "3-T16", Stirrups: "2L-T10@275" },
    "links",
    /256 mm or less/,
  ],
  ["torsion with no links", { ...GIVEN_DEPTH, Tu: 20 }, "torsion", /closed links/],
  [
    "torsion above τc,max",
    { ...DETAILED, Tu: 90, Top: "4-T20", Bottom: "4-T25", Stirrups: "2L-T20@75" },
    "torsion",
    /τve/,
  ],
  ["a slender span", { ...DETAILED, D: 300, Bottom: "3-T16", Mu: 48, Span: 8 }, "deflection", /Span\/d/],
  [
    "a cantilever over 10 m",
    { ...DETAILED, b: 500, D: 2000, Top: "6-T25", Stirrups: "4L-T8@150", Mu: -100, Span: 11, Support: "cantilever" },
    "deflection",
    /calculated/,
  ],
  ["no lateral restraint", { ...DETAILED, Unbraced: 19 }, "slenderness", /18000 mm/],
  ["a deep beam", { ...DETAILED, Span: 0.4, Support: "continuous" }, "deep beam", /lever arm of 200 mm/],
  ["a deep beam whose D is not given", { ...GIVEN_DEPTH, D: "", Span: 0.4 }, "deep beam", /lever arm of 200 mm/],
  [
    "the shear of a continuous beam's line load",
    { ...GIVEN_DEPTH, Mu: -150, Span: 5, Imposed: 20, Support: "continuous" },
    "shear",
    /121\.88 kN/,
  ],
  ["a column's axial force", { ...DETAILED, Pu: 400 }, "axial force", /360 kN/],
  ["a layer that does not fit", { ...DETAILED, Bottom: "6-T20 / 2-T12" }, "bar spacing", /245 mm.*224 mm/],
  ["bars too far apart", { ...DETAILED, Bottom: "2-T20" }, "bar spacing", /184 mm.*180 mm/],
  ["a deep web with no side bars", { ...DETAILED, D: 900, Side: "nil" }, "side face", /270 mm²/],
  ["side bars too far apart", { ...DETAILED, D: 900, Side: "1-T16 EF" }, "side face", /420 mm/],
  ["thin cover for the exposure", { ...DETAILED, fck: 30, Exposure: "severe" }, "cover", /45 mm/],
  ["a low grade for the exposure", { ...DETAILED, fck: 20, Exposure: "moderate" }, "grade", /M25/],
  ["short anchorage", { ...DETAILED, Anchorage: 700 }, "development length", /805\.9\d mm/],
  [
    "short bars at a simple support",
    { ...DETAILED, Vu: 400, Stirrups: "4L-T10@100", L0: 100 },
    "development length",
    /M1\/V \+ L0/,
  ],
])("fails %s", (_, beam, governs, message) => {
  const result = check(beam);
  expect(result).toMatchObject({ Status: "FAIL", Message: expect.stringMatching(message) });
  expect(result.Governs).toMatch(new RegExp(`^${governs}`));
  expect(result.Checked).toContain(governs);
});

test.each([
  [
    "a continuous beam with line loads alone",
    { ...DETAILED, Mu: "", Span: 6, Imposed: 10, Support: "continuous" },
    /needs its moments/,
  ],
  ["a line load with no span", { ...DETAILED, Imposed: 10 }, /Span is missing/],
  ["no cover and no d_eff", { ...DETAILED, cover: "" }, /d_eff and cover/],
  ["an area whose depth cannot be found", { ...DETAILED, Bottom: 1200 }, /d_eff is missing/],
  ["Asc with no dc", { ...GIVEN_DEPTH, Asc: 400 }, /dc is missing/],
  ["d at D", { ...GIVEN_DEPTH, d_eff: 600 }, /d_eff is 600.*D = 600/],
  ["no grade", { ...GIVEN_DEPTH, fck: "" }, /column F \(fck\) is blank/],
  ["no steel", { ...GIVEN_DEPTH, Ast: "" }, /Steel is missing/],
  ["Ast on a beam that bends both ways", { ...GIVEN_DEPTH, "Mu hogging": 30 }, /Bottom and Top/],
])("gives an ERROR for %s", (_, beam, message) => {
  expect(check(beam)).toMatchObject({ Status: "ERROR", Message: expect.stringMatching(message) });
});

test("Checked lists only what ran, and advice fails nothing", () => {
  expect(check(GIVEN_DEPTH)).toMatchObject({ Status: "PASS", Checked: "flexure, steel limits", Message: "" });
  expect(check({ ...GIVEN_DEPTH, Vu: 50 })).toMatchObject({
    Status: "PASS",
    Checked: "flexure, steel limits, shear",
    Message: expect.stringContaining("minimum links"),
  });
  expect(check({ ...DETAILED, D: 900 })).toMatchObject({
    Status: "PASS",
    Message: expect.stringContaining("Side-face steel of 270 mm²"),
  });
  expect(check({ ...DETAILED, D: 900, Side: "2-T10 EF" })).toMatchObject({
    Status: "PASS",
    Checked: expect.stringContaining("side face"),
  });
});

test("a T-beam's minimum steel is on its web", () => {
  const beam = { b: 230, bf: 1500, Df: 120, D: 500, d_eff: 450, fck: 25, fy: 500, Mu: 10 };
  expect([176, 175].map((Ast) => check({ ...beam, Ast }).Status)).toEqual(["PASS", "FAIL"]);
});

test("d follows the real layers, unless it is given", () => {
  // 224 mm takes five 25 mm bars only with 24.75 mm gaps, so four lie at 50.5 and one at 100.5.
  expectNear(column({ ...DETAILED, Bottom: "5-T25" }, "d_used"), 600 - 60.5);
  expectNear(column({ ...DETAILED, Bottom: "2-T20\n2-T20" }, "d_used"), 600 - 68);
  expect(check({ ...DETAILED, Bottom: "5-T25", d_eff: 560 }).Message).toContain("leave only 539.5 mm");
  expect(column({ ...DETAILED, d_eff: 540 }, "d_used")).toBe(540);
});

test("shear takes pt from the face in tension", () => {
  expect(trace({ ...DETAILED, Mu: -30 })).toContain("100 × 339.29 / (300 × 556)");
  expect(trace(DETAILED)).toContain("100 × 1256.64 / (300 × 552)");
});

describe("torsion", () => {
  const beam = {
    b: 300,
    D: 600,
    cover: 25,
    Bottom: "4-T25",
    Top: "3-T20",
    fck: 25,
    fy: 415,
    Mu: 50,
    Vu: 100,
    Tu: 45,
    Stirrups: "2L-T12@100",
  };

  test("adds Mt to the moment, and checks the other face for Me2", () => {
    expect(trace(beam)).toMatch(/Me1 = .* = 129\.41 kNm[^]*Me2 = .* = 29\.41 kNm/);
    expect(check({ ...beam, Top: "nil" }).Message).toContain("no top steel for 29.41 kNm");
  });

  test("sizes the hoops by 41.4.3 and spaces them by 26.5.1.7", () => {
    const [b1, d1] = [300 - 2 * 49.5, 600 - 49.5 - 47];
    const spacing = (361.05 * 226.195) / (45e6 / (b1 * d1) + 100e3 / (2.5 * d1));
    expectNear(check({ ...beam, Stirrups: "2L-T12@150" }).Utilisation, 150 / spacing, 1e-5);
    expect(check({ ...beam, Tu: 12, Stirrups: "2L-T12@200" }).Message).toContain(
      "spacing of 194 mm or less (26.5.1.7)",
    );
  });
});

test("line loads give the moment and the shear, factored or not by the method", () => {
  const beam = { ...DETAILED, Mu: "", Vu: "", Span: 6, Dead: 5, Imposed: 10 };
  expectNear(check(beam).Demand, (1.5 * 19.5 * 36) / 8);
  expectNear(check(beam, "method=wsm").Demand, (19.5 * 36) / 8);
  expectNear(check({ ...beam, Span: 1.5, Support: "cantilever" }).Demand, (1.5 * 19.5 * 2.25) / 2);
});

test("Lesson 7, problem 3.2: a span with no load reports the imposed load that it carries", () => {
  const beam = { ...GIVEN_DEPTH, Ast: 1256, Mu: "", Span: 8 };
  expect(check(beam)).toMatchObject({ Status: "NO LOAD", Message: "Flexure allows an imposed load of 12.95 kN/m." });
  expectNear(column(beam, "Imposed_max"), 12.952, 0.002);
});

test("Shah & Kale, Example 1.5: over-reinforced is a class in working stress, and no failure", () => {
  const result = check({
    b: 250,
    D: 560,
    d_eff: 525,
    Ast: 1521,
    fck: 20,
    fy: 250,
    Mu: 80,
    Options: "method=wsm m=13.33",
  });
  expect(result).toMatchObject({ Status: "PASS", Class: "over-reinforced" });
  expectNear(result.Capacity, 87.5318, 0.01);
});

test("a cantilever's moment typed without its sign does not count on the flange or the bottom bars", () => {
  const cantilever = { Support: "cantilever", bf: 1200, Df: 120 };
  expect(check({ ...GIVEN_DEPTH, ...cantilever, Mu: 220 })).toMatchObject({ Status: "FAIL", Axis: "" });
  expect(check({ ...DETAILED, ...cantilever })).toMatchObject({ Status: "FAIL", Governs: "flexure (hogging)" });
});

test("a 12 m span has a basic ratio of 16.7", () => {
  expect(trace({ ...DETAILED, Span: 12, Support: "simple" })).toContain("20 × 10000 / 12000 = 16.67");
});

test("the zone and face that govern are named, and the trace shows them all", () => {
  const beam = {
    b: 300,
    D: 600,
    cover: 25,
    fck: 25,
    fy: 500,
    Bottom: "3-T16",
    Top: "3-T12",
    "Top left": "4-T20",
    "Top right": "3-T16",
    Stirrups: "2L-T8@200",
    "Mu left": -200,
    "Mu mid": 100,
    "Mu right": -150,
  };
  expect(check(beam)).toMatchObject({ Status: "FAIL", Governs: "flexure (right, hogging)", Demand: 150 });
  // M = 100 + 25 u − 275 u², u from −1 to 1: 18.75 and 43.75 at the quarter points, and 100.57 at its peak.
  // The straight line from −200 to 100 hogs by 50 at the quarter point. The most used section comes first.
  const moments = TRACE(tableOf({ Mark: "B1", ...beam }), "B1").filter((row) => /: tension at the/.test(row[3]));
  expect(moments.map((row) => [row[1], row[4]])).toEqual([
    ["right, hogging", 150],
    ["mid, sagging", expect.closeTo(100 + 625 / 1100, 3)],
    ["left, hogging", 200],
    ["mid, hogging", 50],
    ["right, sagging", 43.75],
    ["left, sagging", 18.75],
  ]);
});

test("Ast under a hogging Mu is one section, also among rows with zones", () => {
  const hogging = { Mark: "B1", ...GIVEN_DEPTH, Mu: -100, "Stirrups mid": "" };
  const [, row] = CHECK(tableOf(hogging, { ...hogging, "Stirrups mid": "2L-T8@150" }), "", "Status, Governs, Demand");
  expect(row).toEqual(["PASS", "flexure", 100]);
});

test("quantities count the web, the bars and the links of every beam in a group", () => {
  const beam = { ...DETAILED, Mark: "B1, B2", Span: 6 };
  expectNear(column(beam, "Concrete_m3"), 2 * 0.3 * 0.6 * 6);
  // IS 1786 masses a metre; forty links of 2 × (240 + 540) mm with two 80 mm hooks.
  expectNear(column(beam, "Steel_kg"), 2 * (6 * (4 * 2.47 + 3 * 0.888) + 40 * 1.72 * 0.395), 0.002);
});

test("more load never turns a FAIL into a PASS, and the utilisation is above 1 only on a FAIL", () => {
  const bars = fc.constantFrom("2-T12", "3-T16", "4-T20", "3-T25", "5-T25");
  const beams = fc.record({
    b: fc.constantFrom(230, 300, 400),
    D: between(350, 800),
    cover: fc.constantFrom(25, 40),
    Bottom: bars,
    Top: bars,
    fck: fc.constantFrom(20, 30),
    fy: fc.constantFrom(415, 500),
    Stirrups: fc.constantFrom("", "2L-8@200", "2L-10@100"),
    Span: orNone(between(2, 11)),
    Support: fc.constantFrom("", "simple", "cantilever"),
    Mu: between(-250, 250),
    Vu: between(1, 250),
    Tu: orNone(between(1, 30)),
  });
  const seen = new Set();
  fc.assert(
    fc.property(
      beams,
      between(1, 2),
      fc.constantFrom(["Mu", "Vu", "Tu"], ["Vu"], ["Tu"], ["Mu"]),
      (beam, factor, loads) => {
        // 41.4.2.1 itself lets a larger Mu relieve the reversed moment of torsion.
        fc.pre(loads.join() !== "Mu" || !beam.Tu);
        const [before, after] = [
          check(beam),
          check({ ...beam, ...Object.fromEntries(loads.map((name) => [name, beam[name] * factor])) }),
        ];
        seen.add(`${before.Status} ${after.Status}`);
        if (before.Utilisation !== "") expect(before.Utilisation > 1).toBe(before.Status === "FAIL");
      },
    ),
    { numRuns: 3000 },
  );
  expect([...seen].sort()).toEqual(["FAIL FAIL", "PASS FAIL", "PASS PASS"]);
});
