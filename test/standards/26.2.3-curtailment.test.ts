import { expect, test } from "@jest/globals";
import { embedmentInSupport, saggingSteelAtSupport } from "../../src/core/standards/is456/26.2.3-curtailment";
import { worked } from "./worked";

test("26.2.3.3(a): a third of the sagging steel reaches a simple support, and a quarter a continuous one", () => {
  expect(worked(saggingSteelAtSupport, 1200, false)).toBe(400);
  expect(worked(saggingSteelAtSupport, 1200, true)).toBe(300);
});

test("26.2.3.3(a): it runs in by Ld/3", () => expect(worked(embedmentInSupport, 900)).toBe(300));
