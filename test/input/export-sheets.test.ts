import { expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { setOptions } from "../../src/taskpane/set-options";
import { DESIGN } from "../support/formulas";
import { openPane } from "../support/memory-workbook";
import { designEnvelopes, EIGHT_VERDICTS, gridOf, verdictsOf } from "../support/schedules";

const OPTIONS = "fy=500 cover=30";

test.each(["Flexure", "Shear", "Frames", "Program"])(
  "the pane on the sheet %s shows the whole export",
  async (name) => {
    const sheets = designEnvelopes();
    const { pane } = await openPane({ [name]: sheets[name], ...sheets });
    await setOptions(pane, OPTIONS);
    const whole = designSchedule(Object.values(sheets).flat(), `prefer=site ${OPTIONS}`);
    expect(whole[0]).toMatchObject({ "Mu- left": -210, "Vu left": 190, Span: 6.2 });
    expect(pane.state.results.beams.map(({ utilisation }) => utilisation)).toEqual(whole.map((row) => row.Utilisation));
  },
);

test("a list of frames alone has no beams to design", () => {
  expect(() => designSchedule(designEnvelopes().Frames, OPTIONS)).toThrow("has no beams");
});

test("without its title, the unit m of that list is still no moment", () => {
  const [beam] = designSchedule(designEnvelopes().Frames.slice(1), OPTIONS);
  expect([beam.Status, beam.Mu]).toEqual(["NO LOAD", ""]);
});

test("a schedule whose title starts as an export's does is still a schedule", () => {
  expect(verdictsOf(checkSchedule([["TABLE:  Beams of the roof"], ...gridOf("plain.csv")]))).toEqual(EIGHT_VERDICTS);
});

/** The flexure sheet with a DESIGN formula and its spill beside the table. */
function withDesignBeside() {
  const sheets = designEnvelopes();
  const spill: unknown[][] = DESIGN(sheets.Flexure, OPTIONS);
  spill[0][0] = { formula: `=BEAM.DESIGN(A1:K9, "${OPTIONS}")`, value: "Mark" };
  const beside = (row, i) => [...row, ...Array(12 - row.length).fill(""), ...(spill[i] ?? [])];
  return { ...sheets, Flexure: sheets.Flexure.map(beside) };
}

test.each(["Flexure", "Shear"])("a formula beside one table takes none from the export, seen from %s", async (name) => {
  const sheets = withDesignBeside();
  const { pane } = await openPane({ [name]: sheets[name], ...sheets });
  await setOptions(pane, OPTIONS);
  const [left] = pane.state.results.run.resultAt(1).loading.zones;
  expect([left.hogging, left.Vu]).toEqual([210, 190]);
});

test("a table of forces whose headings are spoiled by what stands beside it is never passed over", () => {
  const { Flexure, Shear } = withDesignBeside();
  const values = Flexure.map((row) => row.map((cell) => cell.value ?? cell));
  expect(() => designSchedule([...Shear, ...values], OPTIONS)).toThrow("has no headings that can be read");
});
