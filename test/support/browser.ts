import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "@jest/globals";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { startServer, root } from "./built";

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const officeJsFolder = join(root, "node_modules", "@microsoft", "office-js", "dist");
const standIn = ["excel-host.js", "excel-calculator.js", "excel-stand-in.js"]
  .map((name) => readFileSync(join(__dirname, name), "utf8"))
  .join("\n");

type Options = BrowserContextOptions & { files?: Record<string, string> };

/** A browser and the production build for one suite. A test fails on any page error or any request that leaves the site. */
export function useBrowser() {
  let browser: Browser;
  let server;
  let faults: string[] = [];

  beforeAll(async () => {
    const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
    // In turn, so that a server that fails leaves no browser running.
    server = await startServer();
    browser = await chromium.launch({ executablePath: process.env.BEAMSHEET_BROWSER, args });
  });
  afterEach(async () => {
    await Promise.all((browser?.contexts() ?? []).map((context) => context.close()));
    const seen = faults;
    faults = [];
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
  });

  /** `files` gives the text of any file of the site that is to differ from the build. */
  async function newPage({ files = {}, ...options }: Options = {}, site = server.url): Promise<Page> {
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    for (const [name, body] of Object.entries(files))
      await context.route(site + name, (route) =>
        route.fulfill({ contentType: "text/javascript; charset=utf-8", body }),
      );
    await context.route(
      (url) => url.protocol.startsWith("http") && !url.href.startsWith(site),
      (route) => {
        const url = route.request().url();
        if (url.startsWith(OFFICE_JS))
          return route.fulfill({ path: join(officeJsFolder, url.slice(OFFICE_JS.length)) });
        faults.push(`Requested ${url}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.setDefaultTimeout(45_000);
    page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on(
      "console",
      (message) => message.type() === "error" && faults.push(`${message.text()} ${message.location().url}`),
    );
    return page;
  }

  return {
    newPage,
    url: () => server.url,
    /** The faults so far, for a test that causes them. They then no longer fail it. */
    takeFaults: () => faults.splice(0),

    async workbench(options = {}, site = server.url): Promise<Page> {
      const page = await newPage(options, site);
      await page.goto(site);
      await page.getByRole("listbox", { name: "Beams" }).waitFor();
      return page;
    },

    /** The add-in's own page at 320 px, on the real Office.js. `excel` in the page is the stand-in workbook. */
    async addIn(workbook, options = {}, site = server.url): Promise<Page> {
      const page = await newPage({ viewport: { width: 320, height: 900 }, ...options }, site);
      await page.addInitScript(`${standIn}; standIn(${JSON.stringify(workbook)});`);
      await page.route(`${OFFICE_JS}excel-win32-*`, (route) => {
        const library = readFileSync(join(officeJsFolder, route.request().url().slice(OFFICE_JS.length)), "utf8");
        return route.fulfill({ contentType: "text/javascript", body: `${library};\nexcel.attach();` });
      });
      await page.goto(`${site}taskpane.html`);
      await page.locator(".pane").waitFor();
      return page;
    },
  };
}

/** Waits for the text, then returns all that the element says. */
export async function shows(page: Page, selector: string, text: string | RegExp): Promise<string> {
  const element = page.locator(selector).filter({ hasText: text }).first();
  await element.waitFor();
  return element.innerText();
}

export const click = (page: Page, name: string | RegExp, role: "button" | "tab" | "option" = "button") =>
  page.getByRole(role, { name }).first().click();

export const unfold = (page: Page, title: string) => page.locator("summary", { hasText: title }).click();

/** The violations that axe finds. `eval` here is the test's, and is not subject to the page's policy. */
export async function axeViolations(page: Page, selector = "html"): Promise<string[]> {
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = (await page.evaluate(`axe.run(${JSON.stringify(selector)})`)) as { violations };
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
