import { describe, expect, test } from "@jest/globals";
import { BBS } from "../../src/functions";
import { DESIGN } from "../support/formulas";
import { SAMPLE_LINE, SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { insertFormula, writeValues } from "../../src/taskpane/edits";
import { insertBbs, writeBarSheets } from "../../src/taskpane/export-bars";
import { setOptions } from "../../src/taskpane/set-options";
import { Task } from "../../src/taskpane/task";
import { openPane } from "../support/memory-workbook";
import { designEnvelopes, elementForces } from "../support/schedules";

const HEAVY = [
  ["Mark", "Size", "Span", "Support", "Support width", "fck", "fy", "cover", "Mu", "Vu"],
  ["B1", "300x600", 6, "simple", 400, 25, 500, 25, 330, 150],
  ["B2", "300x600", 6, "simple", 400, 25, 500, 25, 215, 120],
  ["B3", "300x600", 5, "simple", 400, 25, 500, 25, 130, 100],
];
const copy = (rows): unknown[][] => rows.map((row) => [...row]);
const beside = (rows, ...formulas) =>
  copy(rows).with(0, [...rows[0], ...formulas.flatMap((formula) => ["", { formula, value: "" }])]);
const quiet = () => new Task(() => undefined);
const formulasIn = (rows) => rows[0].flatMap((cell) => cell?.formula ?? []);

describe("a design", () => {
  const designOf = async (rows, options?) => {
    const { pane, book } = await openPane({ Beams: rows });
    if (options) await setOptions(pane, options);
    await pane.act((task) => writeValues(pane, "design", task));
    return book.sheets.Design;
  };

  test("prefers site bars, unless the options or a formula's cells say otherwise", async () => {
    const [site, steel] = [DESIGN(HEAVY, "prefer=site"), DESIGN(HEAVY)];
    const bottom = (rows) => rows.map((row) => row[rows[0].indexOf("Bottom")]);
    expect(bottom(site)).not.toEqual(bottom(steel));
    expect(await designOf(copy(HEAVY))).toEqual(site);
    expect(bottom(await designOf(copy(HEAVY), "PREFER=steel"))).toEqual(bottom(steel));
    expect(await designOf(beside(HEAVY, "=BEAM.DESIGN(A1:J4)"))).toEqual(steel);
    expect(await designOf(beside(HEAVY, "=BEAM.BBS(A1:J4)"))).toEqual(steel);
  });

  test("writes its word into its formula, but not into a check's or the settings", async () => {
    const { pane, book } = await openPane({ Beams: copy(SAMPLE_SCHEDULE) });
    await setOptions(pane, "aggregate=10");
    await pane.act((task) => insertFormula(pane, "check", task));
    pane.ask = () => Promise.resolve("Put it further right");
    await pane.act((task) => insertFormula(pane, "design", task));
    expect(formulasIn(book.sheets.Beams)).toEqual([
      '=BEAM.CHECK(A1:N9, "aggregate=10")',
      '=BEAM.DESIGN(A1:N9, "prefer=site aggregate=10")',
    ]);
    expect(pane.state.settings).toEqual({ version: 1, options: { Beams: "aggregate=10" }, project: "" });
  });

  test("of an export finds lines, unless it follows DESIGN", async () => {
    const optionsOf = async (rows) => (await openPane({ Forces: rows })).pane.state.results.run.table.optionsText;
    const forces = elementForces();
    expect(await optionsOf(forces)).toBe("prefer=site lines=find");
    const formula = { formula: "=BEAM.DESIGN(A1:M99)", value: "" };
    expect(await optionsOf(forces.with(1, [...forces[1], "", formula]))).toBe("");
  });

  test("lists each beam's line, and its group where types are asked for", async () => {
    const { pane } = await openPane({ Beams: copy(SAMPLE_LINE) });
    const belongs = () => pane.state.results.beams.map((beam) => beam.belongs);
    expect(belongs()).toEqual(["Line A", "Line A"]);
    await setOptions(pane, "types=2");
    const groups = DESIGN(SAMPLE_LINE, "prefer=site types=2", "Group").slice(1);
    expect(belongs()).toEqual(groups.map(([group]) => `Line A · ${group}`));
    expect(pane.state.results.totals.quantities).toMatch(/Types: .* main steel/);
  });
});

describe("the bars", () => {
  test("of a later beam have the marks of BBS, though it is selected first", async () => {
    const { pane } = await openPane({ Beams: copy(HEAVY) });
    const { barMarks } = await quiet().run("", pane.state.results.run.barsAt(3));
    const rows = (await BBS(HEAVY, "prefer=site")).filter((row) => row[1] === "B3");
    expect(barMarks).toEqual(rows.map((row) => row[2]));
    expect(Math.max(...barMarks)).toBeGreaterThan(barMarks.length);
  });

  test("are whole after a cancelled attempt", async () => {
    const rows = [HEAVY[0], ...Array.from({ length: 300 }, (_, i) => HEAVY[1].with(0, `B${i}`).with(8, 100 + i / 2))];
    const { run } = (await openPane({ Beams: rows })).pane.state.results;
    for (const share of run.bars()) if (share > 0.3) break;
    expect((await quiet().run("", run.bars())).map(({ mark }) => mark)).toEqual(rows.slice(1).map(([mark]) => mark));
  });

  test("ask for the support width only where that is what is missing", async () => {
    const rows = [HEAVY[0], HEAVY[1].with(4, ""), HEAVY[2].with(2, "").with(4, ""), HEAVY[3], HEAVY[1].with(5, "")];
    const { run } = (await openPane({ Beams: rows })).pane.state.results;
    const lines = await quiet().run("", run.bars());
    expect(lines.map((line) => Boolean(line.fault?.lacksSupportWidth))).toEqual([true, false, false, false]);
  });

  test("are not written if the sheet is edited meanwhile", async () => {
    const { pane, book, type } = await openPane({ Beams: copy(HEAVY) });
    await pane.act((task) => {
      const writing = writeBarSheets(pane, task);
      void type(1, 8, 200);
      return writing;
    });
    expect(pane.state.notice).toMatchObject({ failed: true, text: expect.stringMatching(/^The sheet changed/) });
    expect(Object.keys(book.sheets)).toEqual(["Beams"]);
  });

  test("in a BBS formula follow the options, with the formula beside it", async () => {
    const { pane, book } = await openPane({ Beams: beside(HEAVY, '=BEAM.DESIGN(A1:J4, "stock=9")') });
    pane.ask = () => Promise.resolve("Put it further right");
    await pane.act((task) => insertBbs(pane, task));
    await pane.refresh();
    await setOptions(pane, "stock=6");
    expect(formulasIn(book.sheets.Beams)).toEqual(['=BEAM.DESIGN(A1:J4, "stock=6")', '=BEAM.BBS(A1:J4, "stock=6")']);
  });

  test("on their new sheets do not become a part of the export that they came from", async () => {
    const { pane, book } = await openPane(designEnvelopes());
    await setOptions(pane, "fy=500 cover=30 support_width=450");
    const reading = () => [pane.state.source.sheets, pane.state.results.totals.summary];
    const before = reading();
    await pane.act((task) => writeBarSheets(pane, task));
    expect(book.sheets["Bending schedule"].length).toBeGreaterThan(3);
    await pane.refresh();
    expect(reading()).toEqual(before);
  });

  test("that stand under a schedule are not read as beams", async () => {
    const { pane } = await openPane({ Beams: [...copy(SAMPLE_LINE), [], [], ...(await BBS(SAMPLE_LINE))] });
    expect(pane.state.results.beams.map(({ status }) => status)).toEqual(["PASS", "PASS"]);
  });

  test("that stand beside a schedule or on sheets of their own are not read as beams", async () => {
    const bars = await BBS(HEAVY);
    const { pane, book } = await openPane({
      Beams: bars.map((row, i) => [...(HEAVY[i] ?? HEAVY[0].map(() => "")), "", ...row]),
    });
    expect(pane.state.results.beams.map(({ status }) => status)).toEqual(["PASS", "PASS", "PASS"]);
    await pane.act((task) => writeBarSheets(pane, task));
    for (const sheet of ["Bending schedule", "Cutting list", "Totals"]) {
      book.at = { sheet, row: 0, column: 0 };
      await pane.refresh();
      expect([sheet, pane.state.phase]).toEqual([sheet, "none"]);
    }
  });
});
