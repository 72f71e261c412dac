import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { readFile, utils } from "@e965/xlsx";
import { describe, expect, test } from "@jest/globals";
import Papa from "papaparse";
import { dist } from "../support/built";
import { beamsheet, scratchFolder } from "../support/cli";
import { gridOf } from "../support/schedules";

const scratch = scratchFolder();
const cli = join(dist, "node", "cli.js");
const [headings, passing] = gridOf("plain.csv");
const onLinux = process.platform === "linux" ? describe : describe.skip;
const withUnixFiles = process.platform === "win32" ? describe.skip : describe;

/** A new folder with a schedule of passing beams, and the old files `out.csv` and `out.html`. */
function job(marks = ["B1"]) {
  const folder = fs.mkdtempSync(scratch("job-"));
  const at = (name) => join(folder, name);
  fs.writeFileSync(at("in.csv"), Papa.unparse([headings, ...marks.map((mark) => [mark, ...passing.slice(1)])]));
  for (const name of ["out.csv", "out.html"]) fs.writeFileSync(at(name), "old");
  return {
    at,
    check: ["check", at("in.csv")],
    outputs: ["-o", at("out.csv"), "--report", at("out.html")],
    text: (name) => fs.readFileSync(at(name), "utf8"),
    names: () => fs.readdirSync(folder).sort(),
  };
}

function expectUntouched({ text, names }) {
  expect([text("out.csv"), text("out.html"), names()]).toEqual(["old", "old", ["in.csv", "out.csv", "out.html"]]);
}

/** Runs the command line after a script that makes the file system misbehave. */
function runAfter(script, args) {
  fs.writeFileSync(scratch("before.js"), script);
  return spawnSync(process.execPath, ["-r", scratch("before.js"), cli, ...args], { encoding: "utf8" });
}

/** Runs the command line where no file may grow past 2 kB, as on a disk that is nearly full. */
function runOnSmallDisk(args, stdout: number | "pipe" = "pipe") {
  const command = ["-c", 'ulimit -f 4; exec "$@"', "sh", process.execPath, cli, ...args];
  return spawnSync("sh", command, { encoding: "utf8", stdio: ["ignore", stdout, "pipe"] });
}

const manyMarks = (count) => Array.from({ length: count }, (_, i) => `B${i + 1}`);

onLinux("standard output", () => {
  test.each([[[]], [["--json"]]])("that is cut short exits 2 and says so, with %j", (flags) => {
    const { at, check } = job(manyMarks(200));
    const file = fs.openSync(at("stdout"), "w");
    const { status, stderr } = runOnSmallDisk([...check, ...flags], file);
    fs.closeSync(file);
    expect([status, stderr]).toEqual([2, "beamsheet: Standard output could not be written in full (EFBIG).\n"]);
  });

  test("that takes nothing exits 2 with no stack trace", () => {
    const { at, check } = job();
    const readOnly = fs.openSync(at("out.csv"), "r");
    for (const args of [check, ["trace", at("in.csv"), "B1"], ["--help"], ["check", "--help"], ["--version"]]) {
      const run = spawnSync(process.execPath, [cli, ...args], {
        encoding: "utf8",
        stdio: ["ignore", readOnly, "pipe"],
      });
      expect([run.status, run.stderr]).toEqual([
        2,
        "beamsheet: Standard output could not be written in full (EBADF).\n",
      ]);
    }
    fs.closeSync(readOnly);
  });

  test("may be closed early by its reader", () => {
    const command = ["-c", '("$@"; echo "exit $?" >&2) | head -c 1', "sh", process.execPath, cli];
    const { stderr } = spawnSync("sh", [...command, ...job(manyMarks(2000)).check, "--json"], { encoding: "utf8" });
    expect(stderr).toBe("exit 0\n");
  });
});

test("a read-only output is refused, and no other output is written", () => {
  const files = job();
  fs.chmodSync(files.at("out.html"), 0o444);
  const { status, stderr } = beamsheet(...files.check, ...files.outputs);
  expect([status, stderr]).toEqual([2, expect.stringContaining("out.html is read-only")]);
  expectUntouched(files);
});

test.each([true, false])("an output that is open elsewhere leaves the others as they were (existing: %s)", (exists) => {
  const files = job();
  const locked = `const fs = require("node:fs"), rename = fs.renameSync;
    fs.renameSync = (from, to) => {
      if ((from + to).includes("out.html")) throw Object.assign(new Error("locked"), { code: "EBUSY" });
      rename(from, to);
    };`;
  const outputs = ["-o", files.at(exists ? "out.csv" : "new.csv"), "--report", files.at("out.html")];
  const { status, stderr } = runAfter(locked, [...files.check, ...outputs]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("out.html could not be written (EBUSY)")]);
  expectUntouched(files);
});

withUnixFiles("an output file", () => {
  test("keeps its mode, and leaves no other file", () => {
    const { at, check, outputs, text, names } = job();
    fs.chmodSync(at("out.csv"), 0o600);
    fs.chmodSync(at("out.html"), 0o666);
    expect(beamsheet(...check, ...outputs).status).toBe(0);
    expect(["out.csv", "out.html"].map((name) => fs.statSync(at(name)).mode & 0o777)).toEqual([0o600, 0o666]);
    expect([text("out.csv"), names()]).toEqual([expect.stringContaining("B1,PASS"), ["in.csv", "out.csv", "out.html"]]);
  });

  test.each(["out.csv", "not-yet.csv"])("is written through a symbolic link to %s", (name) => {
    const { at, check, text } = job();
    fs.symlinkSync(name, at("link.csv"));
    expect(beamsheet(...check, "-o", at("link.csv")).status).toBe(0);
    expect([fs.readlinkSync(at("link.csv")), text(name)]).toEqual([name, expect.stringContaining("B1,PASS")]);
  });

  test("is refused if it is another output under a second name", () => {
    const { at, check, text } = job();
    fs.symlinkSync("out.html", at("link.csv"));
    const { stderr } = beamsheet(...check, "-o", at("link.csv"), "--report", at("out.html"));
    expect([stderr, text("out.html")]).toEqual([expect.stringContaining("the same file as another output"), "old"]);
  });

  test("that does not fit on the disk leaves the others as they were", () => {
    const files = job();
    const { status, stderr } = runOnSmallDisk([...files.check, ...files.outputs]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("out.html could not be written (EFBIG)")]);
    expectUntouched(files);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("stays as it was, with no draft beside it, after %s", (signal) => {
    const files = job();
    const interrupted = `const fs = require("node:fs/promises"), write = fs.writeFile;
      fs.writeFile = (...args) => write(...args).then(() => process.kill(process.pid, "${signal}"));`;
    expect(runAfter(interrupted, [...files.check, ...files.outputs]).signal).toBe(signal);
    expectUntouched(files);
  });
});

test("a mark may be any name that JavaScript gives to every object", () => {
  const marks = Object.getOwnPropertyNames(Object.prototype);
  const { at, check } = job(marks);
  expect(beamsheet(...check, "-o", at("out.xlsx"), "--report", at("out.html")).status).toBe(0);
  const rows = utils.sheet_to_json<{ Mark: string }>(readFile(at("out.xlsx")).Sheets.Check);
  expect(rows.map(({ Mark }) => Mark)).toEqual(marks);
});
