import { expect, test } from "@jest/globals";
import { click, shows, useBrowser } from "../support/browser";

const site = useBrowser();

test("the form has a box for each further field, and writes its option word", async () => {
  const beams = [
    ["Mark", "Size", "fck", "fy", "cover", "Bottom", "Top", "Mu"],
    ["B1", "300x600", 25, 500, 25, "4-T20", "3-T12", 200],
  ];
  const page = await site.addIn({ sheets: { Beams: beams } });
  await shows(page, ".beam-row", "PASS");
  await click(page, "Options", "tab");
  await page.getByText("More inputs").click();
  await page.getByLabel("Clear span").fill("4.2");
  await page.getByLabel("Clear span").blur();
  await page.getByLabel("A positive moment is").selectOption("hogging");
  expect(await page.getByLabel("As text").inputValue()).toBe("clear_span=4.2 sign=hogging");
});
