import { expect, test } from "@jest/globals";
import { anchorageOfLeg, bendSize } from "../../src/core/detailing/bent-bar";
import { LINK_TAIL, RIGHT_ANGLE_VALUE, STANDARD_TAIL } from "../../src/core/standards/is456/26.2.2-bends";

test("26.2.2.1: a bend is worth 4φ for each 45°, with a tail of 4φ", () => {
  expect([RIGHT_ANGLE_VALUE, STANDARD_TAIL]).toEqual([2 * 4, 4]);
});

test("26.2.2.1: a standard bend anchors 8φ past the start of its curve, and a longer tail adds its own length", () => {
  // A T16 with an inner radius of 64 curves over 80 mm, so its standard leg is 80 + 64.
  const pastStartOfCurve = (leg) => bendSize(16, 500) + anchorageOfLeg(leg, 16, 500);
  expect([pastStartOfCurve(144), pastStartOfCurve(244)]).toEqual([128, 228]);
});

test("26.2.2.4(b): a link has a tail of 6φ after 135°", () => expect(LINK_TAIL).toBe(6));
