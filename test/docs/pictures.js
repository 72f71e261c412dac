// Follows docs/tutorial.md in the built workbench, and writes its pictures and the README's. Run by `npm run pictures`.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { chromium } = require("playwright-core");
const { root, startServer } = require("../support/built");
const findBrowser = require("../support/find-browser");

const WINDOW = { width: 1400, height: 800 };
const README_WINDOW = { width: 1500, height: 1000 };
/** The formula bar and the first few rows. */
const GRID_HEIGHT = 210;
/** A4 at 96 pixels an inch. */
const PAPER = { width: 794, height: 1123 };

// What the reader types comes from the tutorial itself, so the two cannot differ.
const tutorial = readFileSync(join(root, "docs", "tutorial.md"), "utf8");
const [FORMULA] = /=BEAM\.MU_SINGLY.*/.exec(tutorial);
const SCHEDULE = tutorial.match(/^\| (?:Mark|B\d) \|.*/gm).map((row) => row.slice(2, -2).split(" | "));

const click = (page, name, role = "button") => page.getByRole(role, { name }).first().click();
const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();

/** The grid is a canvas, so no element tells when it has been drawn. */
async function picture(page, name, clip) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: join(root, "docs", `${name}.png`), clip });
}

/** The top of an element, down to `height` pixels. */
async function topOf(page, selector, height = Infinity) {
  const box = await page.locator(selector).first().boundingBox();
  return { ...box, height: Math.min(box.height, height) };
}

async function goTo(page, address) {
  const nameBox = page.locator('[data-u-comp="defined-name"] input');
  await nameBox.click();
  await nameBox.fill(address);
  await nameBox.press("Enter");
}

async function typeRow(page, address, cells) {
  await goTo(page, address);
  for (const [i, text] of cells.entries()) {
    await page.keyboard.type(text, { delay: 40 });
    await page.keyboard.press(i < cells.length - 1 ? "Tab" : "Enter", { delay: 100 });
  }
}

async function addSheet(page) {
  await page.locator('[data-u-comp="sheet-bar-append-button"]').first().click();
  await shows(page, "#pane", "This sheet is empty");
}

/** Puts the drawing just under the beam's title. */
async function scrollToBars(page) {
  await page.locator(".bending").waitFor();
  await page.locator(".pane").evaluate((pane) => {
    const top = (selector) => pane.querySelector(selector).getBoundingClientRect().top;
    pane.scrollBy(0, top("details:has(.bending)") - top(".pinned") - 72);
  });
}

async function sample(page) {
  await page.setViewportSize(README_WINDOW);
  await page.getByText("Continuous", { exact: true }).click();
  await shows(page, ".beam-row", "Line A");
  // Under the schedule, so that both are in view.
  await typeRow(page, "A6", ['=BEAM.BBS(A1:L3, "prefer=site")']);
  const area = { row: 5, column: 0, rows: 11, columns: 16 };
  const look = { area, boldRows: [5], twoDecimals: [11, 12], widths: [6, 6, 8, 9, 10, 13, 6, 9, 13, 8, 8, 8, 7, 6, 6] };
  await page.evaluate(`workbook.write("line", [], ${JSON.stringify(look)})`);
  await goTo(page, "A2");
  await click(page, /B11/, "option");
  await scrollToBars(page);
  await picture(page, "workbench");
  await page.setViewportSize(WINDOW);
}

async function oneFormula(page) {
  await addSheet(page);
  await typeRow(page, "A1", [FORMULA]);
  await goTo(page, "A1");
  await shows(page, "#pane", "under-reinforced");
  await picture(page, "tutorial-formula", await topOf(page, "#pane"));
}

async function schedule(page) {
  await addSheet(page);
  for (const [i, cells] of SCHEDULE.entries()) await typeRow(page, `A${i + 1}`, cells);
  await shows(page, ".card", "3 questions");
  for (const answer of [/^25$/, "M25", "Fe500"]) await click(page, answer);
  await picture(page, "tutorial-missing", await topOf(page, ".card"));
  await click(page, "Check the beams");
  await shows(page, ".beam-row", "FAIL");
}

async function check(page) {
  await click(page, "Output", "tab");
  await click(page, "Insert CHECK formula");
  await shows(page, "#pane", "K1");
  // Scrolls the results into view.
  await goTo(page, "Q1");
  await goTo(page, "K1");
  await picture(page, "tutorial-check", await topOf(page, "#grid", GRID_HEIGHT));
}

async function mend(page) {
  await click(page, "Beams", "tab");
  await click(page, /B2/, "option");
  await shows(page, "#pane", "97.48 kNm");
  await picture(page, "tutorial-mend", await topOf(page, "#pane"));
  await click(page, /^Apply: .*bars/);
  await shows(page, "#beam-title", "PASS");
}

async function design(page) {
  await click(page, "Output", "tab");
  await click(page, "Write design as values");
  await shows(page, "#pane", "3 PASS");
  await picture(page, "tutorial-design", await topOf(page, "#grid", GRID_HEIGHT));
}

async function print(page) {
  await click(page, "Output", "tab");
  await page.getByLabel("Project").fill("Tutorial");
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download to print")]);
  const paper = await page.context().browser().newPage({ viewport: PAPER });
  await paper.setContent(readFileSync(await download.path(), "utf8"));
  await paper.emulateMedia({ media: "print" });
  const sheet = paper.locator(".page", { has: paper.locator("h2", { hasText: "B2" }) });
  await paper.addStyleTag({ content: ".page { margin-block: 40px }" });
  const { y, height } = await sheet.boundingBox();
  const clip = { x: 0, y: y - 20, width: PAPER.width, height: height + 40 };
  await paper.screenshot({ path: join(root, "docs", "tutorial-page.png"), fullPage: true, clip });
}

async function bars(page) {
  await click(page, "Beams", "tab");
  await click(page, /B2/, "option");
  await page.getByText("Bars as built").click();
  await page.getByLabel("Support width, mm").fill("300");
  await click(page, "Use it");
  await click(page, "Dismiss");
  await scrollToBars(page);
  await picture(page, "tutorial-bars", await topOf(page, "#pane"));
}

async function main() {
  findBrowser();
  const browser = await chromium.launch({ executablePath: process.env.BEAMSHEET_BROWSER });
  const server = await startServer();
  const page = await browser.newPage({ viewport: WINDOW, colorScheme: "light" });
  try {
    await page.goto(server.url);
    for (const step of [sample, oneFormula, schedule, check, mend, design, print, bars]) await step(page);
  } finally {
    server.stop();
    await browser.close();
  }
}

main();
