// Invented beams for the tests of this folder. Each expected value there is from IS 456 or from statics, by hand.
import { expect } from "@jest/globals";
import { isMeasure } from "../../src/core/model/finding";
import { check, tableOf } from "../support/schedules";
import { runOf } from "../support/runs";

/** d is 552 mm to 1256.6 mm² at the bottom, and 556 mm to 339.3 mm² at the top. Its web weighs 4.5 kN/m. */
export const UNLOADED = {
  b: 300,
  D: 600,
  cover: 30,
  Bottom: "4-T20",
  Top: "3-T12",
  Stirrups: "2L-T8@150",
  fck: 25,
  fy: 415,
};
export const BEAM = { ...UNLOADED, Mu: 100, Vu: 80 };
export const GIVEN_DEPTH = { b: 300, D: 600, d_eff: 550, Ast: "4-T20", fck: 25, fy: 415, Mu: 100 };

/** Headings for left, mid and right. */
export const byZone = (name, ...values) =>
  Object.fromEntries(["left", "mid", "right"].map((zone, i) => [`${name} ${zone}`, values[i] ?? ""]));

export const near = (values, digits = 1) => values.map((value) => expect.closeTo(value, digits));

export function verdictOf(beam) {
  const schedule = runOf(tableOf({ Mark: "B1", ...beam }), "", "check");
  const { verdict, message } = schedule.resultAt(schedule.table.rows[0]);
  if (!verdict) throw new Error(message);
  return verdict;
}

/** The demand and the limit of each comparison that has this test, in one list. */
export const compared = (beam, test) =>
  verdictOf(beam)
    .findings.filter(isMeasure)
    .filter(({ rule }) => rule.test === test)
    .flatMap(({ demand, limit }) => [demand, limit]);

export const forcesOf = (beam, name) =>
  verdictOf({ ...UNLOADED, ...beam }).analysed.zones.map(({ actions }) => actions[name]);

/** The beam passes with the first value under the heading, and with the second this check fails it. */
export function expectLimit(name, beam, heading, passes, fails) {
  expect(check({ ...beam, [heading]: passes })).toMatchObject({ Status: "PASS" });
  expect(check({ ...beam, [heading]: fails })).toMatchObject({
    Status: "FAIL",
    Governs: expect.stringMatching(`^${name}`),
  });
}

/** The message has these words, and loses them with the change. */
export function expectRemark(words, beam, change) {
  expect(check(beam).Message).toContain(words);
  const { Status, Message } = check({ ...beam, ...change });
  expect(Status).not.toBe("ERROR");
  expect(Message).not.toContain(words);
}
