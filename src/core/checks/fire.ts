import type { AnalysedBeam } from "../analysis/analysed-beam";
import { actsAsContinuous } from "../analysis/restraint";
import { InputError } from "../errors";
import { limitRule, measure } from "../model/finding";
import { fireCover, fireWidth } from "../standards/is456/26.4-cover";
import { figure } from "../trace";
import type { Check } from "./check";

const check = "fire";

const WIDTH = limitRule<AnalysedBeam>(check, "Fig. 1", "b,min ≤ b", "mm", {
  cures: ["size"],
  failure: (least, b, { beam }) =>
    `The width of ${figure(b)} mm is below the ${least} mm required for ${beam.fire} h of fire`,
});

const COVER = limitRule<AnalysedBeam>(check, "Table 16A", "c,fire ≤ the cover", "mm", {
  cures: [],
  failure: (least, given, { beam }) =>
    `The cover of ${figure(given)} mm is below the ${least} mm required for ${beam.fire} h of fire`,
});

export const fire: Check = {
  name: check,
  needs: "Fire",
  applies: ({ beam }) => beam.fire !== null,
  run(analysed, t) {
    const { beam } = analysed;
    if (beam.fire === null) return [];
    if (beam.cover === null)
      throw new InputError("cover is missing: Fire needs it, as a column or as an option such as cover=25.");
    const support = actsAsContinuous(analysed) ? "continuous" : "simple";
    return [
      measure(WIDTH, analysed, fireWidth(beam.fire, t), beam.b, t),
      measure(COVER, analysed, fireCover(beam.fire, support, t), beam.cover, t),
    ];
  },
};
