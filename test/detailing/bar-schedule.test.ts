import { expect, test } from "@jest/globals";
import { finished } from "../../src/core/work";
import { detailSchedule } from "../../src";
import { cuttingTable } from "../../src/output/detailing/cutting-table";
import { cuttingSteps } from "../../src/run/cutting-list";
import { cuttingList } from "../support/detailed";
import { drawingRows } from "../../src/output/results/drawing-schedule";
import { tableOf } from "../support/schedules";
import { barTotals, totalsTable } from "../../src/output/detailing/totals";
import { barsRunOf, detailedLines } from "../support/runs";

// A beam of 4 m on supports of 300 mm. Its bars are 4300 − 2 × 25 long. Its links are 1275 long, and (3700 − 100) / 150 + 1.
const OPTIONS = "size=230x450 fck=25 fy=500 cover=25 span=4 support=simple support_width=300 Top=2-T12 Stirrups=8@150";
const gridOf = (...rows) => [["Mark", "Bottom", "Imposed", "Options"], ...rows];
const sound = (mark, options = "") => [mark, "3-T16", 5, options];
const weak = ["B9", "2-T12", 60, ""];
const linesOf = (...rows) => detailedLines(barsRunOf(gridOf(...rows), OPTIONS));

test("a row has the stated columns, and counts every beam of its grouped marks", () => {
  const rows = detailSchedule(gridOf(sound("B1 to B3")), OPTIONS);
  expect(Object.keys(rows[0]).join(", ")).toBe(
    "Story, Mark, Bar, Position, Dia, Shape, A, B, C, Length, Number, Total_m, kg, From, To, Why",
  );
  expect(rows).toMatchObject([
    { Bar: 1, Position: "top", Dia: 12, Shape: "straight", A: 4250, B: "", Number: 6, Total_m: 25.5, From: -125 },
    { Bar: 2, Position: "bottom", Dia: 16, Length: 4250, Number: 9, Total_m: 38.25, To: 4125 },
    { Bar: 3, Position: "link", Dia: 8, Shape: "link", A: 180, B: 400, C: 48, Length: 1275, Number: 75 },
  ]);
  // IS 1786 gives 0.888, 1.58 and 0.395 kg/m.
  expect(rows.map(({ kg, Total_m }) => (Number(kg) / Number(Total_m)).toPrecision(3))).toEqual([
    "0.888",
    "1.58",
    "0.395",
  ]);
});

test("a beam that cannot be detailed has one row, with the reason", () => {
  expect(detailSchedule(gridOf(weak, ["B2", "many", 5, ""]), OPTIONS)).toMatchObject([
    { Mark: "B9", Bar: "FAIL", Number: "", Why: expect.stringMatching(/\w/) },
    { Mark: "B2", Bar: "ERROR", Number: "", Why: expect.stringContaining('"many"') },
  ]);
});

test("totals are by diameter, and by grade too where there are two", () => {
  const near = (kg) => expect.closeTo(kg, 1);
  expect(totalsTable(barTotals(linesOf(sound("B1, B2"), sound("B3"))))).toEqual([
    ["Dia", "Number", "Total_m", "kg"],
    [8, 75, 95.625, near(37.73)],
    [12, 6, 25.5, near(22.64)],
    [16, 9, 38.25, near(60.37)],
    ["Total", 90, 159.375, near(120.74)],
  ]);
  expect(totalsTable(barTotals(linesOf(sound("B1"), sound("B2", "fyv=415")))).slice(0, 3)).toEqual([
    ["Dia", "Grade", "Number", "Total_m", "kg"],
    [8, "Fe415", 25, 31.875, near(12.58)],
    [8, "Fe500", 25, 31.875, near(12.58)],
  ]);
});

test("the cutting list gives each pattern with its marks, offcut and waste", () => {
  expect(cuttingTable(cuttingList(linesOf(sound("B1"))))).toEqual([
    ["Dia", "Stock", "Number", "Cut each into", "Offcut", "Waste_%"],
    [8, 12_000, 2, "9 × 1275 (bar 3)", 525, ""],
    [8, 12_000, 1, "7 × 1275 (bar 3)", 3075, ""],
    [8, 12_000, 3, "Total", "", 11.5],
    [12, 12_000, 1, "2 × 4250 (bar 1)", 3500, ""],
    [12, 12_000, 1, "Total", "", 29.2],
    [16, 12_000, 1, "2 × 4250 (bar 2)", 3500, ""],
    [16, 12_000, 1, "1 × 4250 (bar 2)", 7750, ""],
    [16, 12_000, 2, "Total", "", 46.9],
    // 40.25 kg are used of 62.74 kg.
    ["Total", "", 6, "", "", 35.8],
  ]);
});

test("rows with different stock are cut apart", () => {
  const { sizes } = cuttingList(linesOf(sound("B1"), sound("B2, B3", "stock=9")));
  expect(sizes.filter(({ diameter }) => diameter === 16)).toMatchObject([
    { stock: 9000, bars: 3, waste: 1500 },
    { stock: 12_000, bars: 2, waste: 11_250 },
  ]);
});

test("the totals and the cutting list name the beams that they leave out", () => {
  const lines = linesOf(sound("B1"), weak);
  for (const table of [totalsTable(barTotals(lines)), cuttingTable(cuttingList(lines))])
    expect(table.at(-1)?.[0]).toMatch(/^Not complete\. .*: B9\.$/);
  expect(barTotals(lines).kg).toBeCloseTo(40.25, 1);
});

test("a link that is longer than the stock is named, not dropped in silence", () => {
  const { sizes, note } = cuttingList(
    linesOf(["B1", "4-T20", 5, "size=400x1200 span=2.6 stock=3 Side=6-T12 Stirrups=10@150 support_width=400"]),
  );
  expect(note).toMatch(/longer than the stock are left out: \d+\.$/);
  expect(sizes.map(({ diameter }) => diameter)).not.toContain(10);
});

test("the steps report a share that never falls", () => {
  const shares = [...cuttingSteps(linesOf(sound("B1")))];
  expect([...new Set(shares)]).toEqual([0, 1 / 3, 2 / 3]);
});

test("the drawing schedule does not pass a beam whose bars cannot be built", () => {
  const beam = {
    Size: "230x450",
    Span: 4,
    Support: "simple",
    Bottom: "2-T16",
    Top: "2-T12",
    Stirrups: "2L-T8@100",
    Mu: 50,
    Vu: 180,
  };
  const grid = tableOf(
    { Mark: "Wide", ...beam, "Support width": 450 },
    { Mark: "Narrow", ...beam, "Support width": 115 },
  );
  const schedule = barsRunOf(grid, "fck=25 fy=500 cover=25");
  const rows = finished(drawingRows(schedule, detailedLines(schedule))).map((row) => row.slice(0, 2));
  expect(rows.slice(1)).toEqual([
    ["Wide", "PASS"],
    ["Narrow", "FAIL"],
  ]);
});
