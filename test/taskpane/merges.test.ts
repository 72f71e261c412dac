import { expect, test } from "@jest/globals";
import { transposed } from "../../src/input/headings/across";
import { axeViolations, click, shows, useBrowser } from "../support/browser";
import { elementForces } from "../support/schedules";
import { goTo } from "../workbench/grid";

const site = useBrowser();
const HEADINGS = ["Mark", "Size", "Span", "Support", "Dead", "Imposed", "Concrete", "Steel", "Cover", "Support width"];
const beams = (count) =>
  Array.from({ length: count }, (_, i) => [`B${i + 1}`, "300x600", 5, "simple", 12, 18, "M25", "Fe500", 25, 300]);
const SCHEDULE = [["Beams of the first floor"], HEADINGS, ...beams(4)];

const open = (merges, rows: readonly unknown[] = SCHEDULE, excelApi = "1.13") =>
  site.addIn({ sheets: { Beams: rows }, merges: { Beams: merges }, excelApi });
const warning = (page, text) => shows(page, ".merge-warning", text);
const listed = (page) => page.getByRole("option", { name: /B1/ }).first().waitFor();

test("a load merged over beams is named, and there are no results until it is unmerged", async () => {
  const page = await open(["A1:J1", "F3:F5"]);
  expect(await warning(page, "Merged cells: F3:F5")).not.toContain("A1");
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.getByRole("option").count()).toBe(0);
  await click(page, "Output", "tab");
  expect(await page.locator(".pane button:not([role=tab]):visible").allInnerTexts()).toEqual(["Read again"]);
  await page.evaluate("excel.active.merges.pop(), excel.type(3, 5, 18), excel.type(4, 5, 18)");
  await click(page, "Write design as values");
  await page.waitForFunction('excel.active.name === "Design"');
});

test("a merged title and a merged blank do no harm, and typing asks the host nothing", async () => {
  const page = await open(["A1:J1", "F3:F4"], SCHEDULE.with(2, SCHEDULE[2].with(5, "")));
  await listed(page);
  const requests = await page.evaluate("excel.mergeRequests");
  await page.evaluate("excel.type(2, 5, 18)");
  await warning(page, "F3:F4");
  expect(await page.evaluate("excel.mergeRequests")).toBe(requests);
});

test("Excel is asked for no merged title, and for nothing when an input is changed, as that can clear Undo", async () => {
  const page = await open(["A1:J1"]);
  await listed(page);
  const requests = await page.evaluate("excel.mergeRequests");
  await click(page, "Options", "tab");
  await page.getByLabel("Unrounded").check();
  await click(page, "Save options");
  await shows(page, ".notice", "Saved in the workbook");
  expect(await page.evaluate("excel.mergeRequests")).toBe(requests);
  await click(page, "Output", "tab");
  await click(page, "Insert DESIGN formula");
  await shows(page, ".notice", "The formula is in");
  expect(await page.evaluate("excel.undoCleared")).toBe(false);
});

test("a merged storey or remark stops the pane only where it could change a verdict", async () => {
  const withColumns = (...headings) =>
    [HEADINGS, ...beams(4)].map((row, i) => [...row, ...(i === 0 ? headings : headings.map(() => "Roof"))]);
  await listed(await open(["K2:K5", "L2:L3"], withColumns("Story", "Remarks")));
  await warning(await open(["K2:K5"], withColumns("Story", "Line")), "K2:K5");
});

test("a merge is seen as a change of format", async () => {
  const page = await open([]);
  await listed(page);
  await page.evaluate('excel.merge("F4:F6"), excel.formatted("F4:F6")');
  await warning(page, "F4:F6");
});

test.each([
  ["Output", "Write design as values"],
  ["Output", "Insert DESIGN formula"],
  ["Output", "Write bars as values"],
  ["Output", "Download DXF"],
  ["Output", "Put in a worksheet"],
  ["Beams", "Open larger"],
])("a merge that Excel did not report stops %s: %s", async (tab, button) => {
  const page = await open([]);
  await click(page, /B2/, "option");
  await click(page, tab, "tab");
  await page.getByRole("button", { name: button }).waitFor();
  await page.evaluate('excel.merge("F3:F4")');
  await click(page, button);
  await shows(page, ".notice", "Nothing was done");
  await warning(page, "F3:F4");
  expect(await page.evaluate("[excel.sheets.length, excel.contents()[1]]")).toEqual([1, HEADINGS]);
});

test("more merged cells than Excel gives at once are all found", async () => {
  const merges = Array.from({ length: 601 }, (_, i) => `F${2 * i + 2}:F${2 * i + 3}`);
  await warning(await open(merges, [HEADINGS, ...beams(1202)]), "F2:F3, F4:F5, F6:F7, F8:F9, F10:F11 and 596 more");
});

test("so is one where the beams lie across, or the table does not begin at A1", async () => {
  await warning(await open(["B6:D6"], transposed(SCHEDULE.slice(1))), "B6:D6");
  await warning(await open(["H5:H6"], [[], [], ...SCHEDULE.map((row) => ["", "", ...row])]), "H5:H6");
});

test("every sheet of a force table is looked at", async () => {
  const sheets = { First: elementForces(), Second: elementForces() };
  const merges = { First: ["A1:M1", "D9:D13"], Second: ["A4:A18"] };
  await warning(await site.addIn({ sheets, merges, excelApi: "1.13" }), "Merged cells: D9:D13, Second!A4:A18");
});

test("the pane works in an Excel that cannot tell, and where the request fails", async () => {
  const old = await open(["F3:F5"], SCHEDULE, "1.12");
  await listed(old);
  expect(await old.evaluate("excel.mergeRequests")).toBe(0);

  const page = await open(["A1:J1"]);
  await listed(page);
  await page.evaluate("excel.failsOnMerges = true");
  await click(page, "Output", "tab");
  await click(page, "Write design as values");
  await page.waitForFunction('excel.active.name === "Design"');
});

test("in the workbench, pasted merged cells are named until the paste is undone", async () => {
  const page = await site.workbench({ permissions: ["clipboard-read", "clipboard-write"] });
  await goTo(page, "M2");
  await page.evaluate(`navigator.clipboard.write([new ClipboardItem({
    "text/html": new Blob(['<table><tr><td rowspan="2">75</td></tr><tr></tr></table>'], { type: "text/html" }),
  })])`);
  await page.keyboard.press("Control+v");
  await warning(page, "M2:M3");
  await page.keyboard.press("Control+z");
  await listed(page);
});
