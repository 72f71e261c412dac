import { describe, expect, test } from "@jest/globals";
import { formulaOf, independent, lessons, outcomeOf, textbooks } from "../cases";
import { expectNear } from "../support/arbitraries";
import { builtFunctions } from "../support/built";

const functions = builtFunctions();

describe.each([
  ["lessons", lessons],
  ["textbooks", textbooks],
  ["independent calculations", independent],
])("%s", (_, cases) => {
  test.each(cases.map((one) => [one.source, formulaOf(one), one]))("%s: %s", (_source, _formula, one) => {
    const outcome = outcomeOf(one, functions);
    if (typeof one.value === "string") expect(outcome).toBe(one.value);
    else expectNear(outcome, one.value, one.within);
  });
});

test("SP16_TABLE holds the printed rows of Tables 2 and 50", () => {
  const singly = functions.SP16_TABLE(20, 415);
  expect(singly[0]).toEqual(["Mu/bd²", "pt"]);
  expectNear(singly.find(([R]) => R === 2.32)[1], 0.765, 0.002);
  expect(singly.at(-1)[0]).toBe(2.76);
  const doubly = functions.SP16_TABLE("M20", "Fe415", 0.1);
  expect(doubly.slice(1, 4).map(([R]) => R)).toEqual([2.77, 2.8, 2.9]);
  const [, pt, pc] = doubly.find(([R]) => R === 4.6);
  expectNear(pt, 1.522, 0.002);
  expectNear(pc, 0.595, 0.003);
});
