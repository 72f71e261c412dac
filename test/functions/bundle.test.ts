import { expect, test } from "@jest/globals";
import * as source from "../../src/functions";
import { schedule, zonedSchedule } from "../bench/data";
import { formulaOf, independent, lessons, textbooks } from "../cases";
import { TABLES } from "../record/tables";
import { builtFunctions } from "../support/built";
import { elementForces } from "../support/schedules";

// A guard against the minifier, which has miscompiled this code: it compares the product with itself.
const built = builtFunctions();

test.each([
  "",
  "Seismic=yes support_width=300",
  "method=wsm Tu=5 Nt=20",
  "deflection=calculate Permanent=0.6 cracks=0.2",
])('the bundle gives what the source gives, with options "%s"', async (options) => {
  for (const rows of [schedule, zonedSchedule]) {
    expect(await built.CHECK(rows(60, true), options)).toEqual(await source.CHECK(rows(60, true), options));
    expect(await built.DESIGN(rows(30, false), options)).toEqual(await source.DESIGN(rows(30, false), options));
    expect(await built.TRACE(rows(2, false), "B1", options)).toEqual(await source.TRACE(rows(2, false), "B1", options));
  }
  const sized = `size=300x600 fck=25 fy=500 cover=25 ${options}`;
  expect(await built.DESIGN(elementForces(), sized)).toEqual(await source.DESIGN(elementForces(), sized));
});

test.each(["", "Seismic=yes prefer=site stock=6"])(
  'BBS gives what the source gives, with options "%s"',
  async (words) => {
    const options = `support_width=450 ${words}`;
    const grids = [schedule(40, true), schedule(20, false), zonedSchedule(20, false)];
    const rowsBy = ({ BBS }) => Promise.all(grids.map((grid) => BBS(grid, options)));
    const rows = await rowsBy(built);
    expect(rows).toEqual(await rowsBy(source));
    expect(rows.flat(2)).toContain("link");
  },
);

test.each(TABLES)("the bundle gives what the source gives for $name, and the same working", async (table) => {
  const { job, grid, options, beams } = table;
  const name = job.toUpperCase();
  expect(await built[name](grid, options)).toEqual(await source[name](grid, options));
  for (let i = 1; i <= beams.length; i += Math.ceil(beams.length / 20))
    expect(await built.TRACE(grid, `B${i}`, options)).toEqual(await source.TRACE(grid, `B${i}`, options));
});

test("the bundle gives what the source gives for every published case, and for an envelope", async () => {
  const outcomes = (functions) =>
    [...lessons, ...textbooks, ...independent].map((one) => [formulaOf(one), functions[one.call](...one.args)]);
  expect(outcomes(built)).toEqual(outcomes(source));
  expect(await built.ENVELOPE(elementForces())).toEqual(await source.ENVELOPE(elementForces()));
});
