import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkBeam } from "../../src/core/checks/check-beam";
import { designMember } from "../../src/core/design/line";
import { barsText } from "../../src/core/model/reinforcement";
import { tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

const SECTION = {
  b: 230,
  D: 450,
  cover: 25,
  fck: 25,
  fy: 500,
  Span: 5,
  Support: "continuous",
  Seismic: "",
  Vg: "",
  "Clear span": 4.7,
};
const span = (left, mid, right, more = {}) => ({
  ...SECTION,
  "Mu left": -left,
  "Mu mid": mid,
  "Mu right": -right,
  "Vu ends": 90,
  ...more,
});

function designLine(rows, options = "") {
  const schedule = runOf(tableOf(...rows.map((row, i) => ({ Mark: `B${i}`, ...row }))), options, "design");
  return designMember(schedule.table.rows.map((row) => schedule.beamAt(row)));
}

const callOuts = ({ beam }, face = "top") => beam.zones.map((zone) => zone[face] && barsText(zone[face]));
const barsOf = (steel) => steel.stack.flat().sort();

describe("the bars over a support", () => {
  // At d = 409 mm, 2-T16 resist 65 kNm, 3-T16 93 kNm and 4-T16 118 kNm.
  test("are those that the heavier side needs", () => {
    const line = designLine([span(50, 50, 60), span(110, 50, 85), span(60, 50, 50)], "bars=16");
    expect(line.map((one) => callOuts(one))).toEqual([
      ["2-T16", "2-T16", "4-T16"],
      ["4-T16", "2-T16", "3-T16"],
      ["3-T16", "2-T16", "2-T16"],
    ]);
  });

  // 5-T20 lie in one layer in 400 mm, but bars that pass through a support cannot change their level.
  test("keep the layers that the narrower span needs", () => {
    const line = designLine([span(50, 50, 170, { b: 400 }), span(170, 50, 50)], "bars=20 prefer=site");
    expect([callOuts(line[0])[2], callOuts(line[1])[0]]).toEqual(["3-T20 / 2-T20", "3-T20 / 2-T20"]);
  });

  test("are left to each span where its neighbour has no design", () => {
    const line = designLine([span(50, 50, 85), span(60, 50, 60), span(900, 50, 50)], "bars=16");
    expect(line.map(({ verdict, stop }) => verdict?.status ?? stop)).toEqual(["PASS", "PASS", "bars"]);
    expect(callOuts(line[1])).toEqual(["3-T16", "2-T16", "2-T16"]);
  });

  test("say so where the spans allow no common size", () => {
    const line = designLine([span(50, 50, 60, { Options: "bars=16" }), span(60, 50, 50, { Options: "bars=20" })]);
    expect(line.map(({ verdict, unshared }) => [verdict?.status, unshared])).toEqual(Array(2).fill(["PASS", true]));
  });

  test.each(["", "prefer=site", "prefer=site target=0.9 support_width=300"])(
    'match along seeded lines, and each span passes with them (options "%s")',
    (options) => {
      const moment = fc.integer({ min: 10, max: 170 });
      const spans = fc.record({
        b: fc.constantFrom(300, 300, 230, 400),
        D: fc.constantFrom(600, 500),
        moment,
        mid: moment,
      });
      const lines = fc.tuple(fc.array(spans, { minLength: 2, maxLength: 5 }), moment, fc.boolean());
      const property = fc.property(lines, ([all, last, seismic]) => {
        const rows = all.map(({ b, D, moment, mid }, i) =>
          span(moment, mid, all[i + 1]?.moment ?? last, { b, D, ...(seismic && { Seismic: "yes", Vg: 50 }) }),
        );
        const line = designLine(rows, options);
        for (const { beam, unshared } of line) expect([checkBeam(beam).status, unshared]).toEqual(["PASS", undefined]);
        for (const face of seismic ? ["top", "bottom"] : ["top"]) {
          const steel = line.map(({ beam }) => beam.zones.map((zone) => zone[face]));
          expect(new Set(steel.flat().map(({ largest }) => largest)).size).toBe(1);
          for (let i = 1; i < steel.length; i++) expect(barsOf(steel[i][0])).toEqual(barsOf(steel[i - 1][2]));
        }
      });
      fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
    },
  );
});
