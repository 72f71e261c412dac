import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "@jest/globals";
import { dist } from "./built";

const cli = join(dist, "node", "cli.js");

export { fixture } from "./paths";

export function beamsheet(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], { encoding: "utf8", maxBuffer: 1e9 });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Names files in a folder that is removed after the suite. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "beamsheet-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = "") => join(folder, name);
}
