// Beams that release f9d760f got wrong, and the inputs that came with their cure. Figures are worked by hand.
import { describe, expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { DESIGN, ENVELOPE } from "../support/formulas";
import { referee, steelOf } from "../referee/referee";
import { momentCapacity, readBars, readLinks } from "../referee/section";
import { check, design } from "../support/schedules";

const OPTIONS = "fck=25 fy=500 cover=25";
const STATIONS = "Story,Beam,Output Case,Case Type,Station";
const rowsOf = (...lines: string[]) => lines.map((line) => line.split(","));
const checked = (...lines: string[]) => checkSchedule(rowsOf(...lines), OPTIONS);
const designed = (...lines: string[]) => designSchedule(rowsOf(...lines), OPTIONS);
const steelIn = (row, headings = /^(Bottom|Top|Stirrups)/) =>
  Object.fromEntries(Object.entries(row).filter(([name]) => headings.test(name)));
const verdict = (Status: string, utilisation: number) => ({ Status, Utilisation: expect.closeTo(utilisation, 2) });

function loaded({ b, D }, loading) {
  const unloaded = { support: "simple", uniform: 0, points: [], endMoments: [0, 0], tension: 0 };
  return { b, D, cover: 25, fck: 25, fy: 500, loading: { ...unloaded, ...loading } };
}

function expectToCarry(row, loading) {
  expect(row.Status).toBe("PASS");
  const beam = loaded(row, loading);
  expect(referee(beam, steelOf(beam, row))).toEqual([]);
}

describe("between the given moments", () => {
  test.each([
    ["simple", 0, 180, "2-T16", 135, 93],
    ["continuous", -60, 120, "2-T12", 75, 53],
  ])("the end zones of a %s beam carry the quarter point's sagging", (Support, ends, mid, thin, demand, capacity) => {
    const forces = { "Mu left": ends, "Mu mid": mid, "Mu right": ends, "Vu ends": 120, "Vu mid": 60 };
    const row = { b: 230, D: 600, Span: 6, Support, ...forces };
    expectToCarry(design(row, OPTIONS), { support: Support, span: 6, uniform: 40, endMoments: [ends, ends] });
    const steel = { "Bottom ends": thin, "Bottom mid": "4-T16+2-T12", Top: "3-T12", Stirrups: "2L-T8@150" };
    expect(check({ ...row, ...steel }, OPTIONS)).toMatchObject({
      Status: "FAIL",
      Demand: expect.closeTo(demand),
      Capacity: expect.closeTo(capacity, 0),
    });
  });

  test("curtailed bars fail alike by moment and by load", () => {
    expect(
      checked(
        "Mark,b,D,Span,Support,Bottom,Curtail,Top,Stirrups,Mu,Vu,Dead,Imposed",
        "ByMu,230,600,6,simple,2-T12,2-T25,2-T12,2L-T8@150,180,120,,",
        "ByLoad,230,600,6,simple,2-T12,2-T25,2-T12,2L-T8@150,,,13.2,10",
      ),
    ).toMatchObject([verdict("FAIL", 2.54), verdict("FAIL", 2.54)]);
  });

  test("no bottom bars at the supports fails, also by 26.2.3.3(a)", () => {
    const [row] = checked(
      "Mark,b,D,Span,Support,Bottom mid,Bottom ends,Top,Stirrups,Mu,Vu",
      "B1,230,600,6,simple,3-T20,nil,2-T12,2L-T8@150,180,120",
    );
    expect(row).toMatchObject({ Status: "FAIL", Message: expect.stringMatching(/A third of .* 315 mm².*26\.2\.3\.3/) });
  });

  test("a cantilever's middle carries three quarters of the root's moment, whichever end that is", () => {
    const row = { b: 230, D: 600, Span: 2.5, Support: "cantilever", "Support moment": 180, Vu: 144 };
    for (const mirrored of [false, true]) {
      const points = [{ load: 72, at: mirrored ? 1e-6 : 2.5 - 1e-6 }];
      expectToCarry(design(row, OPTIONS), { support: "cantilever", span: 2.5, points, mirrored });
    }
    const steel = { Bottom: "2-T12", "Top ends": "4-T16+2-T12", "Top mid": "2-T16", Stirrups: "2L-T8@150" };
    expect(check({ ...row, ...steel }, OPTIONS)).toMatchObject({ Status: "FAIL", Demand: expect.closeTo(135) });
  });

  test("a trace of sagging leaves a cantilever a cantilever, with its root at either end", () => {
    const rows = designed(
      "Label,Story,SectionName,Span_m,Mu_max_kNm,Mu_min_kNm,Vu_max_kN",
      "C1,L1,B230X380M25,3.5,0,-70,40",
      "C2,L1,B230X380M25,3.5,0.001,-70,40",
    );
    // The links may differ, as any sagging moves τc to the lighter face.
    expect(steelIn(rows[1], /^(Bottom|Top)/)).toEqual(steelIn(rows[0], /^(Bottom|Top)/));
    for (const row of rows) {
      expect(row).toMatchObject({ Status: "PASS", Message: expect.stringContaining("cantilever") });
      expect([row["Top right"], row["Bottom right"]]).toEqual([row["Top left"], row["Bottom left"]]);
      const root = { Top: row["Top right"], Bottom: row["Bottom right"], Stirrups: row["Stirrups right"] };
      expect(check({ b: 230, D: 380, Span: 3.5, Support: "cantilever", Mu: -70, ...root }, OPTIONS).Status).toBe(
        "PASS",
      );
    }
  });

  test("the shears at three stations show 150 kNm at the quarter point", () => {
    const forces = rowsOf(
      `${STATIONS},V2,M3`,
      ",,,,m,kN,kN-m",
      "L1,K1,ULT1,Combination,0,-133.33,0",
      "L1,K1,ULT1,Combination,3,0,200",
      "L1,K1,ULT1,Combination,6,133.33,0",
    );
    const [headings, envelope] = ENVELOPE(forces, `${OPTIONS} size=300x600`);
    for (const name of ["Mu+ left", "Mu+ right"]) expect(envelope[headings.indexOf(name)]).toBeCloseTo(150, 1);
    expectToCarry(designSchedule(forces, `${OPTIONS} size=300x600`)[0], { span: 6, uniform: 400 / 9 });
  });

  test("an end that sags adds to a line load's sagging", () => {
    // w = 18.88 kN/m, so mid-span has 37.76 + (20 − 4) / 2, and the peak is 24² / (2 × 18.88 × 4²) = 0.95 more.
    const steel = { Bottom: "2-T12", Top: "2-T12", Stirrups: "2L-T8@150" };
    const forces = { Imposed: 10, "Mu left": -4, "Mu right": 20 };
    expect(check({ b: 230, D: 450, Span: 4, Support: "continuous", ...steel, ...forces }, OPTIONS)).toMatchObject({
      Status: "FAIL",
      Demand: expect.closeTo(46.72, 1),
    });
  });

  test("a given shear does not discard a line load", () => {
    const [without, withVu] = checked(
      "Mark,Size,Bottom,Top,Stirrups,Span,Support,Mu,Imposed,Vu",
      "NoVu,230x450,3-T16,3-T16,2L-T8@250,6,continuous,-60,100,",
      "WithVu,230x450,3-T16,3-T16,2L-T8@250,6,continuous,-60,100,1",
    );
    expect([without.Status, withVu.Status]).toEqual(["FAIL", "FAIL"]);
    expect(withVu.Utilisation).toBe(without.Utilisation);
    expect(withVu.Utilisation).toBeGreaterThan(5.04);
  });
});

describe("axial force", () => {
  test("200 kN of tension fails on bars that carry 197, and compression is named", () => {
    expect(
      checked(
        "Mark,b,D,Bottom,Top,Stirrups,Mu,Vu,Pu",
        "T1,230,450,2-T12,2-T12,2L-T8@200,35,40,-200",
        "T2,230,450,2-T12,2-T12,2L-T8@200,35,40,200",
      ),
    ).toMatchObject([
      { Status: "FAIL", Message: expect.stringContaining("tension") },
      { Status: "PASS", Message: expect.stringContaining("compression") },
    ]);
  });

  test("a force table's tension gets its steel", () => {
    const forces = rowsOf(
      `${STATIONS},P,V2,M3`,
      ",,,,m,kN,kN,kN-m",
      "L1,K1,ULT1,Combination,0,200,-70,0",
      "L1,K1,ULT1,Combination,2.5,200,0,78",
      "L1,K1,ULT1,Combination,5,200,70,0",
    );
    const [row] = designSchedule(forces, `${OPTIONS} size=230x450`);
    expectToCarry(row, { span: 5, uniform: (8 * 78) / 25, tension: 200 });
  });

  const TIE = { b: 230, D: 600, Bottom: "3-T20", Top: "2-T12", Stirrups: "2L-T8@250" };

  test.each([
    [{ Nt: 100 }, ""],
    [{ Pu: -100 }, ""],
    [{}, "nt=100"],
  ])("%j %s lowers the strength in flexure and in shear", (tension, word) => {
    const under = (forces) => check({ ...TIE, ...tension, ...forces }, `${OPTIONS} ${word}`);
    // About mid-depth, 410 kN of bars at 257 mm and 310 kN of thrust at about 250 mm give 183 kNm; with no tension, 204.
    expect([under({ Mu: 170 }).Status, under({ Mu: 190 }).Status]).toEqual(["PASS", "FAIL"]);
    expect(check({ ...TIE, Mu: 190 }, OPTIONS).Status).toBe("PASS");
    // 72.44 × (1 − 100,000 / (3.45 × 230 × 600)) + 80.87 = 138.1 kN.
    expect(under({ Mu: 50, Vu: 145 })).toMatchObject({ ...verdict("FAIL", 145 / 138.1), Governs: "shear" });
  });
});

describe("limits of the standard", () => {
  test("a flange counts only to the 1497 mm of 23.1.2", () => {
    const [wide, code] = checked(
      "Mark,b,D,bf,Df,fck,Span,Support,Bottom,Top,Stirrups,Mu,Vu",
      "Wide,230,450,3500,100,20,4,simple,6-T25,2-T12,2L-T10@100,430,200",
      "Code,230,450,1497,100,20,4,simple,6-T25,2-T12,2L-T10@100,430,200",
    );
    expect([wide, code]).toMatchObject([verdict("FAIL", 1.01), verdict("FAIL", 1.01)]);
    expect(wide.Message).toMatch(/1,?49(7|6\.[67])/);
    expect(wide.Message).toContain("23.1.2");
  });

  test("cover below the least of Table 16 fails with no exposure, and M15 passes with a message", () => {
    expect(
      checked(
        "Mark,b,D,cover,fck,fy,Bottom,Top,Stirrups,Mu,Vu",
        "Cov12,230,450,12,20,415,4-T12,2-T12,2L-T8@200,50,50",
        "Cov10,230,450,10,20,415,3-T16,2-T12,2L-T8@200,50,50",
        "Cov15,230,450,15,20,415,4-T12,2-T12,2L-T8@200,50,50",
        "M15,230,450,25,15,415,3-T16,2-T12,2L-T8@200,50,50",
      ),
    ).toMatchObject([
      { ...verdict("FAIL", 15 / 12), Governs: "cover" },
      { ...verdict("FAIL", 20 / 10), Governs: "cover" },
      { Status: "PASS" },
      { Status: "PASS", Message: expect.stringContaining("Table 5") },
    ]);
  });

  test("Table 15 is said not to cover aggressive exposures", () => {
    const rows = checked(
      "Mark,b,D,cover,fck,Span,Support,Exposure,Bottom,Top,Stirrups,Mu,Vu",
      "E1,300,600,45,30,6,simple,severe,2-T25,2-T12,2L-T8@200,200,130",
      "E2,300,600,75,40,6,simple,extreme,2-T25,2-T12,2L-T8@200,195,130",
    );
    expect(rows).toMatchObject(Array(2).fill({ Status: "PASS", Message: expect.stringContaining("Table 15") }));
  });

  test("a stress below Fig. 4 takes its lowest curve", () => {
    const [row] = checked(
      "Mark,b,D,fck,Span,Support,Bottom,Top,Stirrups,Dead,Imposed",
      "C2,230,380,20,4,cantilever,2-T25+1-T16,4-T20+3-T12,2L-T8@225,2,1",
    );
    expect(row).toMatchObject({ ...verdict("FAIL", 1.055), Governs: "deflection" });
  });

  test.each([
    [2, "simple", 230, 25, verdict("FAIL", 40 / 25)],
    [2, "simple", 230, 40, { Status: "PASS" }],
    [2, "continuous", 230, 25, verdict("FAIL", 30 / 25)],
    [2, "continuous", 230, 30, { Status: "PASS" }],
    [1.5, "simple", 230, 20, { Status: "PASS" }],
    [3, "simple", 230, 60, verdict("FAIL", 240 / 230)],
    [4, "continuous", 280, 50, { Status: "PASS" }],
  ])("a fire of %s hours, %s, %s wide with a cover of %s", (Fire, Support, b, cover, expected) => {
    const steel = { Bottom: "3-T16", Top: "3-T16", Stirrups: "2L-T8@200" };
    const row = check({ b, D: 600, cover, Span: 5, Support, Fire, ...steel, Mu: 60 }, OPTIONS);
    expect(row).toMatchObject({ ...expected, Checked: expect.stringContaining("fire") });
  });
});

describe("legs and ties", () => {
  const beam = (b, D, Span, Mu, Vu) => ({ b, D, Span, Support: "simple", Mu, Vu });
  const WIDE = [
    beam(300, 600, 5, 250, 320),
    beam(450, 600, 5, 350, 450),
    beam(900, 450, 6, 400, 600),
    beam(600, 450, 6, 520, 250),
  ];

  test.each(WIDE)("$b x $D has a bar for each leg, and ties for the compression bars that it needs", (input) => {
    const row = design(input, OPTIONS);
    expect(row.Status).toBe("PASS");
    const { legs, diameter } = readLinks(String(row.Stirrups));
    const [top, bottom] = [readBars(String(row.Top)), readBars(String(row.Bottom))];
    expect(Math.min(top.length, bottom.length)).toBeGreaterThanOrEqual(legs);
    // 26.5.3.2(b): every bar is tied, or every other one where they are at most 75 mm apart.
    const gap = (input.b - 2 * (25 + diameter) - top.reduce((a, b) => a + b)) / (top.length - 1);
    const tied = top.slice(0, gap <= 75 ? 2 * legs - 1 : legs).map((size) => `1-T${size}`);
    const section = steelOf(loaded(input, { span: input.Span }), { ...row, Top: tied.join("+") })(0);
    expect(momentCapacity(section, "bottom") / 1e6).toBeGreaterThan(input.Mu);
  });

  test("CHECK advises of six legs round two bars, and of five compression bars in two legs", () => {
    const legs = check({ ...WIDE[2], Bottom: "12-T16+2-T12", Top: "2-T12", Stirrups: "6L-T8@100" }, OPTIONS);
    const ties = check({ ...WIDE[3], Bottom: "4-T25+5-T20", Top: "3-T20+2-T16", Stirrups: "2L-T8@150" }, OPTIONS);
    expect(legs).toMatchObject({ Status: "PASS", Message: expect.stringMatching(/\blegs?\b/) });
    expect(ties).toMatchObject({ Status: "PASS", Message: expect.stringContaining("26.5.3.2") });
  });
});

describe("shear and torsion", () => {
  test("torsion with τve of 0.31, below τc of 0.37, needs no more steel (41.3.2)", () => {
    const [plain, twisted] = designed("Mark,b,D,Mu,Vu,Tu", "T0,300,600,98,20,0", "T1,300,600,98,20,6");
    expect(twisted).toMatchObject({ Status: "PASS", ...steelIn(plain) });
  });

  test("with no shear given τve is not known: CHECK says so, and DESIGN waives nothing", () => {
    // Me1 = 41.5 + 8.8 (1 + 300 / 350) / 1.7 = 51.11 kNm, on bars that carry 44.41.
    const steel = { Bottom: "2-T16+1-T12", Top: "3-T12", Stirrups: "2L-T8@100" };
    const row = { b: 350, D: 300, fck: 30, fy: 415, Span: 4.4, Support: "simple", ...steel, Mu: 41.5, Tu: 8.8 };
    expect(check({ ...row, Vu: 38 }, OPTIONS)).toMatchObject(verdict("FAIL", 1.15));
    expect(check(row, OPTIONS).Message).toContain("τve is from the torsion alone");
    expect(design(row, OPTIONS).Bottom).toBe("3-T16");
  });

  test("torsion=compatibility disregards Tu, and says so", () => {
    const row = { b: 230, D: 600, Bottom: "3-T20", Top: "2-T12", Stirrups: "2L-T8@250", Mu: 50, Vu: 100, Tu: 40 };
    expect(check(row, OPTIONS).Status).toBe("FAIL");
    expect(check(row, `${OPTIONS} torsion=compatibility`)).toMatchObject({
      ...verdict("PASS", 100 / (72.44 + 80.87)),
      Message: expect.stringContaining("41.1"),
    });
  });

  test("a little sagging moves τc to the light face, and the row names the cause", () => {
    expect(
      checked(
        "Mark,b,D,Bottom,Top,Stirrups,Mu+,Mu-,Vu",
        "NoSag,230,600,2-T12,3-T20,2L-T8@250,,180,144",
        "Sag2,230,600,2-T12,3-T20,2L-T8@250,2,180,144",
      ),
    ).toMatchObject([
      verdict("PASS", 0.94),
      { ...verdict("FAIL", 1.2), Message: expect.stringMatching(/bottom|sag/i) },
    ]);
  });

  test("at stations, each shear goes with its own moment", () => {
    const combination = (name, w) =>
      [0, 1.25, 2.5].map((x) => `L1,C1,${name},Combination,${x},${-w * (2.5 - x)},${(-w * (2.5 - x) ** 2) / 2}`);
    const linksUnder = (...lines) =>
      designSchedule(
        rowsOf(`${STATIONS},V2,M3`, ",,,,m,kN,kN-m", ...lines),
        `${OPTIONS} size=230x600 support=cantilever`,
      )[0]["Stirrups left"];
    const [down, up] = [combination("ULT1", 57.6), combination("ULT2", -0.64)];
    // With the top bars' τc, 144 − 73.2 kN needs 2L-T8 at 280; with the bottom's, at 190.
    expect([linksUnder(...down), linksUnder(...down, ...up)]).toEqual(["2L-T8@275", "2L-T8@275"]);
  });
});

describe("the face of the support", () => {
  // w = 1.5 × (3.45 + 66.55 + 30) = 150 kN/m. d = 554.5 and τc = 0.677, so it carries 86.36 + 89.45 = 175.81 kN.
  const SHORT = { b: 230, D: 600, Support: "simple", Bottom: "3-T25", Top: "3-T20", Stirrups: "2L-T8@225" };
  const LOADS = { Dead: 66.55, Imposed: 30 };
  const AT_D = (150 * (1.5 - 0.15 - 0.5545)) / 175.81;

  test.each([
    { Span: 3, "Support width": 300 },
    { Span: 3, "Clear span": 2.7 },
  ])("critical=d takes a line load's shear at d from it, given %j", (lengths) => {
    const row = { ...SHORT, ...LOADS, ...lengths };
    expect(check(row, OPTIONS)).toMatchObject(verdict("FAIL", 225 / 175.81));
    expect(check(row, `${OPTIONS} critical=d`)).toMatchObject(verdict("PASS", AT_D));
  });

  test.each(["support_width=300", "clear_span=2.7"])("%s serves as the column does", (word) => {
    expect(check({ ...SHORT, ...LOADS, Span: 3 }, `${OPTIONS} critical=d ${word}`)).toMatchObject(
      verdict("PASS", AT_D),
    );
  });

  test("critical=d never lowers a given Vu", () => {
    const row = { ...SHORT, ...LOADS, Span: 3, "Support width": 300, Vu: 225 };
    expect(check(row, `${OPTIONS} critical=d`)).toMatchObject(verdict("FAIL", 225 / 175.81));
  });

  test("a clear span longer than the span is an error", () => {
    expect(check({ ...SHORT, ...LOADS, Span: 3, "Clear span": 3.3 }, OPTIONS)).toMatchObject({
      Status: "ERROR",
      Message: expect.stringMatching(/clear span/i),
    });
  });

  test("critical=d takes the stations' shear at d too, and CHECK passes the design", () => {
    const stations = [0, 1.5, 3].map((x) => `L1,B1,ULT1,Combination,${x},${150 * (x - 1.5)},${75 * x * (3 - x)}`);
    const forces = rowsOf(`${STATIONS},V2,M3`, ",,,,m,kN,kN-m", ...stations);
    const options = `${OPTIONS} size=230x600 support=simple support_width=300`;
    const [atCentre, atD] = ["", "critical=d"].map((word) => designSchedule(forces, `${options} ${word}`)[0]);
    // With about 600 mm² at the ends the concrete carries 60 kN: 225 kN needs 2L-T8 at 120, and 119 kN at 340.
    expect(readLinks(String(atCentre["Stirrups left"])).spacing).toBeLessThan(200);
    expect(atD["Stirrups left"]).toBe("2L-T8@300");
    expect(checkSchedule(DESIGN(forces, `${options} critical=d`))[0].Status).toBe("PASS");
  });
});
