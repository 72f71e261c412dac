import { readFileSync } from "node:fs";
import { expect } from "@jest/globals";
import { click } from "../support/browser";

export const cells = (address) =>
  `workbook.selection().then(({ sheet }) => workbook.resolve(sheet, "${address}")).then((area) => workbook.values(area))`;

export async function cellShows(page, address, wanted) {
  let value;
  for (let tries = 0; tries < 300 && !wanted.test(String(value)); tries++)
    [[[value]]] = await Promise.all([page.evaluate(cells(address)), page.waitForTimeout(100)]);
  expect(String(value)).toMatch(wanted);
}

/** As a user does, through the name box. */
export async function goTo(page, address) {
  const nameBox = page.locator('[data-u-comp="defined-name"] input');
  await nameBox.click();
  await nameBox.fill(address);
  await nameBox.press("Enter");
}

export async function type(page, address, text) {
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 20 });
  await page.keyboard.press("Enter");
}

export async function open(page, path) {
  await page.locator("#file").setInputFiles(path);
  await Promise.all([page.waitForEvent("load"), click(page, "Replace")]);
  await page.getByRole("listbox", { name: "Beams" }).waitFor();
}

export const saved = async (page, button) =>
  readFileSync(await (await Promise.all([page.waitForEvent("download"), click(page, button)]))[0].path());

/** Waits for a text among those that the test has collected in `drawn`. */
export async function isDrawn(page, text) {
  for (let tries = 0; tries < 100 && !(await page.evaluate("drawn")).includes(text); tries++)
    await page.waitForTimeout(100);
  expect(await page.evaluate("drawn")).toContain(text);
}
