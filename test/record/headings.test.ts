// A record that guards refactoring. Each line is a reading, and headings that release f9d760f read in that way.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { meaningOf } from "../../src/input/headings/heading";

function readingOf(heading: string) {
  const { field, where, sense, extra, layer, part, unit } = meaningOf(heading) ?? {};
  return [field, where, sense, extra && "extra", layer && `layer ${layer}`, part, unit].filter(Boolean).join(", ");
}

test("every heading that the release read is read the same", () => {
  const record = readFileSync(join(__dirname, "released", "headings.tsv"), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"))
    .flatMap(([reading, headings]) => headings.split("|").map((heading) => ({ heading, reading })));
  expect(record.length).toBeGreaterThan(1500);
  expect(record.filter(({ heading, reading }) => readingOf(heading) !== reading)).toEqual([]);
});
