import { readFileSync, writeFileSync } from "node:fs";
import { read, utils, write } from "@e965/xlsx";
import { expect, test } from "@jest/globals";
import { axeViolations, click, shows, unfold, useBrowser } from "../support/browser";
import { fixture, scratchFolder } from "../support/cli";
import { EIGHT_VERDICTS, gridOf } from "../support/schedules";
import { cells, cellShows, goTo, isDrawn, open, saved, type } from "./grid";

const site = useBrowser();
const scratch = scratchFolder();

test("a typed CHECK formula spills the eight verdicts, and a selected row shows its trace", async () => {
  const page = await site.workbench();
  await open(page, fixture("plain.csv"));
  await type(page, "N1", "=BEAM.CHECK(A1:L9)");
  await cellShows(page, "O9", /PASS/);
  expect(
    (await page.evaluate<unknown[][]>(cells("N2:Z9"))).map((row) => [
      row[0],
      row[1],
      row[5],
      Number(row[9]).toFixed(2),
    ]),
  ).toEqual(EIGHT_VERDICTS);
  await goTo(page, "C6");
  await shows(page, "#beam-title", "B5");
  await unfold(page, "Flexure");
  expect(await shows(page, ".steps", "the axis is in the web")).toContain("124.72");
  await click(page, /B4/, "option");
  await page.keyboard.press("ArrowUp");
  await shows(page, "#beam-title", "B3");
  expect(await page.evaluate("workbook.selection()")).toMatchObject({ row: 3 });
});

test("a formula gives its value, a bad one an error that the pane explains, and calculation goes on", async () => {
  const page = await site.workbench();
  await type(page, "A12", "=BEAM.MU_SINGLY(300,D2,1256,20,415)");
  await cellShows(page, "A12", /#VALUE!/);
  await type(page, "A13", '=BEAM.MU_FLANGED(740,80,240,400,"5-20","M15","Fe250")');
  await cellShows(page, "A13", /^124\.7(1[5-9]|2[0-4])/);
  await goTo(page, "A12");
  await shows(page, "article .notice", "d is blank");
});

test("the sample is live: a remedy changes the cell and the spill, and the work is there after a reload", async () => {
  const page = await site.workbench();
  await cellShows(page, "Q3", /FAIL/);
  await click(page, /B2/, "option");
  await click(page, "Apply: depth");
  await cellShows(page, "Q3", /PASS/);
  await click(page, "Options", "tab");
  await page.getByLabel("Unrounded").check();
  await click(page, "Save options");
  await cellShows(page, "X2", /^186\.5/);
  await shows(page, "#kept", "Kept in this browser");
  await page.reload();
  await shows(page, ".filters", "xumax=exact");
  await cellShows(page, "Q3", /PASS/);
  expect([await axeViolations(page, "#pane"), await axeViolations(page, ".toolbar")]).toEqual([[], []]);
});

test("it opens a workbook, and saves the results with text as text", async () => {
  const book = utils.book_new();
  const plain = gridOf("plain.csv");
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([plain[0], plain[1].with(0, "=1+1"), plain[3].with(0, "2-16")]),
    "Roof",
  );
  writeFileSync(scratch("roof.xlsx"), write(book, { type: "buffer" }));
  const page = await site.workbench();
  await open(page, scratch("roof.xlsx"));
  await click(page, "Output", "tab");
  await click(page, "Insert CHECK formula");
  await cellShows(page, "O3", /PASS/);
  expect(String(await saved(page, "Save sheet as CSV"))).toMatch(/"'=1\+1",PASS[^]*,"'2-16",PASS/);
  await click(page, "Put in a worksheet");
  await shows(page, ".notice", '"Calculations"');
  const { Roof, Calculations } = read(await saved(page, "Save as xlsx")).Sheets;
  expect([Roof.N2.v, Roof.N2.f, Roof.N3.v, Roof.W2.v.toFixed(2), Calculations.A1.v]).toEqual([
    "=1+1",
    undefined,
    "2-16",
    "209.51",
    "Calculations",
  ]);
});

test("a file that cannot be read is explained, and the work stays", async () => {
  const page = await site.workbench();
  writeFileSync(scratch("broken.xlsx"), "PK\x03\x04 and no more");
  await page.locator("#file").setInputFiles(scratch("broken.xlsx"));
  await shows(page, ".notice", "cannot be read as a workbook");
  await cellShows(page, "A2", /B1/);
});

test("work that the first release kept opens with its edit, formulas and options", async () => {
  // Taken from the browser after a remedy for B2 and a change of options in that release.
  const kept = readFileSync(fixture("workbench-storage-1.json"), "utf8");
  const page = await site.workbench();
  await page.goto(`${site.url()}help.html`);
  await page.evaluate(`new Promise((done) => (indexedDB.open("keyval-store").onsuccess = ({ target }) => {
    target.result.transaction("keyval", "readwrite").objectStore("keyval").put(${kept}, "beamsheet-workbench").onsuccess = () => done();
  }))`);
  await page.goto(site.url());
  await shows(page, ".filters", "xumax=exact");
  await cellShows(page, "Q3", /PASS/);
  await type(page, "M3", "900");
  await cellShows(page, "Q3", /FAIL/);
});

test("edits, cleared cells and widths are kept across visits, without copying the whole workbook", async () => {
  const page = await site.workbench();
  await open(page, fixture("plain.csv"));
  await page.evaluate(`workbook.book.constructor.prototype.save = () => { throw new Error("Copied the whole"); }; 0`);
  await type(page, "A2", "One");
  const revisit = async (script) => {
    await page.evaluate(`void workbook.book.getActiveSheet().${script}`);
    await shows(page, "#kept", "Kept in this browser");
    await page.reload();
    await page.getByRole("listbox", { name: "Beams" }).waitFor();
  };
  await revisit('setColumnWidth(0, 140).getRange("A3").clearContent()');
  await revisit('getRange("A4").setValue("Three")');
  expect((await page.evaluate<unknown[][]>(cells("A2:A5"))).flat()).toEqual(["One", "", "Three", "B4"]);
  expect(await page.evaluate("workbook.book.getActiveSheet().getColumnWidth(0)")).toBe(140);
});

test("a second tab says that it keeps nothing, and leaves the first tab's work alone", async () => {
  const first = await site.workbench();
  await type(first, "A2", "First");
  await shows(first, "#kept", "Kept in this browser");
  const second = await first.context().newPage();
  await second.goto(site.url());
  await shows(second, "#unkept", "open in another tab");
  await type(second, "A2", "Second");
  await cellShows(second, "P2", /Second/);
  await click(second, "Start again");
  await shows(second, ".notice", "cannot be opened in this tab");
  await first.close();
  second.on("dialog", (dialog) => void dialog.accept());
  await second.reload();
  await second.getByRole("listbox", { name: "Beams" }).waitFor();
  await cellShows(second, "A2", /First/);
  expect(await second.locator("#unkept").isVisible()).toBe(false);
});

test("numbers are drawn rounded and whole, and can be given a format", async () => {
  const page = await site.workbench();
  await page.evaluate(`{
    const { fillText } = CanvasRenderingContext2D.prototype;
    globalThis.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = function (...args) { drawn.push(args[0]); fillText.apply(this, args); };
  }`);
  for (const address of ["A12", "F14"]) {
    await type(page, address, '=BEAM.MU_FLANGED(740,80,240,400,"5-T20","M15","Fe250")');
    await cellShows(page, address, /^124\.720\d+/);
  }
  await isDrawn(page, "124.72");
  await goTo(page, "F14");
  await page.locator("#format").selectOption("1 decimal");
  await isDrawn(page, "124.7");
  expect((await page.evaluate<string[]>("drawn")).filter((text) => /^#+$|\dE\+/.test(text))).toEqual([]);
});

test("an edit recalculates only the formulas that it touches, and names the areas that changed", async () => {
  const page = await site.newPage();
  await page.addInitScript(`{
    let host;
    globalThis.calls = [];
    Object.defineProperty(globalThis, "CustomFunctions", {
      get: () => ({ associate: (id, body) => host.associate(id, (...args) => (calls.push(id), body(...args))) }),
      set: (value) => (host = value),
    });
  }`);
  await page.goto(site.url());
  await page.getByRole("listbox", { name: "Beams" }).waitFor();
  await cellShows(page, "Q2", /PASS/);
  await page.evaluate(`calls = []; areas = []; workbook.watch({ selected() {}, changed: (area) => areas.push(area) })`);
  await type(page, "B20", "7");
  await page.evaluate("workbook.calculated()");
  expect(await page.evaluate("[calls, areas]")).toEqual([
    [],
    [{ sheet: "schedule", row: 19, column: 1, rows: 1, columns: 1 }],
  ]);
  await type(page, "M2", "900");
  await cellShows(page, "Q2", /FAIL/);
  expect(await page.evaluate("calls")).toEqual(["CHECK"]);
  const areas = await page.evaluate("areas");
  expect(areas).toContainEqual(expect.objectContaining({ row: 0, column: 15, rows: 9 }));
  expect(areas).not.toContain(null);
});

test("the first load shows progress and is under 2.5 MB, and the next comes from the cache", async () => {
  const page = await site.newPage();
  // A route turns the browser's cache off.
  await page.context().unrouteAll();
  const bytesOfVisit = async () => {
    await page.goto(site.url(), { waitUntil: "commit" });
    await page.getByRole("progressbar", { name: "Loading" }).waitFor();
    await page.getByRole("listbox", { name: "Beams" }).waitFor();
    return page.evaluate<number>(
      "performance.getEntries().reduce((sum, { transferSize = 0 }) => sum + transferSize, 0)",
    );
  };
  const first = await bytesOfVisit();
  expect(first).toBeGreaterThan(1e6);
  expect(first).toBeLessThan(2.5e6);
  expect(await bytesOfVisit()).toBeLessThan(20e3);
});
