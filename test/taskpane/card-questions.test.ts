import { expect, test } from "@jest/globals";
import { questionsOf } from "../../src/input/questions";
import { callFunction } from "../../src/taskpane/call-function";
import { draftText } from "../../src/taskpane/options-draft";
import { tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

function opened(grid, options = "") {
  const schedule = runOf(grid, options);
  const errors = schedule.table.rows.map((row) => schedule.resultAt(row)).filter(({ status }) => status === "ERROR");
  const questions = questionsOf(
    schedule.table,
    errors.map(({ row }) => row),
  );
  return { errors, questions, words: questions.map(({ word }) => word) };
}

const BEAM = { Mark: "B1", Size: "300x600", cover: 25, fck: 25, fy: 500 };
const GIVEN = "size=300x600 cover=25 fck=25 fy=500";

/** 20 kN/m on a simple span of 6 m. */
const forces = ({ moment = "M3", shear = "V2", sign = 1, name = "ULS1" } = {}) => [
  ["Story", "Beam", "Output Case", "Station", shear, moment],
  ...[0, 1.5, 3, 4.5, 6].map((x) => ["L1", "B1", name, x, 20 * x - 60, sign * 10 * x * (6 - x)]),
];

test("a whole schedule asks nothing, nor does a serial number or a remark", () => {
  expect(opened(tableOf({ "Sr. No.": 1, ...BEAM, Mu: 90, Remarks: "see S-101" })).words).toEqual([]);
});

test("missing inputs and a doubtful column are asked together, and their answers settle them", () => {
  const grid = tableOf({ Mark: "B1", Size: "300x600", "Gravity moment": 90 });
  const { words, questions } = opened(grid);
  expect(words).toEqual(["cover", "fck", "fy", "read:gravitymoment"]);
  expect(questions[3]).toMatchObject({ doubt: "a load", example: 90, meanings: ["Mu"] });
  expect(opened(grid, `${GIVEN} read:gravitymoment=Mu`)).toMatchObject({ errors: [], words: [] });
});

test.each([
  ["a lone Depth", tableOf({ Mark: "B1", b: 300, Depth: 600, cover: 25, fck: 25, fy: 500, Mu: 90 }), "read:depth", "D"],
  ["a dash", tableOf({ ...BEAM, "Mu-left": 90 }), "read:muleft", '"Mu- left"'],
  ["a figure that is only unread", tableOf({ ...BEAM, Mu: 90, Zeta: 7 }), "read:zeta", "ignore"],
  ["a title", [["CANTILEVER BEAMS"], ...tableOf({ ...BEAM, Mu: -90 })], "Support", "cantilever"],
])("%s is one question", (_, grid, word, answer) => {
  expect(opened(grid).words).toEqual([word]);
  expect(opened(grid, `${word}=${answer}`)).toMatchObject({ errors: [], words: [] });
});

test.each([
  [{ sign: -1 }, "sign", "hogging"],
  [{ name: "Dead" }, "combos", "Dead"],
  [{ moment: "Gravity moment" }, "read:gravitymoment", "Mu"],
])("a force table with %j asks for that and for its section at once", (change, word, answer) => {
  expect(opened(forces(change)).words).toEqual(["Size", "cover", "fck", "fy", word]);
  expect(opened(forces(change), `${GIVEN} ${word}=${answer}`)).toMatchObject({ errors: [], words: [] });
});

test("a force table asks about every doubtful column, and its error offers a meaning that it takes", () => {
  const { questions, errors } = opened(forces({ shear: "Gravity shear left", moment: "Gravity moment" }), GIVEN);
  expect(questions).toMatchObject([{ meanings: ["Vu"] }, { meanings: ["Mu"] }]);
  expect(errors[0].message).toContain("To read it, add read:gravityshearleft=Vu.");
});

test("unsaved options lie on top of what has been saved since", () => {
  const draft = { from: "fy=415 method=wsm", text: "fy=500 cover=30" };
  expect(draftText(draft, "fy=415 method=wsm read:x=Mu")).toBe("read:x=Mu fy=500 cover=30");
});

test.each([
  ["MU_SINGLY", [300, 550, 1200, 0, 415], /^fck is blank or 0: .* in quotes, as "M25"/],
  ["MU_SINGLY", [300, 550, 1200, 20, null], /^fy is blank: .* in quotes, as "Fe500"/],
  ["AST_REQ", [150e6, 300, 550, 20, 415], /^Mu is 150000000: .* N·mm, divide it by 1000000\.$/],
  ["MU_SINGLE", [], /Did you mean BEAM\.MU_SINGLY\?$/],
  ["XU", [], /XU_SINGLY or /],
  ["HELLO", [], /^There is no function BEAM\.HELLO\.$/],
])("%s%j gives a hint", (name, args, hint) => {
  expect(() => callFunction(name, args)).toThrow(hint);
});
