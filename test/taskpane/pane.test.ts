import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { axeViolations, click, shows, unfold, useBrowser } from "../support/browser";
import { designEnvelopes, EIGHT_VERDICTS, elementForces, gridOf } from "../support/schedules";

const site = useBrowser();
const plain = gridOf("plain.csv");
const sample = (options = {}) => site.addIn({ sheets: { Beams: SAMPLE_SCHEDULE } }, options);
const marks = (page) => page.locator(".beam-row .mark").allInnerTexts();

/** Opens every fold of the selected beam. */
async function unfoldAll(page) {
  await page.locator("summary").first().waitFor();
  for (const summary of await page.locator("details:not([open]) > summary").elementHandles()) await summary.click();
}

describe("the schedule", () => {
  test("shows the eight verdicts, following the selection in the sheet", async () => {
    const page = await site.addIn({ sheets: { Beams: plain } });
    await page.getByRole("listbox").waitFor();
    for (const [i, [mark, status, sectionClass, capacity]] of EIGHT_VERDICTS.entries()) {
      await page.evaluate(`excel.select(${i + 1}, 3)`);
      expect(await shows(page, "#beam-title", mark)).toContain(status);
      expect(await shows(page, '[role="option"][aria-selected="true"]', mark)).toContain(sectionClass);
      await shows(page, "article", `Capacity ${Number(capacity)} kNm`);
    }
  });

  test("filters by status, searches and sorts, and follows an edit", async () => {
    const page = await sample();
    await click(page, /3 FAIL/);
    expect(await marks(page)).toEqual(["B2", "B5", "B6"]);
    await click(page, "Sort by utilisation");
    expect(await marks(page)).toEqual(["B6", "B5", "B2"]);
    await page.getByRole("searchbox").fill("b5");
    expect(await marks(page)).toEqual(["B5"]);
    await page.evaluate("excel.type(5, 13, 40)");
    await shows(page, ".pane", "No beam matches");
  });

  test("works from the keyboard, and selects in the sheet", async () => {
    const page = await sample();
    await page.getByRole("listbox").focus();
    for (const key of ["End", "ArrowUp"]) await page.keyboard.press(key);
    await page.waitForFunction("excel.selected?.join() === '7,0,1,14'");
    await shows(page, "#beam-title", "C1");
    for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await shows(page, ".steps", "hogging: tension at the top");
    await page.getByRole("tab", { name: "Beams" }).focus();
    await page.keyboard.press("ArrowLeft");
    expect(await page.locator(":focus").innerText()).toBe("Output");
    await page.getByLabel("Project").waitFor();
  });

  test("finds the one around the selection, of several on a sheet", async () => {
    const second = [
      ["FIRST FLOOR"],
      ["Beam", "Size", "d", "Ast", "fck", "fy", "Mu"],
      ["F1", "300x600", 550, "4-T20", 20, 415, 100],
    ];
    const page = await site.addIn({
      sheets: { Beams: [[], ...[...plain.slice(0, 3), [], ...second].map((row) => ["", ...row])] },
    });
    await page.getByRole("listbox").waitFor();
    expect(await marks(page)).toEqual(["B1", "B2"]);
    await page.evaluate("excel.select(7, 2)");
    expect(await shows(page, "#beam-title", "F1")).toContain("PASS");
  });

  test("50,000 rows: progress, cancelling, requests under 5 MB, and a list that draws only what is in sight", async () => {
    const page = await sample();
    await page.getByRole("listbox").waitFor();
    await page.evaluate(`{
      const [, row] = excel.contents();
      for (let i = 9; i <= 50000; i++) row.forEach((value, j) => excel.active.cells.set(i + "," + j, { value: j ? value : "M" + i }));
      new MutationObserver((_, observer) => {
        if (!document.querySelector("progress")) return;
        observer.disconnect();
        document.querySelector(".progress button").click();
      }).observe(document.body, { childList: true, subtree: true });
      excel.emit(10, { worksheetId: excel.active.id, address: "10:50001", changeType: "RowInserted" });
    }`);
    await shows(page, ".notice", "Stopped");
    expect(await marks(page)).toEqual([]);
    await click(page, "Read again");
    await shows(page, ".counts", "49996");
    await page.getByRole("listbox").evaluate((list) => (list.scrollTop = list.scrollHeight));
    await shows(page, ".mark", "M50000");
    expect((await marks(page)).length).toBeLessThan(20);
    expect(await page.evaluate("excel.largestRequest")).toBeLessThan(5e6);
  });

  test("checks the steel that is given, also beside a DESIGN formula", async () => {
    const formula = { formula: '=BEAM.DESIGN(A1:L2, "cover=25")', value: "Mark" };
    const page = await site.addIn({ sheets: { Beams: [[...plain[0], "", formula, "Status"], plain[4]] } });
    await shows(page, ".filters", "cover=25");
    expect(await shows(page, ".beam-row", "B4")).toContain("FAIL");
  });

  test("shows how columns were read, and takes a correction", async () => {
    const page = await site.addIn({ sheets: { Beams: [plain[0].with(11, "Gravity moment"), plain[1]] } });
    await shows(page, ".beam-row", "ERROR");
    await click(page, "Columns", "tab");
    await shows(page, ".doubtful", "looks like a load");
    await page.getByLabel("L: Gravity moment").selectOption("Mu");
    await click(page, "Beams", "tab");
    expect(await shows(page, ".beam-row", "PASS")).toContain("0.91");
  });

  test("takes a correction to a force table's column", async () => {
    const forces = elementForces();
    const page = await site.addIn({ sheets: { Forces: forces.with(1, forces[1].with(12, "Mz")) } });
    await shows(page, ".beam-row", "looks like a load");
    await click(page, "Columns", "tab");
    await shows(page, ".doubtful", "Mz");
    expect(await axeViolations(page)).toEqual([]);
    await page.getByLabel("Mz").selectOption("Mu");
    await shows(page, ".reading:last-child", "read as Mu, in kN-m");
  });

  test("sees figures with no heading beside the last load", async () => {
    const page = await site.addIn({
      sheets: {
        Beams: [
          ["Mark", "b", "d_eff", "Ast", "fck", "fy", "Mu", ""],
          ["B1", 300, 550, "4-T20", 20, 415, 100, 400],
        ],
      },
    });
    expect(await shows(page, ".beam-row", "ERROR")).toContain("no heading");
  });

  test("designs an ETABS export unasked, across its sheets, and writes the design to a new one", async () => {
    const sheets = designEnvelopes();
    // 900 kN on B8's 300 x 600 is over 5 N/mm², and Table 20 allows 3.1 in M25.
    sheets.Shear = sheets.Shear.map((row) => (row[1] === "B8" ? row.with(6, 900) : row));
    const page = await site.addIn({ sheets });
    await shows(page, ".beam-row", "fy is missing");
    await click(page, "Options", "tab");
    await page.getByRole("textbox", { name: "Steel" }).fill("Fe500");
    await page.getByRole("textbox", { name: "Cover" }).fill("30");
    await click(page, "Save options");
    await shows(page, ".notice", "Saved");
    await click(page, "Output", "tab");
    await click(page, "Write design as values");
    await shows(page, ".notice", '"Design"');
    expect(await page.evaluate('excel.contents("Design").map((row) => row.slice(0, 3).join())')).toEqual([
      "Mark,Status,Story",
      "B7,PASS,L3",
      "B8,FAIL,L3",
    ]);
    expect(await page.evaluate('excel.contents("Design")[2].join()')).toContain("exceeds τc,max");
  });

  test("lets the user choose the combinations", async () => {
    const page = await site.addIn({ sheets: { Forces: elementForces() } });
    await click(page, "Options", "tab");
    await page.getByLabel("As text").fill("size=300x600 fck=25 fy=500 cover=25");
    await page.getByLabel("ULS 1").uncheck();
    await click(page, "Save options");
    await shows(page, ".notice", "Saved");
    await click(page, "Beams", "tab");
    await click(page, /L1\/B1/, "option");
    await shows(page, ".provided", /^Mid: bottom \d-T\d\d.*links 2L/);
    await unfold(page, "Inputs");
    await shows(page, ".steps", "hogging 112 kNm");
  });
});

describe("the beam", () => {
  test("has typeset steps, drawings to scale, a chart and the other routes", async () => {
    const page = await site.addIn({ sheets: { Beams: plain } });
    await click(page, /B3/, "option");
    await unfoldAll(page);
    expect(await page.locator(".step", { hasText: "G-1.2" }).locator("math mfrac").count()).toBeGreaterThan(0);
    const outline = await page.locator(".concrete").boundingBox();
    expect(outline.width / outline.height).toBeCloseTo(350 / 660, 1);
    expect(await page.locator("circle.steel").count()).toBe(10);
    expect(await page.locator(".chart").innerText()).toMatch(/This beam: 545\.08 kNm[^]*Demand: 500 kNm[^]*Limit/);
    // Lesson 9, problem 4.2 has 528.79 by superposition and 4.21 b d² = 530.5 by SP 16, both from rounded figures.
    expect(await page.locator("table").innerText()).toMatch(
      /Equilibrium\s+545\.08[^]*Superposition\s+5(29|30)\.[^]*SP 16\s+53[01]\./,
    );
  });

  test("is drawn inverted when it hogs, and with a triangle in working stress", async () => {
    const page = await site.addIn({
      sheets: {
        Beams: [
          [...plain[0], "Options"],
          [...plain[8], "method=wsm"],
        ],
      },
    });
    await click(page, /B8/, "option");
    await page.getByRole("img", { name: /triangular stress block, at the bottom/ }).waitFor();
    const corners = (await page.locator(".stress-block").getAttribute("points"))
      .split(" ")
      .map((pair) => pair.split(",").map(Number));
    const [edge, middle, axis] = [corners[1], corners[8], corners[15]];
    expect(edge[1]).toBeGreaterThan(axis[1]);
    expect(middle[0]).toBeCloseTo((edge[0] + axis[0]) / 2, 0);
  });

  test("that fails is put right with one click, but a formula is not overwritten unasked", async () => {
    const page = await site.addIn({
      sheets: { Beams: SAMPLE_SCHEDULE.with(5, SAMPLE_SCHEDULE[5].with(7, { formula: "=Z1", value: "2L-T8@250" })) },
    });
    await click(page, /B2/, "option");
    await click(page, "Apply: bars");
    await shows(page, "#beam-title", /B2.*PASS/);
    expect(await page.evaluate("excel.read(2, 5).value")).toBe("4-T20+1-T16");
    await click(page, /B5/, "option");
    await click(page, "Apply: links");
    await shows(page, "dialog", "H6 holds a formula");
    await page.keyboard.press("Escape");
    expect(await page.evaluate("excel.read(5, 7).formula")).toBe("=Z1");
  });
});

test("a formula's cell shows its trace with references resolved, or its error", async () => {
  const formulas = [
    '=ROUND(BEAM.MU_FLANGED($A$1, \'My data\'!A1, 240, B1-50, C1&"-T20", "M15", 250, , , ""), 1)',
    '=BEAM.MU_SINGLY(A1, Z9, BEAM.AREA("4-T20"), 20, 415)',
    "=BEAM.AST_MIN(VLOOKUP(1,A1:B1,2), 500, 415)",
  ];
  const page = await site.addIn({
    sheets: { Sheet1: [[740, 450, 5], formulas.map((formula) => ({ formula, value: 1 }))], "My data": [[80]] },
  });
  await shows(page, "main", "BEAM formulas");
  await page.evaluate("excel.select(1, 0)");
  expect(await shows(page, "article", "= 124.72")).toMatch(
    /BEAM\.MU_FLANGED\(740, 80, 240, 400, "5-T20", "M15", 250[^]*G-2\.3/,
  );
  await page.evaluate("excel.select(1, 1)");
  await shows(page, "article .notice", "d is blank");
  await page.evaluate("excel.select(1, 2)");
  await shows(page, "article .notice", "cannot work out VLOOKUP()");
});

test.each([
  ["light", {}],
  ["dark", {}],
  ["light", { forcedColors: "active" }],
])("every view is accessible, fits 320 px and keeps text as text: %s %j", async (theme, options) => {
  const rows = SAMPLE_SCHEDULE.map((row, i) =>
    i === 0 ? [...row, "<b>Note</b>", "Tu"] : [...(i === 2 ? row.with(0, "<b>B1</b>") : row), "", 8],
  );
  const page = await site.addIn({ sheets: { Beams: rows, Empty: [] }, theme }, options);
  const inspect = async () => {
    expect(await axeViolations(page)).toEqual([]);
    expect(
      await page.locator(".pane").evaluate((pane) => [pane.scrollWidth, pane.querySelectorAll("b").length]),
    ).toEqual([320, 0]);
  };
  await click(page, /<b>B1<\/b>/, "option");
  expect(await page.evaluate("document.documentElement.dataset.theme")).toBe(theme);
  await unfoldAll(page);
  await inspect();
  for (const [tab, text] of [
    ["Columns", "<b>Note</b>"],
    ["Options", "Save options"],
    ["Output", "Only <b>B1</b>"],
  ]) {
    await click(page, tab, "tab");
    await shows(page, "#tab-panel", text);
    await inspect();
  }
  await page.evaluate('excel.select(0, 0, "Empty")');
  await page.locator(".welcome").waitFor();
  await inspect();
});

test("the calculation sheet is one file that prints on A4, for one beam or all", async () => {
  const page = await sample();
  await click(page, /B4/, "option");
  await click(page, "Output", "tab");
  await page.getByLabel("Project").fill("<b>Tower A</b>");
  const download = async () =>
    (await Promise.all([page.waitForEvent("download"), click(page, "Download to print")]))[0].path();
  // A4, less margins of 18 and 12 mm.
  const sheet = await site.newPage({ viewport: { width: 680, height: 900 } });
  for (const [extent, beams] of [
    ["All 8 beams", 8],
    ["Only B4", 1],
  ] as const) {
    await page.getByRole("combobox", { name: "Beams" }).selectOption({ label: extent });
    await sheet.setContent(readFileSync(await download(), "utf8"));
    expect([await sheet.locator(".summary tbody").count(), await sheet.locator(".drawings").count()]).toEqual([
      beams,
      beams,
    ]);
  }
  expect(await sheet.locator("body").innerText()).toMatch(
    /<b>Tower A<\/b>[^]*Beamsheet \d+\.\d+\.\d+[^]*Checked by[^]*Inputs and assumptions[^]*Flexure/,
  );
  expect(await axeViolations(sheet)).toEqual([]);
  await sheet.emulateMedia({ media: "print" });
  expect(await sheet.evaluate("document.documentElement.scrollWidth")).toBe(680);
  expect((await sheet.pdf({ preferCSSPageSize: true })).toString("latin1")).toMatch(
    /MediaBox \[0 0 59[45][.\d]* 84[12]/,
  );
});
