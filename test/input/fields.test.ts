import { describe, expect, test } from "@jest/globals";
import { checkSchedule } from "../../src";
import { CHECK, DESIGN } from "../support/formulas";
import { COLUMN_WORDS, FIELDS, fieldsWhere, headingOf } from "../../src/input/fields";
import { meaningOf } from "../../src/input/headings/heading";
import { parseOptions, withOption } from "../../src/input/options";
import { check, design, tableOf } from "../support/schedules";

const OPTIONS = "fck=25 fy=500 cover=25";
const csv = (...lines) => lines.map((line) => line.split(","));

describe("the table of fields", () => {
  test.each(fieldsWhere(() => true))("no other field takes a name of %s", (field) => {
    const names = [...(field === "D" ? [] : [headingOf(field)]), ...(FIELDS[field].names?.split(", ") ?? [])];
    expect(names.filter((name) => meaningOf(name)?.field !== field)).toEqual([]);
  });

  test.each(COLUMN_WORDS)("%s is an option word", (field) => {
    const { example } = FIELDS[field];
    expect([...parseOptions(withOption("", field, example)).columns]).toEqual([[field, example]]);
  });

  test("d= and D= are two words", () => {
    expect(withOption("d=410 D=400", "D", "450")).toBe("d=410 D=450");
  });

  test("a design carries in Options the inputs that it has no column for, and they are result columns", () => {
    const beam = { Mark: "B1", Size: "230x450", Span: 4, Mu: 40, Nt: 5, Fire: 1, "Support width": 300 };
    expect(design(beam, OPTIONS).Options).toBe("Nt=5 Fire=1 support_width=300");
    expect(DESIGN(tableOf(beam), OPTIONS, "Fire, support_width")[1]).toEqual([1, 300]);
  });
});

describe("a dash that may be a minus", () => {
  const BEAM = { Size: "300x600", Bottom: "4-T20", Top: "3-T12" };

  test.each(["Mu-left", "Mu -left", "BM-Right (kNm)", "Moment-mid", "Mu-max"])(
    "a positive figure under %s asks which",
    (heading) => {
      expect(check({ ...BEAM, [heading]: 200 }, OPTIONS)).toMatchObject({
        Status: "ERROR",
        Message: expect.stringContaining("a hyphen or a minus"),
      });
    },
  );

  test("each answer that the error offers settles it", () => {
    const beam = { ...BEAM, "Mu-left": 200 };
    const answers = check(beam, OPTIONS).Message.match(/read:\w+="[^"]+"/g);
    // 3-T12 carry about 80 kNm, and 4-T20 about 260.
    expect(answers.map((answer) => check(beam, `${OPTIONS} ${answer}`).Status)).toEqual(["FAIL", "PASS"]);
    expect(check(beam, `${OPTIONS} read:muleft=Mu-_left`).Status).toBe("FAIL");
    expect(check({ ...BEAM, "Mu-_left": 200 }, OPTIONS).Status).toBe("FAIL");
  });

  test("a figure that hogs either way, and a dash that is plainly a hyphen, need no answer", () => {
    const statusOf = (moments, more = "") => check({ ...BEAM, ...moments }, `${OPTIONS} ${more}`).Status;
    expect([statusOf({ "Mu-left": -200 }), statusOf({ "Mu-left": 200 }, "sign=hogging")]).toEqual(["FAIL", "FAIL"]);
    expect(statusOf({ "Mu-left": -200 }, "sign=hogging")).toBe("ERROR");
    for (const moments of [{ "Mu mid-span": 200 }, { "Mu - mid": 200 }, { "Mu-max": 200, "Mu-min": -20 }])
      expect(statusOf(moments)).toBe("PASS");
  });
});

describe("sign=hogging", () => {
  const BEAM = { Size: "300x600", Bottom: "4-T20", Top: "3-T12" };

  test.each([
    [{ Mu: 200 }, { Mu: -200 }],
    [{ Mu: -200 }, { Mu: 200 }],
    [
      { "Mu left": 60, "Mu mid": -150 },
      { "Mu left": -60, "Mu mid": 150 },
    ],
    [
      { "Mu max": 60, "Mu min": -150 },
      { "Mu max": 150, "Mu min": -60 },
    ],
    [
      { "Mu+": 150, "Mu-": 60 },
      { "Mu+": 150, "Mu-": 60 },
    ],
  ])("reads %j as %j", (given, plain) => {
    expect(check({ ...BEAM, ...given }, `${OPTIONS} sign=hogging`)).toEqual(check({ ...BEAM, ...plain }, OPTIONS));
    expect(check({ ...BEAM, ...given, Options: "sign=hogging" }, OPTIONS)).toEqual(
      check({ ...BEAM, ...plain }, OPTIONS),
    );
  });

  test("a design passes when it is checked with the options that made it", () => {
    const options = `${OPTIONS} sign=hogging`;
    expect(CHECK(DESIGN(tableOf({ Mark: "B1", Size: "300x600", Mu: 200 }), options), options)[1][1]).toBe("PASS");
  });
});

describe("abbreviations and slips", () => {
  const BEAM = {
    Size: "230x400",
    Top: "2-T12",
    Bottom: "2-T16",
    "Curtail Bar": "1-T16",
    Stirrups: "2L-T8@150",
    Mu: 60,
    Vu: 50,
    Exposure: "mild",
  };
  const renamed = (from, to) =>
    Object.fromEntries(Object.entries(BEAM).map(([name, cell]) => [name === from ? to : name, cell]));

  test.each([
    ["Curtail Bar", "Curt. Bar"],
    ["Curtail Bar", "Crtl bars"],
    ["Curtail Bar", "Curtial bar"],
    ["Bottom", "Botom"],
    ["Bottom", "Bottom reinforcment"],
    ["Stirrups", "Stirups"],
    ["Stirrups", "Stirr."],
    ["Stirrups", "Shear reinfo."],
    ["Exposure", "Expo."],
  ])("%s may be written %s", (plain, typed) => {
    expect(check(renamed(plain, typed), OPTIONS)).toEqual({ ...check(BEAM, OPTIONS), Status: "PASS" });
  });

  test("a load is not read by a guess, and a guess does not displace a plain heading", () => {
    expect(check(renamed("Mu", "Momnet"), OPTIONS).Message).toContain("read:momnet=Mu");
    expect(check({ ...BEAM, Botom: "2-T12" }, OPTIONS).Message).toContain("(Botom) is");
    expect(check({ ...BEAM, Weight: 900 }, OPTIONS).Message).toContain("Not read: Weight.");
  });
});

describe("what the cells show", () => {
  test("Shear over call-outs means links", () => {
    const row = "K1,230 x 450,3-#16,2-#12,2L-#8 @ 120,2L-#8 @ 200,2L-#8 @ 120,80";
    const under = (name) =>
      checkSchedule(csv(`Beam,Size,Bottom,Top,${name} Left,${name} Mid,${name} Right,Vu`, row), OPTIONS);
    expect(under("Shear")).toEqual(under("Stirrups"));
    expect(under("Shear")[0].Status).toBe("PASS");
  });

  test.each(["Beam Category", "Element", ""])("names under %j are the marks", (heading) => {
    const grid = csv(`${heading},Size of Beam,Top,Bottom,Mu`, "K1,230x400,2-T12,3-T16,50", "K2,230x400,2-T12,2-T12,50");
    expect(checkSchedule(grid, OPTIONS).map(({ Mark }) => Mark)).toEqual(["K1", "K2"]);
  });

  test("revisions and grades are not marks", () => {
    const grid = csv("Rev,Quality,Size,Top,Bottom,Mu", "R1,M25,230x400,2-T12,3-T16,50");
    expect(checkSchedule(grid, OPTIONS)[0].Mark).toBe("");
  });

  test("the diameter of links may name no zone while their spacings do", () => {
    expect(["Stirrup_Dia", "sv_start", "sv_mid", "sv_end"].map((heading) => meaningOf(heading))).toMatchObject([
      { field: "Stirrups", part: "diameter", where: "" },
      ...["start", "mid", "end"].map((where) => ({ field: "Stirrups", part: "spacing", where })),
    ]);
  });
});
