import { expect, test } from "@jest/globals";
import { EXPOSURES, minGrade } from "../../src/core/standards/is456/table-5-exposure";
import { worked } from "./worked";

test("Table 5: the least grade for each exposure", () => {
  expect(EXPOSURES.map((exposure) => [exposure, worked(minGrade, exposure)])).toEqual([
    ["mild", 20],
    ["moderate", 25],
    ["severe", 30],
    ["very severe", 35],
    ["extreme", 40],
  ]);
});
