import { describe, expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { CHECK, DESIGN } from "../support/formulas";
import { check, tableOf } from "../support/schedules";

// Each expected value is from statics, by hand.
const SECTION = { b: 300, D: 500, cover: 25, fck: 25, fy: 500 };
const STEEL = { ...SECTION, Top: "3-T25", Bottom: "3-T25", Stirrups: "2L-T8@300" };
const forceOf = (beam, name) => CHECK(tableOf({ Mark: "B1", ...STEEL, ...beam }), "", name)[1][0];
/** Dead = 5 with the web's 3.75 kN/m, factored. */
const w = 1.5 * 8.75;

function fromStations(...rows) {
  const grid = [["Story", "Beam", "Output Case", "Station", "V2", "M3"], ...rows.map((row) => ["L1", "B1", ...row])];
  return designSchedule(grid, "size=300x500 cover=25 fck=25 fy=500")[0];
}

describe("stations", () => {
  test("a point load between two stations is found from the shears", () => {
    // 150 kN at 2 m of 6 m.
    expect(fromStations(["C", 0, -100, 0], ["C", 6, 50, 0])).toMatchObject({
      "Mu+ mid": 200,
      "Mu+ left": 150,
      "Vu mid": 100,
    });
  });

  test("two point loads are not taken for a uniform one", () => {
    // 90 kN at 2 m and at 4 m of 6 m.
    expect(fromStations(["C", 0, -90, 0], ["C", 3, 0, 180], ["C", 6, 90, 0])["Mu+ left"]).toBe(135);
  });

  test("a combination whose shears run the other way is uplift", () => {
    const beam = fromStations(["C", 0, -120, 0], ["C", 6, 120, 0], ["U", 0, 60, 0], ["U", 6, -60, 0]);
    expect(beam["Mu- mid"]).toBeLessThanOrEqual(-90);
  });

  test("an envelope at two stations is an error, and at three has a warning", () => {
    const ends = [
      ["C Max", 0, -120, 0],
      ["C Min", 0, -70, 0],
      ["C Max", 6, 120, 0],
      ["C Min", 6, 70, 0],
    ];
    expect(fromStations(...ends)).toMatchObject({ Status: "ERROR", Message: expect.stringContaining("Two stations") });
    const three = fromStations(...ends, ["C Max", 3, 0, 180], ["C Min", 3, 0, 105]);
    expect(three).toMatchObject({ "Mu+ left": 135, Message: expect.stringContaining("only 3 stations") });
  });

  test("a pinned beam under uplift is no cantilever", () => {
    expect(fromStations(["U", 0, 60, 0], ["U", 3, 0, -90], ["U", 6, -60, 0]).Message).not.toContain("cantilever");
  });
});

describe("line loads with given moments", () => {
  test.each([
    [{ Span: 1, Support: "cantilever", Mu: -230 }, "Vu", 230 + w / 2],
    [{ Span: 2.2, Support: "simple", Mu: 220 }, "Vu", 200 + (w * 2.2) / 4],
    [{ Span: 2, Support: "continuous", "Mu left": -220, "Mu right": 220 }, "Vu left", 220 + w],
    [{ Span: 3, Support: "simple", "Mu left": -200 }, "Vu left", 200 / 3 + 1.5 * w],
    [{ Span: 6, Support: "simple", "Mu left": 100, "Mu right": 100 }, "Mu+ mid", 100 + 4.5 * w],
    [{ Span: 6, Support: "continuous", "Mu- ends": 50, "Mu+ left": 10, "Mu+ right": 10 }, "Mu+ mid", 4.5 * w - 20],
  ])("%j", (beam, name, wanted) => {
    expect(forceOf({ ...beam, Dead: 5 }, name)).toBeCloseTo(wanted, 3);
  });

  test("the steel over a support alone does not pass a loaded span", () => {
    const beam = {
      ...SECTION,
      Ast: "3-T20",
      Stirrups: "2L-T10@100",
      Span: 6,
      Support: "continuous",
      Mu: -150,
      Dead: 45,
    };
    expect(check(beam)).toMatchObject({ Status: "ERROR", Message: expect.stringContaining("258.34 kNm") });
  });

  test("CHECK passes the design of them", () => {
    const beam = { Mark: "B1", ...SECTION, Span: 6, Support: "continuous", "Mu left": -90, "Mu right": -60, Dead: 25 };
    const [designed] = designSchedule(tableOf(beam));
    expect(checkSchedule(DESIGN(tableOf(beam)))[0]).toMatchObject({
      Status: "PASS",
      Utilisation: designed.Utilisation,
    });
  });
});

describe("a zone with no figure", () => {
  test.each([
    [{ Span: 2, Support: "continuous", "Mu left": -220, "Mu right": 220, "Vu ends": 220 }, "Vu mid", 220],
    [{ Span: 2.2, "Mu mid": 220, "Vu ends": 200 }, "Vu mid", 200],
    [{ Span: 6, "Mu mid": 250, "Vu mid": 83 }, "Vu left", 1000 / 6],
    [{ Span: 6, "Mu mid": 100, "Tu ends": 40 }, "Tu mid", 20],
    [{ Span: 2, Support: "cantilever", "Mu left": -60, "Tu left": 30 }, "Tu right", 30],
  ])("%j", (beam, name, wanted) => {
    expect(forceOf(beam, name)).toBeCloseTo(wanted, 3);
  });

  test("a small Mu for the whole cantilever does not hide the root's", () => {
    const beam = { Mark: "B1", ...SECTION, Span: 2, Support: "cantilever", Mu: 6, "Support moment": 190 };
    expect(designSchedule(tableOf(beam))[0]["Mu- mid"]).toBe(-142.5);
  });
});

test("torsion=compatibility leaves a cantilever its torsion", () => {
  const beam = { ...STEEL, Span: 2, Support: "cantilever", Mu: -60, Vu: 50, Tu: 40 };
  expect(check(beam, "torsion=compatibility")).toMatchObject({ Status: "FAIL", Governs: "torsion" });
});
