import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { InputError } from "../../src/core/errors";
import { barsText, linksText } from "../../src/core/model/reinforcement";
import { readSideSteel, readSteel } from "../../src/notation/bars";
import { Unreadable } from "../../src/notation/cell";
import { readConcreteGrade, readSteelGrade } from "../../src/notation/grades";
import { readLinks } from "../../src/notation/links";
import { marksIn } from "../../src/notation/marks";
import { parseOptions, withOption } from "../../src/input/options";
import { readDimension, readForce, readMoment, readSpan } from "../../src/notation/quantities";
import { readSize } from "../../src/notation/size";
import { NO_CONTEXT } from "../../src/notation/units";

const read = (reader, value, context = {}) => reader(value, { ...NO_CONTEXT, ...context });

describe("bars", () => {
  test.each([
    "4-20",
    "4-T20",
    "4T20",
    "4Y20",
    "4 - 20 Dia",
    "4-#20",
    "4#20",
    "4-20Ø",
    "4Ø20",
    "4φ20",
    "4 Nos 20mm dia",
    "4 nos. of 20 mm",
    "20 mm dia. 4 no.",
    "T20 x 4",
    "20Ø-4 Nos",
    "4x20",
    "04-20",
    "4 – 20",
    " 4\u00a0T20 ",
    "4 TMT 20",
    "4-20 (st)",
    "4H20",
    "4 bars 20 dia",
    "2-T20 + 2-T20",
  ])("%j is 4-T20", (typed) => {
    expect(barsText(read(readSteel, typed))).toBe("4-T20");
  });

  test.each([
    ["2-16 # + 3-20 #", "3-T20+2-T16"],
    ["2T20 & 1T16", "2-T20+1-T16"],
    ["2-20, 2-16", "2-T20+2-T16"],
    ["2-T20 2-T16", "2-T20+2-T16"],
    ["3-T20\r\n2-T16", "3-T20 / 2-T16"],
    ["3-T20 +\n2-T16", "3-T20 / 2-T16"],
    ["3-T20 / 2-T16", "3-T20 / 2-T16"],
    ["1,256", "1256 mm²"],
    ["12.56 cm²", "1256 mm²"],
    ["1256 sq.mm", "1256 mm²"],
    ["46132 mm2", "46132 mm²"],
  ])("%j is %s", (typed, written) => {
    expect(barsText(read(readSteel, typed))).toBe(written);
  });

  test.each([
    [46132, "4-T20"],
    ["46132", "4-T20"],
    ["20-Apr", "4-T20"],
    ["Apr-20", "4-T20"],
    [43922, "4-T20"],
    [46069, "2-T16"],
    [11749, "3-T32"],
    // 8 December, which is `8-12` in India and `12-8` in America.
    [46364, "8-T12 or 12-T8"],
    ["08-Dec", "8-T12 or 12-T8"],
    // 3 October and 1 December: 3 and 1 are no diameters.
    [46298, "3-T10"],
    [46357, "1-T12"],
    ["20/04/2026", "4-T20"],
    ["2026-04-20", "4-T20"],
  ])("%j is a date, to be retyped as %s", (typed, safe) => {
    expect(() => read(readSteel, typed)).toThrow(new RegExp(`date.* as ${safe}$`));
  });

  test.each([
    "4-21",
    "0-20",
    "4-20+",
    "T20",
    "4 20",
    "12Ø-16",
    "2-16 + 1-16 (curtailed)",
    "4-2O",
    "-1256",
    "4-20@150",
    "999-20",
  ])("%j is refused", (typed) => {
    expect(() => read(readSteel, typed)).toThrow(Unreadable);
  });

  test("side bars on each face count twice", () => {
    expect(barsText(read(readSideSteel, "2-T12 E.F."))).toBe("4-T12");
  });
});

test.each([
  ["2L-8@150", "2L-T8@150"],
  ["T8@150", "2L-T8@150"],
  ["08 dia - 150 c/c", "2L-T8@150"],
  ["8mm @ 150 mm c/c", "2L-T8@150"],
  ["Y8-150", "2L-T8@150"],
  ["2LT8@150", "2L-T8@150"],
  ["8Ø @ 15 cm", "2L-T8@150"],
  ["8 mm dia 2 legged stirrups at 150 c/c", "2L-T8@150"],
  ['2L-T8@5"', "2L-T8@127"],
  ["T8@4½”", "2L-T8@114.3"],
  ["4-legged 10mm @ 100", "4L-T10@100"],
  ["10@100 (4L)", "4L-T10@100"],
  ["4-T10@100", "4L-T10@100"],
  ["#10 @ 100 C/C 4 Leg", "4L-T10@100"],
])("links %j are %s", (typed, written) => {
  expect(linksText(read(readLinks, typed))).toBe(written);
});

test.each(["2L-8", "8@100/150", "8@6", "R6@150", "9@150", 150, "2L-8@0"])("links %j are refused", (typed) => {
  expect(() => read(readLinks, typed)).toThrow(Unreadable);
});

test.each([
  ["230x450", 230, 450, 0],
  ["230 X 450 mm", 230, 450, 0],
  ["0,23 × 0,45", 230, 450, 0],
  ["23 x 45 cm", 230, 450, 0],
  ['9"x18"', 228.6, 457.2, 0],
  ["9 x 18 in", 228.6, 457.2, 0],
  ["B230X450M20", 230, 450, 20],
  ["B500x750-C45/55", 500, 750, 55],
  ["BM230X450", 230, 450, 0],
])("the size %j", (typed, b, D, fck) => {
  expect(read(readSize, typed)).toEqual({ b, D, fck });
});

test.each([
  [readConcreteGrade, ["M25", "m 25", "M-25", 25, "25 MPa", "C20/25", "M25 grade"], 25],
  [readSteelGrade, ["Fe500", "FE 500D", "Fe-500", 500, "TMT 500", "500 N/mm²"], 500],
  [readSpan, [6, "6", 6000, "6 m", "600 cm", "6,0", "6,000"], 6000],
  [readDimension, [450, "0.45", "45 cm", "0,45 m", "'450"], 450],
  [readMoment, ["1,250.5", "1.250,5", "1 250,5", "1250.5 kNm", "1250.5 kN·m", "1250500000 N-mm", "1.2505E+03"], 1250.5],
  [readMoment, ["-98.0665", "−98.0665", "(98.0665)", "98.0665-", "-10 t-m", "-10 tonne-metres"], -98.0665],
  [readForce, ["1,25,000 N", "125000 N", "125 kN"], 125],
])("spellings of one value: %p %j", (reader, spellings, value) => {
  for (const typed of spellings) expect(read(reader, typed)).toBeCloseTo(value, 9);
});

test.each([
  [readSize, "9x18"],
  [readSize, "230"],
  [readDimension, 45],
  [readSpan, 120],
  [readMoment, "12 kN"],
  [readMoment, "1,2,3"],
  [readMoment, "0x10"],
  [readMoment, "120/80"],
  [readConcreteGrade, "C30"],
])("%p refuses %j", (reader, typed) => {
  expect(() => read(reader, typed)).toThrow(Unreadable);
});

test("1,250 and 1.250 follow the sheet's decimal mark, and are refused where it has both", () => {
  const both = (mark) => ["1,250", "1.250"].map((typed) => read(readMoment, typed, { decimal: () => mark }));
  expect([both("."), both(",")]).toEqual([
    [1250, 1.25],
    [1.25, 1250],
  ]);
  expect(() => both("both")).toThrow("reads one way");
});

test("grouped marks", () => {
  expect(["B1, B2 & B5", "B1 to B3", "B1-B2", "B-12"].map(marksIn)).toEqual([
    ["B1", "B2", "B5"],
    ["B1", "B2", "B3"],
    ["B1", "B2"],
    ["B-12"],
  ]);
});

test("options: a later word wins, and a value may be quoted", () => {
  const { solver, columns, combos } = parseOptions(
    'Method=WSM, fck = M25; method=lsm mu=g11b Mu=100 bars=20,16 exposure="very severe" combos="ULS 1,ULS 2"',
  );
  expect(solver).toMatchObject({ workingStress: false, g11b: true, barSizes: [16, 20] });
  expect([Object.fromEntries(columns), combos]).toEqual([
    { fck: "M25", Mu: "100", Exposure: "very severe" },
    ["ULS 1", "ULS 2"],
  ]);
  expect(withOption("fck=20 fy=500", "fck", "M 25")).toBe('fy=500 fck="M 25"');
  for (const bad of ["wsm", "constructor=1", "m=0", "bars=21", "cover="])
    expect(() => parseOptions(bad)).toThrow(InputError);
});

test("no text makes a reader crash or return a figure that is not finite", () => {
  const pieces = fc.constantFrom(
    ..."0123456789-+.,/@#x \n\"'()",
    "20",
    "16",
    "150",
    "T",
    "L",
    "mm",
    "dia",
    "nos",
    "Ø",
    "e9",
    "e999",
    "M",
    "Fe",
    "c/c",
    "kN",
  );
  const texts = fc.oneof(
    fc.string({ unit: pieces, maxLength: 12 }),
    fc.string({ unit: "binary" }),
    fc.tuple(pieces, pieces).map((pair) => `${pair.join("").repeat(600)}!`),
  );
  fc.assert(
    fc.property(texts, (text) => {
      for (const reader of [
        readSteel,
        readLinks,
        readSize,
        readSpan,
        readMoment,
        readDimension,
        readConcreteGrade,
        readSteelGrade,
      ]) {
        let value;
        try {
          value = read(reader, text);
        } catch (error) {
          if (!(error instanceof Unreadable)) throw error;
          continue;
        }
        expect(
          [value, ...Object.values(value)].filter((part) => typeof part === "number" && !Number.isFinite(part)),
        ).toEqual([]);
      }
    }),
    { numRuns: 4000 },
  );
});
