import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { DEVELOPMENT_ID, developmentManifest } from "../../src/cli/site";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { click, shows, useBrowser } from "../support/browser";
import { root } from "../support/built";
import { beamsheet, scratchFolder } from "../support/cli";

const scratch = scratchFolder();
const site = useBrowser();

function statusOf(path) {
  const { hostname, port } = new URL(site.url());
  return new Promise((resolve) => get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)));
}

test("serve is on loopback and serves the site's own files only", async () => {
  expect(new URL(site.url()).hostname).toBe("127.0.0.1");
  const paths = [
    "/",
    "/functions.json?v=1",
    "/../package.json",
    "/%2e%2e/package.json",
    "/node/cli.js",
    "/assets",
    "/%",
  ];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404, 404, 404]);
  expect((await fetch(`${site.url()}functions.json`)).headers.get("access-control-allow-origin")).toBe("*");
  expect(beamsheet("serve", "--port", new URL(site.url()).port).stderr).toContain("is in use");
});

test("a package names its own address throughout, and works under a sub-path with nothing from outside but Office.js", async () => {
  expect(beamsheet("package", "--url", "https://tools.example.com/r&d/beams", "-o", scratch("site")).status).toBe(0);
  const [manifest, metadata] = ["manifest.xml", "functions.json"].map((name) =>
    readFileSync(scratch(`site/${name}`), "utf8"),
  );
  expect(manifest).toContain("https://tools.example.com/r&amp;d/beams/taskpane.html");
  expect(JSON.parse(metadata).functions[0].helpUrl).toMatch(/^https:\/\/tools\.example\.com\/r&d\/beams\/help\.html#/);
  expect(manifest + metadata).not.toContain("localhost");

  const host = createServer(({ url }, response) => {
    const path = join(scratch("site"), url.replace("/tools/beams/", "") || "index.html");
    if (!url.startsWith("/tools/beams/") || !existsSync(path)) return void response.writeHead(404).end();
    response
      .writeHead(200, {
        "Content-Type": path.endsWith(".js") ? "text/javascript" : path.endsWith(".png") ? "image/png" : "text/html",
      })
      .end(readFileSync(path));
  });
  await new Promise((resolve) => host.listen(0, "127.0.0.1", () => resolve(0)));
  try {
    const address = `http://127.0.0.1:${(host.address() as { port }).port}/tools/beams/`;
    const pages = [
      await site.workbench({}, address),
      await site.addIn({ sheets: { Beams: SAMPLE_SCHEDULE } }, {}, address),
    ];
    for (const page of pages) {
      await click(page, /B2/, "option");
      await shows(page, ".verdict", "Flexure governs");
    }
    pages.push(await site.newPage({}, address));
    await pages[2].goto(`${address}help.html#mu_flanged`);
    expect(await pages[2].locator(":target").innerText()).toBe("MU_FLANGED");
    for (const page of pages)
      expect(await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content")).toMatch(
        /^default-src 'none'/,
      );
  } finally {
    host.closeAllConnections();
    host.close();
  }
});

test("package refuses an address that Excel would, and a folder with other files in it", () => {
  for (const url of ["http://tools.example.com", "tools.example.com", "https://tools.example.com/?a=1"])
    expect(beamsheet("package", "--url", url, "-o", scratch("other")).stderr).toContain("expected the https address");
  mkdirSync(scratch("mine"));
  writeFileSync(scratch("mine/index.html"), "mine");
  expect(beamsheet("package", "--url", "https://tools.example.com", "-o", scratch("mine")).status).toBe(2);
  expect(readFileSync(scratch("mine/index.html"), "utf8")).toBe("mine");
});

test("the development copy has its own id and name", () => {
  const manifest = readFileSync(join(root, "manifest.xml"), "utf8");
  expect(manifest).not.toContain(DEVELOPMENT_ID);
  expect(developmentManifest(manifest)).toMatch(
    new RegExp(`<Id>${DEVELOPMENT_ID}</Id>[^]*DisplayName DefaultValue="Beamsheet \\(local\\)"`),
  );
});
