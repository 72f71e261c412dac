import { expect, test } from "@jest/globals";
import * as BEAM from "../../src/functions";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { callFunction, describeSection } from "../../src/taskpane/call-function";
import { useBrowser } from "../support/browser";
import { builtMetadata } from "../support/built";

const { BBS } = BEAM;
const site = useBrowser();
const OPTIONS = "support_width=300";
const ARGS = JSON.stringify([SAMPLE_SCHEDULE, OPTIONS]);
const open = () => site.addIn({ sheets: { Sheet1: [] }, hidden: true });
const [headings, beam] = SAMPLE_SCHEDULE;
/** The arguments for so many beams, as an expression for the page. */
const many = (count) =>
  `[[${JSON.stringify(headings)}, ...Array.from({ length: ${count} }, (_, i) => ${JSON.stringify(beam)}.with(0, "B" + i))], "${OPTIONS}"]`;

test.each(["CHECK", "DESIGN", "BBS"])(
  "other formulas are answered during a long %s, and Excel can cancel it",
  async (name) => {
    expect(builtMetadata().functions.find(({ id }) => id === name).options).toEqual({ cancelable: true });
    const page = await open();
    const outcomes = await page.evaluate(`(async () => {
    const long = excel.calculate("${name}", [...${many(15_000)}, ${name === "BBS" ? "" : '"Status"'}]);
    const other = await excel.calculate("AST_MIN", [300, 500, 500]);
    excel.cancel();
    return [other.value, (await long).failed];
  })()`);
    expect(outcomes).toEqual([255, true]);
  },
);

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
  expect(callFunction("BBS", [SAMPLE_SCHEDULE, OPTIONS]).value).toEqual(await BBS(SAMPLE_SCHEDULE, OPTIONS));
  expect(describeSection("BBS", [SAMPLE_SCHEDULE, OPTIONS])).toBe("");
  expect(() => callFunction("BBS", [SAMPLE_SCHEDULE, "colour=red"])).toThrow("unknown word");
});
