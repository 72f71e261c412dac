import { describe, expect, test } from "@jest/globals";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { writeValues } from "../../src/taskpane/edits";
import { setOptions } from "../../src/taskpane/set-options";
import { writeAgain } from "../../src/taskpane/update-results";
import { openPane } from "../support/memory-workbook";

const MU = 12;
const statuses = (pane) => pane.state.results.beams.map(({ status }) => status);
const sample = (edit?) => {
  const rows: unknown[][] = SAMPLE_SCHEDULE.map((row) => [...row]);
  edit?.(rows);
  return rows;
};

describe("an edit", () => {
  test("reads one cell and checks one row", async () => {
    const { pane, book, type } = await openPane({ Beams: sample() });
    const before = pane.state.results.beams;
    book.cellsRead = 0;
    await type(1, MU, 800);
    expect(statuses(pane)[0]).toBe("FAIL");
    expect(book.cellsRead).toBe(1);
    expect(pane.state.results.beams.filter((beam) => !before.includes(beam))).toHaveLength(1);
    expect(pane.state.results.totals.counts.FAIL).toBe(4);
  });

  test("reaches the cells that depend on it, from another sheet too", async () => {
    const rows = sample((rows) => (rows[1][MU] = { formula: "=Loads!A1*2", value: 80 }));
    const { pane, type } = await openPane({ Beams: rows, Loads: [[40]] });
    rows[1][MU] = { formula: "=Loads!A1*2", value: 800 };
    await type(0, 0, 400, "Loads");
    expect(statuses(pane)[0]).toBe("FAIL");
  });

  test("reaches the cells of a spill", async () => {
    const rows = sample((rows) => (rows[1][MU] = { formula: "=Loads!A1:B8", value: 80 }));
    const { pane, type } = await openPane({ Beams: rows, Loads: [[80]] });
    expect(statuses(pane)[2]).toBe("PASS");
    rows[3][MU + 1] = 2500;
    await type(2, 1, 2500, "Loads");
    expect(statuses(pane)[2]).toBe("FAIL");
  });

  test.each([
    ["a heading's unit", 0, MU, "Mu (t-m)"],
    ["a heading", 0, MU, "Remarks"],
    ["a decimal comma", 2, 10, "6,5"],
    ["a note", 10, 0, "Note: all beams are cantilevers, with links 2L-T8@100"],
    ["a row of units", 9, MU, "t-m"],
    ["a new beam", 9, 0, "B9"],
    ["a new column", 0, 14, "Tu"],
    ["a cell under no heading", 3, 14, 50],
    ["a cleared mark", 3, 0, ""],
  ])("of %s gives what a fresh reading gives", async (what, row, column, cell) => {
    const rows = sample((rows) => (rows[1][MU] = "80.000"));
    const { pane, type } = await openPane({ Beams: rows });
    const before = pane.state.results.beams;
    await type(row, column, cell);
    const fresh = (await openPane({ Beams: rows })).pane.state.results;
    expect(pane.state.results.beams).toEqual(fresh.beams);
    expect(pane.state.results.totals.quantities).toBe(fresh.totals.quantities);
    if (what === "a decimal comma") expect(fresh.beams[0]).not.toEqual(before[0]);
  });
});

test("results written as values are flagged after an edit, and written again", async () => {
  const rows = sample();
  const { pane, type } = await openPane({ Beams: rows });
  await pane.act((task) => writeValues(pane, "check", task));
  await pane.refresh();
  expect(pane.state).toMatchObject({ stale: null, notice: { failed: false } });
  await type(1, MU, 800);
  expect(pane.state).toMatchObject({ stale: { rows: [1], statusColumn: 16 }, notice: null });
  expect((await openPane({ Beams: rows })).pane.state.stale.rows).toEqual([1]);
  await pane.act(() => writeAgain(pane));
  expect(rows[1][16]).toBe("FAIL");
  expect(pane.state.stale).toBeNull();
});

test("a design written as values is flagged once its moment is raised", async () => {
  const { pane, book, type } = await openPane({ Beams: sample() });
  await pane.act((task) => writeValues(pane, "design", task));
  await pane.refresh();
  expect(pane.state).toMatchObject({ selection: { sheet: "Design" }, stale: null });
  await type(1, book.sheets.Design[0].indexOf("Mu"), 800);
  expect(pane.state.stale.rows).toEqual([1]);
  await pane.act(() => writeAgain(pane));
  expect(book.sheets.Design[1][1]).toBe("FAIL");
});

describe("a force table", () => {
  const forces = (labels) => [
    ["Story", "Beam", "Output Case", "Station", "V2", "M3"],
    ...["ULS1", "ULS2"].flatMap((combo) =>
      labels.flatMap((label) => [0, 2, 4].map((x) => ["L1", label, combo, x, 20 * (x - 2), 10 * x * (4 - x)])),
    ),
  ];

  test("links the selection both ways, and has one set of options", async () => {
    const { pane, book, select } = await openPane({ First: forces(["B1", "B2"]), Second: forces(["B3"]) });
    await pane.act(() => setOptions(pane, "size=230x450 fck=25 fy=500 cover=25"));
    await select(8);
    expect(pane.state.results.run.table.markAt(pane.state.row)).toBe("B1");
    await pane.choose(2);
    expect(book.at).toMatchObject({ sheet: "First", row: 4 });
    await pane.choose(3);
    expect(book.at).toMatchObject({ sheet: "Second", row: 1 });
    await pane.refresh();
    expect(pane.state).toMatchObject({ row: 3, source: { options: "size=230x450 fck=25 fy=500 cover=25" } });
    await pane.act(() => setOptions(pane, "size=300x600 fck=25 fy=500 cover=25"));
    await select(1, "First");
    expect(pane.state.source.options).toContain("300x600");
  });
});

describe("formulas", () => {
  const call = (formula, value = 93) => ({ formula, value });

  test("one under a schedule is no beam, with or without a label", async () => {
    const lone = call('=BEAM.MU_SINGLY(230,400,"3-T16",25,500)');
    const { pane } = await openPane({ Beams: [...sample(), [], [], [lone], ["Capacity of B1", lone]] });
    expect(statuses(pane)).toHaveLength(8);
    expect(pane.state).toMatchObject({ listsFormulas: false, source: { part: { area: { rows: 9 } } } });
  });

  test.each([
    ["=BEAM.MU_UDL(K2,20,230,450)", false],
    ["=BEAM.MU_SINGLY(230,400,F2,I2,J2)", true],
  ])("%s under Mu: listed as formulas is %s", async (formula, listed) => {
    const { pane } = await openPane({ Beams: sample((rows) => (rows[1][MU] = call(formula))) });
    expect(pane.state.listsFormulas).toBe(listed);
    expect(statuses(pane)).toHaveLength(8);
  });
});
