import { expect, test } from "@jest/globals";
import { CHECKS } from "../../src/core/checks/check-beam";
import { Trace } from "../../src/core/trace";
import { BEAM, byZone, GIVEN_DEPTH, verdictOf } from "./beams";

const FULL = {
  ...BEAM,
  Span: 5,
  Tu: 20,
  Nt: 50,
  Exposure: "severe",
  Fire: 2,
  Side: "1-T12 EF",
  Anchorage: 700,
  L0: 100,
  Options: "cracks=check",
};
const ZONED = {
  ...FULL,
  Mu: "",
  ...byZone("Mu", -60, 100, -40),
  "Support width": 230,
  Dead: 10,
  Options: "critical=d",
};

/** Nothing that a check could write to stays writable, so no order of them can matter. */
function frozen(value) {
  if (typeof value === "object" && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

test("the checks find the same in any order, with or without a trace", () => {
  const ran = new Set();
  for (const beam of [
    BEAM,
    GIVEN_DEPTH,
    FULL,
    ZONED,
    { ...ZONED, Seismic: "yes" },
    { ...BEAM, Bottom: "5-T25", Stirrups: "2L-T8@275" },
  ]) {
    const { analysed, findings, checked } = verdictOf(beam);
    frozen(analysed);
    checked.forEach(({ name }) => ran.add(name));
    const turns = CHECKS.map((_, i) => [...CHECKS.slice(i), ...CHECKS.slice(0, i)]);
    for (const [order, t] of [...turns.map((turn) => [turn] as const), [CHECKS.toReversed(), new Trace()] as const]) {
      const found = new Map(
        order.map((one) => [one, one.applies(analysed) ? one.run(analysed, t) : one.otherwise?.(analysed, t)]),
      );
      expect(CHECKS.flatMap((one) => found.get(one) ?? [])).toEqual(findings);
    }
  }
  expect(ran.size).toBe(CHECKS.length);
});
