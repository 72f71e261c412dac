const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { delimiter, dirname, join } = require("node:path");
const { chromium } = require("playwright-core");

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];

function installed() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsFolders = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].filter(Boolean);
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((name) => join(folder, name))),
    ...windowsFolders.flatMap((folder) => ON_WINDOWS.map((name) => join(folder, name))),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

function run(command, ...args) {
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

/** As root on Debian the system's package is surest, for it brings the libraries and fonts. Elsewhere Playwright downloads one. */
function install() {
  console.log("\nThe browser tests need Chrome, Edge or Chromium. Getting Chromium.");
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version") && run("apt-get", "update", "-qq")) {
    run("apt-get", "install", "-y", "-qq", "chromium", "fonts-liberation", "fonts-dejavu");
  }
  if (!installed())
    run(
      process.execPath,
      join(dirname(require.resolve("playwright-core/package.json")), "cli.js"),
      "install",
      "chromium",
    );
  return installed();
}

/** Jest's global set-up: no browser is a failure, never a skip. */
module.exports = () => {
  const path = process.env.BEAMSHEET_BROWSER ?? installed() ?? install();
  if (!path || !existsSync(path))
    throw new Error(
      "No browser was found or could be installed. Install Chrome, Edge or Chromium, or set BEAMSHEET_BROWSER to its path.",
    );
  process.env.BEAMSHEET_BROWSER = path;
};
