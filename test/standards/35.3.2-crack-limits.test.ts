import { expect, test } from "@jest/globals";
import { crackLimit } from "../../src/core/standards/is456/35.3.2-crack-limits";
import { EXPOSURES } from "../../src/core/standards/is456/table-5-exposure";
import { worked } from "./worked";

test("the limit for each exposure", () => {
  expect(EXPOSURES.map((exposure) => worked(crackLimit, exposure))).toEqual([0.3, 0.2, 0.1, 0.1, 0.1]);
});
