import { test } from "@jest/globals";
import { BEAM, expectLimit, expectRemark } from "./beams";

test("a zone with no links fails where another has them", () => {
  const beam = { ...BEAM, Vu: "", Stirrups: "", "Stirrups ends": "2L-T8@150" };
  expectLimit("links", beam, "Stirrups mid", "2L-T8@150", "");
});

test("compression bars that are relied on need links at 16 φ, and of φ/4", () => {
  const beam = { ...BEAM, Bottom: "5-T25", Top: "2-T16" };
  expectLimit("links", { ...beam, Bottom: "4-T25 / 2-T12" }, "Stirrups", "2L-T10@255", "2L-T10@260");
  expectLimit("links", { ...beam, Top: "2-T28" }, "Stirrups", "2L-T8@100", "2L-T6@100");
});

test("says where the legs and the bars do not match", () => {
  expectRemark("legs to tie them", { ...BEAM, Bottom: "5-T25", Top: "3-T16" }, { Stirrups: "3L-T8@150" });
  expectRemark("need a bar in each corner", { ...BEAM, Stirrups: "4L-T8@150" }, { Top: "4-T12" });
});
