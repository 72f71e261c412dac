import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, designSchedule } from "../../src";
import { AREA, BARS } from "../../src/functions";
import { DESIGN } from "../support/formulas";
import { between, ordinaryBeams, orNone } from "../support/arbitraries";
import { design, tableOf, traceOf } from "../support/schedules";

const BEAM = { b: 300, D: 600, cover: 25, fck: 25, fy: 500, Mu: 200, Vu: 150 };
const groupsOf = (callOut) => callOut.split("+").map((group) => group.split("-T").map(Number));

describe("BARS", () => {
  test("gives enough steel, in at most two standard sizes, with little to spare", () => {
    fc.assert(
      fc.property(fc.constantFrom(230, 300, 400), between(0.3, 2.2), (b, pt) => {
        const area = (pt * b * 550) / 100;
        const bars = BARS(area, b, 25);
        expect(bars).toMatch(/^\d+-T(12|16|20|25)(\+\d+-T(12|16|20))?$/);
        expect(AREA(bars)).toBeGreaterThanOrEqual(area);
        expect(AREA(bars)).toBeLessThan(area + 250);
      }),
    );
  });

  test("keeps to the diameters and the gaps allowed", () => {
    expect(BARS(1300, 300, 25, "bars=25")).toBe("3-T25");
    // Two bars would be 210 mm apart, and Table 15 allows that only for mild steel.
    expect([BARS(200, 300, 25), BARS(200, 300, 25, "fy=250")]).toEqual(["3-T12", "2-T12"]);
  });
});

describe("DESIGN", () => {
  test.each([
    [false, 3000],
    [true, 1000],
  ])("finds bars and links for every ordinary beam, and CHECK passes them (zones: %s)", (withZones, count) => {
    const beams = fc.sample(ordinaryBeams(withZones), count).map((beam, i) => ({ Mark: `B${i}`, ...beam }));
    const output = DESIGN(tableOf(...beams));
    expect(output.slice(1).filter((row) => row[1] !== "PASS")).toEqual([]);
    expect(checkSchedule(output).filter(({ Status }) => Status !== "PASS")).toEqual([]);
  });

  test.each(["", "method=wsm", "fsc=table doubly=superposition", "mu=g11b bars=16,20 links=10"])(
    'every row that it passes also passes CHECK, and any other says why, with options "%s"',
    (options) => {
      const extras = fc.record({
        fy: fc.constantFrom(250, 415, 500),
        bf: orNone(between(500, 1500)),
        Span: orNone(between(1.5, 11)),
        Support: fc.constantFrom("", "simple", "continuous", "cantilever"),
        Tu: orNone(between(1, 30)),
        Exposure: fc.constantFrom("", "mild"),
        inset: orNone(between(35, 80)),
      });
      for (const withZones of [false, true]) {
        const beams = fc
          .sample(fc.tuple(ordinaryBeams(withZones), extras), 250)
          .map(([beam, { inset, ...more }], i) => ({
            Mark: `B${i}`,
            ...beam,
            ...more,
            Df: more.bf && 110,
            d_eff: inset && beam.D - inset,
          }));
        const designed = designSchedule(tableOf(...beams), options);
        const checked = checkSchedule(DESIGN(tableOf(...beams), options));
        designed.forEach(({ Status, Message, Utilisation }, i) => {
          if (Status === "PASS") expect(checked[i]).toMatchObject({ Status, Utilisation });
          else expect(Message).toMatch(/would work|No section|Table F|Table 16|cantilever over/);
        });
        expect(designed.filter(({ Status }) => Status === "PASS").length).toBeGreaterThan(50);
      }
    },
  );

  test("takes the least steel that passes", () => {
    // 200 kNm at d = 559 needs 924 mm², and 4-T16+1-T12 is 917. The shear needs links at 312, above the greatest spacing.
    expect(design(BEAM)).toMatchObject({ Status: "PASS", Bottom: "3-T20", Top: "2-T12", Stirrups: "2L-T8@300" });
  });

  test("adds compression bars where rounding up would leave the beam over-reinforced", () => {
    const result = design({ ...BEAM, b: 230, D: 450, fck: 20, Mu: 100 }, "bars=25");
    expect(result).toMatchObject({ Status: "PASS", Bottom: "2-T25" });
    expect(checkSchedule(tableOf(result))[0].Class).toBe("under-reinforced");
  });

  test("gives minimum steel and links to a beam with little load", () => {
    // 0.85 × 300 × 561 / 500 = 286 mm².
    expect(design({ ...BEAM, Mu: 5, Vu: 5 })).toMatchObject({ Bottom: "3-T12", Stirrups: "2L-T8@300" });
  });

  test("runs two corner bars through all zones, and a third of the span's steel into the supports", () => {
    fc.assert(
      fc.property(ordinaryBeams(true), (beam) => {
        const result = design(beam);
        for (const face of ["Top", "Bottom"]) {
          const corners = ["left", "mid", "right"].map((zone) => groupsOf(result[`${face} ${zone}`])[0]);
          expect(new Set(corners.map(([, size]) => size)).size).toBe(1);
          expect(Math.min(...corners.map(([count]) => count))).toBeGreaterThanOrEqual(2);
        }
        expect(3 * AREA(result["Bottom left"])).toBeGreaterThanOrEqual(AREA(result["Bottom mid"]) - 1e-6);
      }),
      { numRuns: 100 },
    );
  });

  test.each([{ Mu: 2000 }, { Vu: 900 }, { D: 300, Mu: 60, Span: 10 }])(
    "fails %j and names a size that works",
    (load) => {
      const { Status, Message } = design({ ...BEAM, ...load });
      const [, b, D] = /section of (\d+) x (\d+) would work/.exec(Message);
      expect([Status, design({ ...BEAM, ...load, b, D }).Status]).toEqual(["FAIL", "PASS"]);
    },
  );

  test("gives side bars to a deep web, and replaces a d_eff that the bars cannot reach", () => {
    expect(design({ ...BEAM, D: 900 }).Side).toBe("4-T10");
    expect(design({ ...BEAM, d_eff: 580 }).d_eff).toBeLessThanOrEqual(561);
    expect(design({ ...BEAM, d_eff: 520 }).d_eff).toBe(520);
  });

  test("keeps a given hogging moment beside the line loads that make the beam sag", () => {
    expect(design({ ...BEAM, Mu: -90, Span: 6, Support: "simple", Imposed: 20 })).toMatchObject({
      Mu: -90,
      Imposed: 20,
    });
  });

  test("says that no shear is given only where the line loads give none either", () => {
    const unsheared = { ...BEAM, Vu: "" };
    expect(design(unsheared).Message).toContain("No shear is given, so the links are the minimum.");
    expect(design({ ...unsheared, Tu: 25 }).Message).toContain("the links are for the torsion alone.");
    expect(design({ ...unsheared, Span: 6, Imposed: 20 }).Message).not.toContain("No shear");
  });

  test("assumes no cover, and traces a row that has no steel as a design", () => {
    expect(design({ ...BEAM, cover: "" })).toMatchObject({
      Status: "ERROR",
      Message: expect.stringContaining("cover is missing"),
    });
    expect(traceOf(tableOf({ Mark: "B1", ...BEAM }), "B1")).toContain("Provide 3-T20");
  });
});
