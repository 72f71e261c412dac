import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import Papa from "papaparse";
import { axeViolations, click, useBrowser } from "../support/browser";
import { beamsheet, scratchFolder } from "../support/cli";
import { DETAIL_OPTIONS, gridOf, ODD_MARKS, SAMPLES, SIMPLE } from "../support/detailed";

const site = useBrowser();
const scratch = scratchFolder();

const FLOOR = `Mark,b,D,cover,fck,fy,Span,Support,Mu left,Mu mid,Mu right,Vu ends,Vu mid
B1,230,450,25,25,500,4.2,continuous,-65,45,-70,90,45
B2,230,450,25,25,500,4.6,continuous,-90,60,-95,105,50
B3,230,450,25,20,500,5.1,continuous,-115,70,-125,125,60
B4,230,600,25,25,500,5.4,continuous,-135,90,-155,145,70
B5,230,600,25,25,500,6.2,continuous,-185,125,-210,185,90
B6,300,600,25,25,500,6.4,continuous,-175,130,-205,175,85
B7,300,600,30,30,500,7.2,continuous,-275,195,-325,245,120`;

const AWKWARD = `Mark,b,D,bf,Df,cover,fck,fy,Span,Support,Bottom,Top,Stirrups,Mu left,Mu mid,Mu right,Vu ends,Tu,Exposure,Fire,Anchorage
Weak,230,450,,,25,25,500,5,continuous,2-12,3-16,2L-8@150,-60,90,-60,80,,,,
Tee,300,600,1500,120,30,25,500,7,simple,4-25,2-12,2L-8@150,,380,,200,,moderate,,
Hopeless,150,300,,,15,20,500,9,continuous,6-25,2-8,2L-6@400,-300,250,-320,400,30,severe,4,100
Typo,230,450,,,25,25,500,5,simple,three,2-12,2L-8@150,,60,,50,,,,
Idle,230,450,,,25,25,500,,,3-16,2-12,,,,,,,,,`;

/** The sheet as the command line writes it, at the width of A4's text. */
async function sheetOf(job, schedule, ...flags) {
  writeFileSync(scratch("beams.csv"), schedule);
  expect(beamsheet(job, scratch("beams.csv"), "--report", scratch("sheet.html"), ...flags).stderr).toBe("");
  const page = await site.newPage({ viewport: { width: 680, height: 1000 } });
  await page.setContent(readFileSync(scratch("sheet.html"), "utf8"));
  await page.emulateMedia({ media: "print" });
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  const pages = (await page.locator(".page").allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
  // Each printed page has its own title block, with its true number, and nothing is wider than the paper.
  expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12]/);
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(pages.length);
  pages.forEach((text, i) => expect(text).toContain(`Page ${i + 1} of ${pages.length}`));
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(680);
  return { page, pages };
}

test("seven continuous beams print on a summary, a page each and a page of symbols", async () => {
  const { page, pages } = await sheetOf("design", FLOOR, "--project", "Tower A", "--job", "J-204", "--revision", "C");
  expect(pages).toHaveLength(9);
  expect(pages[8]).toMatch(/Symbols.* d effective depth/);
  expect(pages[0]).toMatch(/B1 230 × 450 left \d-T\d+.* 2L-T8@\d+.*Designed by Checked by Approved by/);
  for (const [i, text] of pages.slice(1, 8).entries()) {
    expect(text).toContain(`Project Tower A Job number J-204 Revision C Subject Beam B${i + 1} Date`);
    expect(text).toMatch(
      /Inputs.*Elevation.*Clause.*Demand Limit Unit.*Not checked.*torsion \(Tu\).*Governing working/,
    );
  }
  // 26.5.1.5: the lesser of 0.75 d and 300 mm, in a beam 600 deep.
  expect(pages[5]).toMatch(/Links 26\.5\.1\.5 .{5,40} 300 mm ✓ Passes/);
  expect(await axeViolations(page)).toEqual([]);
});

test("a failing, a flanged, an unreadable and an unloaded beam are each told whole", async () => {
  const { page, pages } = await sheetOf("check", AWKWARD);
  const of = (mark) => pages.filter((text) => text.includes(`Subject Beam ${mark}`));
  expect(["Weak", "Tee", "Typo", "Idle"].map((mark) => of(mark).length)).toEqual([1, 1, 1, 1]);
  expect(of("Weak")[0]).toMatch(
    /Flexure 38\.1 .* mid, sagging 90 [\d.]+ kNm [\d.]+ ✗ Fails.*working: flexure \(mid, sagging\)/,
  );
  expect(of("Hopeless")[0]).toContain("FAIL");
  expect(pages[0]).toContain("300 × 600 flange 1500 × 120");
  expect(of("Typo")[0]).toMatch(/ERROR.*"three".*Nothing was checked/);
  expect(of("Idle")[0]).toMatch(/NO LOAD.*Capacity only/);
  for (const { Mark, Message } of beamsheet("check", scratch("beams.csv"), "--json").json())
    for (const sentence of Message.split(/(?<=\.) /)) expect(of(Mark).join(" ")).toContain(sentence);
  const starts = await page.locator(".summary tbody tr:first-child > :last-child").allInnerTexts();
  expect(starts.map((number) => /Subject Beam (\w+) Date/.exec(pages[Number(number) - 1])?.[1])).toEqual([
    "Weak",
    "Tee",
    "Hopeless",
    "Typo",
    "Idle",
  ]);
  expect(await axeViolations(page)).toEqual([]);
});

test("--full adds the working of every check, on numbered pages", async () => {
  const { pages } = await sheetOf("design", FLOOR, "--mark", "B5", "--full");
  expect(pages[1]).toContain("Governing working");
  expect(pages.slice(2).join(" ")).toMatch(/all the working.*Flexure.*Shear.*Deflection.*Bar spacing.*Design/);
});

test("a long summary and a long project name keep the page numbers true", async () => {
  const rows = Array.from({ length: 60 }, (_, i) => `TOWER-A-LEVEL-${i}-BEAM,230,450,,500,2-16`);
  const { pages } = await sheetOf(
    "check",
    ["Mark,b,D,fck,fy,Bottom", ...rows].join("\n"),
    "--project",
    "A long name ".repeat(20),
  );
  expect(pages[1]).toContain("Summary, continued");
});

test("the pane keeps the title block and the switch beside settings of format 1, and the worksheet follows them", async () => {
  const Beams = FLOOR.split("\n", 2).map((line) => line.split(","));
  const worksheet = async (settings, fill) => {
    const page = await site.addIn({ sheets: { Beams }, settings: { Beamsheet: settings } });
    await click(page, "Output", "tab");
    await fill(page);
    await click(page, "Put in a worksheet");
    let text = "";
    while (!page.isClosed() && !text.includes("Not checked"))
      text = await page.evaluate('excel.contents("Calculations")').then(JSON.stringify, () => "");
    return [text, String(await page.evaluate("excel.settings.Beamsheet"))];
  };
  const [brief, kept] = await worksheet('{"version":1,"options":{},"project":"Tower A"}', async (page) => {
    await page.getByLabel("Job number").fill("J-204");
    await page.getByLabel("Revision").fill("C");
  });
  expect(brief).toMatch(/Tower A.*J-204.*Revision","C".*230 × 450.*Not checked.*Governing working/);
  expect(brief).not.toContain("Slenderness ✓");
  const [full, last] = await worksheet(kept, (page) => page.getByLabel("Add all the working").check());
  expect(full).toMatch(/J-204.*Slenderness ✓/);
  expect(JSON.parse(last)).toEqual({
    version: 1,
    options: {},
    project: "Tower A",
    job: "J-204",
    revision: "C",
    full: true,
  });
});

test("a seismic beam's page gives its capacity shear, and a deep beam's figures stay on one line", async () => {
  const { page, pages } = await sheetOf(
    "check",
    `Mark,Size,cover,Bottom,Top,Stirrups,fck,fy,Span,Clear span,Support,Mu,Vu,Seismic,Vg
Frame,300x600,30,3-T20,4-T20,2L-T10@95,25,500,6,5.5,continuous,-220,160,yes,100
Wall,300x2000,30,4-T20,2-T16,2L-T10@200,25,500,3,2.6,simple,600,500,,`,
  );
  expect(pages).toHaveLength(4);
  expect(pages[0]).toContain("IS 13920:2016");
  const [MAs, MAh, VA] = /MAs = ([\d.]+) kNm; MAh = ([\d.]+) kNm;.*? VA = ([\d.]+) kN/
    .exec(pages[1])
    .slice(1)
    .map(Number);
  expect(VA).toBeCloseTo(100 + (1.4 * (MAs + MAh)) / 5.5, 1);
  expect(pages[2]).not.toContain("Sway:");
  expect(pages[3]).toMatch(/MAh hogging hinge moment/);
  // 250 × 300² / 1950, by 23.3.
  const limit = page.getByRole("cell", { name: "11538.46" });
  const lines = await limit.evaluate((cell) => {
    const range = cell.ownerDocument.createRange();
    range.selectNodeContents(cell);
    return range.getClientRects().length;
  });
  expect(lines).toBe(1);
});

test.each([
  ["cracks=check Exposure=moderate", []],
  ["cracks=0.1", []],
  ["deflection=calculate Permanent=0.7 bf=1200 Df=120", []],
  ["deflection=calculate Permanent=0.7 cracks=0.2 bf=1200 Df=120", ["--full"]],
])("the tall fractions of Annexes C and F stay on their pages: %s %j", async (options, flags) => {
  const { pages } = await sheetOf(
    "check",
    `Mark,Size,cover,Bottom,Top,Stirrups,fck,fy,Span,Support,Mu,Vu,Options
Short,300x500,30,4-T20,2-T12,2L-T8@200,25,500,7,simple,180,100,${options}
Long,300x400,30,3-T20,2-T12,2L-T8@200,25,500,8.5,simple,110,70,${options}`,
    ...flags,
  );
  expect(pages.join(" ")).toMatch(/Governing working: (crack width|deflection)/);
});

/** Labels that touch each other or leave their drawing, by the browser's own measure. */
const CROWDED = `[...document.querySelectorAll("svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
  const touch = (a, b) => a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
  const outside = (a) => a.left < frame.left || a.right > frame.right || a.top + 1 < frame.top || a.bottom > frame.bottom + 1;
  return labels.flatMap(([words, box], i) => [
    ...(outside(box) ? [words] : []),
    ...labels.slice(0, i).filter(([, other]) => touch(box, other)).map(([others]) => words + " on " + others),
  ]);
})`;

test("the report of details lists, draws and totals every beam, and no labels touch", async () => {
  const beams = [...SAMPLES, { ...SIMPLE, Mark: "B2" }, { ...SIMPLE, Mark: "HEAVY", Dead: 400 }];
  const flags = ["--options", DETAIL_OPTIONS, "--project", "Tower A"];
  const { page, pages } = await sheetOf("detail", Papa.unparse(gridOf(beams)), ...flags);
  expect(pages[0]).toMatch(/Tower A.*Not complete.*IS 2502 or SP 34 is not claimed.*Not detailed .*HEAVY FAIL No bars/);
  const [, number] = /B1, B2 230x450-\w 2 (\d+)/.exec(pages[0]) ?? [];
  expect(pages[Number(number) - 1]).toMatch(/B1, B2 230 x 450, M25, Fe500, cover 25\. Number to make: 2\..*Bending/);
  // A link of 180 by 400 with tails of 6φ takes 1252 mm.
  expect(pages[Number(number) - 1]).toMatch(/link 8 A 180 B 400 tail C 48 1275 .*26\.2\.2\.4/);
  expect(pages.join()).toMatch(/Drawing schedule.*Totals by diameter.*Cutting list/);
  expect(await page.evaluate(CROWDED)).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);
});

test("odd marks stay text in the report of details", async () => {
  const beams = ODD_MARKS.map((Mark, i) => ({ ...SIMPLE, Mark: Mark.slice(0, 300), Span: 4000 + 100 * i }));
  const { page, pages } = await sheetOf("detail", Papa.unparse(gridOf(beams)), "--options", DETAIL_OPTIONS);
  expect(pages[0]).toContain("</text><script>alert(1)</script>");
  expect(await page.locator("script").count()).toBe(0);
});

test("a report of details refuses too many beams", () => {
  const beams = Array.from({ length: 2001 }, (_, i) => ({ ...SIMPLE, Mark: `B${i}` }));
  writeFileSync(scratch("many.csv"), Papa.unparse(gridOf(beams)));
  const { stderr } = beamsheet(
    "detail",
    scratch("many.csv"),
    "--options",
    DETAIL_OPTIONS,
    "--report",
    scratch("many.html"),
  );
  expect(stderr).toContain("at most 2000 beams, and this has 2001");
});
