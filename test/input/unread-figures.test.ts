import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, InputError } from "../../src";
import { CHECK } from "../support/formulas";
import { FIELDS } from "../../src/input/fields";
import { meaningOf } from "../../src/input/headings/heading";
import { likelyMeanings } from "../../src/input/headings/likely-meanings";
import { isHarmless, suspicionOf } from "../../src/input/headings/suspicion";
import { QUALIFYING_WORDS } from "../../src/input/headings/tokens";
import { check, design, tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

const OPTIONS = "fck=25 fy=500 cover=25";
const BEAM = { Size: "300x600", Bottom: "4-T20", Top: "3-T12", Stirrups: "2L-T8@250", Mu: 200, Vu: 100 };
const messageWith = (more, options = "") => check({ ...BEAM, ...more }, `${OPTIONS} ${options}`).Message;

test("a row names, in one sentence, every column in which it has a figure that was not read", () => {
  const more = { Wall: 14, Precast: "Yes", Zone: "IV", Finish: "fair", Sleeve: "No", Blank: "", Remarks: "see 12" };
  for (const job of [check, design])
    expect(job({ ...BEAM, ...more }, OPTIONS)).toMatchObject({
      Status: "PASS",
      Message: expect.stringMatching(/Not read: Wall, Precast, Zone\.$/),
    });
  expect(messageWith(more, "read:wall=ignore read:precast=ignore read:zone=ignore")).toBe(messageWith({}));
});

test("only the rows that hold a figure name the column", () => {
  const rows = [14, "", "-", "14 thk"].map((Wall) => ({ Mark: "B1", ...BEAM, Wall }));
  expect(checkSchedule(tableOf(...rows), OPTIONS).map(({ Message }) => Message.includes("Wall"))).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test.each(["Modular ratio", "Deflection limit", "Slab thickness", "Fire rating required", "Weight"])(
  "%s stops no row, but is named",
  (heading) => {
    expect(messageWith({ [heading]: 12 })).toContain(`Not read: ${heading}.`);
  },
);

test("a cell that contradicts the row is named, and one that repeats it is not", () => {
  expect(messageWith({ Support: "simple", Type: "cantilever" })).toContain("Not read: Type.");
  expect(messageWith({ Support: "simple", Remarks: "Cantilever" })).toContain("Not read: Remarks.");
  expect(messageWith({ fck: 25, Quality: "M20" })).toContain("Not read: Quality.");
  expect(messageWith({ Support: "simple", Type: "Simply supported", fck: 25, Quality: "M25" })).not.toContain(
    "Not read",
  );
});

test("a column beyond spilled results is named, and the results are not", () => {
  const grid = tableOf({ Mark: "B1", ...BEAM });
  const spill = CHECK(grid, OPTIONS);
  const wide = grid.map((row, i) => [...row, ...spill[i], ["Tu", 40][i]]);
  expect(checkSchedule(wide, OPTIONS)[0].Message).toMatch(/Not read: Tu\.$/);
});

test.each([
  ["Msd", 90, ["Mu"]],
  ["Vsd left", 90, ["Vu left"]],
  ["Momnet", 90, ["Mu"]],
  ["Envelope hogging moment at left", 90, ["Mu- left"]],
  ["Wall (kN/m)", 14, ["Dead", "Imposed"]],
  ["Slab", "25 kN/m", ["Dead", "Imposed"]],
  ["Service moment", 90, []],
  ["Binders", "2L-8@150", ["Stirrups"]],
  ["Top cranked", "2-T16", ["Top"]],
  ["Type", "Cantilever", ["Support"]],
  ["Quality", "M20", ["fck"]],
  ["Wall", 14, []],
])("%j holding %j is likely to be %j", (heading, cell, meanings) => {
  const suspicion = suspicionOf(heading) || (/sd|Momnet|Slab/.test(heading) ? "a load" : "");
  expect(likelyMeanings({ heading, suspicion }, [cell])).toEqual(meanings);
});

test("an error offers the likely meaning before ignore, and that meaning is then read", () => {
  const [first, last] = messageWith({ Msd: 400 }).match(/read:\w+=\w+/g);
  expect([first, last]).toEqual(["read:msd=Mu", "read:msd=ignore"]);
  expect(check({ ...BEAM, Msd: 400 }, `${OPTIONS} ${first}`).Status).toBe("FAIL");
});

test("any added column of figures changes the calculation, is named in the row, or is harmless", () => {
  const known = Object.entries(FIELDS).flatMap(([field, { names = field }]) => [field, ...names.split(", ")]);
  const others = "wall,slab,ratio,limit,required,case,weight,level,check,no,remarks,(mm),(kN),(kN/m),%".split(",");
  const word = fc.oneof(
    fc.constantFrom(...known),
    fc.constantFrom(...QUALIFYING_WORDS, ...others),
    fc.stringMatching(/^[A-Za-z]{1,7}$/),
  );
  const headings = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
  // The figures are above the row's own actions, so that one which is read as an action is the greatest.
  const figures = fc.integer({ min: 201, max: 2000 }).chain((figure) => fc.constantFrom(figure, `${figure}`));
  const grid = tableOf({ Mark: "B1", Story: "L1", ...BEAM });
  const calculationOf = (cells) => JSON.stringify(runOf(cells, OPTIONS, "check").beamAt(1));
  const before = calculationOf(grid);
  fc.assert(
    fc.property(headings, figures, (heading, figure) => {
      const added = grid.map((row, i) => [...row, [heading, figure][i]]);
      try {
        const [{ Status, Message }] = checkSchedule(added, OPTIONS);
        const isNamed = Message.includes(heading.slice(0, 40));
        // A section may have a number for its name.
        if (meaningOf(heading)?.field === "Section") return true;
        return Status === "ERROR" || isNamed || isHarmless(heading) || calculationOf(added) !== before;
      } catch (error) {
        return error instanceof InputError && error.message.includes(heading);
      }
    }),
    { numRuns: 3000 },
  );
});
