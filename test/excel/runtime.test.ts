import { expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { independent, lessons, textbooks } from "../cases";
import { ON_SAMPLE } from "../docs/examples";
import { expectNear } from "../support/arbitraries";
import { useBrowser } from "../support/browser";
import { builtMetadata } from "../support/built";
import { elementForces } from "../support/schedules";

const site = useBrowser();
const { functions } = builtMetadata();
const VALUE_ERROR = 7;
const open = () => site.addIn({ sheets: { Sheet1: [] } });

/** As Excel does, this gives null for each argument that is left out. */
function calculate(page, calls) {
  const padded = calls.map(({ call, args }) => [
    call,
    functions.find(({ id }) => id === call).parameters.map((_, i) => args[i] ?? null),
  ]);
  return page.evaluate(`Promise.all(${JSON.stringify(padded)}.map((call) => excel.calculate(...call)))`);
}

test("every function gives its published values through Microsoft's runtime", async () => {
  const ranges = { sample: SAMPLE_SCHEDULE, forces: elementForces() };
  const cases = [
    ...lessons,
    ...textbooks,
    ...independent,
    ...ON_SAMPLE.map((one) => ({ ...one, args: [ranges[one.range], ...one.rest] })),
  ];
  expect(functions.map(({ id }) => id).filter((id) => !cases.some(({ call }) => call === id))).toEqual([]);
  const results = await calculate(await open(), cases);
  cases.forEach(({ call, at, row, value: expected, within }, i) => {
    const { failed, value } = results[i];
    expect([call, failed]).toEqual([call, undefined]);
    // Excel needs a rectangle, and shows null as 0.
    if (Array.isArray(value))
      expect(value.filter((line) => line.length !== value[0].length || line.includes(null))).toEqual([]);
    const outcome = at ? value[at[0]][at[1]] : value;
    if (row) expect(value.map((line) => line.slice(0, row.length))).toContainEqual(row);
    else if (typeof expected === "string") expect(outcome).toBe(expected);
    else expectNear(outcome, expected, within);
  });
});

test("every function refuses bad input with #VALUE! and a message that a Mac shows whole", async () => {
  const calls = functions.map(({ id, parameters }) => ({
    call: id,
    args: parameters.map(({ dimensionality }) => (dimensionality === "matrix" ? [["what"]] : "what")),
  }));
  calls.push({ call: "CHECK", args: [SAMPLE_SCHEDULE, "", "Colour".repeat(10)] });
  const results = await calculate(await open(), calls);
  for (const result of results)
    expect(result).toMatchObject({ failed: true, errorCode: VALUE_ERROR, value: expect.stringMatching(/^.{20,255}$/) });
  expect(results.at(-1).value).toMatch(/^columns has the unknown name "Colour.*commas/);
});

test("an error cell spoils only its own beam", async () => {
  const broken = SAMPLE_SCHEDULE.with(
    2,
    SAMPLE_SCHEDULE[2].with(1, { type: "CustomFunctionError", code: "#N/A" } as never),
  );
  const [{ value }] = await calculate(await open(), [{ call: "CHECK", args: [broken, "", "Status"] }]);
  expect(value.slice(1, 3)).toEqual([["PASS"], ["ERROR"]]);
});

test("whole columns drop their empty tail, other ranges keep it, and a result over 5 MB is refused", async () => {
  const page = await open();
  const outcomes = await page.evaluate(`(async () => {
    const [headings, beam] = ${JSON.stringify(SAMPLE_SCHEDULE)};
    const range = (beams, rows) => [headings].concat(Array(beams).fill(beam), Array(rows - beams - 1).fill(beam.map(() => 0)));
    const results = [];
    for (const cells of [range(2, 2 ** 20), range(2, 50), range(40000, 40001)])
      results.push(await excel.calculate("CHECK", [cells, null, null]));
    return results.map(({ failed, value }) => (failed ? value : value.length));
  })()`);
  expect(outcomes).toEqual([3, 50, expect.stringMatching(/^The result is over 5 MB.*pane\.$/)]);
});
