import { expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { axeViolations, click, shows, useBrowser } from "../support/browser";
import { tableOf } from "../support/schedules";

const site = useBrowser();

test("a beam shows its elevation and a labelled bar for each check, and its name stays in view", async () => {
  const page = await site.addIn({ sheets: { Beams: SAMPLE_SCHEDULE } }, { viewport: { width: 320, height: 500 } });
  await click(page, /B6/, "option");
  await page.getByRole("img", { name: /Elevation of the beam, simply supported/ }).waitFor();
  await shows(page, "summary", /Flexure.*xu,max: [\d.]+\smm \/ [\d.]+\smm\s=\s1\.71/);
  expect(await axeViolations(page)).toEqual([]);
  await page.locator("summary").last().scrollIntoViewIfNeeded();
  const [tabs, title] = [await page.locator(".pinned").boundingBox(), await page.locator("#beam-title").boundingBox()];
  expect(Math.abs(title.y - tabs.y - tabs.height)).toBeLessThan(1);
});

test("a failed design takes its suggested size with one click", async () => {
  const Beams = tableOf({ Mark: "B1", Size: "200x300", cover: 25, fck: 20, fy: 415, Mu: 900, Vu: 500 });
  const page = await site.addIn({ sheets: { Beams } });
  await click(page, /B1/, "option");
  const [, b, D] = /A section of (\d+) x (\d+)/.exec(await shows(page, ".verdict", "would work"));
  await click(page, "Apply: size");
  await shows(page, "#beam-title", /B1.*PASS/);
  expect(await page.evaluate("excel.read(1, 1).value")).toBe(`${b}x${D}`);
});

test("a beam that fails on span/depth is offered the calculation", async () => {
  const headings = ["Mark", "Size", "cover", "Bottom", "Top", "fck", "fy", "Span", "Support", "Mu"];
  const page = await site.addIn({
    sheets: { Beams: [headings, ["B1", "230x300", 25, "3-T16", "2-T12", 25, 500, 6, "simple", 55]] },
  });
  await page.locator(".beam-row").first().click();
  await page.getByLabel("Share of the load that lasts").fill("0.6");
  await page.getByRole("button", { name: "Calculate the deflection" }).click();
  await shows(page, "article", "Mu/1.5");
});
