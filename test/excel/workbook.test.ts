import { describe, expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { click, shows, useBrowser } from "../support/browser";
import { gridOf } from "../support/schedules";

const site = useBrowser();
const plain = gridOf("plain.csv");
const contents = (page, name = "") => page.evaluate(`excel.contents(${name && JSON.stringify(name)})`);

async function output(workbook) {
  const page = await site.addIn(workbook);
  await click(page, "Output", "tab");
  return page;
}

test("it is the real Office.js: it throws on a missing load", async () => {
  const page = await site.addIn({ sheets: { Beams: plain } });
  expect(
    await page.evaluate(
      "Excel.run(async (context) => context.workbook.getActiveCell().values).catch((error) => error.code)",
    ),
  ).toBe("PropertyNotLoaded");
});

test("outside Excel the page points to the workbench", async () => {
  const page = await site.newPage();
  await page.goto(`${site.url()}taskpane.html`);
  await page.getByRole("link", { name: "the workbench" }).waitFor();
  expect(await page.locator(".pane").count()).toBe(0);
});

test("an empty sheet is offered the sample", async () => {
  const page = await site.addIn({ sheets: { Sheet1: [] } });
  await click(page, "Insert a sample schedule");
  await shows(page, ".counts", /4\s.*PASS/);
  expect(await contents(page)).toEqual(SAMPLE_SCHEDULE);
});

test("the CHECK formula goes beside the schedule, level with its headings, with its options and status colours", async () => {
  const settings = {
    Beamsheet: JSON.stringify({ version: 1, options: { "{1-Beams}": 'cover=25 exposure="very severe"' }, project: "" }),
  };
  const page = await output({ sheets: { Beams: gridOf("zones.csv") }, settings });
  await click(page, "Insert CHECK formula");
  await shows(page, ".notice", "The formula is in N3.");
  expect(await page.evaluate("excel.read(2, 13).formula")).toBe(
    '=BEAM.CHECK(A1:L5, "cover=25 exposure=""very severe""")',
  );
  expect(
    await page.evaluate("excel.active.rules.map(({ column, CellValue }) => [column, CellValue.Rule.formula1])"),
  ).toEqual(['="PASS"', '="FAIL"', '="NO LOAD"', '="ERROR"'].map((rule) => [14, rule]));
});

test("values are written as text that cannot become a formula or a date", async () => {
  const page = await output({ sheets: { Beams: [plain[0], plain[1].with(0, "=1+1"), plain[2].with(0, "2-16")] } });
  await click(page, "Write check as values");
  await shows(page, ".notice", "N1:Z3");
  expect(await page.evaluate("[excel.read(1, 13), excel.read(2, 13), excel.read(2, 14)]")).toEqual([
    { value: "=1+1" },
    { value: "2-16" },
    { value: "FAIL" },
  ]);
});

test("a user's cells are not overwritten without asking", async () => {
  const page = await output({ sheets: { Beams: plain.with(4, [...plain[4], "", "", "", "mine"]) } });
  const before = await contents(page);
  await click(page, "Insert DESIGN formula");
  await click(page, "Cancel");
  expect(await contents(page)).toEqual(before);
  await click(page, "Write check as values");
  await click(page, "Put it further right");
  await shows(page, ".notice", "R1:AD9");
  expect(await page.evaluate("[excel.read(4, 15).value, excel.read(1, 18).value]")).toEqual(["mine", "PASS"]);
  await click(page, "Insert CHECK formula");
  await click(page, "Overwrite");
  await shows(page, ".notice", "The formula is in N1.");
  expect(await page.evaluate("excel.read(4, 15).value")).toBe("");
});

describe("a failed write leaves the workbook as it was, and says why", () => {
  test.each([
    ["excel.active.protected = true", /protected/],
    ["excel.editing = true", /cell is being edited/],
  ])("%s", async (trouble, reason) => {
    const page = await output({ sheets: { Beams: plain } });
    await page.evaluate(trouble);
    await click(page, "Insert CHECK formula");
    await shows(page, ".notice", reason);
    expect(await contents(page)).toEqual(plain);
  });

  // Office.js sends a block in parts of 1,500 cells: the second part lies in the first block, the twentieth in the next.
  test.each([2, 20])("when part %d of a long write fails, formulas and text are put back", async (part) => {
    const rows = [plain[0], [...plain[1], "", "2-16", { formula: "=B2*2", value: 600 }], ...Array(3000).fill(plain[1])];
    const page = await output({ sheets: { Beams: rows } });
    const before = await contents(page);
    await page.evaluate(`excel.failAtWrite = ${part}`);
    await click(page, "Write check as values");
    await click(page, "Overwrite");
    await shows(page, ".notice", "Nothing was changed");
    expect(JSON.stringify(await contents(page))).toBe(JSON.stringify(before));
  });

  test("a new sheet is taken away again", async () => {
    const page = await output({ sheets: { Beams: plain } });
    await page.evaluate("excel.failAtWrite = 1");
    await click(page, "Put in a worksheet");
    await shows(page, ".notice", "Nothing was changed");
    expect(await page.evaluate("excel.sheets.length")).toBe(1);
  });
});

test("the calculation sheet goes on a worksheet of its own", async () => {
  const page = await output({ sheets: { Beams: plain, Calculations: [["mine"]] } });
  await page.getByLabel("Project").fill("=Tower A");
  await click(page, "Put in a worksheet");
  await shows(page, ".notice", '"Calculations 2"');
  const text = (await contents(page, "Calculations 2")).map((row) => row.join(" ")).join("\n");
  expect(text).toMatch(/^Calculations =Tower A[^]*Beamsheet \d[^]*Checked by[^]*G-2\.2 MuR = .* = 124\.72 kNm/);
  expect(await page.evaluate("excel.read(0, 1).formula")).toBeUndefined();
});

describe("options", () => {
  test("are saved in the workbook with a format version, and are there when it opens again", async () => {
    const page = await site.addIn({ sheets: { Beams: plain } });
    await click(page, "Options", "tab");
    await page.getByLabel("Working stress (Annex B)").check();
    await click(page, "Save options");
    await shows(page, ".notice", "Saved in the workbook");
    const settings = await page.evaluate("excel.settings");
    // Format 1, as workbooks hold it.
    expect(settings).toEqual({ Beamsheet: '{"version":1,"options":{"{1-Beams}":"method=wsm"},"project":""}' });
    expect(await shows(await site.addIn({ sheets: { Beams: plain }, settings }), ".filters", "method=wsm")).toMatch(
      /^0\s.*PASS/,
    );
  });

  test("from a newer release are used and left untouched", async () => {
    const settings = { Beamsheet: '{"version":2,"options":{"{1-Beams}":"xumax=exact"},"project":"","more":1}' };
    const page = await site.addIn({ sheets: { Beams: plain }, settings });
    await shows(page, ".filters", "xumax=exact");
    await click(page, "Options", "tab");
    await click(page, "Save options");
    await shows(page, ".notice", "A newer Beamsheet");
    expect(await page.evaluate("excel.settings")).toEqual(settings);
  });

  test("come from a CHECK formula beside the schedule, and are saved into it", async () => {
    const beside = (formula) => plain.with(0, [...plain[0], "", { formula, value: "Mark" }, "Status"]);
    const page = await site.addIn({
      sheets: {
        Beams: beside('=BEAM.CHECK(A1:L9,"method=wsm","Mark,Status")'),
        Setup: [["xumax=exact"]],
        Other: beside("=BEAM.CHECK($A$1:$L$5, Setup!A1)"),
      },
    });
    await shows(page, ".filters", "Options from N1: method=wsm");
    await click(page, "Options", "tab");
    await page.getByLabel("As text").fill("mu=g11b");
    await click(page, "Save options");
    await shows(page, ".notice", "formula in N1");
    expect(await page.evaluate("excel.read(0, 13).formula")).toBe('=BEAM.CHECK(A1:L9, "mu=g11b","Mark,Status")');
    await click(page, "Beams", "tab");
    await page.evaluate('excel.select(0, 0, "Other")');
    await shows(page, ".filters", "Options from N1: xumax=exact");
    await shows(page, ".notice", "The formula in N1 stops short of the last beam.");
  });
});
