import { expect, test } from "@jest/globals";
import { axeViolations, click, shows, useBrowser } from "../support/browser";
import { builtMetadata } from "../support/built";
import { designEnvelopes } from "../support/schedules";

const site = useBrowser();

test("an export goes from opened to designed on one card, which chooses nothing itself", async () => {
  const page = await site.addIn({ sheets: designEnvelopes() });
  await shows(page, ".card", "2 questions");
  expect(await page.locator('.card [aria-pressed="true"]').count()).toBe(0);
  expect(await page.getByRole("button", { name: "Design the beams" }).isDisabled()).toBe(true);
  await click(page, "Fe500");
  await page.getByLabel("Cover to the links, mm: type a value").fill("35");
  expect(await axeViolations(page)).toEqual([]);

  await click(page, "Options", "tab");
  await page.getByLabel("Take shear at d").check();
  await click(page, "Beams", "tab");
  await click(page, "Design the beams");
  await shows(page, ".beam-row", "PASS");
  await page.locator(".card").waitFor({ state: "detached" });

  await click(page, "Options", "tab");
  expect(await page.getByLabel("As text").inputValue()).toBe("cover=35 fy=Fe500 critical=d");
  await click(page, "Discard");
  await page.getByText("Not saved yet").waitFor({ state: "detached" });
  expect(await page.getByLabel("As text").inputValue()).toBe("cover=35 fy=Fe500");
});

test("a doubtful column offers its meaning before Ignore, and its moment then counts", async () => {
  const beams = [
    ["Mark", "Size", "fck", "fy", "cover", "Bottom", "Top", "Vu", "Gravity moment"],
    ["B1", "300x600", 25, 500, 25, "4-T20", "3-T12", 0, 900],
  ];
  const page = await site.addIn({ sheets: { Beams: beams } });
  await shows(page, ".card", "Gravity moment");
  expect(await page.locator(".choices button").allInnerTexts()).toEqual(["Moment Mu", "Ignore"]);
  await click(page, "Moment Mu");
  await click(page, "Check the beams");
  await shows(page, ".beam-row", "FAIL");
});

test("the help has every function under a job, and finds one by its words", async () => {
  const page = await site.newPage({ viewport: { width: 320, height: 700 } });
  await page.goto(`${site.url()}help.html`);
  const names = () => page.locator("section section h3:visible").allInnerTexts();
  expect((await names()).sort()).toEqual(
    builtMetadata()
      .functions.map(({ id }) => id)
      .sort(),
  );
  await page.getByLabel("Find a function").fill("development length");
  expect(await names()).toEqual(["DEV_LENGTH"]);
  expect(await page.locator("h2:visible").count()).toBe(1);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByLabel("Find a function").fill("xyzzy");
  await shows(page, '[role="status"]', "No functions found");
});
