// A record that guards refactoring. It holds what release f9d760f gave, right or wrong, and proves no value correct.
import { expect, test } from "@jest/globals";
import * as library from "../../src";
import { readBars, readLinks } from "../referee/section";
import { CORRECTIONS, withoutAdditions, type Difference } from "./corrections";
import { entryOf, readRecord, resultsOf } from "./entries";
import { TABLES } from "./tables";

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const barsIn = ({ Bottom, Top }: Difference["was"]) => sum(readBars(`${Bottom}|${Top}`).map((size) => size ** 2));

function linksIn({ Stirrups }: Difference["was"]) {
  const zones = Stirrups.split("|").filter(Boolean).map(readLinks);
  return sum(zones.map(({ legs, diameter, spacing }) => (legs * diameter ** 2) / spacing));
}

function isLaxer({ was, now }: Difference) {
  if (was.Status !== "PASS" && now.Status === "PASS") return true;
  if ("Stirrups" in was) return barsIn(now) < barsIn(was) || linksIn(now) < linksIn(was);
  return Number(now.Utilisation || Infinity) < Number(was.Utilisation || Infinity);
}

const isCorrected = (difference: Difference) =>
  difference.now.Status !== "ERROR" &&
  CORRECTIONS.some(({ applies, relaxes }) => (relaxes || !isLaxer(difference)) && applies(difference));

test.each(TABLES)("$name gives what the release gave, but for named corrections", (table) => {
  const [record, results] = [readRecord(table), resultsOf(library, table)];
  expect([record.length, results.length]).toEqual([table.beams.length, table.beams.length]);
  const unexplained = results
    .map((result, i) => {
      const now = entryOf({ ...result, Message: withoutAdditions(result.Message) }, table);
      return { input: table.beams[i], result, was: record[i], now };
    })
    .filter(({ was, now }) => JSON.stringify(was) !== JSON.stringify(now))
    .filter((difference) => !isCorrected(difference))
    .map(({ input, was, now, result }) => JSON.stringify({ input, was, now, says: result.Message }));
  expect({ count: unexplained.length, first: unexplained.slice(0, 3) }).toEqual({ count: 0, first: [] });
});
