// A record that guards refactoring. It holds what release f9d760f gave, right or wrong, and proves no value correct.
import { expect, test } from "@jest/globals";
import * as library from "../../src";
import { entryOf, readRecord, resultsOf } from "./entries";
import { TABLES } from "./tables";

test.each(TABLES)("$name gives what the release gave", (table) => {
  const [record, results] = [readRecord(table), resultsOf(library, table)];
  expect([record.length, results.length]).toEqual([table.beams.length, table.beams.length]);
  const differences = results
    .map((result, i) => ({ input: table.beams[i], was: record[i], now: entryOf(result, table), says: result.Message }))
    .filter(({ was, now }) => JSON.stringify(was) !== JSON.stringify(now));
  expect({ count: differences.length, first: differences.slice(0, 3) }).toEqual({ count: 0, first: [] });
});
