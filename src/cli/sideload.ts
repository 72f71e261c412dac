import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { logErrorMessage, parseNumber } from "office-addin-cli";
import { DEFAULT_PORT, serve } from "./serve";
import { contentFor, developmentManifest, siteFiles } from "./site";

// Pinned, as a later release may need a later Node than 20.
const CERTIFICATES = "office-addin-dev-certs@2.0.10";
const REGISTRATION = "office-addin-dev-settings@3.1.2";

const CERTIFICATE_FOLDER = join(homedir(), ".office-addin-dev-certs");
/** Excel keeps this path, so it lies outside the folder that a build clears. */
const MANIFEST = join(homedir(), ".beamsheet", "manifest.xml");

/** Runs one of Microsoft's tools, fetched on demand. npm is started as a script, as Windows cannot spawn `npx` without a shell. */
function run(tool: string, ...args: string[]): boolean {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Start this with npm run sideload or npm run unload.");
  // Peers are left out: the one that is named serves only another kind of manifest, and is hundreds of packages.
  return (
    spawnSync(process.execPath, [npm, "exec", "--yes", "--legacy-peer-deps", "--", tool, ...args], { stdio: "inherit" })
      .status === 0
  );
}

function hasDesktopExcel(): boolean {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

async function sideload(port: number): Promise<void> {
  if (!run(CERTIFICATES, "install"))
    throw new Error("The development certificate could not be installed. Excel loads add-ins only over HTTPS.");
  const url = await serve(port, {
    key: readFileSync(join(CERTIFICATE_FOLDER, "localhost.key")),
    cert: readFileSync(join(CERTIFICATE_FOLDER, "localhost.crt")),
  });
  mkdirSync(dirname(MANIFEST), { recursive: true });
  writeFileSync(
    MANIFEST,
    developmentManifest(contentFor("manifest.xml", siteFiles().get("manifest.xml") ?? "", url).toString()),
  );
  // Excel opens only once the tool has returned, by when the server can answer.
  if (!(hasDesktopExcel() && run(REGISTRATION, "sideload", MANIFEST, "desktop", "--app", "excel"))) {
    console.log(
      [
        "Desktop Excel was not found, or could not be started. For Excel on the web:",
        `  1. Open ${url} in your browser, and see that it trusts the certificate.`,
        "  2. Open a workbook, and choose Home > Add-ins > More Settings > Upload My Add-in.",
        `  3. Upload ${MANIFEST}`,
        "  4. If the browser asks for access to your local network, allow it.",
      ].join("\n"),
    );
  }
  console.log(
    `Serving the add-in at ${url}\nKeep this window open while you use it. Press Ctrl+C to stop; npm run unload removes it.\nThe certificate lasts 30 days. After that, run npm run sideload again.`,
  );
}

function unload(): void {
  if (hasDesktopExcel() && existsSync(MANIFEST) && !run(REGISTRATION, "unregister", MANIFEST))
    throw new Error("The add-in could not be taken out of Excel.");
  rmSync(MANIFEST, { force: true });
  if (existsSync(join(CERTIFICATE_FOLDER, "ca.crt")) && !run(CERTIFICATES, "uninstall"))
    throw new Error("The development certificate could not be removed.");
  console.log(
    "Beamsheet and the development certificate are removed. In Excel on the web, clear the browser's data for the site to remove an uploaded add-in.",
  );
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { remove: { type: "boolean" }, port: { type: "string" } } });
  if (values.remove) unload();
  else await sideload(parseNumber(values.port, "--port must be a number.") ?? DEFAULT_PORT);
}

main().catch((error: unknown) => {
  logErrorMessage(error);
  process.exit(1);
});
