import { expect, test } from "@jest/globals";
import * as api from "../../src";
import { CHECKS } from "../../src/core/checks/check-beam";
import { parseOptions } from "../../src/input/options";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { independent, lessons, textbooks } from "../cases";
import { ON_SAMPLE } from "../docs/examples";
import { builtFunctions, builtMetadata } from "../support/built";
import { beamsheet } from "../support/cli";
import { elementForces, gridOf } from "../support/schedules";
// Workbooks and programs rely on all of this. Add to it; never change or remove an entry.
import record from "./interface.json";

const BEAM = builtFunctions();
const signatures = Object.fromEntries(
  builtMetadata().functions.map(({ id, parameters }) => [
    id,
    parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", "),
  ]),
);

test("every function has the recorded arguments in the recorded order, and none is unrecorded", () => {
  expect(signatures).toEqual(record.functions);
});

function shapeOf(result) {
  if (!Array.isArray(result)) return typeof result === "string" ? "text" : typeof result;
  const widths = new Set(result.map((row) => row.length));
  const isFilled = result.flat().every((cell) => typeof cell === "string" || Number.isFinite(cell));
  if (widths.size !== 1 || !isFilled) return "no rectangle of cells";
  return result.length > 1 ? "table" : `row of ${result[0].length}`;
}

test.each(builtMetadata().functions)("$id gives the recorded shape, and is declared so", async ({ id, result }) => {
  const ranges = { sample: SAMPLE_SCHEDULE, forces: elementForces() };
  const onSample = ON_SAMPLE.map(({ call, range, rest }) => ({ call, args: [ranges[range], ...rest] }));
  const cases = [...lessons, ...textbooks, ...independent, ...onSample].filter(({ call }) => call === id);
  const results = await Promise.all(cases.map(({ args }) => BEAM[id](...args)));
  expect([...new Set(results.map(shapeOf))]).toEqual([record.results[id]]);
  const isTable = Array.isArray(results[0]);
  expect(result.dimensionality ?? "scalar").toBe(isTable ? "matrix" : "scalar");
  // Excel converts a result to its declared type.
  for (const cell of results.flat(2)) expect(["any", typeof cell]).toContain(result.type ?? "any");
});

test("the default result columns are those recorded", async () => {
  const headings = {
    CHECK: await BEAM.CHECK(gridOf("plain.csv")),
    DESIGN: await BEAM.DESIGN(gridOf("plain.csv")),
    "DESIGN by zone": await BEAM.DESIGN(elementForces()),
    BBS: await BEAM.BBS(gridOf("plain.csv")),
    TRACE: await BEAM.TRACE(gridOf("plain.csv"), "B1"),
    ENVELOPE: await BEAM.ENVELOPE(elementForces()),
  };
  expect(Object.fromEntries(Object.entries(headings).map(([name, [row]]) => [name, row.join(", ")]))).toEqual(
    record.defaultColumns,
  );
});

test("the recorded optional columns, checks, option words, flags and exports are still there", async () => {
  expect((await BEAM.CHECK(gridOf("plain.csv"), "", record.optionalColumns))[0].join(", ")).toBe(
    record.optionalColumns,
  );
  expect(CHECKS.map(({ name }) => name)).toEqual(expect.arrayContaining(record.checks));
  for (const word of record.options) expect(() => parseOptions(word)).not.toThrow();
  for (const [command, flags] of Object.entries(record.commands)) {
    expect(beamsheet(command, "--help").stdout.match(/--?[a-z]+/g)).toEqual(expect.arrayContaining(flags));
  }
  expect(Object.keys(api)).toEqual(expect.arrayContaining(record.exports));
});
