import { expect, test } from "@jest/globals";
import {
  embedmentInSupport,
  extensionPastCutOff,
  extensionPastInflection,
  mayEndInTension,
  PAST_INFLECTION,
  saggingSteelAtSupport,
} from "../../src/core/standards/is456/26.2.3-curtailment";
import { worked } from "./worked";

test("26.2.3.3(a): a third of the sagging steel reaches a simple support, and a quarter a continuous one", () => {
  expect(worked(saggingSteelAtSupport, 1200, false)).toBe(400);
  expect(worked(saggingSteelAtSupport, 1200, true)).toBe(300);
});

test("26.2.3.3(a): it runs in by Ld/3", () => expect(worked(embedmentInSupport, 900)).toBe(300));

test("26.2.3.1: a bar runs on by the greater of d and 12φ", () => {
  expect([extensionPastCutOff(450, 16), extensionPastCutOff(260, 25)]).toEqual([450, 300]);
});

test("26.2.3.2(a): a bar may end in tension under two thirds of the shear capacity", () => {
  expect([79.9, 80.1].map((V) => mayEndInTension(V, 120, 20, 400, 400))).toEqual([true, false]);
});

test("26.2.3.2(c): or under three quarters, if it is 36 mm or less and twice the steel needed continues", () => {
  expect(mayEndInTension(90, 120, 36, 400, 800)).toBe(true);
  expect(mayEndInTension(90.1, 120, 36, 400, 800)).toBe(false);
  expect(mayEndInTension(90, 120, 40, 400, 800)).toBe(false);
  expect(mayEndInTension(90, 120, 36, 400, 799)).toBe(false);
});

test("26.2.3.4: a third of the hogging steel passes the point of inflection by d, 12φ or a sixteenth of the clear span", () => {
  expect(1200 * PAST_INFLECTION).toBe(400);
  expect(extensionPastInflection(450, 16, 6000)).toBe(450);
  expect(extensionPastInflection(260, 25, 4000)).toBe(300);
  expect(extensionPastInflection(450, 16, 8000)).toBe(500);
});
