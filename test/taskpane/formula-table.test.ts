import { expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { axeViolations, click, shows, useBrowser } from "../support/browser";

const site = useBrowser();

// xu = 0.87 fy Ast / (0.36 fck b) is 109 mm for 500 mm² and 436 mm for 2000 mm², against xu,max = 192 mm.
test("a table of formulas is listed by row, with no schedule errors", async () => {
  const singly = (row, value) => ({ formula: `=BEAM.MU_SINGLY(A${row},B${row},C${row},D${row},E${row})`, value });
  const flanged = { formula: "=BEAM.MU_FLANGED(1200,120,A4,B4,C4,D4,E4)", value: 137.9 };
  const doubly = { formula: "=BEAM.XU_DOUBLY(A5,B5,50,C5,400,D5,E5)", value: 142 };
  const rows = [
    ["b", "d", "Ast", "fck", "fy", "Strength", "Axis"],
    [230, 400, 500, 20, 415, singly(2, 64.07)],
    [230, 400, 2000, 20, 415, singly(3, 101.5)],
    [230, 400, 1000, 20, 415, flanged],
    [230, 400, 1000, 20, 415, "", doubly],
  ];
  const page = await site.addIn({ sheets: { Sections: rows } });
  expect(await shows(page, "#beam-1", "singly · under-reinforced")).toContain("Strength = 64.07");
  await shows(page, "#beam-2", "singly · over-reinforced");
  await shows(page, "#beam-3", "singly flanged · under-reinforced");
  expect(await shows(page, "#beam-4", "doubly · under-reinforced")).toContain("Axis = 142");
  await click(page, /Row 3/, "option");
  await shows(page, "article", "BEAM.MU_SINGLY(230, 400, 2000, 20, 415)");
  await page.locator("article .steps").first().waitFor();
  expect(await page.locator(".pane").innerText()).not.toContain("ERROR");
  expect(await axeViolations(page)).toEqual([]);
  await page.evaluate("excel.type(2, 2, 500)");
  await shows(page, "#beam-2", "under-reinforced");
});

test("a formula's short range is extended", async () => {
  const check = { formula: '=BEAM.CHECK($A$1:$N$5, "cover=25")', value: "Mark" };
  const page = await site.addIn({
    sheets: { Beams: [[...SAMPLE_SCHEDULE[0], "", check], ...SAMPLE_SCHEDULE.slice(1)] },
  });
  await click(page, "Extend");
  await shows(page, ".notice", "down to row 9");
  expect(await page.evaluate("excel.read(0, 15).formula")).toBe('=BEAM.CHECK($A$1:$N$9, "cover=25")');
  expect(await page.getByRole("button", { name: "Extend" }).count()).toBe(0);
});

test("results written as values are flagged after an edit", async () => {
  const page = await site.addIn({ sheets: { Beams: SAMPLE_SCHEDULE } });
  await click(page, "Output", "tab");
  await click(page, /as values/);
  await shows(page, ".notice", "The results are in");
  await click(page, "Beams", "tab");
  await page.evaluate("excel.type(1, 12, 800)");
  await shows(page, ".notice", "out of date in row 2.");
  await click(page, "Write again");
  await shows(page, ".notice", "up to date");
  expect(await page.evaluate("excel.read(1, 16).value")).toBe("FAIL");
});
