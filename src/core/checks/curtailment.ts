import type { AnalysedBeam, AnalysedZone } from "../analysis/analysed-beam";
import { actsAsContinuous } from "../analysis/restraint";
import { advice, limitRule, measure, type Finding, type Measure, type Place } from "../model/finding";
import { faceDistance } from "../model/member";
import { developmentLength } from "../section/bond";
import { methodOf } from "../section/method";
import { embedmentInSupport, saggingSteelAtSupport } from "../standards/is456/26.2.3-curtailment";
import type { Trace } from "../trace";
import type { Check } from "./check";

const check = "curtailment";

type AtSupport = Place & { continuous: boolean };

const INTO_SUPPORT = limitRule<AtSupport>(check, "26.2.3.3", "Ast,support ≤ the bottom steel at the support", "mm²", {
  cures: ["bars"],
  failure: (least, area, { continuous }) =>
    `A ${continuous ? "quarter" : "third"} of the span's bottom steel, ${Math.ceil(least)} mm², must run into the support, and ${area > 0 ? `${Math.floor(area)} mm² does` : "none does"}`,
});

/** 26.2.3.3(a): those bars enter the support by Ld/3. */
function embedmentAdvice({ beam, loading, zones }: AnalysedBeam, t?: Trace): Finding[] {
  const face = faceDistance(beam, loading.support);
  const bar = Math.max(zones[0].zone.bottom?.largest ?? 0, zones[zones.length - 1].zone.bottom?.largest ?? 0);
  if (face === null || !bar || loading.support !== "simple" || methodOf(beam.options).plainBond(beam.fck) === null)
    return [];
  const needed = embedmentInSupport(developmentLength(bar, beam.fck, beam.fy, false, beam.options, t), t);
  if (needed <= 2 * face - (beam.cover ?? 0)) return [];
  const text = `The bottom bars must enter the support by ${Math.ceil(needed)} mm, so they need a bend there (26.2.3.3).`;
  return [advice(check, text, t)];
}

export const curtailment: Check = {
  name: check,
  needs: "bottom steel by zone, in a beam that is not a cantilever",
  applies: ({ loading, zones }) => zones.length > 1 && zones[1].bottom !== null && loading.support !== "cantilever",
  run(analysed, t) {
    const [left, mid, right] = analysed.zones;
    const continuous = actsAsContinuous(analysed);
    const least = saggingSteelAtSupport(mid.zone.bottom?.area ?? 0, continuous, t);
    const checkEnd = ({ place, zone }: AnalysedZone): Measure => {
      t?.at(place);
      return measure(INTO_SUPPORT, { place, continuous }, least, zone.bottom?.area ?? 0, t);
    };
    return [checkEnd(left), checkEnd(right), ...embedmentAdvice(analysed, t)];
  },
  otherwise: embedmentAdvice,
};
