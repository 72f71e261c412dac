import { test } from "@jest/globals";
import { BEAM, byZone, expectLimit } from "./beams";

test.each([
  ["simple", { Support: "simple" }, 1.2],
  ["continuous", { Support: "continuous" }, 1.5],
  ["sagging", {}, 1.2],
  ["hogging at one end", { Top: "4-T12", Mu: "", ...byZone("Mu", -20, 20) }, 1.5],
])("a %s beam is deep below 2 D, or 2.5 D where it may be continuous", (_, change, shortest) => {
  expectLimit("deep beam", { ...BEAM, ...change }, "Span", shortest, shortest - 0.01);
});
