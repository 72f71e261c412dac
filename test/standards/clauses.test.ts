import { expect, test } from "@jest/globals";
import { citation, CLAUSES } from "../../src/core/standards/clauses";

test("a citation names its standard, where it has one", () => {
  expect(citation("38.1")).toBe("IS 456:2000, 38.1: Assumptions for flexure");
  expect(citation("Table 16A")).toBe("IS 456:2000, Table 16A: Nominal cover for fire resistance");
  expect(citation("Given")).toBe("From the input");
});

test("every reference has a subject", () => {
  expect(Object.entries(CLAUSES).filter(([, subject]) => !subject)).toEqual([]);
});
