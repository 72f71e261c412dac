import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { between } from "../support/arbitraries";
import { check, design, tableOf, traceOf } from "../support/schedules";
import { BEAM, byZone, compared, expectLimit, expectRemark, GIVEN_DEPTH, near } from "./beams";

const SECTION = { b: 300, D: 1000, cover: 30, fck: 25, fy: 415, Span: 1.8, Support: "simple", Mu: 200, Vu: 100 };
/** At 361.05 N/mm² the bottom bars carry 453.71 kN, and the top bars 217.78 kN. The side bars are 678.6 mm². */
const DEEP = { ...SECTION, Bottom: "4-T20", Top: "3-T16", Stirrups: "2L-T8@150", Side: "3-T12 EF" };
const HOGGING = { ...DEEP, Support: "continuous", Mu: -100 };
const IN_WEB = "As,web ≤ the side bars in that band";

test.each([
  ["simple", { Support: "simple" }, 1.2],
  ["continuous", { Support: "continuous" }, 1.5],
  ["sagging", {}, 1.2],
  ["hogging at one end", { Top: "4-T12", Mu: "", ...byZone("Mu", -20, 20) }, 1.5],
  ["cantilever", { Support: "cantilever", Mu: -20 }, 0.6],
])("29.1: a %s beam is deep below its limit, and the row names coupling beams", (_, change, Span) => {
  expectRemark("A coupling beam between walls", { ...BEAM, ...change, Span: Span - 0.01 }, { Span });
});

test.each([
  [{}, 760],
  [{ Span: 0.8 }, 480],
  [{ "Clear span": 1.2 }, 676],
  [{ Support: "continuous" }, 660],
  [{ Support: "continuous", Span: 0.8 }, 400],
  [{ Support: "" }, 660],
  [{ Support: "cantilever", Span: 0.8, Top: "4-T20", Mu: -100 }, 400],
])("29.2: with %j the lever arm is %d mm", (change, z) => {
  expect(check({ ...DEEP, ...change }).Capacity).toBeCloseTo(0.45371 * z, 1);
});

test("29.2: the lesser of the lever arm and ordinary flexure governs", () => {
  expectLimit("deep beam", DEEP, "Mu", 344.8, 344.9);
  // 1063.4 kN at 932.8 − 0.42 × 393.8 = 767.4 mm, which is less than z = 798 mm.
  expectLimit("flexure", { ...DEEP, Span: 1.99, Bottom: "6-T25", Top: "" }, "Mu", 816, 817);
});

test("29.2: with no D, in working stress, and with axial tension", () => {
  // d stands for D: z = 0.2 × (1150 + 2 × 550).
  const noDepth = { ...GIVEN_DEPTH, D: "", Span: 1.15, Support: "simple" };
  expect(check(noDepth).Capacity).toBeCloseTo(0.45371 * 450, 1);
  expect(check({ ...DEEP, Options: "method=wsm" }).Capacity).toBeCloseTo(230 * 1256.64 * 760e-6, 1);
  // (200 / 0.76 + 100 / 2) kN at 361.05 N/mm².
  expect(compared({ ...DEEP, Nt: 100 }, "Ast,z ≤ Ast")).toEqual(near([867.35, 1256.64]));
});

test("clause 40 still applies: τc,max is 3.1 N/mm² on 300 × 948", () => {
  expectLimit("shear", { ...DEEP, Stirrups: "2L-T12@75" }, "Vu", 881, 882);
});

test("29.3.1: the bottom steel is not curtailed, and carries the greatest sagging everywhere", () => {
  const zoned = { ...DEEP, Mu: "", Bottom: "", ...byZone("Mu", 0, 100, 0), ...byZone("Bottom", "4-T20", "4-T20") };
  expectLimit("deep beam \\(right", zoned, "Bottom right", "4-T20", "3-T20");
  const atEnd = { ...zoned, "Mu left": 300, "Bottom mid": "3-T20", "Bottom right": "4-T20" };
  expect(compared(atEnd, "As,through ≤ the bottom steel")).toEqual(near([1093.3, 942.48]));
});

test("29.3.1: the bottom bars are anchored by 0.8 × 805.9 mm, and lie within 250 − 90 mm of the soffit", () => {
  const supported = { ...DEEP, "Support width": 300 };
  expectRemark("anchor them 645 mm", supported, { L0: 495 });
  expectLimit("deep beam", supported, "L0", 495, 494);
  expectRemark(
    "reach 163 mm above the soffit; 29.3.1 allows 160 mm",
    { ...DEEP, Bottom: "3-T25 / 2-T25 / 2-T25" },
    { Span: 1.7 },
  );
  expectRemark("Give Clear span", DEEP, supported);
});

test("29.3.2: half of the hogging steel, 200 kNm at 660 mm, runs the span", () => {
  const zoned = { ...HOGGING, Mu: "", Top: "", ...byZone("Mu", -200, 100), ...byZone("Top", "4-T20", "3-T16") };
  expectLimit("deep beam \\(right", zoned, "Top right", "4-T12", "2-T16");
  expect(compared({ ...zoned, "Top right": "4-T12" }, "As,through ≤ the top steel")).toEqual(near([419.65, 452.39]));
  expectRemark(
    "No top bar may stop within 500 mm",
    { ...zoned, "Top right": "4-T12" },
    byZone("Top", "4-T20", "4-T20", "4-T20"),
  );
});

test("29.3.2: the web takes its share of the hogging steel, which gives the top no relief", () => {
  // 35% of 419.65 mm². The band of 600 mm holds 600/235 of the three rows.
  expect(compared(HOGGING, IN_WEB)).toEqual(near([146.88, 577.52]));
  expectRemark("147 mm² of side bars, 200 to 800 mm below the top", HOGGING, { Mu: 100 });
  expectLimit("deep beam", { ...HOGGING, Side: "8-T16 EF" }, "Mu", -143.7, -143.8);
  expect(check({ ...HOGGING, Side: "", Mu: -100 })).toMatchObject({
    Status: "FAIL",
    Message: expect.stringContaining("side bars round mid-depth, and has 0"),
  });
  // Below span/D = 1 it takes three quarters: 577.52 mm² at z = 450 mm serves 125.1 kNm.
  expectLimit("deep beam", { ...HOGGING, Span: 0.9, Top: "4-T25" }, "Mu", -125, -125.2);
});

test("29.3.4: web steel both ways, which is never left out in silence", () => {
  expectLimit("deep beam", DEEP, "Stirrups", "2L-T8@279", "2L-T8@280");
  expectLimit("deep beam", DEEP, "Side", "4-T10 EF", "3-T10 EF");
  expectLimit("deep beam", DEEP, "Side", 750, 749);
  expect(check({ ...DEEP, Side: "nil" }).Message).toContain("A deep beam needs 750 mm² of side bars");
  expect(compared({ ...DEEP, Side: "1-T25 EF" }, "their spacing ≤ s,web")).toEqual([470, 450]);
  const bare = { ...SECTION, Bottom: "4-T20" };
  expectRemark("horizontal web steel of 750 mm² is not checked", bare, { Side: "3-T12 EF" });
  expectRemark("vertical web steel is not checked", bare, { Stirrups: "2L-T8@150" });
});

test("the trace shows the lever arm and the share", () => {
  expect(traceOf(tableOf({ Mark: "B1", ...HOGGING }), "B1")).toMatch(/z = min.* = 660 mm[^]*k,top = .* = 0\.65/);
});

test("a design has the least steel for the lever arm and the web", () => {
  // 728.9 mm² at the bottom, 600 mm² at the sides, and links at 279 mm or less.
  const designed = design({ ...SECTION, Options: "bars=12,16" });
  expect(designed).toMatchObject({ Status: "PASS", Bottom: "2-T16+3-T12", Side: "6-T12", Stirrups: "2L-T8@275" });
});

test("a design runs its bars through and passes CHECK, or names a size", () => {
  let passed = 0;
  const forces = fc.record({
    Span: between(0.5, 1.9),
    Support: fc.constantFrom("", "continuous"),
    "Mu left": between(-700, -10),
    "Mu mid": between(20, 200),
    Tu: fc.constantFrom(0, 20),
    Options: fc.constantFrom("", "method=wsm"),
  });
  for (const given of fc.sample(forces, 60)) {
    const designed = design({ ...SECTION, Mu: "", ...given });
    if (designed.Status !== "PASS") {
      expect(designed.Message).toMatch(/would work|No section/);
      continue;
    }
    passed++;
    for (const face of ["Top", "Bottom"])
      expect([designed[`${face} left`], designed[`${face} right`]]).toEqual(Array(2).fill(designed[`${face} mid`]));
    expect(check(designed)).toMatchObject({ Status: "PASS", Utilisation: designed.Utilisation });
  }
  expect(passed).toBeGreaterThan(10);
});
