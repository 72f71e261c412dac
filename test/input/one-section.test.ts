import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { check } from "../support/schedules";

const BEAM = {
  Mark: "B1",
  b: 300,
  D: 500,
  cover: 25,
  fck: 25,
  fy: 500,
  Bottom: "3-20",
  Top: "2-16",
  Stirrups: "2L-8@150",
};
const ZONE_COLUMNS = { "Top left": "", "Mu left": "", "Vu mid": "" };

test("a row that fills no zone's column is checked as it is with no such columns", () => {
  expect(check({ ...BEAM, Mu: 100, Vu: 80, ...ZONE_COLUMNS })).toEqual(check({ ...BEAM, Mu: 100, Vu: 80 }));
});

test.each([{ "Top left": "3-16" }, { "Mu left": -50 }, { "Vu mid": 20 }])("%j keeps the zones", (cells) => {
  expect(check({ ...BEAM, Mu: 100, Vu: 80, ...ZONE_COLUMNS, ...cells }).Governs).toMatch(/\((left|mid|right)/);
});

test("one section is never less safe than three zones", () => {
  const force = (min, max) => fc.option(fc.integer({ min, max }), { nil: "", freq: 3 });
  const rows = fc.record({
    Mu: force(-150, 200),
    Vu: force(1, 250),
    Tu: force(0, 20),
    Imposed: force(0, 30),
    Span: fc.constantFrom(2, 5, 9),
    Support: fc.constantFrom("", "simple", "continuous", "cantilever"),
    Top: fc.constantFrom("", "2-12", "4-20"),
  });
  fc.assert(
    fc.property(rows, (cells) => {
      const row = { ...BEAM, ...cells, ...ZONE_COLUMNS };
      // Links that differ by a hair keep the zones.
      const [one, three] = [check(row), check({ ...row, "Stirrups mid": "2L-8@149.999" })];
      if (three.Status === "FAIL") expect(one.Status).toBe("FAIL");
      if (three.Utilisation && one.Utilisation) expect(one.Utilisation).toBeGreaterThan(three.Utilisation - 1e-3);
    }),
    { numRuns: 400, seed: 12 },
  );
});
