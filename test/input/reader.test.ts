import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, InputError } from "../../src";
import { barsText, linksText } from "../../src/core/model/reinforcement";
import { CHECK, DESIGN, TRACE } from "../support/formulas";
import { describeColumn } from "../../src/input/describe-column";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { remediesFor } from "../../src/run/remedies";
import { check, design, gridOf, tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

const BEAM = { b: 300, D: 600, d_eff: 550, Ast: "4-T20", fck: 20, fy: 415, Mu: 190 };
const [HEADINGS, ROW] = tableOf({ Mark: "B1", ...BEAM });
const without = (...names) => Object.fromEntries(Object.entries(BEAM).filter(([name]) => !names.includes(name)));
const statuses = (grid, options = "") =>
  CHECK(grid, options)
    .slice(1)
    .map((row) => row[1]);

function zonesOf(grid, options, index) {
  const schedule = runOf(grid, `cover=25 ${options}`, "check");
  return schedule
    .beamAt(schedule.table.rows[index])
    .zones.map(({ bottom, top, links }) => [barsText(bottom), barsText(top), linksText(links)].join(" "));
}

test("a schedule as an office types it gives exactly the plain one's results, blank for blank", () => {
  const typed = CHECK(gridOf("typed.csv"));
  expect(typed.filter((row) => row[1])).toEqual(CHECK(gridOf("plain.csv")));
  expect(typed.map((row) => row[0])).toEqual(["Mark", "B1", "B2", "B3", "", "B4", "B5", "B6", "B7", "B8", "", ""]);
});

test("merged headings, inches, and grades in the title", () => {
  const grid = gridOf("zones.csv");
  expect(zonesOf(grid, "", 0)).toEqual(["2-T16 3-T20 2L-T8@101.6", "4-T16 2-T12 2L-T8@177.8", "3-T16 2-T20 2L-T8@127"]);
  expect(runOf(grid, "cover=25", "check").beamAt(4)).toMatchObject({
    b: 304.8,
    D: 685.8,
    fck: 30,
    fy: 500,
  });
  expect(checkSchedule(grid, "cover=25 fck=20")[0].Message).toContain("overrides the grade in the title");
  expect(TRACE(grid, "b7", "cover=25").at(-1)[3]).toMatch(/^NO LOAD/);
});

test("straight, curtailed and extra bars", () => {
  expect(zonesOf(gridOf("curtailed.csv"), "fck=20 fy=415", 1)).toEqual([
    "2-T20 2-T16+2-T12 2L-T8@125",
    "2-T20+1-T16 2-T16 2L-T8@200",
    "2-T20 2-T16+2-T12 2L-T8@125",
  ]);
});

test("call-outs spread over columns, and layers in columns", () => {
  const grid = [
    ["Mark", "Size", "Bottom", "", "Top layer 1", "Top layer 2", "Stirrups", "", ""],
    ["", "", "No.", "Dia", "", "", "Legs", "Dia", "Spacing"],
    ["B1", "300x600", 3, 20, "3-T16", "2-T12", 4, 8, 150],
  ];
  expect(zonesOf(grid, "fck=20 fy=415", 0)).toEqual(["3-T20 3-T16 / 2-T12 4L-T8@150"]);
});

test.each([
  ["Width (cm)", "b, in cm"],
  ["BREADTH", "b"],
  ["Overall depth, D (mm)", "D (overall depth), in mm"],
  ["Eff. Depth", "d_eff (effective depth)"],
  ["Clear cover", "cover"],
  ["Factored moment (t-m)", "Mu, in t-m"],
  ["Mu_min_kNm", "Mu, min, in kNm"],
  ["-ve Moment", "Mu, hogging"],
  ["Mu - left", "Mu, left"],
  ["Mu- left", "Mu, hogging, left"],
  ["Support moment", "Mu, hogging, ends"],
  ["B.M.", "Mu"],
  ["Mmax", "Mu, max"],
  ["Vumax (kN)", "Vu, max, in kN"],
  ["Msup", "Mu, hogging, ends"],
  ["Mspan", "Mu, mid"],
  ["M33", "Mu"],
  ["V22", "Vu"],
  ["c/c span", "Span"],
  ["Shear force in kN", "Vu, in kN"],
  ["Shear reinforcement", "Stirrups"],
  ["Ast provided (mm²)", "Ast, in mm²"],
  ["Top M", "Top, mid"],
  ["Span_m", "Span, in m"],
  ["Live load (kN/m)", "Imposed, in kN/m"],
  ["Remarks", "ignored"],
  ["Ast required", "ignored"],
  ["Mu,lim", "ignored"],
  ["Drawing no", "ignored"],
  ["Mu (kN)", "not understood, and looks like a load"],
  ["Wind moment", "not understood, and looks like a load"],
  ["Point load", "not understood, and looks like a load"],
  ["Mu2", "not understood, and looks like a load"],
  ["Required shear capacity", "not understood, and looks like a load"],
  ["Limit state moment", "not understood, and looks like a load"],
  ["Combo 2 moment", "not understood, and looks like a load"],
  ["Critical case shear", "not understood, and looks like a load"],
  ["Wall weight (kN/m)", "not understood, and looks like a load"],
  ["Pt load", "not understood, and looks like a load"],
  ["Self weight moment", "not understood, and looks like a load"],
  ["Moment in the worst combination", "not understood, and looks like a load"],
  ["Top moment", "not understood, and looks like a load"],
  ["Shear as per STAAD", "not understood, and looks like a load"],
  ["Shear capacity (kN)", "ignored"],
  ["Shear steel required", "ignored"],
  ["Self weight (kN/m)", "ignored"],
  ["Steel weight (t)", "ignored"],
  ["Load combination", "ignored"],
  ["Torsion bars", "not understood, and looks like steel"],
  ["Span (yd)", "not understood, and looks like a dimension or grade"],
  ["Bent-up bars", "not understood, and looks like steel"],
])("the heading %j is %s", (heading, reading) => {
  const { columns } = runOf(
    [
      ["Mark", "fck", "fy", "Exposure", heading],
      ["B1", 20, 415, "mild", 1],
    ],
    "",
    "check",
  ).table;
  expect(describeColumn(columns[4])).toBe(reading);
});

test("units from a units row, a heading or a cell", () => {
  const expected = check(BEAM);
  expect(
    checkSchedule([
      HEADINGS,
      ["", "cm", "m", "(mm)", "-", "MPa", "N/mm²", "N·mm"],
      ["B1", 30, 0.6, 550, "4-T20", 20, 415, "190,000,000"],
    ])[0],
  ).toEqual({ ...expected, Row: 3 });
  expect(check({ ...without("Mu"), "Mu (t-m)": 10 }).Demand).toBeCloseTo(98.0665, 9);
  expect(check({ ...without("Mu"), "Mu (t-m)": "10 kNm" }).Demand).toBe(10);
});

test("a unit may stand in both the heading and the units row, if they agree", () => {
  const withUnit = (unit) =>
    statuses([HEADINGS.with(3, "d_eff (mm)"), Array(8).fill("").with(3, unit), ROW.with(3, 500)], "cover=25");
  // At d = 500 the section carries 186.8 kNm; at the 557 that the cover allows it would pass.
  expect([withUnit("mm"), withUnit("cm")]).toEqual([["FAIL"], ["ERROR"]]);
});

describe("d and D", () => {
  test.each([
    [{ D: 600, d: 550 }],
    [{ d: 550, D2: 600 }],
    [{ D: 600, d2: 550 }],
    [{ d: 600, d2: 550 }],
    [{ D: 550, D2: 600 }],
    [{ Depth: 600, d: 550 }],
    [{ Size: "300x600", d: 550 }],
    [{ D: 600, "Effective cover": 50 }],
  ])("%j", (depths) => {
    expect(check({ ...without("D", "d_eff"), ...depths }).xu_max).toBe(264);
  });

  test.each(["d", "Depth"])("a lone %s is never guessed high", (heading) => {
    const beam = { ...without("D", "d_eff"), [heading]: 550 };
    expect(check(beam)).toMatchObject({
      Status: "ERROR",
      Message: expect.stringContaining("could be the overall or the effective depth"),
    });
    expect(check(beam, "cover=25")).toMatchObject({
      xu_max: 0.48 * 507,
      Message: expect.stringContaining("read as the overall depth"),
    });
  });
});

describe("nothing is lost", () => {
  test("a bad cell makes one ERROR row that names its row, column and value", () => {
    const results = checkSchedule([
      ["Title"],
      HEADINGS,
      ROW,
      ROW.with(7, "19O"),
      ROW.with(4, 46132),
      ROW.with(1, { code: "#REF!" }),
      ROW,
    ]);
    expect(results.map(({ Status }) => Status)).toEqual(["PASS", "ERROR", "ERROR", "ERROR", "PASS"]);
    expect(results[1].Message).toBe('Row 4, column H (Mu) is "19O": expected a moment in kNm.');
    expect(results[2].Message).toMatch(/^Row 5, column E \(Ast\) is 46132: .*date.*4-T20/);
    expect(results[3].Message).toMatch(/^Row 6, column B \(b\) is #REF!/);
  });

  test("a mark alone and a row with no mark are beams; notes, totals and repeated headings are not", () => {
    const note = (text) => [text, "", "", "", "", "", "", ""];
    expect(
      statuses([
        HEADINGS,
        note("B9"),
        ROW.with(0, ""),
        note("FIRST FLOOR"),
        HEADINGS,
        ROW,
        ROW.with(0, "Total"),
        note("Note 1: lap 50 dia"),
        Array(8).fill(0),
      ]),
    ).toEqual(["ERROR", "PASS", "", "", "PASS", "", "", ""]);
  });

  test("a line for signatures is not a beam", () => {
    expect(statuses([HEADINGS, ROW, ["Prepared by", "RK", "", "Date", "12/03/2026", "", "", ""]])).toEqual([
      "PASS",
      "",
    ]);
  });

  test("a column that looks like a load and is not understood leaves no PASS until it is settled", () => {
    const beam = { ...BEAM, "Wind moment": 400 };
    expect(check(beam)).toMatchObject({ Status: "ERROR", Message: expect.stringContaining("read:windmoment=ignore") });
    expect([
      check(beam, "read:windmoment=ignore").Status,
      check(beam, "read:Wind_moment=Mu").Status,
      check({ ...beam, "Wind moment": "-" }).Status,
    ]).toEqual(["PASS", "FAIL", "PASS"]);
  });

  test("rows are not read under headings, grades or units that may not be theirs", () => {
    expect(statuses([HEADINGS, ROW, HEADINGS.with(1, "D").with(2, "b"), ROW])).toEqual(["PASS", "", "ERROR"]);
    const [headings, row] = tableOf({ Mark: "B1", ...without("fck") });
    expect(statuses([["GROUND (M25)"], headings, row, ["FIRST FLOOR BEAMS (M20)"], row])).toEqual([
      "PASS",
      "",
      "ERROR",
    ]);
    expect(statuses([["All moments in tonne-metres"], HEADINGS, ROW])).toEqual(["ERROR"]);
    expect(
      statuses([
        [...HEADINGS, "", ""],
        [...ROW, 100, 400],
      ]),
    ).toEqual(["ERROR"]);
    expect(statuses([HEADINGS, [...ROW, 5]])).toEqual(["ERROR"]);
    expect(statuses([["", "", "", "", "", "", "", "Service loads"], HEADINGS, ROW])).toEqual(["ERROR"]);
  });

  test("a design, which disregards steel, does not disregard a load that names a face", () => {
    expect(design({ ...BEAM, cover: 25, "Top moment": 400 }).Status).toBe("ERROR");
    expect(design({ ...BEAM, cover: 25, "Bent-up bars": "2-T16" }).Status).toBe("PASS");
  });

  test("other units further down, in a row or a note, leave no PASS", () => {
    expect(statuses([HEADINGS, ROW, Array(8).fill("").with(7, "t-m"), ROW])).toEqual(["PASS", "", "ERROR"]);
    expect(statuses([HEADINGS, ROW, ["Note: all moments are in tonne-metres"]])).toEqual(["ERROR", ""]);
    expect(statuses([HEADINGS, ROW, ["Note: 2.4 tonnes of steel in all"]])).toEqual(["PASS", ""]);
  });

  test("a zone that says nil has none, and one with a dash takes the whole beam's", () => {
    const beam = { ...without("Ast", "Mu"), Bottom: "4-T20", Top: "4-T20", "Mu- left": 150 };
    expect(["", "-", "Nil"].map((cell) => check({ ...beam, "Top left": cell }).Status)).toEqual([
      "PASS",
      "PASS",
      "FAIL",
    ]);
  });

  test("the option size= gives only what a row does not", () => {
    const sizeOf = (beam) => {
      const { b, D } = runOf(tableOf({ Mark: "B1", ...beam }), "size=230x700", "check").beamAt(1);
      return [b, D];
    };
    expect([BEAM, without("b"), without("D"), { ...BEAM, Size: "" }].map(sizeOf)).toEqual([
      [300, 600],
      [230, 600],
      [300, 700],
      [300, 600],
    ]);
  });

  test("cells that disagree are an error", () => {
    expect(check({ ...BEAM, Size: "230x600" }).Message).toContain("b is 300, but the size or section says 230");
    expect(() => check({ ...BEAM, Width: 230 })).toThrow(/Columns B .* and I .* both read as b/);
  });

  test("an option fills a blank, but not a cell that says there is none", () => {
    const beam = { ...BEAM, fck: "", Vu: 150 };
    expect([
      check({ ...beam, Stirrups: "" }, "fck=20 stirrups=8@150").Status,
      check({ ...beam, Stirrups: "nil" }, "fck=20 stirrups=8@150").Status,
    ]).toEqual(["PASS", "FAIL"]);
  });

  test("results that were spilled beside the schedule are not read as part of it", () => {
    const plain = gridOf("plain.csv");
    const spill = DESIGN(plain, "cover=25");
    expect(CHECK(plain.map((row, i) => [...row, "", ...spill[i]]))).toEqual(CHECK(plain));
  });

  test("a mark that repeats between storeys must be told apart", () => {
    const grid = tableOf({ Story: "L1", Mark: "B1", ...BEAM }, { Story: "L2", Mark: "B1", ...BEAM, Mu: 300 });
    expect(() => TRACE(grid, "B1")).toThrow('"L1/B1", "L2/B1"');
    expect(TRACE(grid, "L2/B1").at(-1)[3]).toMatch(/^FAIL/);
  });

  test("beyond the limits it refuses", () => {
    expect(() => CHECK([HEADINGS, ...Array(300_100).fill(ROW)])).toThrow("more than 300,000 rows");
    expect(check({ ...BEAM, Ast: "4-T20+".repeat(400) }).Message).toContain("at most 2000 characters");
  });
});

test("no grid makes the reader crash, or yields a cell that is not text or a finite number", () => {
  const words = fc.constantFrom(
    "Mark",
    "b",
    "d",
    "D",
    "Size",
    "Top",
    "Bottom",
    "left",
    "mid",
    "Mu",
    "Vu",
    "Tu",
    "Span",
    "Stirrups",
    "extra",
    "(m)",
    "kN",
    "No.",
    "dia",
    "max",
    "-",
    "layer 2",
    "Options",
    "cover",
    "dc",
    "Side",
    "L0",
    "bf",
    "Df",
  );
  const junk = fc.oneof(
    fc.constantFrom(
      "",
      0,
      null,
      true,
      "2-T16",
      "9-T40",
      "8@150",
      "230x450",
      0.3,
      12,
      25,
      80,
      450,
      9000,
      -80,
      1e300,
      NaN,
      "cantilever",
    ),
    fc.string(),
  );
  const headings = fc.array(
    fc.oneof(
      fc.array(words, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(" ")),
      fc.string(),
    ),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(
      headings,
      fc.array(junk, { minLength: 12, maxLength: 12 }),
      fc.nat(11),
      fc.constantFrom(CHECK, DESIGN),
      (more, cells, spoiled, job) => {
        const row = [...ROW, ...more.map((_, i) => cells[i])];
        try {
          const result = job(
            [
              [...HEADINGS, ...more],
              row,
              row.map((cell, i) => (i === spoiled ? cells[11] : cell)),
              cells.slice(0, row.length),
            ],
            "cover=25",
          );
          expect(
            result
              .flat()
              .filter((cell) =>
                typeof cell === "string"
                  ? /NaN|undefined|Infinity/.test(cell) && !cells.includes(NaN)
                  : !Number.isFinite(cell),
              ),
          ).toEqual([]);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      },
    ),
    { numRuns: 1500 },
  );
});

describe("remedies", () => {
  const schedule = runOf(SAMPLE_SCHEDULE, "", "check");
  const applied = (row, edits) =>
    checkSchedule([
      SAMPLE_SCHEDULE[0],
      Object.assign(
        [...SAMPLE_SCHEDULE[row]],
        Object.fromEntries(edits.map(({ column, value }) => [column.index, value])),
      ),
    ])[0].Status;

  test.each([
    [2, "Bars"],
    [5, "Links"],
    [6, "Grade"],
  ])("row %d is offered %s, and every offer passes", (row, title) => {
    const remedies = remediesFor(schedule, row);
    expect(remedies.map((remedy) => remedy.title)).toContain(title);
    for (const { edits } of remedies) expect(applied(row, edits)).toBe("PASS");
  });

  test("a hogging failure is cured at the top, not by heaping bars in at the bottom", () => {
    const beam = {
      Mark: "B1",
      b: 300,
      D: 750,
      cover: 25,
      Bottom: "3-T25+1-T16",
      Top: "3-T16",
      fck: 30,
      fy: 415,
      Mu: -153,
    };
    const [{ edits }] = remediesFor(runOf(tableOf(beam), "", "check"), 1);
    // 3-T16 is 603 mm² and carries 147 kNm; the next area up is 2-T20, which is too far apart, and then 2-T16+2-T12.
    expect(edits.map(({ column, value }) => [column.heading, value])).toEqual([["Top", "2-T16+2-T12"]]);
  });

  test("a step less of depth does not pass, and a passing row is offered nothing", () => {
    const [{ column, value }] = remediesFor(schedule, 2).find(({ title }) => title === "Depth").edits;
    expect(applied(2, [{ column, value: value.replace(/\d+$/, (D) => D - 25) }])).toBe("FAIL");
    expect(remediesFor(schedule, 1)).toEqual([]);
  });
});
