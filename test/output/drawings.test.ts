import { describe, expect, test } from "@jest/globals";
import { analysed } from "../../src/output/drawings/drawing-scale";
import { elevationOf } from "../../src/output/drawings/elevation";
import { sectionDrawingOf } from "../../src/output/drawings/section-shapes";
import { checkRows } from "../../src/output/results/check-rows";
import { remediesFor } from "../../src/run/remedies";
import { tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

const BARE = { Mark: "B1", Size: "300x600", cover: 25, fck: 20, fy: 415 };
const BEAM = {
  ...BARE,
  Bottom: "4-T20",
  Top: "2-T12",
  Stirrups: "2L-T8@200",
  Span: 6,
  Support: "simple",
  Mu: 100,
  Vu: 80,
};
const scheduleOf = (cells, options = "") => runOf(tableOf(cells), options);
const verdictOf = (cells) => scheduleOf({ ...BEAM, ...cells }).resultAt(1).verdict;
const on = (drawing, layer) => drawing.shapes.filter((shape) => shape.layer === layer);
const words = (drawing, layer) => on(drawing, layer).map((shape) => shape.text);

describe("the elevation", () => {
  test("is left out for one section with no span", () => {
    expect(elevationOf(verdictOf({ Span: "" }))).toBeNull();
  });

  test("draws the moment and the capacity to one scale", () => {
    const verdict = verdictOf({});
    const drawing = elevationOf(verdict);
    const depths = on(drawing, "block")[0].points.map(([, y]) => y);
    const [axis, demand] = [Math.min(...depths), Math.max(...depths)];
    const capacity = on(drawing, "capacity")[0].from[1];
    expect((demand - axis) / (capacity - axis)).toBeCloseTo(100 / verdict.critical.flexure.capacity, 6);
    expect(on(drawing, "link")).toHaveLength(6000 / 200);
    expect(words(drawing, "exceeded")).toEqual([]);
  });

  test("does not show an over-reinforced section as carrying its moment", () => {
    const drawing = elevationOf(verdictOf({ Size: "230x380", Bottom: "3-T25", Mu: 85, Span: 4 }));
    expect(words(drawing, "exceeded")).toEqual(["xu > xu,max"]);
  });

  test("marks only the zone that fails, and dimensions each", () => {
    const drawing = elevationOf(
      verdictOf({ Support: "continuous", Mu: "", "Mu left": -150, "Mu mid": 90, "Mu right": -20 }),
    );
    expect(words(drawing, "exceeded")).toContainEqual(expect.stringMatching(/^150 > 4\d/));
    expect(words(drawing, "label")).toContainEqual(expect.stringMatching(/^20 ≤ 4\d/));
    expect(words(drawing, "dimension")).toEqual(["left 1500", "mid 3000", "right 1500"]);
  });

  test.each([
    [-30, "", true],
    ["", -30, false],
  ])("fixes a cantilever at the end that hogs (%p, %p)", (left, right, onLeft) => {
    const drawing = elevationOf(
      verdictOf({ Support: "cantilever", Span: 2, Mu: "", "Mu left": left, "Mu right": right }),
    );
    expect(on(drawing, "support").map(({ points }) => points[0][0] < drawing.width / 2)).toEqual([onLeft]);
  });
});

test("the section has its dimensions and its side bars", () => {
  const drawing = sectionDrawingOf(analysed(verdictOf({ Size: "300x900", Side: "4-T10" }).critical));
  // d = 900 − 25 − 8 − 10.
  expect(words(drawing, "dimension")).toEqual(["b = 300", "d = 857", "D = 900"]);
  const levels = on(drawing, "steel").map(({ centre }) => centre[1]);
  const barsAtEach = [...new Set(levels)].sort((a, b) => a - b).map((y) => levels.filter((at) => at === y).length);
  expect(barsAtEach).toEqual([2, 2, 2, 4]);
});

test("a check's row holds the two figures that make its ratio", () => {
  const rows = checkRows(verdictOf({ Size: "230x380", Bottom: "3-T25", Mu: 85, Span: 4 }));
  const [flexure, links] = ["flexure", "links"].map((name) => rows.find(({ check }) => check === name));
  expect(flexure).toMatchObject({ status: "failed", clause: "G-1.1(d)", unit: "mm" });
  expect(flexure.limit).toBeCloseTo(0.48 * 334.5, 6);
  expect(flexure.utilisation).toBeCloseTo(flexure.demand / flexure.limit, 9);
  // 0.75 d, with d = 334.5, is nearer than the spacing of minimum links.
  expect(links).toMatchObject({ status: "met", demand: 200, limit: 0.75 * 334.5, utilisation: 0 });
});

describe("a failed design's size", () => {
  const HEAVY = { Mark: "B1", cover: 25, fck: 20, fy: 415, Mu: 900, Vu: 500 };

  test.each([{ Size: "200x300" }, { b: 200, D: 300 }])("is written to the cells %j as the message gives it", (size) => {
    const schedule = scheduleOf({ ...HEAVY, ...size });
    const [{ edits }] = remediesFor(schedule, 1);
    const changed = {
      ...HEAVY,
      ...size,
      ...Object.fromEntries(edits.map(({ column, value }) => [column.heading, value])),
    };
    const { status, beam } = scheduleOf(changed).resultAt(1);
    expect(status).toBe("PASS");
    expect(schedule.resultAt(1).message).toContain(`A section of ${beam.b} x ${beam.D} would work`);
  });

  test("is not offered where an option gives the size", () => {
    expect(remediesFor(scheduleOf(HEAVY, "size=200x300"), 1)).toEqual([]);
  });
});
