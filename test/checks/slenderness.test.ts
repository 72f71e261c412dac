import { expect, test } from "@jest/globals";
import { BEAM, compared } from "./beams";

test.each([
  ["60 b", {}, 18000],
  ["250 b²/d", { b: 200, D: 1048, Bottom: "2-T20" }, 10000],
  ["25 b in a cantilever", { Support: "cantilever" }, 7500],
  ["100 b²/d in a cantilever", { Support: "cantilever", b: 200, D: 1044 }, 4000],
])("the span is held to %s", (_, change, limit) => {
  expect(compared({ ...BEAM, Span: 5, ...change }, "the unbraced length ≤ L,max")).toEqual([5000, limit]);
});
