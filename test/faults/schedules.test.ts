// Schedules that release f9d760f misread. Each must give what its plain form gives.
import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { sheetsOf } from "../../src/files/sheets";
import { sourceOfBytes } from "../../src/files/source";
import { CHECK, DESIGN } from "../support/formulas";
import { readMaterials } from "../../src/notation/grades";
import { marksIn } from "../../src/notation/marks";
import { NO_CONTEXT } from "../../src/notation/units";
import { check, design, tableOf, designEnvelopes, elementForces } from "../support/schedules";
import { runOf } from "../support/runs";

const OPTIONS = "fck=25 fy=500 cover=25";
const BEAM = { Size: "230x450", Bottom: "3-T16", Top: "2-T12", Stirrups: "2L-T8@200", Mu: 70, Vu: 110 };
const rowsIn = async (bytes) => [...(await sheetsOf(sourceOfBytes("beams", bytes)))[0].rows()];

test.each([
  "C20;Fy415;Fy250",
  "M20:Fe415:Fe250",
  "Fe 415 / mild steel / M-20",
  "links Fe250, C16/20, Fe415",
  "fck=20 fy=415 fyv=250",
])("%s gives the links their own grade", (Material) => {
  const result = check({ ...BEAM, Material }, "fck=20 fy=415 cover=25");
  expect(result).toEqual(check({ ...BEAM, fck: 20, fy: 415, fyv: 250 }, "cover=25"));
  expect(result).toMatchObject({ Status: "FAIL", Utilisation: expect.closeTo(1.17, 2) });
});

test.each(["M20 Fe250 Fe415", "M20 M25", "M20 Fe41", "A615Gr60"])("%s is refused", (cell) => {
  expect(() => readMaterials(cell, NO_CONTEXT)).toThrow("expected");
});

test("a part of a call-out that is given once serves every zone", () => {
  const { Stirrups, ...beam } = BEAM;
  expect(check({ ...beam, Stirrup_Dia: 8, sv_start: 100, sv_mid: 200, sv_end: 100 }, OPTIONS)).toEqual(
    check({ ...beam, "Stirrups ends": "2L-T8@100", "Stirrups mid": Stirrups }, OPTIONS),
  );
});

test.each([..."ɸϕΦфФ∅⌀⊘𝜙"])("%s is a diameter", (sign) => {
  const typed = { ...BEAM, Bottom: `3-16${sign}`, Stirrups: `2L-8${sign} @ 200 c/c` };
  expect(check(typed, OPTIONS)).toEqual(check(BEAM, OPTIONS));
});

test.each(["(2+2)-20", "(2 + 2) T20"])("%s is two layers", (Bottom) => {
  expect(check({ ...BEAM, Bottom }, OPTIONS)).toEqual(check({ ...BEAM, Bottom: "2-T20 / 2-T20" }, OPTIONS));
});

test("a row without links points at the note that gives them", () => {
  const grid = [...tableOf({ Mark: "K1", ...BEAM, Stirrups: "" }), ["All beams: links 2L-T8@150"]];
  expect(checkSchedule(grid, OPTIONS)[0].Message).toMatch(/note in row 3 .* Stirrups=2L-T8@150/);
});

test("a beam that is named by its ends is one beam", () => {
  expect(["C1-C4", "C1 to C4", "RB1-RB4"].map((mark) => marksIn(mark).length)).toEqual([1, 4, 4]);
});

test.each([
  ["K23x45", 230, 450],
  ["B0.3X0.6", 300, 600],
  ["B9x18", 228.6, 457.2],
  ["B15x30cm", 150, 300],
  ["B.230X450M25", 230, 450],
])("the section %s", (Section, b, D) => {
  expect(design({ Section, Mu: 20 }, OPTIONS)).toMatchObject({ b, D });
});

test("a name that could be in cm or inches is an error that asks", () => {
  expect(design({ Section: "B15x30", Mu: 20 }, OPTIONS)).toMatchObject({
    Status: "ERROR",
    Message: expect.stringContaining("cm or in inches"),
  });
});

test("all that is missing is reported at once", () => {
  const result = runOf(tableOf({ Mark: "K1", Mu: 50, Dead: 10 }), "", "design").resultAt(1);
  expect(result.message).toContain("b is missing, and so are D, fy, fck, cover, Span");
});

test("the row says which of two sources won", () => {
  const named = { Section: "B300X600-C45/55", Mu: 50 };
  expect(design(named, OPTIONS).Message).toContain(
    "fck is 55 from the section's name, which overrides the option (25)",
  );
  expect(design({ ...named, fck: 30 }, OPTIONS).Message).toContain("fck is 30 from its column, which overrides");
  expect(design({ ...named, Size: "230x450" }, OPTIONS).Message).toContain("overrides the section's name (300x600)");
});

test("sign=hogging turns a plain moment, and the design reads back", () => {
  const [grid, options] = [tableOf({ Mark: "K1", Size: "230x450", Mu: 80 }), `${OPTIONS} sign=hogging`];
  expect(designSchedule(grid, options)[0].Mu).toBe(-80);
  for (const again of ["", options]) expect(CHECK(DESIGN(grid, options), again)[1][1]).toBe("PASS");
});

test("a very wide row and an error cell are named for what they are", async () => {
  await expect(rowsIn(Buffer.from(`Mark,b,D\n${"230.125,".repeat(200_000)}\n`))).rejects.toThrow(
    "Row 2 of beams has more than 1,000 columns",
  );
  const book = utils.book_new({ A1: { t: "e", v: 0x2a }, "!ref": "A1" });
  expect(await rowsIn(write(book, { type: "buffer", bookType: "xlsx" }))).toEqual([["#N/A"]]);
});

test("a grade that cannot be is refused with the options", () => {
  expect(() => check({ ...BEAM, fck: 25 }, "fck=M2")).toThrow('The option fck is "M2"');
});

describe("beams-across", () => {
  const across = [
    ["Mark", "K1", "K2"],
    ["b", 230, 230],
    ["D", 400, 450],
    ["Mu", 50, 80],
    ["Vu", 60, 90],
  ];
  const options = "fck=25 fy=500 cover=25";

  test("is two beams, designed as they are in rows", () => {
    const rows = [
      ["Mark", "b", "D", "Mu", "Vu"],
      ["K1", 230, 400, 50, 60],
      ["K2", 230, 450, 80, 90],
    ];
    expect(designSchedule(across, options)).toEqual(designSchedule(rows, options));
    expect(designSchedule(across, options).map(({ Mark, Status }) => [Mark, Status])).toEqual([
      ["K1", "PASS"],
      ["K2", "PASS"],
    ]);
  });

  test("takes a column of units, and names a bad cell by the sheet's own column and row", () => {
    const units = across.map(([name, ...cells], i) => [name, ["", "mm", "mm", "t-m", "kN"][i], ...cells]);
    const [first, second] = designSchedule(units.with(3, ["Mu", "t-m", 5, "8o"]), options);
    expect(first.Mu).toBeCloseTo(49.03, 2);
    expect(second.Message).toMatch(/^Column D, row 4 \(Mu/);
  });
});

test("a force table names a grade that overrides the option, and all that it lacks", () => {
  const forces = Object.values(designEnvelopes()).flat();
  expect(designSchedule(forces, "fck=25 fy=500 cover=30")[0].Message).toContain(
    "fck is 30 from the section's name, which overrides the option (25).",
  );
  expect(designSchedule(elementForces())[0].Message).toContain("Size is missing, and so are fck, fy, cover");
});
