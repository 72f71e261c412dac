import { limitRule, measure } from "../model/finding";
import { clearSpanOf, leastDepth } from "../model/member";
import { lateralLimit } from "../standards/is456/23.3-slenderness";
import { figure } from "../trace";
import type { Check } from "./check";

const check = "slenderness";

const RESTRAINT = limitRule(check, "23.3", "the unbraced length ≤ L,max", "mm", {
  cures: ["size", "bars"],
  failure: (length, limit) =>
    `The beam is too slender: ${figure(length)} mm between lateral restraints exceeds ${figure(limit)} mm`,
});

export const slenderness: Check = {
  name: check,
  needs: "Span or Unbraced",
  applies: ({ beam }) => beam.span !== null || beam.unbraced !== null,
  run(analysed, t) {
    const { beam, bendings } = analysed;
    const { support } = analysed.loading;
    const length = beam.unbraced ?? clearSpanOf(beam, support) ?? beam.span;
    if (length === null) return [];
    if (beam.unbraced === null)
      t?.say("Assumed", "Unbraced is not given, so the beam is taken as restrained only at its supports.");
    let width = Infinity;
    let d = 0;
    for (const { section } of bendings) {
      width = Math.min(width, section?.bf || beam.b);
      d = Math.max(d, section?.d ?? beam.d ?? leastDepth(beam));
    }
    return [measure(RESTRAINT, analysed, length, lateralLimit(width, d, support === "cantilever", t), t)];
  },
};
