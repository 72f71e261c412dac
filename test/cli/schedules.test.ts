import { existsSync, linkSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { readFile, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import Papa from "papaparse";
import { ordinaryBeams } from "../support/arbitraries";
import { beamsheet, fixture, scratchFolder } from "../support/cli";
import { designEnvelopes, EIGHT_VERDICTS, elementForces, gridOf, tableOf, verdictsOf } from "../support/schedules";

const scratch = scratchFolder();
const plain = gridOf("plain.csv");

function saved(name, content) {
  writeFileSync(scratch(name), Array.isArray(content) ? Papa.unparse(content) : content);
  return scratch(name);
}

function workbook(name, sheets) {
  const book = utils.book_new();
  for (const [sheet, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows as unknown[][]), sheet);
  return saved(name, write(book, { type: "buffer", bookType: name.endsWith(".xls") ? "biff8" : "xlsx" }));
}

describe("check", () => {
  test("gives the eight verdicts as JSON, from the plain file and the typed one alike", () => {
    const run = beamsheet("check", fixture("plain.csv"), "--json");
    expect([run.status, verdictsOf(run.json())]).toEqual([1, EIGHT_VERDICTS]);
    expect(beamsheet("check", fixture("typed.csv"), "--json").stdout).toBe(run.stdout);
  });

  test("prints how it read the file, a table, the reasons and a summary", () => {
    const { stdout } = beamsheet("check", fixture("typed.csv"));
    expect(stdout).toMatch(/Slab thk → Df[^]*Columns ignored: S\.No\nRows taken as notes, totals or headings: 13, 14/);
    expect(stdout).toMatch(
      /B5 +PASS +0\.88 .* 124\.72[^]*B2: The section is over-reinforced[^]*8 beams: 4 PASS, 3 FAIL, 1 NO LOAD\./,
    );
  });

  test("exits 0, 1 or 2", () => {
    const exitOf = (...rows) => beamsheet("check", saved("exit.csv", [plain[0], ...rows])).status;
    expect([
      exitOf(plain[1], plain[7]),
      exitOf(plain[1], plain[2]),
      exitOf(plain[2], plain[1].with(1, "wide")),
      exitOf(),
    ]).toEqual([0, 1, 2, 2]);
  });

  test.each(["xlsx", "xls"])("finds the schedule among the sheets of an %s file", (extension) => {
    const file = workbook(`book.${extension}`, {
      Notes: [
        ["Mark", "Story"],
        ["B1", "Roof"],
      ],
      Roof: plain,
      Floor: plain.slice(0, 2),
    });
    const run = beamsheet("check", file, "--json");
    expect([verdictsOf(run.json()), run.stderr]).toEqual([
      EIGHT_VERDICTS,
      expect.stringContaining('"Floor" also looks like a schedule'),
    ]);
    expect(beamsheet("check", file, "--sheet", "floor", "--json").json()).toHaveLength(1);
    expect(beamsheet("check", file, "--sheet", "Cellar").stderr).toContain('It has "Notes", "Roof", "Floor"');
  });

  test("a date, an error and a formula that was never calculated are not read as values", () => {
    const rows = [
      plain[1].with(7, { t: "n", v: 46132, z: "d-mmm" }),
      plain[1].with(11, { t: "e", v: 7 }),
      plain[1].with(11, { t: "n", f: "A1*2" }),
    ];
    const results = beamsheet("check", workbook("odd.xlsx", { Beams: [plain[0], ...rows] }), "--json").json();
    expect(results.map(({ Status, Message }) => `${Status} ${Message}`)).toEqual([
      expect.stringMatching(/^ERROR.*date/),
      expect.stringMatching(/^ERROR.*Mu/),
      expect.stringMatching(/^ERROR.*Mu/),
    ]);
  });

  test.each([
    [() => ["check", scratch("none.csv")], /does not exist/],
    [() => ["check", scratch()], /is a folder/],
    [() => ["check", saved("empty.csv", "")], /is empty/],
    [() => ["check", saved("broken.xlsx", "PK\x03\x04 and no more")], /cannot be read as a workbook/],
    [() => ["check", saved("forces.csv", elementForces())], /design it instead/],
    [() => ["check", fixture("plain.csv"), "--options", "metod=wsm"], /unknown word/],
    [() => ["check", fixture("plain.csv"), "--colour"], /unknown option/],
    [() => ["check", fixture("plain.csv"), "-o", scratch("out.pdf")], /must end in/],
    [() => ["trace", fixture("plain.csv"), "B99"], /no such beam/],
  ])("refuses unusable input with a reason and no stack: %#", (args, reason) => {
    const { status, stdout, stderr } = beamsheet(...args());
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(reason)]);
    expect(stderr).not.toMatch(/\n +at /);
  });
});

test("trace shows the clauses, by the method asked for", () => {
  expect(beamsheet("trace", fixture("plain.csv"), "B5").stdout).toMatch(
    /^B5: PASS[^]*G-2\.2\.1 +yf = [^]*= 124\.72 kNm/,
  );
  expect(beamsheet("trace", fixture("plain.csv"), "B1", "--options", "method=wsm").stdout).toMatch(
    /^B1: FAIL[^]*Table 21 +σcbc = 7 N\/mm²/,
  );
});

describe("design", () => {
  test.each(["csv", "xlsx"])("its output for 2000 ordinary beams, saved as %s, passes check", (extension) => {
    const beams = tableOf(
      ...fc.sample(ordinaryBeams(extension === "csv"), 2000).map((beam, i) => ({ Mark: `B${i}`, ...beam })),
    );
    expect(beamsheet("design", saved("ordinary.csv", beams), "-o", scratch(`design.${extension}`)).stdout).toContain(
      "2000 beams: 2000 PASS.",
    );
    expect(beamsheet("check", scratch(`design.${extension}`)).stdout).toContain("2000 beams: 2000 PASS.");
  });

  test("joins the sheets of an ETABS export, and designs each beam, a deep one too", () => {
    const results = beamsheet(
      "design",
      workbook("etabs.xlsx", designEnvelopes()),
      "--options",
      "fy=500 cover=30",
      "--json",
    ).json();
    expect(results).toMatchObject([
      { Mark: "B7", Status: "PASS", Span: 6.2, fck: 30, "Vu left": 190 },
      { Mark: "B8", Status: "PASS", Message: expect.stringContaining("deep beam") },
    ]);
  });

  test.each(["Frames", "Program"])("takes the sheet %s of an export for the whole export", (sheet) => {
    const args = [workbook("etabs.xlsx", designEnvelopes()), "--options", "fy=500 cover=30", "--json"];
    expect(beamsheet("design", ...args, "--sheet", sheet).json()[0]).toMatchObject({ Mark: "B7", "Mu- left": -210 });
  });

  test("streams element forces from a CSV, and totals the quantities", () => {
    const { stdout } = beamsheet(
      "design",
      saved("elements.csv", elementForces()),
      "--options",
      "size=300x600 fck=25 fy=500 cover=25",
    );
    expect(stdout).toMatch(/Cases taken: ULS 1, ULS 2\nCases left out: Dead[^]*2 beams: 2 PASS\.\nConcrete 2\.16 m³/);
  });
});

describe("output", () => {
  const marks = ["=1+1", "+B1", "-B2", "@B3", "<b>B1</b>"];
  const hostile = () => saved("marks.csv", [plain[0], ...marks.map((mark) => plain[1].with(0, mark))]);

  test("text stays text in CSV, xlsx and HTML, and reads back as it was", () => {
    beamsheet(
      "design",
      hostile(),
      "--options",
      "cover=25",
      "-o",
      scratch("marks-out.csv"),
      "--report",
      scratch("marks.html"),
      "--project",
      "<i>Tower</i>",
    );
    expect(
      Papa.parse<string[]>(readFileSync(scratch("marks-out.csv"), "utf8").trim())
        .data.slice(1)
        .map(([mark]) => mark),
    ).toEqual(["'=1+1", "'+B1", "'-B2", "'@B3", "<b>B1</b>"]);
    expect(
      beamsheet("check", scratch("marks-out.csv"), "--json")
        .json()
        .map(({ Mark }) => Mark),
    ).toEqual(marks);
    expect(readFileSync(scratch("marks.html"), "utf8")).not.toMatch(/<b>|<i>|<script/);
    beamsheet("check", hostile(), "-o", scratch("marks.xlsx"));
    const { A2 } = readFile(scratch("marks.xlsx")).Sheets.Check;
    expect([A2.t, A2.v, A2.f]).toEqual(["s", "=1+1", undefined]);
  });

  test("never goes over the input, under any name", () => {
    const input = saved("mine.csv", plain);
    linkSync(input, scratch("alias.csv"));
    for (const output of [input, scratch("alias.csv")])
      expect(beamsheet("check", input, "-o", output).stderr).toContain("is the input file");
    expect(readFileSync(input, "utf8")).toBe(Papa.unparse(plain));
  });

  test("is written whole or not at all", () => {
    const run = beamsheet(
      "check",
      saved("many.csv", [plain[0], ...Array(1001).fill(plain[1])]),
      "-o",
      scratch("whole.csv"),
      "--report",
      scratch("whole.html"),
    );
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("at most 1000 beams")]);
    expect([existsSync(scratch("whole.csv")), readdirSync(scratch()).filter((name) => name.endsWith(".part"))]).toEqual(
      [false, []],
    );
  });
});
