import { describe, expect, test } from "@jest/globals";
import { actionsOfDiagrams } from "../../src/core/analysis/diagrams";
import { gravityShear } from "../../src/core/analysis/gravity-shear";
import { checkBeam } from "../../src/core/checks/check-beam";
import { endsOf, lastingShare } from "../../src/core/checks/service";
import { CONTINUOUS } from "../../src/functions";
import { CHECK, DESIGN } from "../support/formulas";
import { analyseMember } from "../../src/core/analysis/analyse-member";
import { uniformLoad } from "../../src/core/model/loads";
import { remediesFor } from "../../src/run/remedies";
import { affectedRows } from "../../src/run/affected-rows";
import { traceOf } from "../support/schedules";
import { runOf } from "../support/runs";

const OPTIONS = "fck=25 fy=500 cover=25";
// With its own weight of 3.75 kN/m, the span carries 20 dead and 20 imposed.
const SPAN = { Line: "A", Size: "300x500", Span: 6, Support: "continuous", Dead: 16.25, Imposed: 20 };
const STEEL = { Bottom: "4-T20", Top: "4-T25", Stirrups: "2L-T10@100" };
const OVERHANG = { Support: "cantilever", Span: 2 };

function gridOf(...changes) {
  const rows = changes.map((change, i) => ({ Mark: `B${i + 1}`, ...SPAN, ...STEEL, ...change }));
  const headings = [...new Set(rows.flatMap(Object.keys))];
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ""))];
}
const scheduleOf = (changes, options = "", job = "check") => runOf(gridOf(...changes), `${OPTIONS} ${options}`, job);
function resultsOf(changes, options = "", job = "check") {
  const schedule = scheduleOf(changes, options, job);
  return schedule.table.rows.map((row) => schedule.resultAt(row));
}
const zonesOf = ({ loading }, force) => loading.zones.map((zone) => zone[force]);
const near = (...figures) => figures.map((figure) => expect.closeTo(figure, 3));
const column = (table, name) => table.slice(1).map((row) => row[table[0].indexOf(name)]);

test("a line whose name begins with Line is not called Line twice", () => {
  const [first] = resultsOf([{ Line: "Line B1" }, { Line: "Line B1" }]);
  expect(first.message).toContain("span 1 of 2 of Line B1");
});

describe("two equal spans under 30 + 30 kN/m", () => {
  test("hog by w L²/8, shear by 5 w L/8, and sag most with one span loaded", () => {
    const [first, second] = resultsOf([{}, {}]);
    expect([first.status, first.message]).toEqual(["PASS", expect.stringContaining("span 1 of 2 of Line A")]);
    expect([zonesOf(first, "hogging")[2], zonesOf(second, "hogging")[0]]).toEqual(near(270, 270));
    expect([zonesOf(first, "sagging")[1], ...zonesOf(first, "Vu")]).toEqual(near(146.25 ** 2 / 120, 146.25, 135, 225));
  });

  test("take a factor of 1 in working stress", () => {
    expect(zonesOf(resultsOf([{}, {}], "method=wsm")[0], "hogging")[2]).toBeCloseTo(180, 3);
  });

  test("relieve the deflection by the end moment that acts with the span's load", () => {
    const [{ verdict, beam }] = resultsOf([{}, {}], "deflection=calculate Permanent=0.3");
    expect(endsOf(verdict.analysed, 1 / 1.5)).toMatchObject({ M_sup: expect.closeTo(202.5 / 1.5), supports: [{}] });
    expect(lastingShare(beam)).toBeCloseTo(0.5);
  });

  test("have the Vg of 1.2 times their loads on the clear span", () => {
    const [{ beam, loading }] = resultsOf([{ "Point imposed": "50@1.6" }, {}], "Seismic=yes support_width=400");
    expect(gravityShear(beam, loading.zones, 5600).Vg).toBeCloseTo(1.2 * (40 * 2.8 + 50 * 0.75));
  });

  test("say how the forces were found, for the span that is asked for", () => {
    const grid = gridOf({}, {}).map((row) => row.slice(0, -3));
    const trace = traceOf(grid, "B2", OPTIONS);
    expect(trace).toContain("Span 2: 6 m, dead 20 kN/m, imposed 20 kN/m, M25, I 3125 × 10⁶ mm⁴ (this span).");
    expect(trace).toContain("-270 to -135 kNm at the left");
    expect(trace.match(/this span/g)).toHaveLength(1);
  });
});

test("a flange stiffens its span", () => {
  // I1 is 5.4e9, and the centroid of the T is at 230 mm. M = −(w1 + w2 I1/I2) L² / 8 (1 + I1/I2).
  const I = 5.4e9 + 180_000 * 70 ** 2 + (700 * 100 ** 3) / 12 + 70_000 * 180 ** 2;
  const loads = { Size: "300x600", Imposed: "" };
  const [first] = resultsOf([
    { ...loads, Dead: 35.5 },
    { ...loads, Dead: 5.5, bf: 1000, Df: 100 },
  ]);
  expect(zonesOf(first, "hogging")[2]).toBeCloseTo(((60 + (15 * 5.4e9) / I) * 4.5) / (1 + 5.4e9 / I), 3);
});

describe("which rows are a line", () => {
  const linesIn = (schedule) => schedule.table.rows.map((row) => schedule.table.lineAt(row).rows.join());

  test("those of one storey and name, wherever they lie", () => {
    const changes = [{ Story: "L1" }, { Story: "L2" }, { Story: "L1", Line: "a" }, { Story: "L2", Line: "B" }];
    expect(linesIn(scheduleOf(changes))).toEqual(["1,3", "2", "1,3", "4"]);
  });

  test("not those under different titles", () => {
    const grid = gridOf({}, {}, {}, {});
    grid.splice(3, 0, ["SECOND FLOOR"]);
    expect(linesIn(runOf(grid, OPTIONS, "check"))).toEqual(["1,2", "1,2", "4,5", "4,5"]);
  });

  test.each(["simple", "cantilever"])("a Line changes nothing where Support is %p", (Support) => {
    const [named, plain] = ["A", ""].map((Line) => gridOf({ Support, Line, Span: 3 }, { Support, Line, Span: 2 }));
    for (const job of [CHECK, DESIGN]) expect(job(named, OPTIONS)).toEqual(job(plain, OPTIONS));
  });

  test("loaded rows with no Support stand alone, and say that their Line is not used", () => {
    const [named, plain] = ["A", ""].map(
      (Line) => CHECK(gridOf({ Support: "", Line, Span: 3 }, { Support: "", Line }), OPTIONS)[1],
    );
    expect(named.slice(0, -1)).toEqual(plain.slice(0, -1));
    expect(named.at(-1)).toContain("Line is not used");
  });

  test("given moments are checked as they are alone, and stay a line through a design", () => {
    const [named, plain] = ["A", ""].map((Line) => gridOf({ Line, Mu: -150 }, { Line, Mu: -120 }));
    expect(CHECK(named, OPTIONS)).toEqual(CHECK(plain, OPTIONS));
    expect(linesIn(runOf(DESIGN(named, OPTIONS), "", "check"))).toEqual(["1,2", "1,2"]);
  });

  test("the pane checks the whole line again, and the line that a row has left", () => {
    const before = scheduleOf([{}, {}, { Line: "B" }, { Line: "B" }, { Line: "C" }]);
    const after = scheduleOf([{}, { Line: "B" }, { Line: "B" }, { Line: "B" }, { Line: "C" }]);
    expect([...affectedRows(before, after)].sort()).toEqual([1, 2, 3, 4]);
  });

  test("and the lines that a storey in another row puts in doubt", () => {
    const [before, after] = ["", "L1"].map((Story) => scheduleOf([{ Story, Line: "", Support: "simple" }, {}, {}]));
    expect([before, after].map((schedule) => schedule.resultAt(2).status)).toEqual(["PASS", "ERROR"]);
    expect([...affectedRows(before, after)].sort()).toEqual([1, 2, 3]);
  });
});

test.each([
  [[{}, OVERHANG, {}], "", /^Row 3: a cantilever must be the first or last/],
  [[{ Mark: "D1, D2, D3" }, { Mark: "D4" }], "", /^Row 3: its Mark names 1 beam, .* Line A names 3/],
  [[{ Mu: -90 }, { Mark: "", Mu: -90 }, { Mark: "B3 to B4", Mu: -90 }], "", /^Row 4: its Mark names 2 beams/],
  [[{}, { Dead: "much" }, {}], "", /^Row 3, column F \(Dead\)/],
  [[{}, { Support: "contnuous" }, {}], "", /^Row 3, column E \(Support\)/],
  [[{}, { Span: "" }], "", /^Row 3: Span is missing/],
  [[{ Mu: -90 }, {}], "", /^Row 3: it has loads only/],
  [[{}, { Options: "method=wsm" }], "", /^Row 3: method= and analysis= must be the same/],
  [[{}, { "Wall load": 12 }], "", /^Row 3, column K \(Wall load\)/],
  [[{}, { "Point dead": "40@7" }], "", /^Row 3, column K \(Point dead\) is "40@7": 7 m is beyond the span of 6 m/],
  [[{}, { "Point dead": 40 }], "", /^Row 3, column K \(Point dead\) is 40: expected .* 40@2.5/],
  [[{}, { "Point dead": "-40@2" }], "", /expected downward loads/],
  [[{ Mu: -90, "Point dead": "40@2" }], "", /Point loads need an analysis/],
  [[{}], "", /^Row 2: .*Line, or ends=/],
  [[{}], "ends=free,pinned", /two supports, or a fixed end/],
  [[{ Bottom: "", Top: "", Ast: "3-T20" }], "ends=fixed", /name the steel Bottom and Top/],
  [Array(51).fill({}), "", /more than 50 spans/],
  [[{}, {}], "analysis=coefficients", /three spans or more/],
  [[{}, {}, { Span: 5 }], "analysis=coefficients", /within 15%/],
  [[{}, {}, { Size: "300x600" }], "analysis=coefficients", /one section/],
  [[{}, {}, { "Point dead": "9@1" }], "analysis=coefficients", /no point loads/],
  [[{}, {}, {}, OVERHANG], "analysis=coefficients", /no overhang/],
])("fault %# is an error in every span", (changes, options, message) => {
  for (const result of resultsOf(changes, options))
    expect([result.status, result.message]).toEqual(["ERROR", expect.stringMatching(message)]);
});

test("a simple span between continuous ones stands alone, and stops their analysis", () => {
  const results = resultsOf([{}, {}, { Support: "simple", Span: 4 }, {}, {}]);
  expect(results.map(({ status }) => status)).toEqual(["ERROR", "ERROR", "PASS", "ERROR", "ERROR"]);
  expect(results[4].message).toMatch(/^Row 4: it is not continuous/);
});

test("a design that cannot be made of one span names that row in all", () => {
  for (const { message } of resultsOf([{}, { Options: "deflection=calculate" }], "", "design"))
    expect(message).toMatch(/^Row 3: Permanent is missing/);
});

describe("point loads on a beam that stands alone", () => {
  const bare = { Line: "", Dead: "", Imposed: "" };

  test.each(["40@2, 20@3", "40@2,20@3", "40 kN @ 2000 mm; 20@3 m", "40@2+20@3"])("%s on a simple span", (loads) => {
    const [result] = resultsOf([{ ...bare, Support: "simple", "Point imposed": loads }]);
    // The shear is 0.625 kN just past the first load, and then falls by 5.625 kN/m.
    const reaction = 1.5 * (3.75 * 3 + (40 * 4) / 6 + 10);
    expect([zonesOf(result, "Vu")[0], zonesOf(result, "sagging")[1]]).toEqual(
      near(reaction, 2 * reaction - 11.25 + 0.625 ** 2 / 11.25),
    );
  });

  test.each([
    ["", "left", 0, 0.5],
    ["ends=free,fixed", "right", 2, 1.5],
  ])("a cantilever with %p has its root at the %s", (options, side, zone, arm) => {
    const [result] = resultsOf([{ ...bare, ...OVERHANG, "Point dead": "40@0.5" }], options);
    expect(zonesOf(result, "hogging")[zone]).toBeCloseTo(1.5 * (40 * arm + 7.5), 3);
    expect(result.message).toContain(`The root is at the ${side}.`);
  });

  test("a greater moment that is given still stands", () => {
    const [result] = resultsOf([{ ...bare, Support: "simple", "Point dead": "10@3", Mu: 400 }]);
    expect([result.status, zonesOf(result, "sagging")[1]]).toEqual(["FAIL", 400]);
  });
});

test("the back span of an overhang names its uplift and its hogging under 0.9 dead load", () => {
  const [back] = resultsOf([{ Span: 3 }, OVERHANG]);
  // The root hogs by 120 kNm, and the back span carries 18 kN/m.
  expect(back.message).toContain(`The left support may lift by ${120 / 3 - 27} kN`);
  expect(back.message).toContain("its mid zone hogs by 74.81 kNm");
});

test("the coefficients leave no zone without its sagging or hogging", () => {
  const [end, inner] = resultsOf([{ Imposed: 40 }, { Imposed: 40 }, { Imposed: 40 }], "analysis=coefficients");
  expect([zonesOf(end, "sagging")[1], zonesOf(end, "hogging")[2], zonesOf(end, "Vu")[0]]).toEqual(near(306, 348, 234));
  expect(zonesOf(end, "hogging")[0]).toBe(0);
  // With the end spans loaded, both inner supports hog by 0.1 × 30 × 36 + 0.05 × 60 × 36 = 216.
  expect(zonesOf(end, "sagging")[0]).toBeCloseTo(303.75 - 216 / 4, 3);
  expect(zonesOf(inner, "hogging")[1]).toBeCloseTo(216 - 101.25, 3);
});

describe("a design, read back", () => {
  const line = [{ ...OVERHANG, "Point dead": "10@0" }, { "Point imposed": "20@2.5, 15@4" }, { Span: 4 }].map((row) => ({
    ...row,
    Line: "Grid 1",
  }));
  const alone = [
    { Line: "", Support: "simple", Span: 4 },
    { Line: "", ...OVERHANG, "Point dead": "10@2" },
  ];

  test.each([
    [[...line, ...alone], ""],
    [line, "prefer=site critical=d support_width=300 ends=pinned,fixed"],
    [line.slice(1), "Seismic=yes support_width=400"],
    [line.map((row) => ({ ...row, Size: "300x700" })), "deflection=calculate Permanent=0.5 cracks=0.3"],
    [line.map((row) => ({ ...row, Size: "300x650" })), "method=wsm"],
    [[{}, { Span: 5.5 }, {}], "analysis=coefficients"],
    [[{ Tu: 8 }, {}], ""],
    [[{ Line: "" }], "ends=fixed,pinned"],
  ])("gives the same verdicts and lines: %#", (changes, options) => {
    const designed = DESIGN(gridOf(...changes), `${OPTIONS} ${options}`);
    expect(column(designed, "Status")).toEqual(changes.map(() => "PASS"));
    expect(column(CHECK(designed), "Utilisation")).toEqual(
      column(designed, "Utilisation").map((ratio) => expect.closeTo(ratio, 6)),
    );
    expect(runOf(designed, "", "check").table.lineAt(1).rows).toEqual(scheduleOf(changes).table.lineAt(1).rows);
  });

  test("follows a load that is then raised on another span", () => {
    const designed = DESIGN(gridOf({}, {}), OPTIONS);
    designed[2][designed[0].indexOf("Imposed")] = 60;
    expect(column(CHECK(designed), "Status")).toEqual(["FAIL", "FAIL"]);
  });
});

test("a repair is tried within its line", () => {
  const schedule = scheduleOf([{}, { Top: "3-T20" }]);
  const [{ edits }] = remediesFor(schedule, 2);
  const grid = gridOf({}, { Top: "3-T20" });
  for (const { column, value } of edits) grid[2][column.index] = value;
  expect([schedule.resultAt(2).status, column(CHECK(grid, OPTIONS), "Status")]).toEqual(["FAIL", ["PASS", "PASS"]]);
});

describe("CONTINUOUS", () => {
  test("takes rows, columns and texts alike", () => {
    const byText = CONTINUOUS("6, 4, 6", "20,0,20", 10);
    expect(byText[0]).toEqual(["Span", "Mu- left", "Mu+ mid", "Mu- right", "Vu left", "Vu right"]);
    expect(CONTINUOUS([[6], [4000], [6], [0]], [[20, 0, 20, ""]], [[10]])).toEqual(byText);
  });

  test.each([
    [["6,,6", 1, 1], /^spans is blank/],
    [["6,x", 1, 1], /^spans is "x"/],
    [[[Array(51).fill(5)], 1, 1], /^spans has more than 50/],
    [["6,6,6", "1,2", 1], /^dead has 2 values/],
    [["4,500", 1, 1], /^spans has "4,500", which could be one value or two/],
    [["6,6", 1, 1, "point_dead=100@3"], /^options has point_dead=/],
    [["6,6", 1, 1, "Imposed=5"], /^options has Imposed=/],
    [["6,6", 1, -1], /^imposed is -1/],
    [["6,6", 1, 1, "ends=hinged"], /ends is "hinged"/],
    [["6,6", 1, 1, "ends=free,free"], /^ends is free,free/],
  ])("names the argument at fault: %#", (args, message) => {
    expect(() => CONTINUOUS(...args)).toThrow(message);
  });
});

describe("a span with little beyond its supports", () => {
  const SLENDER = { Size: "300x350", Dead: 3, Imposed: 2, Bottom: "4-T16", Top: "3-T12", Stirrups: "2L-T8@150" };
  const limitOf = ({ verdict }) => verdict.findings.find(({ clause }) => clause === "23.2.1").limit;
  const [alone] = resultsOf([{ ...SLENDER, Span: 7.8, Support: "simple" }]);
  const withOverhang = (Span, back = {}, overhang = {}) =>
    resultsOf([
      { ...SLENDER, Span: 7.8, ...back },
      { ...SLENDER, ...OVERHANG, Span, ...overhang },
    ])[0];

  test("has the span/depth of a simple span: an overhang of 0.5 m hogs by 1 kNm, against 86 in the span", () => {
    expect(withOverhang(0.5).status).toBe("FAIL");
    expect(limitOf(withOverhang(0.5))).toBeCloseTo(limitOf(alone), 0);
  });

  test("has it with given moments too, until its ends hog by half its sagging", () => {
    const given = (root) => {
      const moments = (left, mid, right) => ({
        Dead: "",
        Imposed: "",
        "Mu left": left,
        "Mu+ mid": mid,
        "Mu right": right,
      });
      return withOverhang(1, moments(0, 80, -root), moments(-root, "", 0));
    };
    expect(limitOf(given(41)) / limitOf(given(39))).toBeCloseTo(26 / 20, 6);
  });
});

describe("places that differ only by rounding", () => {
  const spans = Array.from({ length: 150 }, (_, i) => (400 + 3 * i) / 100);
  const at = (Span, share) => Number((share * Span).toFixed(4));

  test.each([0.25, 0.5, 0.75])("a point load at %s of any span sags it by P a b/L", (share) => {
    const loads = spans.map((Span) => ({
      Span,
      Support: "simple",
      Dead: 0,
      Imposed: 0,
      "Point dead": `100@${at(Span, share)}`,
    }));
    // The weight of 3.75 kN/m adds w a b/2 under the load.
    const moments = spans.map((L) => 1.5 * share * (1 - share) * (100 * L + (3.75 * L * L) / 2));
    expect(resultsOf(loads).map((result) => Math.max(...zonesOf(result, "sagging")))).toEqual(near(...moments));
  });

  test("a point load at the tip of any cantilever hogs it by P L", () => {
    const loads = spans.map((Span) => ({
      Span,
      Support: "cantilever",
      Dead: 0,
      Imposed: 0,
      "Point dead": `10@${Span}`,
    }));
    const moments = spans.map((L) => 1.5 * (10 * L + (3.75 * L * L) / 2));
    expect(resultsOf(loads).map((result) => zonesOf(result, "hogging")[0])).toEqual(near(...moments));
  });

  test("two such stations of an export are one", () => {
    const diagram = [0, 2000, 2000 + 2e-13, 4000].map((x, i) => ({ x, M: i % 3 ? 80 : 0, V: null, T: null }));
    expect(actionsOfDiagrams([diagram])[1].sagging).toBeCloseTo(80, 3);
  });

  test("a force that is no number is an error, never no force", () => {
    const beam = scheduleOf([{ Support: "simple" }]).beamAt(1);
    expect(() => checkBeam({ ...beam, loads: [uniformLoad("dead", NaN)] })).toThrow("could not be worked out");
  });
});

test("one span of a design, checked alone, asks for the other spans", () => {
  const [headings, first] = DESIGN(gridOf({}, {}), OPTIONS);
  const alone = CHECK([headings, first]);
  expect([...column(alone, "Status"), ...column(alone, "Message")]).toEqual([
    "ERROR",
    expect.stringMatching(/^Row 2: .* needs ends=, or the other spans of its Line/),
  ]);
});

test("spans with equal numbers of marks are that many lines", () => {
  const table = CHECK(gridOf({ Mark: "B1 to B2" }, { Mark: "B3, B4" }), OPTIONS, "Status, Concrete_m3");
  expect(table.slice(1)).toEqual(Array(2).fill(["PASS", expect.closeTo(2 * 0.3 * 0.5 * 6)]));
});

describe("an overhang with given moments", () => {
  const given = (left, mid, right) => ({
    Dead: "",
    Imposed: "",
    "Mu left": left,
    "Mu mid": mid,
    "Mu right": right,
    Vu: 90,
  });
  const inner = given(-120, 80, -120);
  const overhang = (left, right) => ({ ...OVERHANG, ...given(left, "", right) });

  test.each([
    [[overhang(-120, ""), inner], "", /^Row 2: .*root at the left, but as the first span of Line A/],
    [[inner, overhang(-20, -120)], "", /^Row 3: .*root at the right, but as the last span of Line A/],
    [[inner, overhang("", 120)], "", /^Row 3: .*root at the right/],
    [[given(-120, "", ""), inner], "ends=free,pinned", /^Row 2: .*root at the left/],
    [[{ ...overhang(-120, ""), Line: "" }], "ends=free,fixed", /^Row 2: .*root at the left, but by ends=/],
  ])("is an error where they put its root at the free end, case %#", (changes, options, message) => {
    for (const job of ["check", "design"])
      for (const result of resultsOf(changes, options, job))
        expect([result.status, result.message]).toEqual(["ERROR", expect.stringMatching(message)]);
  });

  test.each([
    [[overhang("", -120), inner, overhang(-120, -10)]],
    [[overhang(-120, -120), inner, overhang(-120, -120)]],
    [[{ ...overhang("", -120), Dead: 5 }, inner]],
    [[{ ...OVERHANG, Mu: -120 }, { Mu: -120 }, { ...OVERHANG, Mu: -120 }]],
  ])("is designed, and reads back, where its root is at the support or may be either end, case %#", (changes) => {
    const designed = DESIGN(gridOf(...changes), OPTIONS);
    for (const table of [designed, CHECK(designed)]) expect(column(table, "Status")).toEqual(changes.map(() => "PASS"));
  });

  test("shows its root by its stations too", () => {
    const { member } = scheduleOf([overhang("", ""), inner]).table.memberAt(1);
    const { spans } = member;
    const joined = (...moments) => {
      const diagrams = [moments.map((M, i) => ({ x: 1000 * i, M, V: 60, T: null }))];
      const first = { ...spans[0], forces: { ...spans[0].forces, diagrams } };
      return analyseMember({ ...member, spans: [first, spans[1]] });
    };
    expect(() => joined(-120, -60, 0)).toThrow(
      expect.objectContaining({ span: 0, message: expect.stringContaining("root at the left") }),
    );
    expect(() => joined(2, -60, -120)).not.toThrow();
  });
});

describe("a ditto mark", () => {
  test.each(["-do-", "Do.", "– do –", "ditto", '"', "”", "''", ",,", "〃", "same as above"])(
    "%s repeats the Line and the Story above",
    (ditto) => {
      const rows = (Line, Story) => gridOf({ Story: "L1" }, { Story }, { Line, Story: "L1" }, { Line, Story });
      const designed = DESIGN(rows(ditto, ditto), OPTIONS);
      expect(designed).toEqual(DESIGN(rows("A", "L1"), OPTIONS));
      expect(column(designed, "Message")[3]).toContain("span 4 of 4 of Line A");
    },
  );

  test("is no name where no beam is above it, and is an error in place of a figure", () => {
    const statuses = (...changes) => resultsOf(changes).map(({ status }) => status);
    expect(statuses({ Line: "-do-" }, { Line: "-do-" })).toEqual(["ERROR", "ERROR"]);
    expect(statuses({}, { Imposed: "-do-" })).toEqual(["ERROR", "ERROR"]);
  });

  test("follows an edit above it in the pane, and a name with a prime is none", () => {
    const [before, after] = ["A", "A'"].map((Line) => scheduleOf([{ Line }, { Line: "-do-" }, { Line: "D0" }]));
    expect([[...affectedRows(before, after)], after.table.lineAt(2).name]).toEqual([[1, 2], "A'"]);
  });
});

test("point loads need Span, as a clear span leaves their places in doubt", () => {
  const [{ status, message }] = resultsOf([{ ...OVERHANG, Span: "", "Clear span": 1, "Point dead": "200@1" }]);
  expect([status, message]).toEqual([
    "ERROR",
    expect.stringContaining("Span is missing: point loads are placed along it"),
  ]);
});

test("a span that hogs much less than its neighbour is warned", () => {
  const given = (left, mid, right) => ({ Dead: "", Imposed: "", "Mu left": left, "Mu mid": mid, "Mu right": right });
  const messagesOf = (root) =>
    resultsOf([given(0, 60, -root), { ...OVERHANG, ...given(-180, "", 0) }]).map(({ message }) => message);
  expect(messagesOf(30)[0]).toContain("The next span hogs by 150 kNm more at the right support");
  expect([messagesOf(30)[1], ...messagesOf(170)].join()).not.toContain("The next span");
});

test("Tables 12 and 13 come with a warning where unequal loads put them far below the elastic forces", () => {
  const messageOf = (first, rest) => resultsOf([first, rest, rest], "analysis=coefficients")[1].message;
  const light = { Dead: 0.25, Imposed: 0 };
  // With 60, 4 and 4 kN/m, M = (4 × 60 + 3 × 4 − 4) L²/60 at the first support, and (4 × 4 + 3 × 4 − 60) L²/60 at the next.
  // So the middle span has a shear of 2 L + 280 L/60 at its left, against 0.55 × 4 L: 3.03 times as much.
  expect(messageOf({ Dead: 56.25, Imposed: 0 }, light)).toContain("gives up to 203% more than Tables 12 and 13");
  expect(messageOf({}, {})).not.toContain("Tables 12");
});
