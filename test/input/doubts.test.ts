import { describe, expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { tableOf } from "../support/schedules";

const OPTIONS = "size=230x450 fck=25 fy=500 cover=25";
const ROW = { Mark: "B1", Bottom: "3-T16", Top: "2-T12", Stirrups: "2L-T8@150", Mu: 20 };
const checked = (grid, options = "") => checkSchedule(grid, `${OPTIONS} ${options}`)[0];
const error = (words) => ({ Status: "ERROR", Message: expect.stringContaining(words) });

describe("words that are not read", () => {
  test.each([
    ["CANTILEVER BEAMS", "Support=simple"],
    ["Exposure: severe", "Exposure=mild"],
    ["Working stress method", "method=wsm"],
    ["Hogging moments are positive", "sign=hogging"],
    ["All moments are unfactored", "method=lsm"],
  ])("the title %j stops a pass until %s", (title, option) => {
    const grid = [[title], ...tableOf(ROW)];
    expect(checked(grid)).toMatchObject(error("The title says"));
    expect(checked(grid, option).Status).toBe("PASS");
  });

  test.each(["All moments in T.m", "Units: MT-m", "Units: T, m", "Forces in MT"])("%j is not kNm", (title) => {
    expect(checked([[title], ...tableOf(ROW)])).toMatchObject(error("no unit"));
  });

  test("a mark stops a pass, and a note or a remark is named", () => {
    expect(checked(tableOf({ ...ROW, Mark: "B1 (Cantilever)" }))).toMatchObject(error("The mark says"));
    expect(checked([...tableOf(ROW), ["Note: moments are unfactored"]]).Message).toContain('A note says "unfactored"');
    expect(checked(tableOf({ ...ROW, Remarks: "Floating column 200 kN" })).Message).toContain("Not read: Remarks.");
  });

  test.each([
    ["Sense", "Hogging"],
    ["Design Type", "Column"],
    ["Remarks", "M15 concrete"],
  ])("%s = %s is named", (heading, cell) => {
    expect(checked(tableOf({ ...ROW, [heading]: cell })).Message).toContain(heading);
  });

  test("a note of mild steel links is named", () => {
    expect(checked([...tableOf(ROW), ["Note: Stirrups Fe250"]]).Message).toContain("fyv=250");
  });

  test("a bare moment beside a shear in tonnes is an error", () => {
    expect(checked(tableOf({ ...ROW, "Vu (t)": 5 }))).toMatchObject(error("no unit"));
  });

  test("a later heading with another grade than the option's ends the schedule", () => {
    const [headings, row] = tableOf(ROW);
    expect(checkSchedule([headings, row, ["Second floor - M20 concrete"], row], OPTIONS)[1].Status).toBe("ERROR");
  });
});

describe("force tables", () => {
  const HEADINGS = ["Story", "Beam", "Output Case", "Case Type", "Station", "V2", "M3"];
  const stations = (name, type = "Combination") =>
    [
      [0, -60, -50],
      [2.5, 0, 25],
      [5, 60, -50],
    ].map((forces) => ["L1", "B1", name, type, ...forces]);
  const designed = (grid, options = "") => designSchedule(grid, `${OPTIONS} ${options}`)[0];

  test("any heading for the mark keeps the guards, and a table with none is refused", () => {
    expect(designed([HEADINGS.with(1, "Beam No."), ...stations("Dead", "LinStatic")])).toMatchObject(
      error("not factored"),
    );
    expect(() => designed([HEADINGS.with(1, "Brace"), ...stations("ULS")])).toThrow("no column that names a beam");
    expect(() =>
      designed([["TABLE:  Element Forces - Columns"], HEADINGS.with(1, "Label"), ...stations("ULS")]),
    ).toThrow("columns or braces");
  });

  test.each(["SLS1", "DL+LL", "1.0DL+1.0LL"])("%s alone is not designed unless it is named", (name) => {
    expect(designed([HEADINGS, ...stations(name)])).toMatchObject(error("not factored"));
    expect(designed([HEADINGS, ...stations(name)], `combos=${name}`).Status).toBe("PASS");
  });

  test("a nonlinear case that is left out, and half an envelope, are named", () => {
    expect(designed([HEADINGS, ...stations("ULS"), ...stations("PDelta", "NonStatic")]).Message).toContain(
      "PDelta is left out",
    );
    expect(designed([HEADINGS, ...stations("ENV Max")]).Message).toContain("only the Max rows");
  });

  test("stations that stop short, mixed units and bending about the minor axis are errors", () => {
    expect(designed([HEADINGS, ...stations("ULS")], "Span=10")).toMatchObject(error("only 5 m"));
    expect(designed([HEADINGS.with(5, "V2 (tonf)"), ...stations("ULS")])).toMatchObject(error("no unit"));
    expect(designed([[...HEADINGS, "M2"], ...stations("ULS").map((row) => [...row, 120])])).toMatchObject(
      error("minor axis"),
    );
  });
});
