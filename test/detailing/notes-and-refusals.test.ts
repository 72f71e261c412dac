// What a check warns of must reach whoever cuts the bars.
import { describe, expect, test } from "@jest/globals";
import { finished } from "../../src/core/work";
import { detailSchedule } from "../../src";
import { drawingRows } from "../../src/output/results/drawing-schedule";
import { DETAIL_OPTIONS, detailed, dxfOf, gridOf } from "../support/detailed";

const span = (Mark, Span, rest = {}) => ({
  ...{ Mark, Line: "A", Size: "300x600", Span, Support: "continuous", Dead: 25, Imposed: 15 },
  ...rest,
});
const rowsOf = (beams, options = "") => detailSchedule(gridOf(beams), `${DETAIL_OPTIONS} ${options}`);

describe("a note", () => {
  const LIFTING = [span("B1", 7), span("B2", 1.6)];
  const NOTE = /B2: The right support may lift by/;

  test("stands once in the bending schedule, and names its span", () => {
    expect(rowsOf(LIFTING).map(({ Why }) => NOTE.test(String(Why)))).toEqual(rowsOf(LIFTING).map((_, i) => i === 0));
  });

  test("is in the DXF", () => {
    expect(dxfOf(detailed(LIFTING).lines)).toMatch(NOTE);
  });

  test("says what was not read, and what a check advises", () => {
    const steel = { Bottom: "3-T20", Top: "2-T12", Stirrups: "4L-T8@150" };
    const [{ Why }] = rowsOf([span("B1", 4, { ...steel, Support: "simple", Wall: 3 })]);
    expect(Why).toMatch(/Note: Links of 4 legs need a bar in each corner.*Not read: Wall/);
  });

  test("of one beam is not put on others that share its drawing", () => {
    const beams = [
      span("B1", 4, { Support: "simple", Line: "", Wall: 3 }),
      span("B2", 4, { Support: "simple", Line: "" }),
    ];
    expect(dxfOf(detailed(beams).lines)).toMatch(/B1, B2\r?\n[^]*Note: B1: Not read: Wall/);
  });

  test("is not made of where a span lies in its line", () => {
    expect(detailed([span("B1", 5), span("B2", 5)]).lines[0].notes).toEqual([]);
  });
});

describe("no bars are listed", () => {
  const GIVEN = { Support: "simple", Bottom: "4-T20", Top: "2-T16", Stirrups: "2L-T10@100" };

  test.each([
    ["a deep beam", { Size: "250x2000", Span: 3.5 }, "29.3.4"],
    ["a web over 750 mm", { Size: "300x900" }, "26.5.1.3"],
    ["a web over 450 mm under torsion", { Tu: 10 }, "26.5.1.3"],
  ])("for %s without side bars", (_, change, clause) => {
    expect(rowsOf([span("B1", 4, { ...GIVEN, ...change })], "support_width=450")).toMatchObject([
      { Bar: "ERROR", Why: expect.stringContaining(`Row 2: Side is missing: this web needs side bars (${clause})`) },
    ]);
  });

  test("for links of one leg", () => {
    const [{ Bar, Why }] = rowsOf([span("B1", 4, { ...GIVEN, Stirrups: "1L-T10@100" })]);
    expect([Bar, Why]).toEqual(["ERROR", expect.stringContaining("one leg")]);
  });

  test("where the grade changes, and the row of that span is named", () => {
    const [{ Why }] = rowsOf([500, 500, 415].map((fy, i) => span(`B${i + 1}`, 5, { fy })));
    expect(Why).toMatch(/^Row 4: fy changes/);
  });
});

test("an ordinary overhang takes the bottom bars of its ductile back span", () => {
  const rows = rowsOf(
    [span("B1", 5, { Seismic: "yes" }), span("B2", 1.5, { Support: "cantilever", Seismic: "no" })],
    "support_width=450",
  );
  expect(rows.filter(({ Bar }) => typeof Bar === "string")).toEqual([]);
  expect(rows.filter(({ Position, From, To }) => Position === "bottom" && +From < 0 && +To > 6400)).not.toEqual([]);
});

test("the drawing schedule says where laps have closer links than it shows", () => {
  const { schedule, lines } = detailed([
    span("B1", 14, { Size: "400x1000", Support: "simple" }),
    span("B2", 4, { Support: "simple" }),
  ]);
  const [headings, ...rows] = finished(drawingRows(schedule, lines));
  expect(rows.map((row) => [row[0], row[headings.indexOf("Warning")]])).toEqual([
    ["B2", ""],
    ["B1", expect.stringContaining("closer in places")],
  ]);
});
