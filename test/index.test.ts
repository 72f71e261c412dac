import { expect, test } from "@jest/globals";
import { analyseSection, InputError, requiredSteel } from "../src";
import { expectNear } from "./support/arbitraries";

test("Lesson 7, problem 3.2, through the library", () => {
  const { xu, capacity, sectionClass, trace } = analyseSection({ b: 300, d: 550, Ast: 1256, fck: "M20", fy: "Fe415" });
  expectNear(xu, 209.944, 0.0005);
  expectNear(capacity, 209.427, 0.0005);
  expect([sectionClass, trace.at(-1)]).toEqual([
    "under-reinforced",
    { clause: "38.1", text: expect.stringMatching(/= 209\.43 kNm$/) },
  ]);
});

test("Lesson 9, problem 4.1, through the library", () => {
  const { Ast, Asc } = requiredSteel(482.96, { b: 300, d: 630, dc: 70, fck: 20, fy: 415 }, "fsc=table");
  expectNear(Ast, 2572.834, 0.0005);
  expectNear(Asc, 806.517, 0.002);
});

test("bad input throws an InputError", () => {
  expect(() => analyseSection({ b: 0, d: 550, Ast: 1256, fck: 20, fy: 415 })).toThrow(InputError);
});
