import { expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { setOptions } from "../../src/taskpane/set-options";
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
