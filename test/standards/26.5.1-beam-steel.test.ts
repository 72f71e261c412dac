import { expect, test } from "@jest/globals";
import {
  AsMax,
  AstMin,
  needsSideBars,
  sideFaceArea,
  sideFaceSpacing,
  svMax,
  svMaxClosed,
  svOfMinimumLinks,
} from "../../src/core/standards/is456/26.5.1-beam-steel";
import { worked } from "./worked";

test("26.5.1.1(a): the least tension steel", () => expect(worked(AstMin, 300, 500, 500)).toBe(255));

test("26.5.1.1(b): the most steel", () => expect(worked(AsMax, 300, 500)).toBe(6000));

test("26.5.1.3: a web deeper than 750 mm needs side bars", () => {
  expect(needsSideBars(300, 900, 750, false)).toBe(false);
  expect(needsSideBars(300, 900, 751, false)).toBe(true);
});

test("26.5.1.7(b): so does a section in torsion with a side above 450 mm", () => {
  expect(needsSideBars(450, 450, 450, true)).toBe(false);
  expect(needsSideBars(300, 451, 300, true)).toBe(true);
  expect(needsSideBars(451, 300, 300, true)).toBe(true);
});

test("26.5.1.3: side bars are 0.1% of the web, and no further apart than 300 mm or its width", () => {
  expect(worked(sideFaceArea, 300, 800)).toBe(240);
  expect(worked(sideFaceSpacing, 230)).toBe(230);
  expect(worked(sideFaceSpacing, 400)).toBe(300);
});

test("26.5.1.5: links are no further apart than 0.75 d or 300 mm", () => {
  expect(worked(svMax, 360)).toBe(270);
  expect(worked(svMax, 600)).toBe(300);
});

test.each([
  [250, 181.25],
  [415, 300.875],
  [500, 300.875],
])("26.5.1.6: Fe%d links of 100 mm² are the minimum at %d mm", (fyv, spacing) => {
  expect(worked(svOfMinimumLinks, 100, 300, fyv)).toBeCloseTo(spacing, 9);
});

test("26.5.1.7(a): closed links are no further apart than x1, (x1 + y1)/4 or 300 mm", () => {
  expect(worked(svMaxClosed, 150, 650)).toBe(150);
  expect(worked(svMaxClosed, 250, 550)).toBe(200);
  expect(worked(svMaxClosed, 500, 900)).toBe(300);
});
