import { expect, test } from "@jest/globals";
import { fscFromTableF } from "../../src/core/standards/sp16/table-f";
import { cellsOf, remarks, worked } from "./worked";

const TABLE_F = `
       0.05  0.10  0.15  0.20
  250  217   217   217   217
  415  355   353   342   329
  500  424   412   395   370
`;

test.each(cellsOf(TABLE_F))("SP 16 Table F: Fe%d at dc/d = %d carries %d", (fy, ratio, stress) => {
  expect(worked(fscFromTableF, ratio, fy)).toBeCloseTo(stress, 9);
});

test("Table F is straight between its columns, and level below the first", () => {
  expect(worked(fscFromTableF, 0.125, 500)).toBeCloseTo(403.5, 9);
  expect(worked(fscFromTableF, 0.02, 500)).toBe(424);
  expect(remarks(fscFromTableF, 0.02, 500)).toContain("Table F at dc/d = 0.05");
});

test("what Table F lacks is refused", () => {
  expect(() => fscFromTableF(0.201, 415)).toThrow("Table F ends at 0.2");
  expect(() => fscFromTableF(0.1, 550)).toThrow("fy is 550");
});
