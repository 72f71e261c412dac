// The referee of bending schedules itself, against closed forms and a schedule that is worked by hand.
import { describe, expect, test } from "@jest/globals";
import { bondAt, type Row } from "./cage";
import { centreLine } from "./cutting";
import { analyse, everyPattern, type Line, type Span } from "./line";
import { judge } from "./line-referee";
import { forcesAt } from "./statics";

/** With its own weight of 3.75 kN/m, it carries w = 30 kN/m. */
const SPAN: Span = { length: 6000, b: 300, D: 500, dead: 16.25, imposed: 0, points: [] };
const LINE: Line = {
  ...{ fck: 25, fy: 500, cover: 25, supportWidth: 300, stock: 12_000 },
  spans: [SPAN],
  ends: ["pinned", "pinned"],
};

describe("statics", () => {
  const loadAt = (at: number) => [{ at, dead: 60, imposed: 0 }];
  const overhang = (tip: number) => ({ ...SPAN, length: 2000, points: loadAt(tip) });

  test.each<[string, Span[], Line["ends"], number[]]>([
    ["wL²/8 between two spans", [SPAN, SPAN], ["pinned", "pinned"], [0, -135]],
    ["wL²/10 in three spans", [SPAN, SPAN, SPAN], ["pinned", "pinned"], [0, -108]],
    ["wL²/8 in a propped cantilever", [SPAN], ["fixed", "pinned"], [-135, 0]],
    ["wL²/12, with Pab²/L² and Pa²b/L²", [{ ...SPAN, points: loadAt(2000) }], ["fixed", "fixed"], [-170, -130]],
    ["wa²/2 + Pa at an overhang on the left", [overhang(0), SPAN], ["free", "pinned"], [0, -240]],
    ["half of that carried over to a fixed end", [SPAN, overhang(2000)], ["fixed", "free"], [-135 + 120, -240]],
    // Three moments, with I₂ = 8 I₁: 2M (6 + 3/8) = −30 (6³ + 3³/8) / 4.
    ["unlike spans", [SPAN, { ...SPAN, length: 3000, D: 1000, dead: 12.5 }], ["pinned", "pinned"], [0, -129.044]],
  ])("gives %s", (_, spans, ends, moments) => {
    expect(analyse({ ...LINE, spans, ends }, 0)[0].endMoments).toEqual(moments.map((M) => expect.closeTo(M)));
  });

  test("patterns give 7qL²/60 at a support of three spans, and 3qL²/40 in the middle one", () => {
    const [, middle] = everyPattern({ ...LINE, spans: Array(3).fill({ ...SPAN, imposed: 20 }) });
    expect(Math.min(...middle.map((loading) => forcesAt(loading, 0).M))).toBeCloseTo(-108 - 126);
    expect(Math.max(...middle.map((loading) => forcesAt(loading, 3).M))).toBeCloseTo(27 + 81);
  });
});

const rowOf = (row: Omit<Row, "Total_m">): Row => ({ ...row, Total_m: (row.Number * row.Length) / 1e3 });

function straight(Position: Row["Position"], Number: number, Dia: number, From: number, To: number) {
  const A = To - From;
  return rowOf({ Position, Number, Dia, From, To, Shape: "straight", A, B: 0, C: 0, Length: A });
}

function links(Number: number, From: number, To: number) {
  return rowOf({ Position: "link", Number, Dia: 8, From, To, Shape: "link", A: 250, B: 450, C: 48, Length: 1500 });
}

test("a T20 develops 435 N/mm² in 971 mm, and its bend counts only in tension", () => {
  const bar = straight("top", 1, 20, 0, 5000);
  expect(bondAt({ ...bar, legs: [0, 0] }, 971, LINE).tension).toBeCloseTo(435, 0);
  // 200 mm to the curve, 160 mm for the bend and its tail, and 120 mm of further leg.
  expect(bondAt({ ...bar, legs: [300, 0] }, 300, LINE)).toEqual({
    tension: expect.closeTo(0.448 * 480),
    compression: expect.closeTo(0.56 * 300),
  });
});

test("a T8 link of 180 x 400 with tails of 6φ is 1252 mm long", () => {
  expect(centreLine({ ...links(1, 0, 0), A: 180, B: 400 }, 500)).toBeCloseTo(1252.5, 0);
});

describe("a simple span with 135 kNm", () => {
  // Four T16 resist 141.9 kNm and two resist 75.6 kNm, which the moment passes 1.01 m from a support.
  const parts = {
    top: straight("top", 2, 12, -125, 6125),
    through: straight("bottom", 2, 16, -125, 6125),
    extra: straight("bottom", 2, 16, 550, 5450),
    links: links(20, 200, 5800),
  };
  const faultsWith = (changes: object, line = LINE) => judge(line, Object.values({ ...parts, ...changes })).faults;

  test("is sound", () => expect(faultsWith({})).toEqual([]));

  test.each<[string, object, RegExp]>([
    ["a bar is left out", { extra: straight("bottom", 1, 16, 550, 5450) }, /^sagging at 3000: 135\.0/],
    ["bars stop too soon", { extra: straight("bottom", 2, 16, 1050, 5450) }, /^sagging at 1050: 78\.0 exceeds 7[567]/],
    ["bars stop at a face", { through: straight("bottom", 2, 16, 150, 6125) }, /^sagging at 150/],
    [
      "bars meet with no lap",
      { extra: straight("bottom", 2, 16, 550, 3000), other: straight("bottom", 2, 16, 3000, 5450) },
      /^sagging at 3000/,
    ],
    ["links are too far apart", { links: links(19, 200, 5800) }, /^link spacing .* 311\.1 exceeds 300/],
    ["links leave a gap", { links: links(10, 200, 2500), other: links(10, 3500, 5800) }, /^no links from 2500 to 3500/],
    ["a bar is cut short", { top: rowOf({ ...parts.top, Length: 6225 }) }, /not its legs' length/],
    ["a total is wrong", { top: { ...parts.top, Total_m: 6.25 } }, /wrong total/],
    ["a bar has no cover", { top: straight("top", 2, 12, -150, 6125) }, /end cover/],
  ])("is faulted if %s", (_, changes, fault) => {
    expect(faultsWith(changes)).toContainEqual(expect.stringMatching(fault));
  });

  test("is faulted if its bars are longer than the stock", () => {
    expect(faultsWith({}, { ...LINE, stock: 6000 })).toContainEqual(expect.stringMatching(/longer than the stock/));
  });

  test("is faulted in shear under a load near a support", () => {
    const spans = [{ ...SPAN, points: [{ at: 200, dead: 30, imposed: 0 }] }];
    expect(faultsWith({}, { ...LINE, spans })).toContainEqual(expect.stringMatching(/^shear at 150: 129\.0/));
  });
});
