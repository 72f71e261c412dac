import { expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../../src";
import { CASES, gridIn, OPTIONS, staadSections } from "./frame";

const design = (grid, options = "") => designSchedule(grid, `${OPTIONS} ${options}`);
const [HEADINGS, ...ROWS] = staadSections();

test("section forces need no read: option; sagging is −Mz, and Fy is a shear", () => {
  const grid = gridIn(`Beam,L/C,Dist m,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm
    41,5 ULT,0,0,105,0,0,0,105
    41,5 ULT,2.5,0,0,0,0,0,-78
    41,5 ULT,5,0,-105,0,0,0,105`);
  expect(design(grid)).toMatchObject([
    {
      Mark: "41",
      Status: "PASS",
      Span: 5,
      fy: 500,
      "Mu- left": -105,
      "Mu- right": -105,
      "Mu+ mid": 78,
      "Vu left": 105,
    },
  ]);
});

test("a blank Beam or L/C repeats the one above, and a positive Fx is compression", () => {
  expect(design(staadSections())).toMatchObject([
    { Mark: "41", "Mu- left": -180, Pu: -30, "Tu mid": 6 },
    { Mark: "42", "Mu+ mid": 162 },
  ]);
  expect(design(staadSections(), 'combos="6 *"')[0]["Mu- left"]).toBe(-144);
  expect(design([HEADINGS, ...ROWS.map((row) => row.with(3, 25))])[0].Pu).toBe(25);
});

test("each column has its own unit, in its heading, in brackets or on a second row", () => {
  const names = HEADINGS.map((heading) => heading.split(" ")[0]);
  const units = ["", "", "mm", "N", "kN", "kip", "kN-mm", "kip-in", "N-m"];
  const scales = [1, 1, 1000, 1000, 1, 1, 1000, 1, 1000];
  const rows = ROWS.map((row) => row.map((cell, i) => (i < 2 ? cell : cell * scales[i])));
  const joined = (form) => [names.map((name, i) => (units[i] ? form(name, units[i]) : name))];
  for (const head of [
    joined((name, unit) => `${name} ${unit}`),
    joined((name, unit) => `${name}\n${unit}`),
    joined((name, unit) => `${name} (${unit})`),
    [names, units],
    [["", "", "", "Axial", "Shear", "", "Torsion", "Bending", ""], names, units.map((unit) => unit && `(${unit})`)],
  ])
    expect(design([...head, ...rows])).toEqual(design([...head.slice(1).map(() => []), ...staadSections()]));
});

test("the forces may be named in words", () => {
  const words = "Beam,L/C,Dist m,Axial Force kN,Shear-Y kN,Shear-Z kN,Torsion kNm,Moment-Y kNm,Moment-Z kNm";
  expect(design([words.split(","), ...ROWS])).toEqual(design(staadSections()));
});

test.each(["Fx rod", "Mx rod", "Mz rod", "Mz kN"])("a unit that is not known is never passed: %s", (heading) => {
  const headings = HEADINGS.map((known) => (known.startsWith(heading.slice(0, 2)) ? heading : known));
  expect(design([headings, ...ROWS])[0]).toMatchObject({
    Status: "ERROR",
    Message: expect.stringContaining(heading),
  });
});

test("a table without the shear, or with it in a unit that is not known, is refused", () => {
  for (const heading of ["Fy rod", ""])
    expect(() => design([HEADINGS.with(4, heading), ...ROWS])).toThrow("All tab of Beam Force Detail");
});

test("primary cases are never designed silently, and no title proves that a case is factored", () => {
  const named = (name) => design(staadSections([{ ...CASES[0], name }]))[0];
  for (const name of ["DEAD LOAD", "DL", "Live", "EQ +X"])
    expect(named(name)).toMatchObject({ Status: "ERROR", Message: expect.stringContaining("combos=") });
  for (const name of ["", "LOAD CASE 1", "1.5(DL+EQ)", "COMBINATION LOAD CASE 1"])
    expect(named(name).Message).toMatch(/taken as factored|not factored/);
});

test("a column in the table is not passed as a beam", () => {
  const column = [0, 1.5, 3].map((x) => ["7", "5 ULS1", x, 300, 10, 0, 0, 0, 15 - 10 * x]);
  expect(design([HEADINGS, ...ROWS, ...column])).toMatchObject([
    { Status: "PASS" },
    { Status: "PASS" },
    { Mark: "7", Status: "ERROR", Message: expect.stringContaining("may be a column") },
  ]);
});

test("end forces alone are refused, with what to export instead", () => {
  const ends = gridIn(`Beam,L/C,Node,Fx,Fy,Fz,Mx,My,Mz
    41,101 ULT,7,0,300,0,0,0,120
    ,,8,0,280,0,0,0,-90`);
  expect(() => design(ends)).toThrow(/end forces.*moment in the span.*Beam Force Detail/);
  expect(() => checkSchedule(ends, OPTIONS)).toThrow("table of forces");
  expect(design([...ends, ...staadSections()]).map((beam) => beam["Vu left"])).toEqual([156, 108]);
});
