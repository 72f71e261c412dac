import { utils, write, type BookType } from "@e965/xlsx";
import { expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { sheetsOf } from "../../src/files/sheets";
import { sourceOfBytes } from "../../src/files/source";
import { transposed } from "../../src/input/headings/across";
import { elementForces } from "../support/schedules";

const OPTIONS = "fck=25 fy=500 cover=25";
const HEADINGS = ["Story", "Mark", "Line", "Size", "Span", "Support", "Dead", "Imposed", "Point dead", "Seismic"];
const beam = (mark) => ["L1", mark, "A", "300x600", 5, "continuous", 12, 18, "50@2", "no"];

/** The rows as they are read from a file in which these ranges are merged. */
async function readMerged(rows, ranges: string, bookType: BookType = "xlsx") {
  const merges = ranges.split(" ").map(utils.decode_range);
  const isCovered = (r, c) =>
    merges.some(({ s, e }) => r >= s.r && r <= e.r && c >= s.c && c <= e.c && (r > s.r || c > s.c));
  const sheet = utils.aoa_to_sheet(
    rows.map((row, r) => row.map((cell, c) => (isCovered(r, c) || cell === "" ? null : cell))),
  );
  sheet["!merges"] = merges;
  const bytes = write(utils.book_new(sheet), { type: "buffer", bookType });
  return [...(await sheetsOf(sourceOfBytes("beams", bytes)))[0].rows()];
}

test.each(["xlsx", "xls"] as const)(
  "a cell merged over several beams of an %s file gives each its value",
  async (type) => {
    const rows = [HEADINGS, beam("B1"), beam("B2"), beam("Beam by the lift")];
    const read = await readMerged(rows, [..."ACDEFGHIJ"].map((letter) => `${letter}2:${letter}4`).join(" "), type);
    expect(read).toEqual(rows);
    expect(designSchedule(read, OPTIONS)[2].Message).toContain("span 3 of 3 of Line A");
  },
);

test("so it does where the beams lie across", async () => {
  const rows = transposed([HEADINGS, beam("B1"), beam("B2")]);
  expect(await readMerged(rows, "B1:C1 B8:C8 B9:C9")).toEqual(rows);
});

test("spans that share a merged mark, and beams with no marks, are beams too", async () => {
  const rows = [HEADINGS, beam("B1"), beam("B1")];
  expect(await readMerged(rows, "B2:B3 D2:D3 H2:H3")).toEqual(rows);
  const unmarked = [["Size", "Mu", "Tu"], ...[90, 120].map((Mu) => ["300x600", Mu, 20])];
  expect(await readMerged(unmarked, "A2:A3 C2:C3")).toEqual(unmarked);
});

test("a cell merged over zones gives each its value, but not a column of another kind", async () => {
  const rows = [
    ["Mark", "Size", "Mu- left", "Mu- right", "Dead", "Imposed"],
    ["B1", "300x600", 150, 150, 20, ""],
  ];
  expect(await readMerged(rows, "C2:D2 E2:F2")).toEqual(rows);
});

test("titles, headings, notes, blank rows and a beam's further row of bars stay as they are", async () => {
  const headings = [
    ["Mark", "Size", "", "Bottom", "Mu"],
    ["", "b", "D", "", ""],
  ];
  const blank = ["", "", "", "", ""];
  const rows = [
    ["Roof beams", "", "", "", ""],
    blank,
    ...headings,
    ["B1", 300, 600, "3-T20", 120],
    ["", "", "", "2-T16", ""],
    ...headings,
    ["B2", 300, 600, "3-T20", 120],
    blank,
    ["Notes: see the drawing", "", "", "", ""],
  ];
  const ofHeadings = (row) => `A${row}:A${row + 1} B${row}:C${row} D${row}:D${row + 1} E${row}:E${row + 1}`;
  const ranges = `A1:E2 ${ofHeadings(3)} A5:A6 B5:B6 C5:C6 E5:E6 ${ofHeadings(7)} A9:A10 E9:E10 A11:E12`;
  expect(await readMerged(rows, ranges)).toEqual(rows);
});

test("a beam's further row of forces is an error, and cannot pass without what is merged", async () => {
  const rows = [["Mark", "Bottom", "Mu", "Tu"], ...[90, 60].map((Mu) => ["B1", "3-T20", Mu, 30])];
  const [, second] = checkSchedule(await readMerged(rows, "A2:A3 D2:D3"), `${OPTIONS} size=300x600`);
  expect([second.Status, second.Message]).toEqual(["ERROR", expect.stringMatching(/\(Tu\) is "#MERGED/)]);
});

test("a force table's merged storeys, beams and cases reach all their stations", async () => {
  const rows = elementForces();
  expect(await readMerged(rows, "A1:M1 A4:A18 B4:B33 D9:D13 A19:A33")).toEqual(rows);
});
