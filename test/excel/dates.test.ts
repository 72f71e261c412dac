import { expect, test } from "@jest/globals";
import { csvSheet, csvText } from "../../src/files/csv";
import { sourceOfBytes } from "../../src/files/source";
import { CHECK } from "../support/formulas";
import { gridOf } from "../support/schedules";

const [headings, beam] = gridOf("plain.csv");
const checked = (mark) => CHECK([headings, beam.with(0, mark)], "", "Status, Message")[1];

test.each([
  [46054, "1-2 or 2-1 or 2-26"],
  [46364, "8-12 or 12-8"],
  ["03-Feb", "3-2 or 2-3"],
])("the mark %j keeps its verdict, and the row says that it may have been %s", (mark, typed) => {
  expect(checked(mark)).toEqual(["PASS", expect.stringContaining(`the mark ${typed} into a date`)]);
});

test.each([101, 20101, "46054", "1-2", "MAR", "Main-12"])("the mark %j is no date", (mark) => {
  expect(checked(mark)).toEqual(checked("B1"));
});

test("a CSV guards the text that Excel would change and no other, and reads back the same", () => {
  const changed = ["1-2", "2-16", "1/2", "1-2-3", "1:2", "1-Feb", "MAR1", "Sep-2", "1E2", "007", "=B1"];
  const kept = ["B1-2", "4-T20", "2-16+1-12", "101", "Mark", "Mar", "230x450", "2L-8@150", "0"];
  const text = csvText([changed, kept]);
  expect(text).toBe(`\ufeff${changed.map((cell) => `"'${cell}"`).join()}\r\n${kept.join()}\r\n`);
  const rows = [...csvSheet(sourceOfBytes("marks.csv", new TextEncoder().encode(text))).rows()];
  expect(rows.slice(0, 2)).toEqual([changed, kept]);
});
