import { limitRule, measure, type Finding } from "../model/finding";
import { leastDepth } from "../model/member";
import { AsMax, AstMin } from "../standards/is456/26.5.1-beam-steel";
import { figure } from "../trace";
import type { Check } from "./check";

const check = "steel limits";

const LEAST_TENSION = limitRule(check, "26.5.1.1", "Ast,min ≤ Ast", "mm²", {
  cures: ["bars", "size"],
  failure: (least, Ast) => `Tension steel of ${figure(Ast)} mm² is below the minimum of ${figure(least)} mm²`,
});

const MOST_TENSION = limitRule(check, "26.5.1.1", "Ast ≤ As,max", "mm²", {
  cures: ["bars", "size"],
  failure: (Ast, most) => `Tension steel of ${figure(Ast)} mm² is above the maximum of ${figure(most)} mm²`,
});

const MOST_COMPRESSION = limitRule(check, "26.5.1.2", "Asc ≤ As,max", "mm²", {
  cures: ["bars", "size"],
  failure: (Asc, most) => `Compression steel of ${figure(Asc)} mm² is above the maximum of ${figure(most)} mm²`,
});

export const steelLimits: Check = {
  name: check,
  needs: "the section and its steel",
  applies: () => true,
  run({ beam, bendings }, t) {
    const found: Finding[] = [];
    for (const bending of bendings) {
      const { section, compression } = bending;
      if (!section) continue;
      t?.at(bending.place);
      found.push(measure(LEAST_TENSION, bending, AstMin(beam.b, section.d, beam.fy, t), section.Ast, t));
      if (beam.D === null) t?.once("Assumed", "D is not given, so d stands for it in the maximum, which is stricter.");
      const most = AsMax(beam.b, leastDepth(beam), t);
      found.push(measure(MOST_TENSION, bending, section.Ast, most, t));
      if (compression) found.push(measure(MOST_COMPRESSION, bending, compression.steel.area, most, t));
    }
    return found;
  },
};
