import { expect, test } from "@jest/globals";
import { LEAST_GRADE, noteGrades } from "../../src/core/standards/is456/6.1-grades";
import { remarks } from "./worked";

test("M20 to M60, and steel up to Fe500, need no remark", () => {
  expect(LEAST_GRADE).toBe(20);
  expect(remarks(noteGrades, 20, 500)).toBe("");
  expect(remarks(noteGrades, 60, 250)).toBe("");
});

test("a grade outside the standard is named", () => {
  expect(remarks(noteGrades, 19, 415)).toContain("M19 is below M20");
  expect(remarks(noteGrades, 61, 415)).toContain("above M60; M61 is an extrapolation");
  expect(remarks(noteGrades, 25, 550)).toContain("no figures for Fe550");
});
