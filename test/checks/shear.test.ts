import { expect, test } from "@jest/globals";
import { byZone, compared, expectLimit, expectRemark, UNLOADED } from "./beams";

const shears = (beam) => compared({ ...UNLOADED, Stirrups: "", ...beam }, "Vu ≤ Vc");
/** Table 19: τc = 0.573 at the bottom's pt of 0.759, and 0.327 at the top's 0.203. */
const [BOTTOM, TOP] = [94.9, 54.6];
const expectConcrete = (beam, kN) => expect(Math.abs(shears({ Vu: 40, ...beam })[1] / kN - 1)).toBeLessThan(0.02);

test("with no moment, τc is that of the face that the support puts in tension, or else of the lighter", () => {
  expectConcrete({ Support: "simple" }, BOTTOM);
  expectConcrete({ Support: "cantilever" }, TOP);
  expectConcrete({ Support: "cantilever", Top: "4-T20", Bottom: "3-T12" }, BOTTOM);
  expectConcrete({}, TOP);
  expectConcrete({ Top: "4-T20", Bottom: "3-T12" }, TOP);
  expectConcrete({ Support: "simple", "Mu+": 20, "Mu-": 20 }, TOP);
});

test("of the shears paired with each sense, the one nearer its capacity governs", () => {
  const beam = { ...byZone("Mu+", 20, 20, 20), ...byZone("Mu-", 20, 20, 20), ...byZone("Vu", 50, 50, 50) };
  const found = shears({ ...beam, Options: "shear_pairs=1/0.5,1/0.7,0.5/1" });
  expect(found.filter((_, i) => i % 2 === 0)).toEqual([50, 35, 50]);
});

test("one zone's shear is enough to be checked, and one that is inferred is named", () => {
  const beam = { ...UNLOADED, Stirrups: "", Support: "simple" };
  expectLimit("shear", { ...beam, Options: "forces=greatest" }, "Vu left", 93, 97);
  expectRemark(
    "No shear is given for the right zone, so 50 kN",
    { ...beam, ...byZone("Vu", 50, 20, "") },
    { "Vu right": 50 },
  );
});
