import { expect, test } from "@jest/globals";
import { BEAM, byZone, compared, expectRemark, near, UNLOADED } from "./beams";

const beam = { ...UNLOADED, ...byZone("Mu", -20, 100, -20), "Bottom ends": "2-T16" };

test("a third of the span's steel runs into a simple support, and a quarter into a continuous one", () => {
  const of = (Support) => compared({ ...beam, Support }, "Ast,support ≤ the bottom steel at the support");
  expect(of("simple")).toEqual(near([418.9, 402.1, 418.9, 402.1]));
  expect(of("continuous")).toEqual(near([314.2, 402.1, 314.2, 402.1]));
});

test("the largest bars need a bend where Ld/3 = 268.6 mm does not fit in the support, less the cover", () => {
  const span = { ...BEAM, Span: 5, Support: "simple", "Support width": 298 };
  for (const steel of [{}, { "Bottom left": "4-T16" }, { "Bottom right": "4-T16" }])
    expectRemark("enter the support by 269 mm", { ...span, ...steel }, { "Support width": 299 });
  expectRemark("enter the support", span, { Support: "continuous" });
});
