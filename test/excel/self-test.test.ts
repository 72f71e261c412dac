import { expect, test } from "@jest/globals";
import { KNOWN } from "../../src/excel/known-values";
import { axeViolations, click, shows, useBrowser } from "../support/browser";
import { builtMetadata, metadataWith } from "../support/built";
import { elementForces, gridOf } from "../support/schedules";

const site = useBrowser();
const open = (files = {}, sheets: object = { Sheet1: [] }) =>
  site.addIn({ sheets, calculates: true, excelApi: "1.20" }, { files });
const sheetNames = (page) => page.evaluate("excel.sheets.map(({ name }) => name)");

async function report(page) {
  await click(page, "Test this Excel");
  return (await page.getByLabel("The report").inputValue()).split("\n").slice(0, -1);
}

test("it has a formula for every function", () => {
  const tried = Object.keys(KNOWN).map((formula) => formula.split("(")[0]);
  expect(tried.sort()).toEqual(
    builtMetadata()
      .functions.map(({ id }) => id)
      .sort(),
  );
});

test("it passes on an empty sheet, names the Excel, and leaves no trace", async () => {
  const page = await open();
  expect(await report(page)).toEqual([
    expect.stringMatching(/^Beamsheet [\d.]+: passed$/),
    expect.stringMatching(/^Excel 16\.0\S* on PC, ExcelApi 1\.20, en-US$/),
    expect.stringMatching(/^All \d+ functions/),
  ]);
  await shows(page, ".self-test", "Beamsheet works in this Excel.");
  expect(await page.evaluate("[excel.sheets.length, excel.contents(), excel.settings]")).toEqual([1, [], {}]);
  expect(await axeViolations(page)).toEqual([]);
});

test("beside a user's tables it is under Options, and keeps a sheet that has its name", async () => {
  const page = await open({}, { Forces: elementForces(), "Beamsheet test": gridOf("plain.csv") });
  await click(page, "Options", "tab");
  expect((await report(page))[0]).toMatch(/passed$/);
  expect(await sheetNames(page)).toEqual(["Forces", "Beamsheet test"]);
  expect(await page.evaluate('excel.contents("Beamsheet test")')).toEqual(gridOf("plain.csv"));
});

test.each([
  ["DESIGN", "scalar", "DESIGN gives #VALUE!, not B1, PASS, 3-T16"],
  ["AREA", "matrix", "AREA gives #VALUE!, not 1658.76"],
])("it fails when the result of %s is declared %s", async (name, shape, fault) => {
  const page = await open({ "functions.json": metadataWith(name, shape) });
  expect(await report(page)).toEqual([expect.stringMatching(/FAILED$/), expect.any(String), fault]);
  await shows(page, ".self-test", "Do not rely");
  expect(await sheetNames(page)).toEqual(["Sheet1"]);
});

test.each([
  ["excel.manual = true", /^After an edit .*CHECK has no row B1, FAIL/],
  ["excel.deafRows = [2]", /^Excel did not keep what was written in AA3/],
  ['CustomFunctions.associate("TAU_C", () => 0.69)', /^TAU_C gives 0.69, not 0.68$/],
])("it fails where %s, and removes its sheet", async (trouble, fault) => {
  const page = await open();
  await page.evaluate(trouble);
  expect(await report(page)).toEqual([
    expect.stringMatching(/FAILED$/),
    expect.any(String),
    expect.stringMatching(fault),
  ]);
  expect(await sheetNames(page)).toEqual(["Sheet1"]);
});

test("while a formula is busy it waits, and Cancel removes its sheet and gives no report", async () => {
  const page = await open();
  await page.evaluate("excel.calculate = () => new Promise(() => (window.asked = true)), 0");
  await click(page, "Test this Excel");
  await page.waitForFunction("window.asked");
  await click(page, "Cancel");
  await page.waitForFunction("excel.sheets.length === 1");
  expect(await page.getByLabel("The report").count()).toBe(0);
});

test("the workbench does not offer it", async () => {
  const page = await site.workbench();
  await click(page, "Options", "tab");
  await page.getByLabel("As text").waitFor();
  expect(await page.getByText("Test this Excel").count()).toBe(0);
});
