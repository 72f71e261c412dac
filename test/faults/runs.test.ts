// Inputs on which release a5f9df5 gave one verdict in one place and another elsewhere. The right values are worked by hand.
import { describe, expect, test } from "@jest/globals";
import { checkSchedule, designSchedule, detailSchedule } from "../../src";
import { InputError } from "../../src/core/errors";
import { backwards, etabsFloor, member } from "../input/programs/girders";
import { gridIn } from "../input/programs/frame";
import { CHECK, DESIGN, ENVELOPE, TRACE } from "../support/formulas";
import { runOf } from "../support/runs";
import { check, elementForces, tableOf } from "../support/schedules";

const GRADES = "fck=25 fy=500 cover=25";
const SITE = `${GRADES} support_width=300`;
const column = (rows, name) => rows.map((row) => row[name]);
const extentOf = (bars) => [Math.min(...column(bars, "From")), Math.max(...column(bars, "To"))];
const withoutBlankRows = (rows) => rows.filter((row) => row.some(Boolean));

describe("a span that is drawn in pieces", () => {
  // 9 m on two columns under 10 kN/m: 90 kNm at the third points, and 101.25 at mid-span.
  const joints = { a: [0, 0], b: [3, 0], c: [6, 0], d: [9, 0] };
  const pieces = [
    member("P1", "a", "b", 10, 0, 90),
    member("P2", "b", "c", 10, 90, 90),
    member("P3", "c", "d", 10, 90, 0),
  ];
  const floor = (members = pieces) => etabsFloor({ joints, members, columns: ["a", "d"] });
  const [SHALLOW, DEEP] = [`${SITE} size=300x300`, `${SITE} size=300x600`];

  test.each(["", "lines=off"])('fails as the whole span, in a row for each piece, with the options "%s"', (words) => {
    // d is at most 261 mm, so span/d is 34 or more. Fig. 4 and Fig. 5 together allow less than 30.
    const rows = designSchedule(floor(), `${SHALLOW} ${words}`);
    expect(rows.map(({ Mark, Status, Span }) => [Mark, Status, Span])).toEqual(
      ["P1", "P2", "P3"].map((mark) => [mark, "FAIL", 9]),
    );
    expect(rows[0].Message).toMatch(/Span\/d = 3\d.*P1, P2, P3 are joined into one span/);
    expect(TRACE(floor(), "P2", `${SHALLOW} ${words}`).at(-1)[3]).toMatch(/^FAIL/);
  });

  test("has one row with lines=find, in a formula too", () => {
    expect(DESIGN(floor(), `${SHALLOW} lines=find`, "Mark, Status").slice(1)).toEqual([["P1+P2+P3", "FAIL"]]);
  });

  test("keeps the export's order, and counts its concrete once", () => {
    const shuffled = floor([pieces[2], backwards(pieces[0]), pieces[1]]);
    expect(DESIGN(shuffled, DEEP, "Mark, Concrete_m3").slice(1)).toEqual(
      ["P3", "P1", "P2"].map((mark) => [mark, expect.closeTo(0.54)]),
    );
  });

  test.each([DESIGN, ENVELOPE])("is one beam when it is read back, case %#", (write) => {
    const bars = detailSchedule(write(floor(), DEEP));
    expect([[...new Set(column(bars, "Mark"))], extentOf(bars)]).toEqual([["P1+P2+P3"], [-125, 9125]]);
    expect(bars.filter(({ Position }) => Position === "top")).toHaveLength(1);
  });

  test("is an error where only one of its written rows is changed", () => {
    const rows = DESIGN(floor(), DEEP);
    rows[2][rows[0].indexOf("Bottom mid")] = "2-T12";
    expect(checkSchedule(rows)).toMatchObject(
      Array(3).fill({ Status: "ERROR", Message: expect.stringMatching(/^Row 3: it differs/) }),
    );
  });

  test.each([
    ["Wall load", 40],
    ["Options", "ends=fixed,free"],
    ["Options", "offsets=100/100"],
  ])("is stopped by %s on a later row too", (heading, value) => {
    const rows = DESIGN(floor(), DEEP).map((row, i) => [...row, i === 0 ? "Wall load" : ""]);
    const at = rows[0].indexOf(heading);
    rows[3][at] = `${rows[3][at]} ${value}`;
    expect(column(checkSchedule(rows), "Status")).toEqual(["ERROR", "ERROR", "ERROR"]);
  });

  test("is an error where the pieces cannot be joined, and says so with lines=off", () => {
    const stepped = floor([pieces[0], { ...pieces[1], section: "B300x750" }, pieces[2]]);
    expect(column(designSchedule(stepped, DEEP), "Status")).toEqual(["ERROR", "ERROR", "ERROR"]);
    expect(designSchedule(stepped, `${DEEP} lines=off`)[0].Message).toMatch(
      /only a part of the span.*this member alone/,
    );
  });
});

describe("a free end", () => {
  const LOADED = {
    Size: "230x450",
    Span: 2.5,
    Dead: 18,
    Imposed: 10,
    Bottom: "3-T12",
    Top: "2-T12",
    Stirrups: "2L-T8@200",
  };

  test.each(["fixed,free", "free,fixed", "pinned,free", "fixed,fixed"])(
    "ends=%s is never dropped for want of Support",
    (ends) => {
      expect(check(LOADED, `${GRADES} ends=${ends}`)).toMatchObject({
        Status: "ERROR",
        Message: expect.stringContaining("Support is missing"),
      });
    },
  );

  test("is named where the Support overrules it", () => {
    expect(check({ ...LOADED, Support: "simple" }, `${GRADES} ends=fixed,free`).Message).toContain(
      "free end of ends= is not used",
    );
  });

  const line = gridIn(`Mark,Line,Size,Span,Support,Mu left,Mu mid,Mu right,Vu,Bottom,Top,Stirrups
    B1,A,230x400,5,continuous,0,50,-70,70,3-T16,3-T16,2L-T8@200
    B2,A,230x400,3.5,continuous,-70,-20,0,40,3-T16,3-T16,2L-T8@200`);

  test("makes an overhang of a span with given moments: span/d is 3500/359", () => {
    const [, overhang] = checkSchedule(line, `${SITE} ends=pinned,free`);
    expect(overhang).toMatchObject({
      Status: "FAIL",
      Message: expect.stringContaining("Span/d = 9.749 exceeds the 8.9"),
    });
    expect(
      check(Object.fromEntries(line[0].map((name, i) => [name, line[2][i]])), `${SITE} ends=fixed,free`).Status,
    ).toBe("FAIL");
  });

  test("has no support for bars to end in", () => {
    const short = line.with(2, line[2].with(3, "2"));
    expect(extentOf(detailSchedule(short, `${SITE} ends=pinned,free`))).toEqual([-125, 6975]);
  });
});

describe("a written design", () => {
  const floors = gridIn(`Mark,Line,Size,Span,Support,Mu left,Mu mid,Mu right,Vu
    FB1,A,230x450,4.5,continuous,-80,60,-90,100
    FB2,A,230x450,4.5,continuous,-90,60,-80,100
    ,,,,,,,,
    RB1,A,230x450,4.5,continuous,-70,50,-80,90
    RB2,A,230x450,4.5,continuous,-80,50,-70,90`);
  const linesIn = (grid) => runOf(grid).lines.map(({ rows }) => rows);

  test("keeps two floors apart without the blank row between them", () => {
    const written = withoutBlankRows(DESIGN(floors, `${SITE} prefer=site`));
    expect([linesIn(written), extentOf(detailSchedule(written))]).toEqual([
      [
        [1, 2],
        [3, 4],
      ],
      [-125, 9125],
    ]);
    expect(linesIn(DESIGN(written))).toEqual(linesIn(written));
  });

  test("keeps the order of a line's spans when its rows are sorted, and misses one that is deleted", () => {
    const [headings, ...rows] = DESIGN([floors[0], floors[1], floors[2].with(3, "6"), floors[5]], SITE);
    expect(detailSchedule([headings, ...rows.toReversed()])).toEqual(detailSchedule([headings, ...rows]));
    expect(checkSchedule([headings, rows[0], rows[2]])[0]).toMatchObject({
      Status: "ERROR",
      Message: expect.stringContaining("span_no="),
    });
  });

  test("is an error where a longer Span leaves its clear span behind", () => {
    const floor = etabsFloor({
      joints: { a: [0, 0], b: [6, 0] },
      members: [member("B1", "a", "b", 10, 0, 0, { offsets: [0.15, 0.15] })],
    });
    const rows = DESIGN(floor, `${GRADES} size=200x750`);
    rows[1][rows[0].indexOf("Span")] = 12.6;
    expect(checkSchedule(rows)[0]).toMatchObject({
      Status: "ERROR",
      Message: expect.stringContaining("clear span of 5700 mm"),
    });
  });

  test("does not join two spans across one that is an error", () => {
    const three = [[...floors[0], "Sheer x"], floors[1], [...floors[2], 300], floors[4]];
    const written = DESIGN(three, SITE);
    expect(written.slice(1).map(([, status]) => status)).toEqual(["PASS", "ERROR", "PASS"]);
    expect([linesIn(written), column(detailSchedule(written), "Bar")]).toEqual([[[1, 2, 3]], ["ERROR"]]);
  });

  test.each([DESIGN, ENVELOPE])("keeps its zones between the stations: 300 + 4400/4, case %#", (write) => {
    const stations = [
      [0.3, -198.8, -89.46],
      [0.8, -188.8, 7.44],
      [1.33, -178.2, 104.7],
      [1.33, 21.8, 104.7],
      [2.5, 45.2, 65.5],
      [3.6, 67.2, 3.68],
      [4.7, 89.2, -82.34],
    ];
    const forces = [
      ["Story", "Label", "Output Case", "Case Type", "Station", "V2", "M3"],
      ...stations.map((row) => ["L1", "B1", "ULS1", "Combination", ...row]),
    ];
    const written = write(forces, `${GRADES} size=300x500 Support=continuous support_width=600 prefer=site`);
    expect(detailSchedule(written).find(({ Position }) => Position === "link").To).toBe(1400);
  });

  // 900 kN on 230 x 450 is over 9 N/mm², and Table 20 allows 3.1.
  const crushed = () =>
    DESIGN(tableOf({ Mark: "B1", Size: "230x450", Mu: 50, Vu: 900 }, { Mark: "B2", Mu: 50 }), GRADES);

  test("still fails where it failed with no steel, and asks nothing of a row that was an error", () => {
    expect(CHECK(crushed(), "", "Status, Message").slice(1)).toEqual([
      ["FAIL", expect.stringContaining("exceeds τc,max")],
      ["ERROR", expect.stringContaining("Its design was an ERROR")],
    ]);
  });

  test("never passes on steel that it does not have", () => {
    const rows = crushed();
    rows[1][rows[0].indexOf("Vu")] = 50;
    expect(checkSchedule(rows)[0]).toMatchObject({
      Status: "ERROR",
      Message: expect.stringContaining("Steel is missing"),
    });
  });

  test("follows a moment that is edited, up or down", () => {
    const rows = DESIGN(floors.slice(0, 3), SITE);
    const hogging = (size) =>
      runOf(rows.with(1, rows[1].with(rows[0].indexOf("Mu- left"), -size))).resultAt(1).loading.zones[0].hogging;
    expect([hogging(200), hogging(40)]).toEqual([200, 40]);
  });
});

describe("the root of an overhang", () => {
  const OPTIONS = `${GRADES} deflection=calculate Permanent=0.7`;
  const STEEL = { Line: "A", Size: "230x400", Bottom: "3-T16", Top: "4-T16", Stirrups: "2L-T8@150" };
  const stepsOf = (grid) => runOf(grid, OPTIONS).workingAt(grid.findIndex((row) => row.includes("C1"))).steps;
  const valuesOf = (grid) => stepsOf(grid).find(({ equation }) => equation?.symbol === "a_root").equation;
  const spans = [
    { Mark: "B1", ...STEEL, Span: 5, Support: "continuous", Dead: 12, Imposed: 6 },
    { Mark: "C1", ...STEEL, Span: 2.5, Support: "cantilever", Dead: 12, Imposed: 6 },
  ];

  test.each([[spans], [spans.toReversed()]])("turns with the span behind it, case %#", (rows) => {
    // EI θ = M L/3 − w L³/24, with M = 20.3 × 2.5²/2 and w = 14.3. Uncracked, that is 2.5 mm at the tip.
    const { values, result } = valuesOf(tableOf(...rows));
    expect(values.A_hog - values.A_sag).toBeCloseTo((63.4375 * 5) / 3 - (14.3 * 125) / 24, 1);
    expect(result).toBeGreaterThan(2.5);
    expect(checkSchedule(tableOf(...rows), OPTIONS).find(({ Mark }) => Mark === "C1")).toMatchObject({
      Status: "FAIL",
      Governs: expect.stringContaining("deflection"),
    });
  });

  test("turns by no less where only the moments are given", () => {
    const given = (left, mid, right) => ({
      Dead: "",
      Imposed: "",
      "Mu left": left,
      "Mu mid": mid,
      "Mu right": right,
      Vu: 76,
    });
    const { values } = valuesOf(
      tableOf({ ...spans[0], ...given(0, 19.5, -95.2) }, { ...spans[1], ...given(-95.2, -23.8, 0) }),
    );
    expect(values.A_hog).toBeGreaterThan(valuesOf(tableOf(...spans)).values.A_hog);
  });

  const exported = etabsFloor({
    joints: { a: [0, 0], b: [6, 0], c: [8.5, 0] },
    members: [member("B1", "a", "b", 8, 0, -93.75), member("C1", "b", "c", 30, -93.75, 0)],
    columns: ["a", "b"],
  });

  test("of an export fails in its line, and asks for that line without it", () => {
    // EI θ = 62.5 × 6/3 − 5.33 × 6³/24 = 77 kNm², which adds 3.4 mm even uncracked, to 8.9 of the 10 allowed.
    const statusWith = (words) => designSchedule(exported, `${OPTIONS} size=300x450 ${words}`)[1].Status;
    expect(["lines=find", "", "lines=off"].map(statusWith)).toEqual(["FAIL", "ERROR", "ERROR"]);
  });

  test("of an export is not lost to the option Support", () => {
    expect(column(designSchedule(exported, `${GRADES} size=300x450 Support=continuous`), "Support")).toEqual([
      "continuous",
      "cantilever",
    ]);
  });

  test("is said to be fixed where no span is known behind it", () => {
    expect(check(spans[1], OPTIONS).Message).toContain("The root is taken as fixed");
  });
});

describe("critical=d", () => {
  // S1 is 5 m under 60 kN/m, and puts 150 kN on each girder.
  const girder = (i, middle, j) => [
    member(`G${i}`, i, middle, 15, -150, 126.667),
    member(`G${j}`, middle, j, 15, 126.667, -100),
  ];
  const joints = { a: [0, 0], m: [2, 0], b: [6, 0], c: [0, 5], n: [2, 5], d: [6, 5] };
  const members = [...girder("a", "m", "b"), ...girder("c", "n", "d"), member("S1", "m", "n", 60, 0, 0)];
  const shearOf = (columns, words) =>
    designSchedule(etabsFloor({ joints, members, columns }), `${SITE} size=230x500 critical=d ${words}`).find(
      ({ Mark }) => Mark === "S1",
    )["Vu left"];

  test.each(["lines=find", ""])('stops at the face of a girder, 115 mm from its centre, with "%s"', (words) => {
    expect(shearOf(["a", "b", "c", "d"], words)).toBeCloseTo(150 - 60 * 0.115, 2);
  });

  test("still stops there for a load that is added to the written design", () => {
    const rows = DESIGN(
      etabsFloor({ joints, members, columns: ["a", "b", "c", "d"] }),
      `${SITE} size=230x500 critical=d Support=simple`,
    );
    rows[5][rows[0].indexOf("Dead")] = 44;
    expect(designSchedule(rows)[4]["Vu left"]).toBeCloseTo(1.5 * (44 + 2.875) * (2.5 - 0.115), 1);
  });

  test("reaches d past the face of a column", () => {
    expect(shearOf(["a", "b", "c", "d", "m", "n"], "")).toBeLessThan(150 - 60 * (0.15 + 0.4));
  });

  test.each([[[0, 0.3]], [[0.3, 0.3]]])(
    "is measured from a station that is the face already, with offsets %j",
    (offsets) => {
      const floor = etabsFloor({ joints, members: [member("S1", "m", "n", 60, 0, 0, { offsets })] });
      const [beam] = designSchedule(floor, `${GRADES} size=230x500 critical=d bars=25`);
      // 132 kN at the face, and d = 500 − 25 − 8 − 12.5.
      expect(beam["Vu right"]).toBeCloseTo(132 - 60 * 0.4545, 2);
    },
  );
});

test("an error knows its cell", () => {
  const error = runOf(tableOf({ Mark: "B1", Size: "230x450", Mu: "much" }), GRADES).beamAt(1);
  expect([error instanceof InputError, error["cell"]]).toEqual([true, { sheet: "", row: 2, column: 3 }]);
});

test("an envelope leaves types= to whatever designs it", () => {
  expect(column(designSchedule(ENVELOPE(elementForces(), `${GRADES} size=300x600 types=2`)), "Status")).toEqual([
    "PASS",
    "PASS",
  ]);
});
