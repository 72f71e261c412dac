import { expect, test } from "@jest/globals";
import { designSchedule } from "../../../src";
import { CASES, gridIn, midasForces, OPTIONS } from "./frame";

const design = (grid, options = "Span=6") => designSchedule(grid, `${OPTIONS} ${options}`);
const errorWith = (text) => ({ Status: "ERROR", Message: expect.stringContaining(text) });

test("beam forces are one beam, once the span is given", () => {
  const grid = [
    midasForces()[0],
    ...gridIn(`41,cLCB1,I[11],0,0,-105,0,-105,0
      41,cLCB1,2/4,0,0,0,0,78,0
      41,cLCB1,J[12],0,0,105,0,-105,0`),
  ];
  expect(design(grid, "Span=5")).toMatchObject([
    { Mark: "41", Status: "PASS", Span: 5, "Mu- left": -105, "Mu- right": -105, "Mu+ mid": 78, "Vu left": 105 },
  ]);
  expect(design(grid, "")).toMatchObject([errorWith("Span=")]);
});

test("a Span column gives each element its own length, and a positive axial force is tension", () => {
  const grid = midasForces().map((row, i) => [...row, i === 0 ? "Span" : row[0] === "41" ? 6 : 5.5]);
  expect(design(grid, "")).toMatchObject([{ Span: 6, Pu: -30 }, { Span: 5.5 }]);
});

test("a part that Excel has made a date is an error that names its cell", () => {
  const grid = midasForces();
  for (const date of [46026, "04-Jan"])
    expect(design(grid.with(2, grid[2].with(2, date)))).toMatchObject([
      { Status: "ERROR", Message: expect.stringMatching(/Row 3, column C .*as text/) },
      { Status: "PASS" },
    ]);
});

test("load cases alone are not designed", () => {
  expect(design(midasForces(CASES.slice(0, 1)))[0]).toMatchObject(errorWith("combos="));
});

test("an envelope's (max) and (min) are one combination, and its (all) is refused", () => {
  const cases = [
    { ...CASES[1], name: "ENV(max)" },
    { ...CASES[2], name: "ENV(min)" },
  ];
  expect(design(midasForces(cases), "Span=6 combos=ENV")[0]).toMatchObject({ Status: "PASS", "Mu- left": -180 });
  expect(design(midasForces([{ ...CASES[1], name: "ENV(all)" }]))[0]).toMatchObject(errorWith("(max) and (min)"));
});
