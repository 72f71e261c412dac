import { expect, test } from "@jest/globals";
import { BEAM, byZone, compared, expectRemark, near, UNLOADED } from "./beams";

test("says so where a loaded span has no moment at mid-span", () => {
  expectRemark("Deflection is not checked", { ...BEAM, Span: 5, Mu: "" }, { Mu: 100 });
});

test("says which support it takes", () => {
  expectRemark("checked as simply supported", { ...BEAM, Span: 3 }, { Support: "simple" });
  expectRemark("taken as a cantilever", { ...BEAM, Span: 3, Mu: -30 }, { Support: "cantilever" });
});

test("a cantilever is checked at its root, or at both ends where they are alike", () => {
  const beam = { ...UNLOADED, Span: 3, Support: "cantilever", "Top left": "3-T20" };
  const ratios = (...moments) =>
    compared({ ...beam, ...byZone("Mu", ...moments) }, "r ≤ r,max").filter((_, i) => i % 2 === 0);
  expect(ratios(-60, -20, -5)).toEqual(near([3000 / 552], 3));
  expect(ratios(-40, -40, -40)).toEqual(near([3000 / 552, 3000 / 556], 3));
});
