const { execFileSync, execSync } = require("node:child_process");
const { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { root } = require("../support/paths");

/** The release whose speed is the baseline. */
const RELEASE = "a5f9df5";

/** Builds the release from git, once, into a folder that git ignores. */
function builtRelease() {
  const folder = join(root, ".bench", RELEASE);
  const done = join(folder, "built");
  if (existsSync(done)) return folder;
  console.error(`Building ${RELEASE} in ${folder}. Set BEAMSHEET_RELEASE to use a checkout that is already built.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", RELEASE], { cwd: root, maxBuffer: 1e9 });
  execFileSync("tar", ["-x", "-f", "-"], { cwd: folder, input: archive });
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  execSync("npx --no webpack", { cwd: folder, stdio: ["ignore", 2, 2] });
  writeFileSync(done, "");
  return folder;
}

/** The release's worksheet functions. Its own helper loads them, as its build has a second script. */
function releasedFunctions() {
  return require(resolve(process.env.BEAMSHEET_RELEASE ?? builtRelease(), "test/support/built.js")).builtFunctions();
}

module.exports = { RELEASE, releasedFunctions };
