import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { click, shows, unfold, useBrowser } from "../support/browser";
import { dist } from "../support/built";
import { gridOf } from "../support/schedules";

const site = useBrowser();
const plain = gridOf("plain.csv");
const beside = (formula) => plain.with(0, [...plain[0], "", { formula, value: "Mark" }, "Status"]);
const saved = (options) => JSON.stringify({ version: 1, options, project: "" });

async function saveOptions(page, text) {
  await click(page, "Options", "tab");
  await page.getByLabel("As text").fill(text);
  await click(page, "Save options");
}

test("values land beside their beams under a filter, as one step of Undo, and colours do not pile up", async () => {
  const page = await site.addIn({ sheets: { Beams: plain }, excelApi: "1.20" });
  await click(page, "Output", "tab");
  // This Office.js is older than undo groups, so the test can see only that one is asked for.
  await page.evaluate(`{
    const run = Excel.run;
    window.groups = 0;
    Excel.run = (options, batch) => ((groups += options.mergeUndoGroup), run(options, batch));
    excel.active.filteredRows = [2, 3, 6];
  }`);
  await click(page, "Write check as values");
  await shows(page, ".notice", "N1:Z9");
  expect(await page.evaluate("[groups, excel.contents().map((row) => row[13])]")).toEqual([
    1,
    plain.map(([mark]) => mark),
  ]);
  await click(page, "Insert CHECK formula");
  await click(page, "Overwrite");
  await shows(page, ".notice", "The formula is in N1");
  expect(await page.evaluate("excel.active.rules.length")).toBe(4);
});

test.each([
  ["UndoNotSupported", "Write check as values", "N1:Z9", ["Beams"]],
  ["GeneralException", "Write check as values", "N1:Z9", ["Beams"]],
  ["UndoNotSupported", "Write design as values", '"Design"', ["Beams", "Design"]],
])("after %s in an undo group, %s is done again without one", async (code, button, notice, sheets) => {
  const page = await site.addIn({ sheets: { Beams: plain }, excelApi: "1.20" });
  await click(page, "Output", "tab");
  // Excel refuses the group only after it has taken the cells.
  await page.evaluate(`{
    const run = Excel.run;
    window.refused = 0;
    Excel.run = async (options, batch) => {
      const result = await run(options, batch);
      if (!options.mergeUndoGroup) return result;
      refused++;
      throw new OfficeExtension.Error({ code: "${code}", message: "Not in a group." });
    };
    0;
  }`);
  await click(page, button);
  await shows(page, ".notice.status-pass", notice);
  expect(await page.evaluate("[refused, excel.sheets.map(({ name }) => name)]")).toEqual([1, sheets]);
  const rows = await page.evaluate<string[][]>("excel.contents()");
  expect(rows.map((row) => row[rows[0].lastIndexOf("Status") - 1])).toEqual(plain.map(([mark]) => mark));
});

test("a button that the totals of steel move between press and release is still clicked", async () => {
  const rows = [
    [...SAMPLE_SCHEDULE[0], "Support width"],
    [...SAMPLE_SCHEDULE[1], ""],
  ];
  const page = await site.addIn({ sheets: { Beams: rows } }, { viewport: { width: 320, height: 1600 } });
  await click(page, "Output", "tab");
  await page.locator(".output .buttons input").waitFor();
  const button = page.getByRole("button", { name: "Put in a worksheet" });
  // A press that is dragged away is no click.
  await button.evaluate((element) => element.addEventListener("click", () => window["clicks"]++));
  await page.evaluate("window.clicks = 0");
  await button.hover();
  await page.mouse.down();
  await page.mouse.move(5, 100, { steps: 3 });
  await page.mouse.up();
  expect(await page.evaluate("clicks")).toBe(0);
  await button.hover();
  const before = await button.boundingBox();
  await page.mouse.down();
  await page.evaluate("excel.type(1, 14, 300)");
  await shows(page, "caption", "kg of steel");
  expect(Math.abs((await button.boundingBox()).y - before.y)).toBeGreaterThan(before.height);
  await page.mouse.up();
  await shows(page, ".notice", '"Calculations"');
  expect(await page.evaluate("excel.sheets.length")).toBe(2);
});

test("the pane works beside the functions.js of another release, and points out a cell that differs", async () => {
  const files = { "functions.js": 'CustomFunctions.associate("AST_MIN", () => 510);' };
  const page = await site.addIn({ sheets: { Beams: plain, One: [] }, calculates: true }, { files });
  await click(page, /B5/, "option");
  await shows(page, "article", "124.72");
  await page.evaluate('excel.select(0, 0, "One"), excel.type(0, 0, { formula: "=BEAM.AST_MIN(300, 500, 500)" })');
  expect(await shows(page, "article", "The cell shows 510")).toContain("= 255");
});

test.each(["taskpane.html", "index.html"])(
  "%s says why it cannot work in a browser without lookbehinds",
  async (name) => {
    // Such a browser parses none of the large scripts.
    const page = await site.newPage({ files: { "functions.js": "", "taskpane.js": "", "workbench.js": "" } });
    await page.addInitScript(`window.RegExp = new Proxy(RegExp, { construct(real, args) {
    if (/\\(\\?<[=!]/.test(args[0])) throw new SyntaxError("invalid group specifier name");
    return new real(...args);
  } })`);
    await page.goto(site.url() + name);
    await shows(page, "body", "need Safari 16.4");
    expect(readFileSync(join(dist, "old-browser.js"), "utf8")).toContain('new RegExp("(?<=');
  },
);

test("a write that Excel does not keep, or a formula that fails, is taken back", async () => {
  const page = await site.addIn({ sheets: { Beams: plain } });
  await click(page, "Output", "tab");
  await page.evaluate('Object.assign(excel, { deafRows: [4], newFormulaValue: "#NAME?" }), 0');
  await click(page, "Write check as values");
  await shows(page, ".notice", /did not keep what was written in N5.*Nothing was changed/);
  await click(page, "Insert CHECK formula");
  await shows(page, ".notice", /N1 gives #NAME\?.*Nothing was changed/);
  expect(await page.evaluate("excel.contents()")).toEqual(plain);
});

test("long cells are read, and a sheet of 1,000 beams is written, within 5 MB a request", async () => {
  const rows = [[...plain[0], "Remarks"], ...Array(1000).fill([...plain[1], ""])];
  const page = await site.addIn({ sheets: { Beams: rows } });
  await click(page, "Output", "tab");
  await click(page, "Put in a worksheet");
  await page.waitForFunction('excel.active.name === "Calculations"');
  expect(await page.evaluate("excel.largestRequest")).toBeLessThan(5e6);
  await page.evaluate(`{
    for (let row = 1; row <= 1000; row++) excel.sheets[0].cells.set(row + ",12", { value: "é".repeat(3000) });
    excel.select(0, 0, "Beams");
    excel.emit(10, { worksheetId: excel.active.id, address: "M:M", changeType: "ColumnInserted" });
  }`);
  await page.waitForFunction("excel.largestRequest > 5e6");
  await click(page, "Beams", "tab");
  await shows(page, ".counts", /1,?000/);
});

test("options go into a formula with a stored name and a structured reference, or into its options cell", async () => {
  const page = await site.addIn({
    sheets: {
      Beams: beside('=_xldudf_BEAM_CHECK(T[[#All],[Mark]:[Vu]],"method=wsm")'),
      Other: beside("=BEAM.CHECK(A1:L9,O!A1)"),
      O: [["xumax=exact"]],
    },
    names: { "T[[#All],[Mark]:[Vu]]": "Beams!A1:L9" },
  });
  await shows(page, ".filters", "method=wsm");
  await saveOptions(page, "mu=g11b");
  await shows(page, ".notice", "formula in N1");
  expect(await page.evaluate("excel.read(0, 13).formula")).toBe('=BEAM.CHECK(T[[#All],[Mark]:[Vu]], "mu=g11b")');
  await click(page, "Beams", "tab");
  await page.evaluate('excel.select(0, 0, "Other")');
  await shows(page, ".filters", "xumax=exact");
  await saveOptions(page, "method=wsm");
  await click(page, "Change that cell");
  await shows(page, ".notice", "put in O!A1");
  expect(await page.evaluate('[excel.read(0, 13).formula, excel.contents("O")]')).toEqual([
    "=BEAM.CHECK(A1:L9,O!A1)",
    [["method=wsm"]],
  ]);
});

test("a sheet's own name wins over the workbook's, and a cell that differs from the pane is pointed out", async () => {
  // 0.85 × 300 × 500 / fy is 255 for Fe500.
  const formula = "=BEAM.AST_MIN(300, 500, fy)";
  const page = await site.addIn({
    sheets: { First: [[{ formula, value: 255 }, 500]], Ground: [[250]] },
    names: { fy: "Ground!A1", "First!fy": "First!B1" },
  });
  expect(await shows(page, "article", "= 255")).not.toContain("The cell shows");
  await page.evaluate(`excel.type(0, 0, { formula: "${formula}", value: 510 })`);
  await shows(page, "article", "The cell shows 510");
});

test("the pane outlasts lost focus, and reads nothing while hidden until Show working opens it", async () => {
  const page = await site.addIn({ sheets: { Beams: plain } });
  await click(page, "Options", "tab");
  await page.getByLabel("As text").waitFor();
  await page.mouse.move(-1, -1);
  await page.evaluate("excel.showPane(false)");
  await page.waitForTimeout(300);
  const requests = await page.evaluate('excel.type(2, 0, "Hid"), excel.select(2, 0), excel.requests');
  await page.waitForTimeout(400);
  expect(await page.evaluate("excel.requests")).toBe(requests);
  await page.evaluate('excel.command("showWorking")');
  await shows(page, "article", "Hid");
  await page.evaluate('excel.focused = false, excel.type(2, 0, "Away")');
  await shows(page, "article", "Away");
});

test("a pane that was never opened does not follow edits", async () => {
  const page = await site.addIn({ sheets: { Beams: plain }, hidden: true });
  await shows(page, ".counts", "PASS");
  await page.waitForTimeout(200);
  const requests = await page.evaluate('excel.type(2, 0, "Hid"), excel.requests');
  await page.waitForTimeout(400);
  expect(await page.evaluate("excel.requests")).toBe(requests);
});

test("a save keeps a co-author's options, and a new sheet does not inherit a deleted one's", async () => {
  const page = await site.addIn({ sheets: { Beams: plain, Roof: plain } });
  await shows(page, ".counts", "PASS");
  await page.evaluate(`excel.settings.Beamsheet = ${JSON.stringify(saved({ "{2-Roof}": "method=wsm" }))}`);
  await saveOptions(page, "mu=g11b");
  await shows(page, ".notice", "Saved in the workbook");
  expect(await page.evaluate("excel.settings.Beamsheet")).toBe(
    saved({ "{2-Roof}": "method=wsm", "{1-Beams}": "mu=g11b" }),
  );
  await click(page, "Beams", "tab");
  await page.evaluate(
    `excel.deleteSheet("Roof"), excel.addSheet("Roof", ${JSON.stringify(plain.slice(0, 2).with(1, plain[1].with(0, "New")))}), 0`,
  );
  await page.waitForFunction('!excel.settings.Beamsheet.includes("wsm")');
  await page.evaluate('excel.select(0, 0, "Roof")');
  expect(await shows(page, ".pane", "New")).not.toContain("wsm");
});

test("the page says so when Office.js does not load", async () => {
  const page = await site.newPage();
  await page.route("**/office.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await page.goto(`${site.url()}taskpane.html`);
  await shows(page, "main", "could not load Office.js");
  expect(await page.locator("#no-office").isVisible()).toBe(true);
  expect(await page.locator("#outside-excel").isVisible()).toBe(false);
  // The functions have nothing to register with.
  expect(site.takeFaults()).toEqual([expect.stringContaining("CustomFunctions is not defined")]);
});

test("the calculation sheet opens in a dialog that prints it, or hands it to a browser that does", async () => {
  // Excel carries the messages between the two windows. Here the test does.
  const pane = await site.addIn({ sheets: { Beams: plain } });
  await pane.evaluate(`{
    window.sent = [];
    const addEventHandler = (type, handler) => type === Office.EventType.DialogMessageReceived && handler({ message: "ready" });
    const ui = { displayDialogAsync: (url, _, done) =>
      done({ status: "succeeded", value: { addEventHandler, messageChild: (message) => sent.push(message), url: (window.opened = url) } }) };
    const context = Object.create(Office.context, { ui: { value: ui } });
    window.Office = Object.create(Office, { context: { value: context } });
  }`);
  await click(pane, "Output", "tab");
  await click(pane, "Open to print");
  await shows(pane, ".notice", "own window");
  const [url, sent] = (await pane.evaluate("[opened, sent]")) as [string, string[]];
  const dialog = await site.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  const body = `window.print = () => (window.printed = true);
    window.Office = { EventType: {}, onReady: (start) => start(), context: { ui: {
      addHandlerAsync: (_, handler, done) => ((window.receive = handler), done()),
      messageParent: () => ${JSON.stringify(sent)}.forEach((message) => receive({ message })) } } };`;
  await dialog.route("**/office.js", (route) => route.fulfill({ contentType: "text/javascript; charset=utf-8", body }));
  await dialog.goto(url);
  await dialog.locator("svg").first().waitFor();
  await shows(dialog, "body", "B8");
  await click(dialog, "Print or save as PDF");
  expect(await dialog.evaluate("printed")).toBe(true);

  await unfold(dialog, "as on a Mac");
  await click(dialog, "Copy this page");
  await shows(dialog, "button", "Copied");
  const [browser] = await Promise.all([dialog.context().waitForEvent("page"), dialog.getByRole("link").click()]);
  await browser.getByLabel("Paste the page").press("Control+v");
  await browser.locator("svg").first().waitFor();
  expect(await browser.locator("body").innerHTML()).toBe(await dialog.locator("body").innerHTML());
  await browser.evaluate("window.print = () => (window.printed = true), 0");
  await click(browser, "Print or save as PDF");
  expect(await browser.evaluate("printed")).toBe(true);
});
