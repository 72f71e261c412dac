const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { chromium } = require("playwright-core");
const { root, startServer } = require("../support/built");
const findBrowser = require("../support/find-browser");

const OFFICE_JS = join(root, "node_modules", "@microsoft", "office-js", "dist");
const STAND_IN = ["excel-host.js", "excel-calculator.js", "excel-stand-in.js"].map((name) =>
  join(root, "test", "support", name),
);
const EDITS = 7;

/** Runs in the page. The stand-in does Excel's work on the page's own thread, so each request is timed in a task of its own. */
function instrument() {
  const page = globalThis;
  const [served, tasks] = [[], []];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });
  const session = page.OfficeExtension.SessionBase._overrideSession;
  const { executeAsync } = session._createRequestExecutorOrNull();
  session._createRequestExecutorOrNull = () => ({
    async executeAsync(...request) {
      let start;
      setTimeout(() => (start = performance.now()));
      const answer = await executeAsync(...request);
      served.push({ start, end: performance.now() });
      await page.scheduler.postTask(() => undefined);
      return answer;
    },
  });

  const counts = () => page.document.querySelector(".counts")?.textContent;
  /** The pane's own time until its counts change. */
  const timed = (act) =>
    new Promise((resolve) => {
      const [before, from] = [counts(), served.length];
      const began = act();
      const observer = new page.MutationObserver(() => {
        if (counts() === before) return;
        observer.disconnect();
        const inHost = served.slice(from).reduce((sum, { start, end }) => sum + end - start, 0);
        resolve(performance.now() - (began ?? served[from].start) - inHost);
      });
      observer.observe(page.document, { subtree: true, childList: true, characterData: true });
    });
  const isHost = ({ startTime, duration }) =>
    served.some(({ start, end }) => startTime <= (start + end) / 2 && (start + end) / 2 <= startTime + duration);
  page.bench = {
    first: timed(() => undefined),
    edit: (row, column, cell) => timed(() => [performance.now(), page.excel.type(row, column, cell)][0]),
    longest: () =>
      Math.max(0, ...tasks.filter((task) => task.startTime > served[0].start && !isHost(task)).map((t) => t.duration)),
  };
}

/** Opens the add-in's pane on a schedule, then spoils and mends one moment in turn. Times are in ms. */
async function timePane(rows) {
  findBrowser();
  const server = await startServer();
  let browser;
  try {
    const site = server.url;
    browser = await chromium.launch({
      executablePath: process.env.BEAMSHEET_BROWSER,
      args: ["--disable-background-networking", "--disable-component-update"],
    });
    const page = await browser.newPage({ viewport: { width: 320, height: 900 } });
    await page.route(
      (url) => !url.href.startsWith(site),
      (route) => {
        const name = /\/hosted\/([^?]+)/.exec(route.request().url())?.[1];
        if (!name) return route.abort();
        const attach = name.startsWith("excel-win32-") ? `;\nexcel.attach(); (${instrument})();` : "";
        const body = readFileSync(join(OFFICE_JS, name), "utf8") + attach;
        return route.fulfill({ contentType: name.endsWith(".js") ? "text/javascript" : "text/html", body });
      },
    );
    const sheets = { Beams: rows.map((row) => row.map((cell) => cell ?? "")) };
    const standIn = STAND_IN.map((file) => readFileSync(file, "utf8")).join("\n");
    await page.addInitScript(`${standIn}; standIn(${JSON.stringify({ sheets })});`);
    await page.goto(`${site}taskpane.html`);
    await page.waitForFunction(() => globalThis.bench);
    const first = await page.evaluate("bench.first");
    const [row, column] = [rows.length >> 1, rows[0].indexOf("Mu")];
    const edits = [];
    for (let i = 0; i < EDITS; i++) {
      await page.waitForTimeout(300);
      edits.push(await page.evaluate(`bench.edit(${row}, ${column}, ${i % 2 ? 9000 : '"unknown"'})`));
    }
    await page.waitForTimeout(300);
    return { first, edit: edits.sort((a, b) => a - b)[EDITS >> 1], longest: await page.evaluate("bench.longest()") };
  } finally {
    await browser?.close();
    server.stop();
  }
}

module.exports = { timePane };
