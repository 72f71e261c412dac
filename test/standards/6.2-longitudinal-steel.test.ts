import { expect, test } from "@jest/globals";
import { leastDuctileSteel, mostDuctileSteel } from "../../src/core/standards/is13920/6.2-longitudinal-steel";
import { worked } from "./worked";

test("the least steel is on b D, and the most on b d", () => {
  expect(worked(leastDuctileSteel, 300, 600, 25, 500)).toBeCloseTo(432, 8);
  expect(worked(mostDuctileSteel, 300, 550)).toBeCloseTo(4125, 8);
});
