import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { check, design } from "../support/schedules";
import { NO_POINTS, beams, lineLoads, rowOf } from "./beams";
import { capacityShear, hingeSpacing } from "./ductile";
import { flexure, referee, steelOf, type Beam } from "./referee";
import type { Loading } from "./statics";

const RUNS = Number(process.env.RUNS ?? 400);

describe("the referee, against a hand calculation", () => {
  // 35 kN/m in service, on 5.5 m clear. Every bar is 50 mm from its face.
  const loading: Loading = {
    support: "continuous",
    span: 5.5,
    uniform: 52.5,
    points: [],
    endMoments: [0, 0],
    tension: 0,
  };
  const beam: Beam = { b: 300, D: 600, bf: 1400, Df: 125, cover: 27.5, fck: 25, fy: 500, loading };
  function judge(rule, ends: number, mid: number) {
    const links = { Stirrups: `2L-T10@${ends}`, "Stirrups mid": `2L-T10@${mid}` };
    const sectionAt = steelOf(beam, { Top: "4-T25", "Top right": "3-T25", Bottom: "4-T20", ...links });
    const inset = (x: number) => ({ ...sectionAt(x), bars: sectionAt(x).bars.map((bar) => ({ ...bar, inset: 50 })) });
    return referee(beam, inset, [rule(5.5)]);
  }

  test("the links alone carry the sway shear, at the face and at the quarter point", () => {
    // 115.5 + 1.4 × (424.08 + 291.5) / 5.5 = 297.65 kN needs 104.8 mm. At the quarter point 239.9 kN needs 130.0 mm.
    expect(judge(capacityShear, 104, 129)).toEqual([]);
    expect(judge(capacityShear, 106, 129)).toMatchObject([{ x: 0 }]);
    expect(judge(capacityShear, 104, 132)).toMatchObject([{ x: expect.closeTo(1.375) }]);
  });

  test("links are at 100 mm within 2d of a face, and at d/2 elsewhere", () => {
    expect(judge(hingeSpacing, 100, 275)).toEqual([]);
    expect(judge(hingeSpacing, 105, 275)).toMatchObject([{ capacity: 100 }]);
    expect(judge(hingeSpacing, 100, 280)).toMatchObject([{ capacity: 275 }]);
  });
});

const frameBeams = beams(NO_POINTS)
  .filter(({ fy, loading }) => fy > 250 && loading.support === "continuous")
  .map((beam) => ({ ...beam, loading: { ...beam.loading, tension: 0 } }));

test("the referee and CHECK pass the frame beams that DESIGN passes to IS 13920", () => {
  let passes = 0;
  const property = fc.property(frameBeams, fc.constantFrom(0.3, 0.45, 0.6), (beam, column) => {
    const clearSpan = Number((beam.loading.span - column).toFixed(3));
    const row = design(rowOf(beam, { ...lineLoads(beam), Seismic: "yes", "Clear span": clearSpan }));
    expect(row).not.toMatchObject({ Status: "ERROR" });
    if (row.Status !== "PASS") return;
    passes++;
    const steel = Object.entries(row).filter(([heading]) => /^(Bottom|Top|Stirrups)/.test(heading));
    const shortfalls = referee(beam, steelOf(beam, row), [flexure, capacityShear(clearSpan), hingeSpacing(clearSpan)]);
    expect(shortfalls.map((shortfall) => ({ ...shortfall, steel: steel.join("; ") }))).toEqual([]);
    expect(check(row)).toMatchObject({ Status: "PASS" });
  });
  fc.assert(property, { numRuns: RUNS });
  expect(passes).toBeGreaterThan(0.5 * RUNS);
});
