import type { AnalysedBeam, AnalysedZone } from "../analysis/analysed-beam";
import { loadingOf } from "../analysis/loading";
import { limitRule, measure, notChecked, type Finding } from "../model/finding";
import type { Beam } from "../model/member";
import type { KN, Mm } from "../model/units";
import { developmentLength } from "../section/bond";
import { sectionOf } from "../section/geometry";
import { methodOf } from "../section/method";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";

const check = "development length";

const EMBEDMENT = limitRule(check, "26.2.1", "Ld ≤ the anchorage", "mm", {
  cures: ["bars", "grade"],
  failure: (length, given) => `Ld = ${figure(length)} mm exceeds the anchorage of ${figure(given)} mm`,
});

const AT_SIMPLE_SUPPORT = limitRule(check, "26.2.3.3", "Ld ≤ L,avail", "mm", {
  cures: ["bars", "size", "grade"],
  failure: (length, available) => `Ld = ${figure(length)} mm exceeds M1/V + L0 = ${figure(available)} mm`,
});

function largestTensionBar({ bendings }: AnalysedBeam): Mm {
  return bendings.reduce((largest, { tension }) => Math.max(largest, tension?.steel.largest ?? 0), 0);
}

function lengthOf(bar: Mm, { fck, fy, options }: Beam, t?: Trace): Mm {
  return developmentLength(bar, fck, fy, false, options, t);
}

/** The development length of the largest bar in tension; null where the bars or the bond stress are not known. */
export function largestBarLength(analysed: AnalysedBeam, t?: Trace): Mm | null {
  const { beam } = analysed;
  const bar = largestTensionBar(analysed);
  if (!bar) return null;
  if (methodOf(beam.options).plainBond(beam.fck) !== null) return lengthOf(bar, beam, t);
  t?.say("26.2.1.1", `The standard gives no bond stress for M${beam.fck}, so there is no development length.`);
  return null;
}

/** 26.2.3.3(c), without the 30% that a confining reaction allows. */
function checkSimpleSupport(at: AnalysedZone, Vu: KN, L0: Mm, t?: Trace): Finding {
  const { beam, bottom } = at;
  if (!bottom?.steel.count || Vu === 0)
    return notChecked(check, "L0 is not checked: it needs Vu and the bottom bars at the support.", t);
  t?.at(at.place);
  const length = lengthOf(bottom.steel.largest, beam, t);
  const M1 = methodOf(beam.options).analyse(sectionOf(beam, bottom, null), beam.options).capacity;
  t?.value("26.2.3.3", "M1", M1, "kNm");
  const available = (M1 * 1e3) / Vu + L0;
  t?.formula("26.2.3.3", "L_avail", "M1 * 10^3 / Vu + L0", { M1, Vu, L0 }, available, "mm");
  return measure(AT_SIMPLE_SUPPORT, at, length, available, t);
}

function isAsked({ anchorage, L0 }: Beam): boolean {
  return anchorage !== null || L0 !== null;
}

export const anchorage: Check = {
  name: check,
  needs: "Anchorage or L0, and bars called out",
  applies: (analysed) => isAsked(analysed.beam) && largestTensionBar(analysed) > 0,
  run(analysed, t) {
    const { beam, zones } = analysed;
    const found: Finding[] = [];
    if (beam.anchorage !== null)
      found.push(measure(EMBEDMENT, analysed, lengthOf(largestTensionBar(analysed), beam, t), beam.anchorage, t));
    if (beam.L0 === null) return found;
    // The bars are anchored for the shear at the support itself.
    const atSupports = (beam.options.shearAtD ? loadingOf(beam) : analysed.loading).zones;
    for (const [i, at] of zones.entries())
      if (at.zone.name !== "mid") found.push(checkSimpleSupport(at, atSupports[i].Vu, beam.L0, t));
    return found;
  },
  otherwise(analysed, t) {
    const found = isAsked(analysed.beam)
      ? [notChecked(check, "The anchorage is not checked: it needs the bars called out.", t)]
      : [];
    if (t && largestBarLength(analysed, t)) t.say("Note", "For the detailer. Give Anchorage or L0 to have it checked.");
    return found;
  },
};
