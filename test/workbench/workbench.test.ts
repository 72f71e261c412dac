import { readFileSync, writeFileSync } from "node:fs";
import { read, utils, write } from "@e965/xlsx";
import { expect, test } from "@jest/globals";
import { axeViolations, click, shows, unfold, useBrowser } from "../support/browser";
import { fixture, scratchFolder } from "../support/cli";
import { EIGHT_VERDICTS, gridOf } from "../support/schedules";

const site = useBrowser();
const scratch = scratchFolder();

const cells = (address) =>
  `workbook.selection().then(({ sheet }) => workbook.resolve(sheet, "${address}")).then((area) => workbook.values(area))`;

async function cellShows(page, address, wanted) {
  let value;
  for (let tries = 0; tries < 300 && !wanted.test(String(value)); tries++)
    [[[value]]] = await Promise.all([page.evaluate(cells(address)), page.waitForTimeout(100)]);
  expect(String(value)).toMatch(wanted);
}

/** As a user does, through the name box. */
async function goTo(page, address) {
  const nameBox = page.locator('[data-u-comp="defined-name"] input');
  await nameBox.click();
  await nameBox.fill(address);
  await nameBox.press("Enter");
}

async function type(page, address, text) {
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 20 });
  await page.keyboard.press("Enter");
}

async function open(page, path) {
  await page.locator("#file").setInputFiles(path);
  await Promise.all([page.waitForEvent("load"), click(page, "Replace")]);
  await page.getByRole("listbox", { name: "Beams" }).waitFor();
}

const saved = async (page, button) =>
  readFileSync(await (await Promise.all([page.waitForEvent("download"), click(page, button)]))[0].path());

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
  expect(String(await saved(page, "Save sheet as CSV"))).toMatch(/"'=1\+1",PASS[^]*,2-16,PASS/);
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

test("work kept in format 1 opens", async () => {
  const page = await site.workbench();
  const cellData = Object.fromEntries(
    gridOf("plain.csv")
      .slice(0, 2)
      .map((row, i) => [i, { ...row.map((v) => ({ v, t: 1 })), ...(i === 0 && { 13: { f: "=BEAM.CHECK(A1:L2)" } }) }]),
  );
  const kept = {
    version: 1,
    workbook: {
      name: "Kept",
      sheetOrder: ["s"],
      sheets: { s: { id: "s", name: "Beams", rowCount: 20, columnCount: 40, cellData } },
    },
  };
  await page.goto(`${site.url()}help.html`);
  await page.evaluate(`new Promise((done) => (indexedDB.open("keyval-store").onsuccess = ({ target }) => {
    target.result.transaction("keyval", "readwrite").objectStore("keyval").put(${JSON.stringify(kept)}, "beamsheet-workbench").onsuccess = () => done();
  }))`);
  await page.goto(site.url());
  await page.getByRole("listbox", { name: "Beams" }).waitFor();
  await cellShows(page, "W2", /^209\.5/);
});
