import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { BBS } from "../../src/functions";
import { SAMPLE_LINE, SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { axeViolations, click, shows, unfold, useBrowser } from "../support/browser";
import { cellShows } from "../workbench/grid";

const site = useBrowser();
const WIDTH = SAMPLE_LINE[0].indexOf("Support width");
const [MARK, BAR, DIA, LENGTH, NUMBER, KG] = [1, 2, 4, 9, 10, 12];
/** A beam of its own comes first, so that the line's marks do not begin at 1. */
const BEAMS = SAMPLE_LINE.toSpliced(1, 0, [
  "<b>B1</b>",
  "",
  "230x450",
  4,
  "simple",
  300,
  12,
  8,
  "",
  "M25",
  "Fe500",
  25,
]);

const open = (rows = BEAMS, more = {}) => site.addIn({ sheets: { Beams: rows }, ...more });
const downloaded = async (page, name) =>
  readFileSync(await (await Promise.all([page.waitForEvent("download"), click(page, name)]))[0].path(), "utf8");

/** The mark, the bars and the cutting length in each row of the pane's bending schedule. */
async function shownBars(page) {
  await page.locator(".bending").waitFor();
  const rows = await page.locator(".bending tbody tr:first-child").allInnerTexts();
  return rows.map((row) => /^\[(\d+)\] (\d+)-T(\d+)[^]*\s(\d+)$/.exec(row.trim()).slice(1).map(Number));
}

async function barsOfLine(rows) {
  const bars = (await BBS(rows, "prefer=site")).filter((row) => row[MARK] === "A");
  return bars.map((row) => [row[BAR], row[NUMBER], row[DIA], row[LENGTH]]);
}

test("a span shows the bars of its line as BBS has them, and follows an edit to the other span", async () => {
  const page = await open();
  await click(page, /B12.*Line A/, "option");
  expect(await shownBars(page)).toEqual(await barsOfLine(BEAMS));
  await page.getByRole("img", { name: /^Elevation, with each bar/ }).waitFor();
  expect(await page.getByRole("img", { name: /^Shape link: A 180, B 400/ }).count()).toBeGreaterThan(0);
  await shows(page, ".bending td", "26.2.3");
  const before = await page.locator(".bending caption").innerText();
  await page.evaluate("excel.type(2, 3, 5.6)");
  await page.locator(".bending caption", { hasNotText: before }).waitFor();
  expect(await shownBars(page)).toEqual(await barsOfLine(BEAMS.with(2, BEAMS[2].with(3, 5.6))));
});

test("the note on a line shows for each of its spans", async () => {
  const span = (mark, length) => [mark, "A", "300x600", length, "continuous", 25, 15, 300, "M25", "Fe500", 25];
  const page = await open([
    ["Mark", "Line", "Size", "Span", "Support", "Dead", "Imposed", "Support width", "Concrete", "Steel", "Cover"],
    span("B1", 7),
    span("B2", 1.6),
  ]);
  for (const mark of ["B2", "B1"]) {
    await click(page, new RegExp(mark), "option");
    await shows(page, "#beam-title", mark);
    await shows(page, "details:has(.bending) p.remark", "B2: The right support may lift");
  }
});

test("the support width is asked for, and a beam that cannot be detailed says why", async () => {
  const page = await open(BEAMS.map((row) => row.toSpliced(WIDTH, 1)));
  await click(page, /B11/, "option");
  const box = page.getByLabel("Support width, mm");
  expect(await box.inputValue()).toBe("");
  expect(await axeViolations(page)).toEqual([]);
  await box.fill("300");
  await box.press("Enter");
  expect(await shownBars(page)).toEqual(await barsOfLine(BEAMS));

  const narrow = await open([
    [...SAMPLE_SCHEDULE[0], "Support width"],
    [...SAMPLE_SCHEDULE[3], 80],
  ]);
  await click(narrow, /B3/, "option");
  await shows(narrow, "article .notice", /^Not detailed\..*support/);
});

test("a check keeps its bars folded until they are opened", async () => {
  const page = await open(SAMPLE_SCHEDULE);
  await click(page, /B2/, "option");
  await page.locator("#remedies").waitFor();
  expect(await shows(page, "article", "Bars as built")).not.toContain("A beam is detailed");
  await unfold(page, "Bars as built");
  await shows(page, "article", "A beam is detailed once it passes");
});

test("the whole schedule goes to sheets, a DXF, a report and a formula", async () => {
  const page = await open();
  const bars = await BBS(BEAMS, "prefer=site");
  const kg = bars.slice(1).reduce((sum, row) => sum + Number(row[KG]), 0);
  await click(page, "Output", "tab");
  await shows(
    page,
    ".output caption",
    new RegExp(`^${kg.toFixed(1)} kg of steel, cut from \\d+ stock bars with .*% waste`),
  );
  await click(page, "Write bars as values");
  await shows(page, ".notice", '"Drawing schedule", "Bending schedule", "Cutting list", "Totals"');
  expect(await page.evaluate('excel.contents("Bending schedule")')).toEqual(bars);
  await shows(page, ".output caption", "kg of steel");

  const marks = (text) => [...new Set([...text.matchAll(/\[(\d+)\]/g)].map(([, mark]) => Number(mark)))].sort();
  const dxf = await downloaded(page, "Download DXF");
  expect(dxf).toMatch(/^0\nSECTION[^]*\nEOF\n$/);
  expect(marks(dxf)).toEqual([...new Set(bars.slice(1).map((row) => row[BAR]))].sort());
  await page.getByLabel("Project").fill("Tower");
  expect(await downloaded(page, "Download drawings")).toMatch(/Tower[^]*Bending schedule[^]*Cutting list/);

  await click(page, "Insert BBS formula");
  await shows(page, ".notice", "N1");
  expect(await page.evaluate("excel.read(0, 13).formula")).toBe('=BEAM.BBS(A1:L4, "prefer=site")');
});

test("where Excel cannot download, the drawings and the text of the DXF go to a dialog", async () => {
  const page = await open();
  await page.evaluate(`{
    window.sent = [];
    const addEventHandler = (type, handler) => type === Office.EventType.DialogMessageReceived && handler({ message: "ready" });
    const dialog = { addEventHandler, close() {}, messageChild: (message) => sent.push(JSON.parse(message).text) };
    const ui = { displayDialogAsync: (url, _, done) => done({ status: "succeeded", value: dialog }) };
    window.Office = Object.create(Office, { context: { value: Object.create(Office.context, { ui: { value: ui } }) } });
  }`);
  const sentBy = async (button, notice) => {
    await click(page, button);
    await shows(page, ".notice", notice);
    return page.evaluate<string>('sent.splice(0).join("")');
  };
  await click(page, /B11/, "option");
  expect(await sentBy("Open larger", "The drawing is open")).toMatch(/<svg[^]*Bending schedule/);
  await click(page, "Output", "tab");
  expect(await sentBy("Open drawings", "The report is open")).toContain("Cutting list");
  const html = JSON.stringify(await sentBy("Show DXF as text", "The text of the DXF"));
  const text = await page.evaluate<string>(
    `new DOMParser().parseFromString(${html}, "text/html").querySelector("textarea").value`,
  );
  expect(text).toMatch(/^0\nSECTION[^]*<b>B1<\/b>[^]*\nEOF\n$/);
});

test("long detailing shows progress, stops, and writes in requests under 5 MB", async () => {
  const rows = Array.from({ length: 2100 }, (_, i) => BEAMS[1].with(0, `B${i}`).with(6, 10 + (i % 9)));
  const page = await open([BEAMS[0], ...rows]);
  await page.getByRole("listbox").waitFor();
  await click(page, "Output", "tab");
  await page.evaluate(`new MutationObserver((_, observer) => {
    const stop = document.querySelector(".output .progress button");
    if (stop) observer.disconnect(), (window.doing = stop.parentNode.textContent), stop.click();
  }).observe(document.body, { childList: true, subtree: true })`);
  await click(page, "Work out the bars");
  await page.waitForFunction('window.doing?.startsWith("Detailing bars")');
  await click(page, "Work out the bars");
  await shows(page, ".output caption", "kg of steel");
  await click(page, "Write bars as values");
  await shows(page, ".notice", "The new sheets");
  expect(await page.evaluate('excel.contents("Bending schedule").at(-1)[1]')).toBe("B2099");
  expect(await page.evaluate("excel.largestRequest")).toBeLessThan(5e6);
});

test.each(["light", "dark"])("the bars are accessible, fit 320 px and keep text as text: %s", async (theme) => {
  const page = await open(BEAMS, { theme });
  const inspect = async (selector, text) => {
    await shows(page, selector, text);
    expect(await axeViolations(page)).toEqual([]);
    expect(
      await page.locator(".pane").evaluate((pane) => [pane.scrollWidth, pane.querySelectorAll("b").length]),
    ).toEqual([320, 0]);
  };
  await click(page, /<b>B1<\/b>/, "option");
  await inspect(".bending caption", "<b>B1</b>");
  await click(page, /B11/, "option");
  await inspect(".bending caption", "of A");
  await page.locator(".scrolled").last().press("ArrowRight");
  await page.waitForFunction('document.querySelector(".scrolled:last-child").scrollLeft > 0');
  await click(page, "Output", "tab");
  await inspect(".output caption", "kg of steel");
});

test("the options form writes the words of a design and of a line", async () => {
  const page = await open();
  await click(page, "Options", "tab");
  expect(await page.getByLabel("Choose bars for").inputValue()).toBe("site");
  await page.getByLabel("Choose bars for").selectOption("Least steel");
  await page.getByLabel("Right end of a line").selectOption("Fixed");
  for (const [label, value] of Object.entries({
    "Highest utilisation": "0.9",
    "Most types": "2",
    "Stock length": "9",
  })) {
    await page.getByLabel(label).fill(value);
    await page.getByLabel(label).blur();
  }
  expect(await page.getByLabel("As text").inputValue()).toBe(
    "prefer=steel ends=pinned,fixed target=0.9 types=2 stock=9",
  );
  await click(page, "Save options");
  await shows(page, ".notice", "Saved");
  await click(page, "Output", "tab");
  await shows(page, ".output", /Types: .* main steel/);
});

test("in the workbench the drawing opens larger, and the inserted formula spills the same bars", async () => {
  const page = await site.workbench();
  await page.getByText("Continuous", { exact: true }).click();
  await click(page, /B11/, "option");
  const shown = await shownBars(page);
  await click(page, "Open larger");
  expect((await page.locator("dialog .scrolled").boundingBox()).width).toBeGreaterThan(1000);
  expect(await axeViolations(page, "#pane")).toEqual([]);
  await page.keyboard.press("Escape");
  await click(page, "Output", "tab");
  await click(page, "Insert BBS formula");
  const spill = `workbook.values({ sheet: "line", row: 1, column: 13, rows: ${shown.length}, columns: 16 })`;
  await cellShows(page, "O2", /A/);
  const rows = await page.evaluate<unknown[][]>(spill);
  expect(rows.map((row) => [row[BAR], row[NUMBER], row[DIA], row[LENGTH]])).toEqual(shown);
  await click(page, "Beams", "tab");
  await shows(page, ".filters", "Options from N1: prefer=site");
  await click(page, /B12/, "option");
  expect(await shownBars(page)).toEqual(shown);
});
