import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, designSchedule } from "../../src";
import { DESIGN, ENVELOPE } from "../support/formulas";
import { CENTRAL_POINT, NO_POINTS, anyPoints, beams, type Description } from "./beams";
import { asExtremes, asLoads, asMoments, asMomentsAndEndShears, asStations } from "./beams";
import { flexure, referee, steelOf, type Beam } from "./referee";

const RUNS = Number(process.env.RUNS ?? 100);

type Case = { beam: Beam } & Description;

const given = (places, describeIt: (beam: Beam) => Description): fc.Arbitrary<Case> =>
  beams(places).map((beam) => ({ beam, ...describeIt(beam) }));

const atStations = (places, counts: number[], settings = {}): fc.Arbitrary<Case> =>
  fc
    .tuple(beams(places), fc.constantFrom(...counts))
    .map(([beam, count]) => ({ beam, ...asStations(beam, count, settings) }));

// Stations cannot tell a point load midway between them from a uniform load, so one interval is always free of them.
const FORCE_TABLES = {
  "stations, under a uniform load": atStations(NO_POINTS, [3, 4, 5, 8, 13]),
  "three stations, with a point load": atStations(anyPoints(1), [3]),
  "stations, with point loads": atStations(anyPoints(3), [5, 6, 8, 13]),
};

const DESCRIPTIONS = {
  "line loads": given(NO_POINTS, asLoads),
  "three moments and the end shears": given(NO_POINTS, asMomentsAndEndShears),
  "three moments, with a central point load": given(CENTRAL_POINT, asMoments),
  "each zone's extremes": given(anyPoints(3), asExtremes),
  ...FORCE_TABLES,
};

/** Holds each design that passes to `verify`. Most must pass, or the property would say little. */
function forEachPass(cases: fc.Arbitrary<Case>, designOf, verify: (row, beam: Beam) => void) {
  let passes = 0;
  const property = fc.property(cases, ({ beam, grid, options }) => {
    const row = designOf(grid, options);
    expect(row).not.toMatchObject({ Status: "ERROR" });
    if (row.Status !== "PASS") return;
    passes++;
    verify(row, beam);
  });
  fc.assert(property, { numRuns: RUNS });
  expect(passes).toBeGreaterThan(0.6 * RUNS);
}

const direct = (grid, options) => designSchedule(grid, options)[0];
const objectOf = ([headings, row]) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]]));
const inCells = (grid, options) => objectOf(DESIGN(grid, options) as never);
const throughEnvelope = (grid, options) => inCells(ENVELOPE(grid, options), options);

function expectSound(row, beam: Beam, rules?) {
  const steel = Object.entries(row).filter(([heading]) => /^(Bottom|Top|Stirrups)/.test(heading));
  const shortfalls = referee(beam, steelOf(beam, row), rules);
  expect(shortfalls.map((shortfall) => ({ ...shortfall, steel: steel.join("; ") }))).toEqual([]);
}

function expectCheckPasses(row) {
  const [{ Status, Message }] = checkSchedule([Object.keys(row), Object.values(row)]);
  expect(Status === "PASS" ? Status : `${Status}: ${Message}`).toBe("PASS");
}

describe("the referee passes what DESIGN passes", () => {
  test.each(Object.entries(DESCRIPTIONS))("from %s", (_, cases) => forEachPass(cases, direct, expectSound));

  test.each(Object.entries(FORCE_TABLES))("through ENVELOPE, from %s", (_, cases) =>
    forEachPass(cases, throughEnvelope, expectSound),
  );

  test("in flexure, from stations without shears", () =>
    forEachPass(atStations(NO_POINTS, [3, 4, 5, 8], { withShears: false }), direct, (row, beam) =>
      expectSound(row, beam, [flexure]),
    ));
});

describe("CHECK passes what DESIGN passes, with no options", () => {
  test.each(Object.entries(DESCRIPTIONS))("from %s", (_, cases) => forEachPass(cases, inCells, expectCheckPasses));

  test.each(Object.entries(FORCE_TABLES))("through ENVELOPE, from %s", (_, cases) =>
    forEachPass(cases, throughEnvelope, expectCheckPasses),
  );
});
