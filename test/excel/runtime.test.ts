import { expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { independent, lessons, textbooks } from "../cases";
import { ON_SAMPLE } from "../docs/examples";
import { expectNear } from "../support/arbitraries";
import { useBrowser } from "../support/browser";
import { builtMetadata, metadataWith } from "../support/built";
import { EIGHT_VERDICTS, elementForces, gridOf } from "../support/schedules";

const site = useBrowser();
const { functions } = builtMetadata();
const VALUE_ERROR = 7;
const open = () => site.addIn({ sheets: { Sheet1: [] } });

function calculate(page, calls) {
  return page.evaluate(`Promise.all(${JSON.stringify(calls)}.map(({ call, args }) => excel.calculate(call, args)))`);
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
    // Excel shows null as 0.
    expect([value].flat(2)).not.toContain(null);
    const outcome = at ? value[at[0]][at[1]] : value;
    if (row) expect(value.map((line) => line.slice(0, row.length))).toContainEqual(row);
    else if (typeof expected === "string") expect(outcome).toBe(expected);
    else expectNear(outcome, expected, within);
  });
});

test("CHECK on a schedule and DESIGN on an ETABS table spill, unless they are declared scalar", async () => {
  const sheets = { Beams: gridOf("plain.csv"), Forces: elementForces() };
  async function spilled(page, sheet, formula) {
    await page.evaluate(`excel.select(0, 0, "${sheet}"), excel.type(0, 14, ${JSON.stringify({ formula })})`);
    await page.waitForFunction('excel.read(0, 14).value !== "#BUSY!"');
    return page.evaluate(`Excel.run(async (context) => {
      const range = context.workbook.worksheets.getItem("${sheet}").getRange("O1:AA9").load("values");
      await context.sync();
      return range.values;
    })`);
  }
  const page = await site.addIn({ sheets, calculates: true });
  const checked = await spilled(page, "Beams", "=BEAM.CHECK(A1:L9)");
  expect(checked.slice(1).map((row) => [row[0], row[1], row[5], row[9].toFixed(2)])).toEqual(EIGHT_VERDICTS);
  const designed = await spilled(page, "Forces", '=BEAM.DESIGN(A1:M33, "size=300x600 fck=25 fy=500 cover=25")');
  expect(designed.slice(0, 4).map((row) => row.slice(0, 5))).toEqual([
    ["Mark", "Status", "Story", "b", "D"],
    ["B1", "PASS", "L1", 300, 600],
    ["B1", "PASS", "L2", 300, 600],
    ["", "", "", "", ""],
  ]);
  const files = { "functions.json": metadataWith("CHECK", "scalar") };
  const refused = await spilled(
    await site.addIn({ sheets, calculates: true }, { files }),
    "Beams",
    "=BEAM.CHECK(A1:L9)",
  );
  expect(refused.flat().filter(Boolean)).toEqual(["#VALUE!"]);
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
