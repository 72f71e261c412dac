import { expect, test } from "@jest/globals";
import { areaAt } from "../../src/excel/watch";
import { shortened } from "../../src/functions/call";
import { withTypedNames } from "../../src/taskpane/formula-text";
import { withOptions } from "../../src/taskpane/set-options";

test.each([
  ["=BEAM.CHECK(A1:N9)", "fy=500", '=BEAM.CHECK(A1:N9, "fy=500")'],
  ['=BEAM.CHECK(A1:N9,"a=""b,c"""&"d")', "", "=BEAM.CHECK(A1:N9)"],
  ['=BEAM.CHECK(A1:N9,,{"Mark","Status"})', "", '=BEAM.CHECK(A1:N9, "",{"Mark","Status"})'],
  ["=BEAM.CHECK(T[[#All],[Mark]:[Mu (kNm']]])", "fy=500", `=BEAM.CHECK(T[[#All],[Mark]:[Mu (kNm']]], "fy=500")`],
  [`=TAKE(BEAM.DESIGN('1, (a'!A:N, "x"), 5)`, "fy=500", `=TAKE(BEAM.DESIGN('1, (a'!A:N, "fy=500"), 5)`],
  ["=BEAM.CHECK(VSTACK(A1:N1,A5:N9))", "fy=500", '=BEAM.CHECK(VSTACK(A1:N1,A5:N9), "fy=500")'],
  ["=BEAM.CHECK(A1:N9,O!A1)", "fy=500", null],
  ['=BEAM.CHECK(A1:N9,"fck="&P1)', "fy=500", null],
])("%s with the options %j", (formula, options, expected) => expect(withOptions(formula, options)).toBe(expected));

test("a function's stored name is read as its typed name, except in text", () => {
  expect(withTypedNames('=_xldudf_BEAM_MU_SINGLY(_xldudf_a1_b2_BEAM_AST(B2), "_xldudf_BEAM_X(")')).toBe(
    '=BEAM.MU_SINGLY(BEAM.AST(B2), "_xldudf_BEAM_X(")',
  );
});

test("a long message keeps its start and its remedy", () => {
  const message = shortened(`Row 4 is unknown: expected ${"one word, ".repeat(40)}or this. Rename it.`);
  expect(message).toMatch(/^Row 4 is unknown: expected one word,.*\w… Rename it\.$/);
  expect(message.length).toBeLessThanOrEqual(255);
});

test("the address of a change is an area, unless it is whole rows or columns", () => {
  expect(["Beams!Z2:AB4", "C5", "3:3", "A:C", ""].map((address) => areaAt("s", address))).toEqual([
    { sheet: "s", row: 1, column: 25, rows: 3, columns: 3 },
    { sheet: "s", row: 4, column: 2, rows: 1, columns: 1 },
    null,
    null,
    null,
  ]);
});
