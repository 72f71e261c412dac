import { expect, test } from "@jest/globals";
import { flexuralStrength, shortTermModulus } from "../../src/core/standards/is456/6.2-concrete";
import { worked } from "./worked";

test("6.2.2 and 6.2.3.1, for M25", () => {
  expect([worked(flexuralStrength, 25), worked(shortTermModulus, 25)]).toEqual([3.5, 25000]);
});
