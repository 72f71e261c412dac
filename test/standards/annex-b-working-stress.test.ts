import { expect, test } from "@jest/globals";
import { DEFAULT_OPTIONS } from "../../src/core/options";
import {
  compressionRatio,
  modularRatio,
  permissibleBond,
  sigmaCbc,
  sigmaSc,
  sigmaSt,
  sigmaSv,
} from "../../src/core/standards/is456/annex-b-working-stress";
import { remarks, worked } from "./worked";

// M55 takes the bond stress of M50, since its own is not confirmed.
test.each([
  [15, 5, 0.6],
  [20, 7, 0.8],
  [25, 8.5, 0.9],
  [30, 10, 1],
  [35, 11.5, 1.1],
  [40, 13, 1.2],
  [45, 14.5, 1.3],
  [50, 16, 1.4],
  [55, 17.5, 1.4],
])("Table 21: M%d allows %d in bending and %d in bond", (fck, bending, bond) => {
  expect(worked(sigmaCbc, fck, DEFAULT_OPTIONS)).toBe(bending);
  expect(permissibleBond(fck)).toBe(bond);
});

test("B-1.3(d): the modular ratio", () => expect(worked(modularRatio, 7, DEFAULT_OPTIONS)).toBeCloseTo(13.333, 3));

test.each([
  [250, 0, 140, 130, 140],
  [250, 20, 140, 130, 140],
  [250, 22, 130, 130, 140],
  [415, 25, 230, 190, 230],
  [500, 25, 275, 190, 230],
])(
  "Table 22: Fe%d bars of %d mm allow %d in tension, %d in compression and %d in links",
  (fy, bar, tension, compression, links) => {
    expect(worked(sigmaSt, fy, bar, DEFAULT_OPTIONS)).toBe(tension);
    expect(worked(sigmaSc, fy, DEFAULT_OPTIONS)).toBe(compression);
    expect(worked(sigmaSv, fy)).toBe(links);
  },
);

test("the size of mild steel bars is named, and an assumed one is called so", () => {
  expect(remarks(sigmaSt, 250, 20, DEFAULT_OPTIONS)).toBe("mild steel up to 20 mm");
  expect(remarks(sigmaSt, 250, 22, DEFAULT_OPTIONS)).toBe("mild steel over 20 mm");
  expect(remarks(sigmaSt, 250, 0, DEFAULT_OPTIONS)).toContain("taken as 20 mm or less");
});

test("Table 22(iii): compression bars count 1.5 m times", () => expect(compressionRatio(10)).toBe(15));

test("B-5.4: stronger links still allow 230", () => expect(worked(sigmaSv, 550)).toBe(230));

test("a grade that the tables lack is refused", () => {
  expect(() => sigmaCbc(22, DEFAULT_OPTIONS)).toThrow("fck is 22: Table 21 has no such grade");
  expect(() => sigmaSt(550, 0, DEFAULT_OPTIONS)).toThrow(/fy is 550.*sigma_st=/);
  expect(() => sigmaSc(550, DEFAULT_OPTIONS)).toThrow(/fy is 550.*sigma_sc=/);
  expect(() => sigmaSv(300)).toThrow(/fyv is 300.*for links/);
});

test("an option overrides the tables", () => {
  const options = { ...DEFAULT_OPTIONS, sigmaCbc: 6, m: 18, sigmaSt: 200, sigmaSc: 150 };
  expect(worked(sigmaCbc, 22, options)).toBe(6);
  expect(worked(modularRatio, 7, options)).toBe(18);
  expect(worked(sigmaSt, 550, 0, options)).toBe(200);
  expect(worked(sigmaSc, 550, options)).toBe(150);
});
