import { expect, test } from "@jest/globals";
import { axeViolations, click, shows, unfold, useBrowser } from "../support/browser";

const site = useBrowser();

const BEAMS = `Mark,Size,cover,Bottom,Top,Stirrups,Side,fck,fy,Span,Clear span,Support,Mu,Vu,Seismic
Frame,300x600,30,2-T16,4-T20,2L-T8@150,,M25,Fe500,6,5.5,continuous,-220,160,yes
Wall,300x2000,30,4-T20,2-T16,2L-T10@200,12-T12,M25,Fe500,3,2.6,simple,600,500,
Slim,300x400,25,3-T20,2-T12,2L-T8@200,,M25,Fe500,8.5,,simple,110,70,`
  .split("\n")
  .map((line) => line.split(","));

async function paneOn(mark) {
  const page = await site.addIn({ sheets: { Beams: BEAMS } });
  await click(page, new RegExp(mark), "option");
  await shows(page, "#beam-title", mark);
  return page;
}

test("a seismic beam has a paragraph for each check that fails, and lists what IS 13920 leaves unchecked", async () => {
  const page = await paneOn("Frame");
  const failures = await page.locator(".verdict p", { hasText: "✗" }).allInnerTexts();
  expect(failures.map((text) => text.split(".")[0])).toEqual(["✗ Shear", "✗ Ductile section", "✗ Ductile links"]);
  await unfold(page, "Not checked");
  await shows(page, "details li", /joints.*7\.6/);
  expect(await shows(page, "summary", "Deep beam")).toContain("not deep");
  expect(await page.locator("article").innerText()).not.toContain("hanger");
});

test("a deep beam shows no chart or route that overstates its capacity", async () => {
  const page = await paneOn("Wall");
  // z = 0.2 (1.15 × 2600 + 2 × 2000) = 1398 mm, and 435 × 1256.6 × 1398 = 764.2 kNm.
  await shows(page, ".glance", "Capacity 764.2 kNm as a deep beam");
  expect(await page.locator("summary", { hasText: /Strain|chart|routes/ }).count()).toBe(0);
});

test("a beam that fails span/depth is offered Annex C, which needs the lasting share", async () => {
  const page = await paneOn("Slim");
  const calculate = page.getByRole("button", { name: "Calculate the deflection" });
  expect(await calculate.isDisabled()).toBe(true);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByLabel("Share of the load").fill("0.6");
  await calculate.click();
  await shows(page, "summary", /Deflection.*a,(total|late)/);
  await shows(page, ".filters", "Permanent=0.6");
  expect(await calculate.count()).toBe(0);
});

test.each([
  // 100 + 1.4 (300 + 200) / 5 at the left, and 100 + 1.4 (150 + 400) / 5 at the right.
  ["VU_SWAY(100, 5, 150, 300, 200, 400)", /^240 \(left end\)\s254 \(right end\)$/],
  [
    'DEFLECTION(160, 8, "simple", 300, 600, 550, 1383, 20, 0.5)',
    /^[\d.]+ \(short-term\)\s[\d.]+ \(shrinkage\)\s[\d.]+ \(creep\)\s[\d.]+ \(total\)$/,
  ],
])("names each cell of %s", async (call, cells) => {
  const page = await site.addIn({ sheets: { Sheet1: [[{ formula: `=BEAM.${call}`, value: 1 }]] } });
  expect(await page.locator(".formula-value").innerText()).toMatch(cells);
});
