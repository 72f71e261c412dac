import { expect, test } from "@jest/globals";
import * as BEAM from "../../src/functions";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { callFunction, describeSection } from "../../src/taskpane/call-function";
import { useBrowser } from "../support/browser";
import { builtMetadata } from "../support/built";

const { BBS } = BEAM;
const site = useBrowser();
const CODE = /\/extras\.\w+\.js$/;
const OPTIONS = "support_width=300";
const ARGS = JSON.stringify([SAMPLE_SCHEDULE, OPTIONS]);
const open = () => site.addIn({ sheets: { Sheet1: [] }, hidden: true });
const loadsIn = (page) => page.evaluate(`[...document.scripts].filter(({ src }) => ${CODE}.test(src)).length`);
const [headings, beam] = SAMPLE_SCHEDULE;
/** The arguments for so many beams, as an expression for the page. */
const many = (count) =>
  `[[${JSON.stringify(headings)}, ...Array.from({ length: ${count} }, (_, i) => ${JSON.stringify(beam)}.with(0, "B" + i))], "${OPTIONS}"]`;

test("BBS loads its code once, on first use, while the pane is closed", async () => {
  const page = await open();
  expect(await loadsIn(page)).toBe(0);
  const call = `excel.calculate("BBS", ${ARGS})`;
  const results = await page.evaluate(`Promise.all([${call}, ${call}]).then(async (two) => [...two, await ${call}])`);
  expect(results.map(({ value }) => value)).toEqual(Array(3).fill(await BBS(SAMPLE_SCHEDULE, OPTIONS)));
  expect(await loadsIn(page)).toBe(1);
});

const LINE = [
  ["Mark", "Line", "Span", "Support", "Dead", "Imposed"],
  ["B1", "A", 5, "continuous", 18, 10],
  ["B2", "A", 4, "continuous", 18, 10],
];
const SECTION = "size=230x450 fck=25 fy=500 cover=25";

test.each([
  ["DESIGN", [LINE, SECTION]],
  ["TRACE", [LINE, "B2", SECTION]],
  ["DESIGN", [[LINE[0], LINE[1]], `${SECTION} ends=fixed,pinned`]],
  [
    "DESIGN",
    [
      [
        ["Mark", "Mu", "Vu"],
        ["B1", 90, 80],
        ["B2", 120, 80],
      ],
      `${SECTION} types=1`,
    ],
  ],
  ["CHECK", [SAMPLE_SCHEDULE, "", "drawing"]],
  ["CHECK", [SAMPLE_SCHEDULE, "", "Mark, Group"]],
  ["CONTINUOUS", [[["6, 4, 6"]], [[25]], [[15]]]],
])("%s waits for the extras where it needs them, case %#", async (name, args) => {
  const page = await open();
  const { value } = await page.evaluate(`excel.calculate("${name}", ${JSON.stringify(args)})`);
  expect(value).toEqual(BEAM[name](...args));
  expect(await loadsIn(page)).toBe(1);
});

test("a schedule of single beams is checked and designed without the extras", async () => {
  const page = await open();
  for (const name of ["CHECK", "DESIGN"]) {
    const { value } = await page.evaluate(`excel.calculate("${name}", ${ARGS})`);
    expect(value).toEqual(BEAM[name](SAMPLE_SCHEDULE, OPTIONS));
  }
  expect(await loadsIn(page)).toBe(0);
});

test.each([
  ["a lost connection", (route) => route.abort()],
  ["something else in its place", (route) => route.fulfill({ contentType: "text/javascript", body: "" })],
])("after %s the cell says so, and the next call loads the code", async (_, answer) => {
  const page = await open();
  await page.route(CODE, answer, { times: 1 });
  expect(await page.evaluate(`excel.calculate("BBS", ${ARGS})`)).toMatchObject({
    failed: true,
    value: expect.stringMatching(/^Beamsheet could not load part of its code/),
  });
  expect((await page.evaluate(`excel.calculate("BBS", ${ARGS})`)).value[0]).toContain("Shape");
  expect(site.takeFaults().filter((fault) => !CODE.test(fault))).toEqual([]);
});

test("other formulas are answered during a long BBS, and Excel can cancel it", async () => {
  expect(builtMetadata().functions.find(({ id }) => id === "BBS").options).toEqual({ cancelable: true });
  const page = await open();
  const outcomes = await page.evaluate(`(async () => {
    await excel.calculate("BBS", ${ARGS});
    const long = excel.calculate("BBS", ${many(10_000)}, { cancelable: true });
    const other = await excel.calculate("AST_MIN", [300, 500, 500]);
    excel.cancel();
    return [other.value, (await long).failed];
  })()`);
  expect(outcomes).toEqual([255, true]);
});

test("a bending schedule over 5 MB is refused", async () => {
  const { value } = await (await open()).evaluate(`excel.calculate("BBS", ${many(20_000)})`);
  expect(value).toMatch(/^The result is over 5 MB/);
});

test("BBS works in a worker, which has no page", async () => {
  const page = await site.newPage();
  const body = `CustomFunctions = { associate: (id, body) => (self[id] = body) };
    importScripts("functions.js");
    BBS(...${ARGS}).then(postMessage, (error) => postMessage(error.message));`;
  await page.route("**/worker.js", (route) => route.fulfill({ contentType: "text/javascript", body }));
  await page.route("**/blank.html", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(`${site.url()}blank.html`);
  const rows = await page.evaluate(
    `new Promise((done) => (new Worker("worker.js").onmessage = ({ data }) => done(data)))`,
  );
  expect(rows).toEqual(await BBS(SAMPLE_SCHEDULE, OPTIONS));
});

test("the pane gets the rows of a BBS formula, or its error", async () => {
  expect((await callFunction("BBS", [SAMPLE_SCHEDULE, OPTIONS])).value).toEqual(await BBS(SAMPLE_SCHEDULE, OPTIONS));
  expect(await describeSection("BBS", [SAMPLE_SCHEDULE, OPTIONS])).toBe("");
  await expect(callFunction("BBS", [SAMPLE_SCHEDULE, "colour=red"])).rejects.toThrow("unknown word");
});
