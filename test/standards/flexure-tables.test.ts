import { expect, test } from "@jest/globals";
import { sp16Moment, sp16Steel, sp16Table } from "../../src/core/standards/sp16/flexure-tables";
import { cellsOf, remarks, stepsOf, worked } from "./worked";

const TABLE_D = `
       15    20    25    30
  250  2.24  2.98  3.73  4.47
  415  2.07  2.76  3.45  4.14
  500  2.00  2.66  3.33  3.99
`;

const TABLE_E = `
       15     20     25     30
  250  1.318  1.758  2.197  2.636
  415  0.716  0.955  1.194  1.433
  500  0.566  0.755  0.944  1.132
`;

const limitOf = (fck, fy, symbol) =>
  stepsOf(sp16Moment, 4, fck, fy, 0, 0).find(({ equation }) => equation?.symbol === symbol)?.equation?.result;

// SP 16 rounds on the way, so a figure may differ from the print by one in its last place.
test.each(cellsOf(TABLE_D))("SP 16 Table D: Fe%d in M%d is limited to Mu/bd² = %d", (fy, fck, R) => {
  expect(Math.abs(worked(sp16Moment, 4, fck, fy, 0, 0) - R)).toBeLessThan(0.01);
});

// Table E is pt,lim fy/fck of Table C, which has four digits.
test.each(cellsOf(TABLE_E))("SP 16 Table E: Fe%d in M%d is limited to pt = %d", (fy, fck, pt) => {
  expect(limitOf(fck, fy, "pt_lim")).toBeCloseTo(pt, 2);
});

// Its examples: 300 wide, d = 562.5, M15 and Fe415. They read the tables at a rounded Mu/bd², hence the 1%.
const [AREA, MODULUS] = [(300 * 562.5) / 100, (300 * 562.5 ** 2) / 1e6];
const off = (value, printed) => Math.abs(value / printed - 1);

test("SP 16 Example 1: 170 kNm needs 1002 mm², which carries it", () => {
  const { pt, pc } = worked(sp16Steel, 170 / MODULUS, 15, 415, 0);
  expect(off(pt * AREA, 1002)).toBeLessThan(0.01);
  expect(pc).toBe(0);
  expect(worked(sp16Moment, pt, 15, 415, 0, 0) * MODULUS).toBeCloseTo(170, 9);
});

test("SP 16 Example 3: 320 kNm needs 1885 and 705 mm², and the weaker of them sets the moment", () => {
  const { pt, pc } = worked(sp16Steel, 320 / MODULUS, 15, 415, 0.1);
  expect(off(pt * AREA, 1885)).toBeLessThan(0.01);
  expect(off(pc * AREA, 705)).toBeLessThan(0.01);
  expect(worked(sp16Moment, pt + 1, 15, 415, pc, 0.1) * MODULUS).toBeCloseTo(320, 9);
  expect(worked(sp16Moment, pt, 15, 415, pc + 1, 0.1) * MODULUS).toBeCloseTo(320, 9);
});

test("above the limit, compression steel is needed where it can act", () => {
  expect(sp16Steel(2.765, 20, 415, 0).pc).toBe(0);
  expect(sp16Steel(2.765, 20, 415, 0.1).pc).toBeGreaterThan(0);
  expect(() => sp16Steel(2.77, 20, 415, 0)).toThrow("dc_d is missing");
  expect(() => sp16Steel(3, 20, 415, 0.5)).toThrow("the bars take no compression");
  expect(() => sp16Steel(3, 20, 415, 0.477)).toThrow("the bars take no compression");
});

test("Table 2 runs from 0.30 to the limit, in steps of 0.05 and then 0.02", () => {
  const [headings, ...rows] = sp16Table(20, 415, 0);
  expect(headings).toEqual(["Mu/bd²", "pt"]);
  expect(rows).toHaveLength(34 + 39);
  expect([0, 1, 34, 35, 72].map((i) => rows[i][0])).toEqual([0.3, 0.35, 2, 2.02, 2.76]);
  expect(rows[72][1]).toBeCloseTo(0.955, 2);
});

test("Table 50 runs from the limit in steps of 0.1", () => {
  const [headings, ...rows] = sp16Table(20, 415, 0.1);
  expect(headings).toEqual(["Mu/bd²", "pt", "pc"]);
  expect([0, 1, 2].map((i) => rows[i][0])).toEqual([2.77, 2.8, 2.9]);
  expect(rows[0]).toEqual([2.77, expect.closeTo(0.958, 2), expect.closeTo(0.002, 2)]);
});

test("compression bars below the axis are refused, and not taken as in tension", () => {
  expect(() => sp16Moment(2, 20, 415, 1, 0.6)).toThrow("the bars take no compression");
  expect(remarks(sp16Moment, 2, 20, 415, 0, 0)).toContain("so the limit holds");
});
