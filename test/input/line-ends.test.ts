// What the rows of a line must not take for granted: its storey, the length of an overhang, and continuity.
import { describe, expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { gridOf } from "../support/detailed";

const OPTIONS = "fck=25 fy=500 cover=25";
const STEEL = { Bottom: "4-T16", Top: "4-T16", Stirrups: "2L-T8@125" };
const span = (Mark, rest = {}) => ({
  ...{ Mark, Line: "A", Size: "300x500", Span: 5, Support: "continuous", Dead: 20, Imposed: 10, ...STEEL },
  ...rest,
});
const check = (beams, options = "") => checkSchedule(gridOf(beams), `${OPTIONS} ${options}`);
const statuses = (results) => results.map(({ Status }) => Status);

describe("a storey that is typed only once", () => {
  const lintel = (Story) => span("LB1", { Story, Line: "", Support: "simple", Span: 3 });

  // Two spans hog by 1.5 × 33.75 × 5²/8 = 158.2 kNm, and 4-T16 resist about 149. Four spans would pass.
  test("does not make one beam of two floors", () => {
    const floors = (filled) =>
      ["First", "Second"].flatMap((Story) => [
        lintel(Story),
        ...["B1", "B2"].map((mark) => span(mark, filled && { Story })),
      ]);
    expect(check(floors(true))[1]).toMatchObject({ Status: "FAIL", Demand: expect.closeTo(158.2, 1) });
    const results = check(floors(false));
    expect(statuses(results)).toEqual(["PASS", "ERROR", "ERROR", "PASS", "ERROR", "ERROR"]);
    expect(results[4].Message).toMatch(/^Row 3: Story is blank or 0, so Line A could join/);
  });

  test.each([0, 2])("does not part a line, where it stands in row %i of five", (typed) => {
    const spans = [0, 1, 2, 3, 4].map((i) => span(`B${i}`, { Story: i === typed || i === typed + 1 ? "L1" : "" }));
    expect(statuses(check(spans))).toEqual(Array(5).fill("ERROR"));
  });

  test("is only named where each span has its own moments", () => {
    const given = { Dead: "", Imposed: "", "Mu left": -60, "Mu mid": 50, "Mu right": -60 };
    const [, first] = check([lintel("L1"), span("B1", given), span("B2", given)]);
    expect(first).toMatchObject({ Status: "PASS", Message: expect.stringContaining("Story is blank") });
  });

  test("leaves titles to part the floors, where the column is empty", () => {
    const grid = gridOf(["B1", "B2", "B1", "B2"].map((mark) => span(mark, { Story: "" })));
    grid.splice(3, 0, ["SECOND FLOOR"]);
    expect(statuses(checkSchedule(grid, OPTIONS))).toEqual(Array(4).fill("FAIL"));
  });
});

describe("floors that have no storey", () => {
  const floor = (level, Line = "A") => [1, 2].map((n) => span(`${level}${Line}${n}`, { Line }));

  test("are parted by a blank row, which is also what a design makes of a title", () => {
    const grid = gridOf([...floor(1), ...floor(2)]);
    grid.splice(3, 0, []);
    expect(checkSchedule(grid, OPTIONS).map(({ Demand }) => Demand)).toEqual(Array(4).fill(expect.closeTo(158.2, 1)));
  });

  test("are not joined across other beams", () => {
    const results = check([...floor(1), ...floor(1, "B"), ...floor(2)]);
    expect(statuses(results)).toEqual(["ERROR", "ERROR", "FAIL", "FAIL", "ERROR", "ERROR"]);
    expect(results[0].Message).toMatch(/^Row 6: other beams lie before this span/);
  });

  test("are not joined by a storey in the options", () => {
    const beams = ["L1", "L2"].flatMap((Story) => [span("B1", { Story }), span("B2"), span("B3")]);
    expect(statuses(check(beams, "Story=G"))).toEqual(Array(6).fill("ERROR"));
  });
});

test.each([
  ["A'", "A''"],
  ["A'", 'A"'],
  ["Grid A′", "Grid A″"],
])("Lines %s and %s are two beams, in a design that is read back too", (single, double) => {
  const beams = [single, single, double, double].map((Line, i) => span(`B${i + 1}`, { Line }));
  expect(check(beams).map(({ Demand }) => Demand)).toEqual(Array(4).fill(expect.closeTo(158.2, 1)));
  expect(checkSchedule(gridOf(designSchedule(gridOf(beams), OPTIONS)))[2]).toMatchObject({
    Status: "PASS",
    Message: expect.stringContaining("span 1 of 2"),
  });
});

test("a cantilever that has the Line of a simple span is named in both rows", () => {
  const results = check([span("B1", { Support: "simple", Span: 4 }), span("B2", { Support: "cantilever", Span: 2 })]);
  expect(results.map(({ Message }) => Message)).toEqual(
    Array(2).fill(expect.stringContaining("Row 3 is a cantilever that is not joined to its Line")),
  );
});

describe("an overhang that has only its clear length", () => {
  const line = [span("B1"), span("B2", { Support: "cantilever", Span: "", "Clear span": 1.5 })];
  const rootMoment = (length) => expect.closeTo((1.5 * 33.75 * length ** 2) / 2, 1);

  test("reaches the centre of a wide support, by 22.2(c)", () => {
    expect(check(line, "support_width=750")[1]).toMatchObject({
      Demand: rootMoment(1.875),
      Message: expect.stringContaining("1.875 m long"),
    });
  });

  test("does so where ends= makes it one, and where only its neighbour gives the width", () => {
    const [back, overhang] = line;
    const byEnds = check([back, { ...overhang, Support: "continuous" }], "support_width=1200 ends=pinned,free");
    const byNeighbour = check([{ ...back, "Support width": 900 }, overhang], "support_width=300");
    expect([byEnds[1].Demand, byNeighbour[1].Demand]).toEqual([rootMoment(2.1), rootMoment(1.95)]);
  });

  test("is never shorter than it would be alone", () => {
    expect(check(line, "support_width=230")[1].Demand).toEqual(rootMoment(1.75));
  });

  test("asks for the width of its support", () => {
    expect(check(line)[1].Message).toContain("give Span or Support width");
  });
});

describe("the lighter rules for a continuous beam", () => {
  const overhang = (Span, rest = {}) => span("C", { Support: "cantilever", Span, cover: 40, ...rest });
  const back = { Span: 4.5, cover: 30 };
  const NO_LOADS = { Dead: "", Imposed: "" };
  const moments = (left, mid, right) => ({ ...NO_LOADS, "Mu left": left, "Mu mid": mid, "Mu right": right });

  // Table 16A, 2 h: 40 mm where simply supported, and 30 mm where continuous.
  test.each([
    ["a short overhang", [span("B", back), overhang(0.75)], "", "FAIL"],
    ["a long overhang", [span("B", back), overhang(2.2)], "", "FAIL"],
    [
      "an overhang with given moments",
      [span("B", { ...back, ...moments("", 60, -90) }), overhang(2, moments(-90, "", ""))],
      "",
      "FAIL",
    ],
    ["a fixed end too", [span("B", back), overhang(2.2)], "ends=fixed,free", "PASS"],
    ["a column too", [span("B", { ...back, ...moments(-50, 60, -90) }), overhang(2, moments(-90, "", ""))], "", "PASS"],
    ["another span", [span("B", back), span("B2", back)], "", "PASS"],
  ])("the cover for fire of a span with %s", (_, beams, options, status) => {
    const [{ Status, Message }] = check(beams, `Fire=2 ${options}`);
    expect([Status, Message.includes("below the 40 mm")]).toEqual([status, status === "FAIL"]);
  });

  // 2-T12 are 226 mm², which is 0.28 of 4-T16.
  test("a quarter of the bottom steel at a support serves only a span that is really continuous", () => {
    const curtailed = { Span: 3, Bottom: "", "Bottom ends": "2-T12", "Bottom mid": "4-T16" };
    const fails = (next) =>
      check([span("B", curtailed), next])[0].Message.includes("A third of the span's bottom steel");
    expect([fails(overhang(1.5)), fails(span("B2", { Span: 3 }))]).toEqual([true, false]);
  });
});

test("a ductile beam with only gravity loads says that it has no earthquake moments", () => {
  const says = (rest) =>
    designSchedule(
      gridOf([span("B1", rest), span("B2", rest)]),
      `${OPTIONS} Seismic=yes support_width=450`,
    )[0].Message.includes("no earthquake moments");
  expect([says({}), says({ "Mu left": -150, "Mu mid": 90, "Mu right": -150 })]).toEqual([true, false]);
});
