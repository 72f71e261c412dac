import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, designSchedule } from "../../src";
import { BARS } from "../../src/functions";
import { DESIGN } from "../support/formulas";
import { anyPoints, asExtremes, beams } from "../referee/beams";
import { referee, steelOf } from "../referee/referee";
import { between, ordinaryBeams, orNone } from "../support/arbitraries";
import { design, tableOf, traceOf } from "../support/schedules";
import { detailedLines, runOf } from "../support/runs";

const ZONES = ["left", "mid", "right"];
const SECTION = { b: 230, D: 450, cover: 25, fck: 25, fy: 500 };
const SPAN = { ...SECTION, Span: 4.5, Support: "continuous", "Mu left": -85, "Mu mid": 55, "Mu right": -100 };
const across = (row, heading) => ZONES.map((zone) => row[`${heading} ${zone}`]);
/** Each bar of a call-out as "layer:diameter". */
const barsOf = (callOut): string[] =>
  callOut
    .split(" / ")
    .flatMap((layer, i) =>
      [...layer.matchAll(/(\d+)-T(\d+)/g)].flatMap(([, count, size]) => Array(Number(count)).fill(`${i}:${size}`)),
    );
const isWithin = (a, b) => a.every((bar) => a.filter((x) => x === bar).length <= b.filter((x) => x === bar).length);

const extras = fc.record({
  Span: between(3, 9),
  Support: fc.constantFrom("simple", "continuous"),
  Tu: orNone(between(1, 20)),
  Nt: fc.constantFrom("", "", "", 60),
  Seismic: fc.constantFrom("", "", "", "yes"),
  Vg: fc.constant(40),
  "Support width": fc.constantFrom(230, 300, 450),
});
const variedBeams = (withZones, count) =>
  tableOf(
    ...fc
      .sample(fc.tuple(ordinaryBeams(withZones), extras), count)
      .map(([beam, more], i) => ({ Mark: `B${i}`, ...beam, ...more, Vg: more.Seismic && more.Vg })),
  );

describe("prefer=site", () => {
  // Mu = 100 needs about 680 mm² and 85 about 560. Three bars fill the 164 mm between the links with room to spare, so
  // T16 (603) would need a second layer. 2-T20 is 628, and with a T16 it is 829.
  test("runs two bars through, and adds an extra over the heavier support", () => {
    expect(across(design(SPAN, "prefer=site"), "Top")).toEqual(["2-T20", "2-T20", "2-T20+1-T16"]);
    expect(across(design(SPAN), "Top")).toEqual(["3-T16", "2-T16", "4-T16"]);
  });

  // 4-T20 would fit one layer, but with gaps of (164 − 80) / 3 = 28 mm. Three bars leave 52 mm.
  test("keeps room for a vibrator at the top, and calls the layers out", () => {
    const row = design({ ...SECTION, Support: "cantilever", Mu: -160 }, "prefer=site bars=20");
    expect(row.Top).toBe("3-T20 / 2-T20");
    // The inner layer is 40 mm further in: d = 450 − 25 − 8 − (3 × 10 + 2 × 50) / 5.
    expect(traceOf([Object.keys(row), Object.values(row)], "B1")).toMatch(/d = .* = 391 mm/);
  });

  // With d = 409 mm, two T8 legs carry 0.87 × 415 × 100.5 × 409 / sv = 14 840 / sv kN, and the concrete about 53 kN.
  test.each([
    [[130, 140], "2L-T8@150", "2L-T8@150"],
    [[110, 140], "2L-T8@250", "2L-T8@150"],
    [[120, 140], "2L-T8@150", "2L-T8@150"],
  ])("end shears of %s have links at round spacings, equal where they differ little", ([left, right], ...links) => {
    const row = design(
      { ...SPAN, fyv: 415, "Vu left": left, "Vu mid": 40, "Vu right": right },
      "prefer=site forces=greatest",
    );
    expect(across(row, "Stirrups")).toEqual([links[0], "2L-T8@300", links[1]]);
  });

  test("BARS follows it", () => {
    expect([BARS(1900, 300, 25), BARS(1900, 300, 25, "prefer=site")]).toEqual([expect.stringContaining("+"), "4-T25"]);
  });

  // Mu,lim is about 102 kNm, so 130 kNm stresses about 190 mm² of the bottom steel. Ld = 45 φ in compression, and the
  // support has 275 mm. 2-T16 would need 725 × 190 / 402 = 343 mm.
  // At the simple support, T25 need 200 + Ld − M1/V = 200 + 1214 − 141 000 / 170 = 585 mm, and the inner layer has 525.
  test.each([
    [
      "straight, in compression",
      300,
      { fck: 20, Span: 4, "Mu- left": -130, "Mu+ mid": 60, "Mu- right": -130, "Vu ends": 110 },
    ],
    ["M1/V", 400, { D: 500, Span: 6.3, Support: "simple", Mu: 267, Vu: 170 }],
  ])("gives bars that a narrow support can anchor (%s)", (reason, width, forces) => {
    const beam = { ...SECTION, ...forces };
    const faultOf = (options) =>
      detailedLines(
        runOf(DESIGN(tableOf({ Mark: "B1", ...beam }), `prefer=site ${options}`), `support_width=${width}`, "check"),
      )[0].fault;
    expect(faultOf("")?.why).toContain(reason);
    expect(faultOf(`support_width=${width}`)).toBeNull();
  });

  test("nests the bars of the zones, in neighbouring sizes and few layers", () => {
    const rows = fc.sample(ordinaryBeams(true), 300).map((beam, i) => ({ Mark: `B${i}`, ...beam }));
    const faces = designSchedule(tableOf(...rows), "prefer=site").flatMap((row) =>
      ["Top", "Bottom"].map((face) => across(row, face)),
    );
    const isPlain = (callOuts) => {
      const [a, b, c] = callOuts.map(barsOf).sort((x, y) => x.length - y.length);
      const sizes = c.map((bar) => [12, 16, 20, 25, 32].indexOf(Number(bar.slice(2))));
      return isWithin(a, b) && isWithin(b, c) && Math.max(...sizes) - Math.min(...sizes) <= 1;
    };
    expect(faces.filter((callOuts) => !isPlain(callOuts))).toEqual([]);
  });

  test.each([
    ["", true],
    ["", false],
    ["cracks=0.2 bars=12,25", true],
  ])('passes what prefer=steel passes, and CHECK finds the same utilisation (options "%s")', (options, withZones) => {
    const table = variedBeams(withZones, 120);
    const [steel, site] = ["steel", "site"].map((word) => designSchedule(table, `${options} prefer=${word}`));
    expect(site.filter(({ Status }, i) => Status !== "PASS" && steel[i].Status === "PASS")).toEqual([]);
    expect(site.filter(({ Status }) => Status === "PASS").length).toBeGreaterThan(50);
    for (const [i, row] of checkSchedule(DESIGN(table, `${options} prefer=site`)).entries())
      if (site[i].Status === "PASS") expect(row.Utilisation).toBeCloseTo(Number(site[i].Utilisation), 3);
  });
});

test.each(["prefer=site", "prefer=site target=0.8"])("the referee passes what is designed with %s", (words) => {
  const designs = fc.sample(beams(anyPoints(3)), 100).map((beam) => {
    const { grid, options } = asExtremes(beam);
    return { beam, row: designSchedule(grid, `${options} ${words}`)[0] };
  });
  const passes = designs.filter(({ row }) => row.Status === "PASS");
  expect(passes.length).toBeGreaterThan(60);
  expect(passes.flatMap(({ beam, row }) => referee(beam, steelOf(beam, row)))).toEqual([]);
});

describe("target=", () => {
  // 3-T16 at d = 409: xu = 0.87 × 500 × 603.2 / (0.36 × 25 × 230) = 126.8 mm, and MuR = 262.4 × 0.3557 = 93.3 kNm.
  // 4-T16: xu = 169.0 mm, and MuR = 349.8 × 0.338 = 118.2 kNm, which the hangers raise a little.
  test("adds steel, and reports the true utilisation", () => {
    const [plain, spare] = ["", "target=0.9"].map((word) => design({ ...SECTION, Mu: 90 }, `bars=16 ${word}`));
    expect([plain.Bottom, spare.Bottom]).toEqual(["3-T16", "4-T16"]);
    expect(spare.Utilisation).toBeCloseTo(90 / 122, 1);
  });

  // τv = 275 000 / (230 × 409) = 2.92 N/mm², which is 0.94 of τc,max.
  test("fails, with no bars, where only a larger section can meet it", () => {
    const beam = { ...SECTION, Mu: 60, Vu: 275 };
    expect(design(beam).Status).toBe("PASS");
    expect(design(beam, "target=0.9")).toMatchObject({
      Status: "FAIL",
      Bottom: "",
      Message: expect.stringMatching(/within the target.*230 x 500 would work/),
    });
  });

  // Working stress, M25 and Fe415: 3-T16 resist 230 × 603 × 0.9 × 409 = 51 kNm.
  test("holds in working stress", () => {
    const beam = { ...SECTION, fy: 415, Mu: 48, Vu: 70 };
    const [plain, spare] = ["", "target=0.8"].map((word) => design(beam, `method=wsm prefer=site ${word}`));
    expect(plain.Utilisation).toBeGreaterThan(0.8);
    expect(spare.Status).toBe("PASS");
    expect(spare.Utilisation).toBeLessThanOrEqual(0.8);
  });

  test.each(["90", "1.1", "0.4", "most"])("refuses %s", (value) => {
    expect(() => design({ ...SECTION, Mu: 90 }, `target=${value}`)).toThrow("a number from 0.5 to 1");
  });

  test("is named in the working", () => {
    expect(traceOf(tableOf({ Mark: "B1", ...SECTION, Mu: 90 }), "B1", "target=0.9")).toContain("target=0.9");
  });

  test.each(["", "prefer=site", "cracks=0.3 deflection=calculate Permanent=0.7 prefer=site"])(
    'holds for every design that passes, and CHECK agrees (options "%s")',
    (options) => {
      const table = variedBeams(true, 100);
      const rows = designSchedule(table, `${options} target=0.85`);
      const checked = checkSchedule(DESIGN(table, `${options} target=0.85`));
      const passes = checked.filter(({ Status }) => Status === "PASS");
      expect(passes.map(({ Mark }) => Mark)).toEqual(
        rows.filter((row) => row.Status === "PASS").map((row) => row.Mark),
      );
      expect(passes.length).toBeGreaterThan(35);
      expect(passes.filter(({ Utilisation }) => Number(Utilisation) > 0.8501)).toEqual([]);
    },
  );
});
