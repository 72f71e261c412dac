// The section that is built over a support must be one that passes.
import { describe, expect, test } from "@jest/globals";
import { detailSchedule } from "../../src";
import { DETAIL_OPTIONS, gridOf } from "../support/detailed";

const span = (Mark, rest = {}) => ({
  ...{ Mark, Line: "A", Size: "230x450", Span: 4, Support: "continuous", Dead: 20, Imposed: 10 },
  ...rest,
});
const rowsOf = (beams, options = "") => detailSchedule(gridOf(beams), `${DETAIL_OPTIONS} ${options}`);

describe("different top bars on the two sides of a support", () => {
  const lineWith = (...tops) =>
    tops.map((Top, i) => span(`B${i + 1}`, { Top, Bottom: "3-T16", Stirrups: "2L-T8@100" }));

  // Together they are 1924 mm². Less 603 mm² in compression, xu is about 435 × 1321/(0.36 × 25 × 230) = 278 mm, against 185.
  test("fail where both sets together over-reinforce the section", () => {
    expect(rowsOf(lineWith("3-T20", "2-T25"), "support_width=450")).toEqual([
      expect.objectContaining({ Bar: "FAIL", Why: expect.stringMatching(/^B1: More top bars.*over-reinforced/) }),
    ]);
  });

  // 4 × 20 + 3 × 25 = 155 mm of steel, and three gaps of 25 mm between four pairs.
  test("fail where both sets do not fit between the links", () => {
    const [{ Why }] = rowsOf(lineWith("4-T20", "3-T25"), "support_width=450 fck=40");
    expect(Why).toContain("3-T25+4-T20 need 230 mm between the links, and have 164 mm");
  });

  test("are detailed where one set only adds a bar to the other", () => {
    const rows = rowsOf(lineWith("3-T20", "2-T20+1-T16"), "support_width=450");
    expect(rows.filter(({ Bar }) => typeof Bar === "string")).toEqual([]);
  });
});

test("a design at a change of width gives bars that run on, and none twice", () => {
  const loads = { Dead: 25, Imposed: 15 };
  const beams = [span("B1", { ...loads, Size: "300x450", Span: 6 }), span("B2", { ...loads, Span: 3 })];
  const rows = rowsOf(beams, "cover=30 support_width=450");
  const over = rows.filter(({ Position, From, To }) => Position === "top" && From < 5775 && To > 6225);
  const area = over.reduce((all, { Number: count, Dia }) => all + (count * Math.PI * Dia ** 2) / 4, 0);
  // About 230 kNm on a lever arm of 0.81 × 385 mm needs 1700 mm² at the most.
  expect(area).toBeGreaterThan(1300);
  expect(area).toBeLessThan(1900);
});

test("a line whose cover changes is refused, as its top bars would lie lower than was checked", () => {
  const [{ Bar, Why }] = rowsOf([25, 25, 45].map((cover, i) => span(`B${i + 1}`, { cover })));
  expect([Bar, Why]).toEqual(["ERROR", expect.stringMatching(/^Row 4: cover changes along the line/)]);
});

test("bars for torsion that cannot be anchored at a tip say so", () => {
  const beam = span("C1", { Size: "300x500", Span: 3, Support: "cantilever", Dead: 10, Imposed: 5, Tu: 20 });
  expect(rowsOf([beam], "support_width=600")[0].Why).toMatch(/tip of the cantilever has no room.*torsion at the tip/);
});
