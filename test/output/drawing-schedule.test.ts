import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { CHECK, DESIGN } from "../support/formulas";
import { marksIn } from "../../src/notation/marks";
import { buildings } from "../support/arbitraries";
import { tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

const USUAL = "size=300x600 fck=25 fy=500 cover=25";
const objectsOf = ([headings, ...rows]: unknown[][]) =>
  rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));

function resultsOf(grid, options, job) {
  const schedule = runOf(grid, options, job);
  return schedule.table.rows.map((row) => schedule.resultAt(row));
}

/** Where every bar lies, in each of three zones. */
function builtOf({ verdict, beam }) {
  const { zones } = verdict.analysed;
  return [
    [beam.b, beam.D, beam.fck, beam.fy, beam.fyv, beam.cover, beam.side.stack],
    [0, 1, 2].map((i) => zones[i] ?? zones[0]).map((at) => [at.top?.layout, at.bottom?.layout, at.zone.links]),
  ];
}

describe("the drawing schedule", () => {
  test("reads back, with no options, to the same bars in the same layers and zones", () => {
    const choices = fc.constantFrom("", "types=3", "prefer=site", "prefer=site types=3");
    fc.assert(
      fc.property(buildings(), choices, (rows, options) => {
        const beams = rows.map((beam, i) => ({ ...beam, Mark: beam.Mark.replaceAll("B", `B${i + 1}0`) }));
        const grid = tableOf(...beams);
        const drawing = DESIGN(grid, options, "drawing");
        const read = resultsOf(drawing, "", "check");
        expect(read).toHaveLength(drawing.length - 1);
        const byName = new Map(read.flatMap((result) => marksIn(result.mark).map((name) => [name, result] as const)));
        let count = 0;
        for (const designed of resultsOf(grid, options, "design"))
          for (const mark of designed.mark ? marksIn(designed.mark) : [`row ${designed.row + 1}`]) {
            const again = byName.get(`${designed.story.replace(" & ", "+")}/${mark}`);
            count++;
            if (designed.status === "PASS") {
              expect(`${again.status}: ${again.message}`).toMatch(/^NO LOAD(?!.*Not read)/);
              expect(builtOf(again)).toEqual(builtOf(designed));
            } else expect([again.status, again.message]).toEqual(["ERROR", expect.stringContaining(designed.message)]);
          }
        expect([byName.size, objectsOf(drawing).reduce((all, { Nos }) => all + Nos, 0)]).toEqual([count, count]);
      }),
      { numRuns: 30 },
    );
  });

  test("parts through bars from extra bars and inner layers", () => {
    const beam = {
      Mark: "B1",
      Bottom: "3-T20",
      "Top left": "3-T20 / 2-T16",
      "Top mid": "3-T20",
      "Top right": "3-T20+1-T16",
      "Stirrups ends": "2L-T8@100",
      "Stirrups mid": "2L-T8@200",
    };
    expect(objectsOf(CHECK(tableOf(beam, { ...beam, Mark: "B2" }), USUAL, "Drawing"))).toEqual([
      {
        Mark: "B1, B2",
        Status: "NO LOAD",
        Group: "300x600-A",
        Nos: 2,
        Size: "300x600",
        "Bottom straight": "3-T20",
        "Top straight": "3-T20",
        "Top extra left layer 2": "2-T16",
        "Top extra right": "1-T16",
        "Stirrups left": "2L-T8@100",
        "Stirrups mid": "2L-T8@200",
        "Stirrups right": "2L-T8@100",
        Side: "",
        fck: 25,
        fy: 500,
        cover: 25,
      },
    ]);
  });

  test("beams that fail or are errors come last, with the reason", () => {
    const grid = tableOf({ Mark: "B1", Mu: 2000 }, { Mark: "B2", Mu: "much" }, { Mark: "B3", Mu: 100 });
    const rows = objectsOf(DESIGN(grid, USUAL, "drawing"));
    expect(rows.map(({ Mark, Status, Group }) => [Mark, Status, Group].join()).sort()).toEqual([
      "B1,FAIL,",
      "B2,ERROR,",
      "B3,PASS,300x600-A",
    ]);
    expect(rows[0].Mark).toBe("B3");
    expect(rows.map(({ Warning }) => Warning).join()).toMatch(/^(?=.*No bars that fit)(?=.*"much")/);
  });

  test.each([
    ["a cantilever", { Mark: "Cantilever 1", Size: "300x750", Support: "cantilever", Span: 2.5, Mu: -380, Vu: 200 }],
    ["a section that only hogs", { Mark: "B1", Size: "300x750", Mu: -380, Vu: 200 }],
    ["a heavy T-beam", { Mark: "B1", Size: "300x600", bf: 1500, Df: 130, Mu: 600, Vu: 200 }],
    ["working stress", { Mark: "B1", Size: "300x600", Mu: 150, Vu: 90, Options: "method=wsm" }],
    ["a deep beam", { Mark: "B1", Size: "300x2000", Span: 3.5, Support: "simple", Mu: 900, Vu: 700 }],
  ])("%s reads back", (_, beam) => {
    const [designed] = resultsOf(tableOf(beam), USUAL, "design");
    const [again] = resultsOf(DESIGN(tableOf(beam), USUAL, "drawing"), "", "check");
    expect([designed.status, again.status, again.message]).toEqual(["PASS", "NO LOAD", expect.any(String)]);
    expect(builtOf(again)).toEqual(builtOf(designed));
  });

  test("top bars that are too far apart for tension read back", () => {
    const steel = { Top: "2-T25", Bottom: "3-T16", "Bottom mid": "5-T16", Stirrups: "2L-T8@150" };
    const drawing = CHECK(tableOf({ Mark: "B1", Support: "simple", Mu: 100, ...steel }), USUAL, "drawing");
    expect([drawing[1][1], resultsOf(drawing, "", "check")[0].status]).toEqual(["PASS", "NO LOAD"]);
  });

  test("areas and an effective depth read back", () => {
    const grid = tableOf({ Mark: "B1", b: 300, d_eff: 550, "Top ends": 900, "Top mid": 400, Bottom: 800 });
    const [{ status, beam }] = resultsOf(CHECK(grid, "fck=25 fy=500", "drawing"), "", "check");
    expect([status, beam.d, beam.zones.map(({ top }) => top.area)]).toEqual(["NO LOAD", 550, [900, 400, 900]]);
  });

  test("a long list of marks goes on in the next row, and quantities count every beam", () => {
    const beams = Array.from({ length: 8 }, (_, i) => ({ Story: `Level ${i}`, Mark: "B1 to B400", Mu: 100 }));
    const drawing = DESIGN(tableOf(...beams), USUAL, "drawing");
    const rows = objectsOf(drawing);
    expect(rows.map(({ Mark, Group }) => [Mark.length <= 32_767, Group])).toEqual(Array(2).fill([true, "300x600-A"]));
    const volumes = CHECK(drawing, "Span=5", "Concrete_m3").flat().slice(1) as number[];
    expect(volumes[0] + volumes[1]).toBeCloseTo(8 * 400 * 0.3 * 0.6 * 5);
  });

  test("names stay whole, and those that rows share are told apart", () => {
    const marks = ["B1", "B7 (GF, FF)", "B3", "B1", "B2"];
    const grid = tableOf(...marks.map((Mark, i) => ({ Story: "L1", Mark, Mu: i < 3 ? 100 : 250 })));
    const drawing = DESIGN(grid, USUAL, "drawing");
    expect(objectsOf(drawing).map(({ Mark, Nos }) => [Mark, Nos])).toEqual([
      ["L1/B1 (row 2), L1/B7 (GF, FF), L1/B3", 4],
      ["L1/B1 (row 5), L1/B2", 2],
    ]);
    expect(CHECK(drawing, "Span=5", "Status, Concrete_m3").slice(1)).toEqual([
      ["NO LOAD", expect.closeTo(4 * 0.9)],
      ["NO LOAD", expect.closeTo(2 * 0.9)],
    ]);
  });

  test("stands alone in columns", () => {
    expect(() => DESIGN(tableOf({ Mark: "B1", Mu: 100 }), USUAL, "Mark, drawing")).toThrow("or drawing alone");
  });
});
