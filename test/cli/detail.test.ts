import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { readFile, utils } from "@e965/xlsx";
import { expect, test } from "@jest/globals";
import Papa from "papaparse";
import { detailSchedule } from "../../src";
import { beamsheet, scratchFolder } from "../support/cli";

const scratch = scratchFolder();
const SECTION = "size=230x450 fck=25 fy=500 cover=25 support=simple";
const OPTIONS = `${SECTION} support_width=300`;
const loaded = [["Mark", "Span", "Imposed"], ...[8, 12, 16, 20, 24].map((load, i) => [`B${i + 1}`, 4.5, load])];
const HEADINGS = ["Mark", "Span", "Bottom", "Top", "Stirrups", "Imposed"];
const sound = ["B1, B2", 4, "3-T16", "2-T12", "8@150", 5];
const weak = ["B3", 4, "2-T12", "2-T12", "8@150", 60];

function saved(rows) {
  writeFileSync(scratch("beams.csv"), Papa.unparse(rows));
  return scratch("beams.csv");
}

const detail = (rows, ...flags) => beamsheet("detail", saved(rows), "--options", OPTIONS, ...flags);

test("prints the rows of BBS, with a detailer's bars unless it is told otherwise", () => {
  const run = detail(loaded, "--json");
  expect([run.status, run.stderr]).toEqual([0, ""]);
  expect(run.json()).toEqual(detailSchedule(loaded, `${OPTIONS} prefer=site`));
  expect(detail(loaded, "--json", "--options", "prefer=steel").json()).toEqual(detailSchedule(loaded, OPTIONS));
});

test("uses the bars that a schedule gives, and sums up what it left out", () => {
  const { status, stdout } = detail([HEADINGS, sound, weak]);
  expect(status).toBe(1);
  // Six T16 of 4250 mm, at 1.578 kg/m.
  expect(stdout).toMatch(/^B3: FAIL\. [^]*^ +16 +6 +25\.50 +40\.25$[^]*^2 beams: 1 detailed, 1 FAIL\.$/m);
  expect(stdout).toMatch(/cut from 11 stock bars, with [\d.]+% waste\.\nNot complete\. .*: B3\./);
});

test("names a fault that all rows share once, and exits 2", () => {
  const { status, stdout } = beamsheet("detail", saved(loaded), "--options", SECTION);
  expect([status, stdout.match(/Support width is missing/g)?.length]).toEqual([2, 1]);
  expect(stdout).toMatch(/^B1, B2, B3, B4, B5: ERROR\. [^]*^5 beams: 5 ERROR\.\n$/m);
});

test("details the spans of a line as one beam", () => {
  const rows = [
    ["Mark", "Line", "Span", "Support", "Imposed"],
    ["B1", "A", 5, "continuous", 15],
    ["B2", "A", 4, "continuous", 15],
    ["B3", "", 4, "simple", 15],
  ];
  expect(detail(rows).stdout).toContain("1 line and 1 single beam: 2 detailed.");
  expect(
    new Set(
      detail(rows, "--json")
        .json()
        .map(({ Mark }) => Mark),
    ),
  ).toEqual(new Set(["A", "B3"]));
});

test("says that a beam with no load was not checked", () => {
  const { status, stdout } = detail([HEADINGS, sound.with(5, "")]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("B1, B2: NO LOAD.")]);
});

test("writes a workbook of four sheets", () => {
  const run = detail([HEADINGS, sound, weak], "-o", scratch("bars.xlsx"), "--json");
  const { SheetNames, Sheets } = readFile(scratch("bars.xlsx"));
  const rowsOf = (name) => utils.sheet_to_json(Sheets[name], { defval: "" });
  expect(SheetNames).toEqual(["Drawing schedule", "Bending schedule", "Cutting list", "Totals"]);
  expect(rowsOf("Drawing schedule")[0]).toMatchObject({ Mark: "B1, B2", Nos: 2, "Bottom straight": "3-T16" });
  expect(rowsOf("Bending schedule")).toEqual(run.json());
  expect(rowsOf("Cutting list")).toContainEqual(expect.objectContaining({ Dia: 16, Number: 3, Offcut: 3500 }));
  for (const name of ["Cutting list", "Totals"])
    expect(rowsOf(name).at(-1)).toMatchObject({ Dia: expect.stringMatching(/Left out.*B3/) });
});

test("writes the drawings and the report, with the user's text as text, and leaves no draft behind", () => {
  const [dxf, report] = [scratch("beams.dxf"), scratch("bars.html")];
  const block = ["--project", "Mill <b>Road", "--job", "J-41", "--revision", "R7"];
  const { status, stdout } = detail([HEADINGS, sound.with(0, "Lintel 7")], "--dxf", dxf, "--report", report, ...block);
  expect([status, stdout.match(/^Wrote /gm)?.length]).toEqual([0, 2]);
  expect(readFileSync(dxf, "utf8")).toMatch(/\nENTITIES\n[^]*Lintel 7[^]*\nEOF\n$/);
  for (const text of ["Mill &lt;b", "J-41", "R7", "Lintel 7", "<svg"])
    expect(readFileSync(report, "utf8")).toContain(text);
  expect(readdirSync(scratch()).filter((name) => name.endsWith(".part"))).toEqual([]);
});

test.each([
  ["-o", "bars.csv", /must end in \.xlsx/],
  ["--dxf", "beams.dwg", /must end in \.dxf/],
  ["--dxf", "nowhere/beams.dxf", /does not exist/],
  ["--report", "beams.csv", /is the input file/],
])("refuses %s %s, and writes nothing", (flag, name, reason) => {
  const { status, stderr } = detail(loaded, "--dxf", scratch("none.dxf"), flag, scratch(name));
  expect([status, stderr, existsSync(scratch("none.dxf"))]).toEqual([2, expect.stringMatching(reason), false]);
});

test("design gives the drawing schedule, and both commands say what the types cost", () => {
  const design = (...flags) =>
    beamsheet("design", saved(loaded), "--options", `${OPTIONS} types=1`, "--columns", "drawing", ...flags);
  expect(design("--json").json()).toMatchObject([{ Mark: "B1, B2, B3, B4, B5", Nos: 5, Size: "230x450" }]);
  const cost = /Types: 1 in place of \d, for \d+% more main steel/;
  expect(design().stdout).toMatch(/^PASS .* B1, B2, B3, B4, B5$/m);
  expect(design().stdout).toMatch(cost);
  expect(detail(loaded, "--options", "types=1").stdout).toMatch(cost);
});

test("a warning of a beam that passes is on the screen and in the report", () => {
  const report = scratch("noted.html");
  const { status, stdout } = detail(
    [
      [...HEADINGS, "Wall"],
      [...sound, 3],
    ],
    "--report",
    report,
  );
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^B1, B2: Not read: Wall/m)]);
  expect(readFileSync(report, "utf8")).toMatch(/Read the notes on the pages of B1, B2\.[^]*Note: Not read: Wall/);
});

test("with types, the drawings name each beam's group", () => {
  const dxf = scratch("types.dxf");
  detail(loaded, "--options", "types=1", "--dxf", dxf);
  expect(readFileSync(dxf, "utf8")).toContain(". Group 230x450-A");
});
