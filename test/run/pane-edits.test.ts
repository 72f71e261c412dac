import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { finished } from "../../src/core/work";
import { questionsOf } from "../../src/input/questions";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { bendingSchedule } from "../../src/output/detailing/bar-schedule";
import { setOptions } from "../../src/taskpane/set-options";
import { beamsWithMoments, exportedFloor, loadedBeams } from "../record/members";
import { DESIGN } from "../support/formulas";
import { openPane } from "../support/memory-workbook";
import { tableOf } from "../support/schedules";

const GRADES = "fck=25 fy=500 cover=25 size=300x600 support_width=300";
const TABLES = [
  (seed) => loadedBeams(seed, 4),
  (seed) => beamsWithMoments(seed, 4),
  (seed) => DESIGN(loadedBeams(seed, 4), GRADES),
  (seed) => DESIGN(exportedFloor(seed, 2, 3), GRADES),
  (seed) => exportedFloor(seed, 2, 2),
];

async function paneOn(rows, options) {
  const opened = await openPane({ Beams: rows });
  await setOptions(opened.pane, options);
  return opened;
}

function shown({ state: { results, problem } }) {
  return results
    ? [results.beams, results.totals.summary, results.totals.quantities, finished(bendingSchedule(results.run))]
    : problem;
}

/** A cell takes the value of another of its column, is cleared or spoiled; or its whole row is copied or cleared. */
const edit = fc.record({
  row: fc.nat(),
  column: fc.nat(),
  from: fc.nat(),
  kind: fc.constantFrom("copy", "clear", "spoil", "copy row", "clear row"),
});

test("after any edits, the pane equals a fresh pane", async () => {
  const options = fc.constantFrom(GRADES, `${GRADES} types=2`);
  const property = fc.asyncProperty(
    fc.constantFrom(...TABLES),
    fc.nat(),
    options,
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (make, seed, options, edits) => {
      const rows = make(seed).map((row) => [...row]);
      const { pane, type } = await paneOn(rows, options);
      for (const { row, column, from, kind } of edits) {
        const [i, other] = [1 + (row % (rows.length - 1)), [...rows[1 + (from % (rows.length - 1))]]];
        for (const j of kind.endsWith("row") ? [...rows[i].keys()] : [column % rows[i].length])
          await type(i, j, kind.startsWith("copy") ? (other[j] ?? "") : kind === "spoil" ? "x" : "");
      }
      expect(shown(pane)).toEqual(shown((await paneOn(rows, options)).pane));
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true });
});

test("the card asks nothing about a written design with rows that failed or were errors", async () => {
  const written = DESIGN(
    tableOf({ Mark: "B1", Size: "230x450", Mu: 50, Vu: 900 }, { Mark: "B2", Mu: 50 }),
    "fck=25 fy=500 cover=25",
  );
  const { beams, run } = (await openPane({ Design: written })).pane.state.results;
  expect([beams.map(({ status }) => status), questionsOf(run.table, [2])]).toEqual([["FAIL", "ERROR"], []]);
});

test.each(["beside", "under"])(
  "what a DESIGN formula spills %s its schedule is never taken for the schedule",
  async (where) => {
    const schedule = tableOf(
      { Mark: "B1", Size: "230x450", Span: 4, Mu: 80, Vu: 70 },
      { Mark: "B2", Size: "230x450", Span: 4, Mu: 60, Vu: 70 },
    );
    const options = "fck=25 fy=500 cover=25";
    const spill: unknown[][] = DESIGN(schedule, options);
    spill[0][0] = { formula: `=BEAM.DESIGN(A1:E3, "${options}")`, value: "Mark" };
    const rows = where === "beside" ? schedule.map((row, i) => [...row, "", ...spill[i]]) : [...schedule, [], ...spill];
    const { pane, book } = await openPane({ Beams: rows });
    book.at = { sheet: "Beams", ...(where === "beside" ? { row: 0, column: 6 } : { row: 4, column: 0 }) };
    await pane.refresh();
    const { source, results } = pane.state;
    expect([source.part.area, source.options, results.run.table.job]).toEqual([
      { sheet: "Beams", row: 0, column: 0, rows: 3, columns: 5 },
      options,
      "design",
    ]);
    await setOptions(pane, `${options} bars=20`);
    expect(rows.flat().find((cell) => cell?.formula).formula).toContain("bars=20");
  },
);

test("options are not saved for a table that is the result of a DESIGN elsewhere", async () => {
  const spill: unknown[][] = DESIGN(loadedBeams(1, 1), GRADES);
  spill[0][0] = { formula: "=BEAM.DESIGN(Loads!A1:K9)", value: "Mark" };
  await expect(setOptions((await openPane({ Design: spill })).pane, "bars=20")).rejects.toThrow(
    "result of the formula in A1",
  );
});

describe("with several formulas beside the schedule", () => {
  const call = (name, options) => ({ formula: `=BEAM.${name}(A1:M9, "${options}")`, value: "Mark" });
  const beside = (...formulas) =>
    SAMPLE_SCHEDULE.map((row, i) => [...row, ...formulas.flatMap((one) => ["", i ? "" : one])]);

  test("saving options rewrites all that had them", async () => {
    const rows = beside(call("DESIGN", "prefer=site stock=9"), call("CHECK", "stock=9"), call("BBS", "stock=6"));
    await paneOn(rows, "stock=9 Exposure=severe");
    expect(rows[0].flatMap((cell) => /"(.*)"/.exec(cell["formula"])?.[1] ?? [])).toEqual([
      "prefer=site stock=9 Exposure=severe",
      "stock=9 Exposure=severe",
      "stock=6",
    ]);
  });

  test("a cell of the bending schedule selects no beam, as its rows are not level with them", async () => {
    const { pane, book } = await openPane({ Beams: beside(call("CHECK", ""), call("BBS", "")) });
    const rowAt = async (column) => {
      book.at = { sheet: "Beams", row: 2, column };
      await pane.refresh();
      return pane.state.row;
    };
    expect([await rowAt(15), await rowAt(17)]).toEqual([2, null]);
  });

  test("one that is cleared takes its spill with it", async () => {
    const rows: unknown[][] = beside(call("DESIGN", ""));
    rows[0].push("Status", "cover");
    const { pane, type } = await openPane({ Beams: rows });
    rows[0].length = 16;
    await type(0, 15, "");
    expect(shown(pane)).toEqual(shown((await openPane({ Beams: rows })).pane));
    expect(pane.state.sheet.grid[0]).not.toContain("Status");
  });
});
