import { writeFileSync } from "node:fs";
import { read, write } from "@e965/xlsx";
import { expect, test } from "@jest/globals";
import { click, shows, useBrowser } from "../support/browser";
import { beamsheet, scratchFolder } from "../support/cli";
import { cellShows, goTo, open, saved, type } from "./grid";

const site = useBrowser();
const scratch = scratchFolder();

const SHEET = "workbook.book.getActiveSheet()";

test("a saved file holds only values, and opens with its formulas, options, widths and formats", async () => {
  const page = await site.workbench();
  await click(page, "Options", "tab");
  await page.getByLabel("Unrounded").check();
  await click(page, "Save options");
  await type(page, "A12", "=M2/3");
  await goTo(page, "A12");
  await page.locator("#format").selectOption("3 decimals");
  await page.evaluate(`void ${SHEET}.setColumnWidth(1, 140)`);
  const bytes = await saved(page, "Save as xlsx");
  const book = read(bytes, { cellStyles: true });
  const { Schedule, Formulas } = book.Sheets;
  expect([Schedule.Q2.v, Schedule.A12.w, Formulas.B2.w, Schedule["!cols"][1].width]).toEqual([
    "PASS",
    "26.667",
    "124.72",
    20,
  ]);
  expect(
    Object.values(book.Sheets)
      .flatMap(Object.values)
      .filter((cell) => cell.f),
  ).toEqual([]);
  expect(book.Workbook.Sheets.map(({ Hidden }) => Hidden)).toEqual([0, 0, 0, 1]);
  writeFileSync(scratch("saved.xlsx"), bytes);
  expect(beamsheet("check", scratch("saved.xlsx")).stdout).toMatch(/B2.*FAIL/);

  await open(page, scratch("saved.xlsx"));
  await shows(page, ".filters", "xumax=exact");
  await cellShows(page, "Q2", /PASS/);
  await type(page, "M2", "900");
  await cellShows(page, "Q2", /FAIL/);
  await cellShows(page, "A12", /^300$/);
  expect(
    await page.evaluate(
      `[${SHEET}.getColumnWidth(1), ${SHEET}.getRange("A12").getNumberFormat(), workbook.book.getNumSheets()]`,
    ),
  ).toEqual([140, "0.000", 3]);

  // Another program changes an input, types over a formula's value, and saves.
  Schedule.M2 = { t: "n", v: 900 };
  Schedule.A12 = { t: "n", v: 5 };
  writeFileSync(scratch("edited.xlsx"), write(book, { type: "buffer" }));
  await page.locator("#file").setInputFiles(scratch("edited.xlsx"));
  await shows(page, "#pane", "1 formula opens as its value");
  await Promise.all([page.waitForEvent("load"), click(page, "Replace")]);
  await page.getByRole("listbox", { name: "Beams" }).waitFor();
  await cellShows(page, "Q2", /FAIL/);
  await cellShows(page, "A12", /^5$/);

  book.Sheets._Beamsheet.A2 = { t: "s", v: "{" };
  writeFileSync(scratch("damaged.xlsx"), write(book, { type: "buffer" }));
  await page.locator("#file").setInputFiles(scratch("damaged.xlsx"));
  await shows(page, "#pane", "only its values open");
});

test("a status written as a value is saved as OLD once its inputs have changed", async () => {
  const page = await site.workbench();
  await click(page, "Output", "tab");
  await click(page, "Write check as values");
  await click(page, "Overwrite");
  await shows(page, ".notice", "plain values");
  await click(page, "Beams", "tab");
  await type(page, "M2", "140");
  await page.getByRole("button", { name: "Write again" }).waitFor();
  const { Schedule } = read(await saved(page, "Save as xlsx")).Sheets;
  expect([Schedule.Q2.v, Schedule.Q3.v]).toEqual(["OLD", "FAIL"]);
});
