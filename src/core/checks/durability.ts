import type { AnalysedBeam } from "../analysis/analysed-beam";
import { advice, limitRule, measure, notChecked, type Finding } from "../model/finding";
import type { Beam } from "../model/member";
import type { Mm } from "../model/units";
import { minCover } from "../standards/is456/26.4-cover";
import { LEAST_GRADE } from "../standards/is456/6.1-grades";
import { minGrade } from "../standards/is456/table-5-exposure";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";

const LEAST_COVER = limitRule<AnalysedBeam>("cover", "Table 16", "c,min ≤ the cover", "mm", {
  cures: ["bars"],
  failure: (least, given, { beam }) =>
    `The cover of ${figure(given)} mm is below the ${least} mm required${beam.exposure ? "" : " even in mild exposure"}`,
});

const OVER_THE_BAR = limitRule("cover", "26.4.1", "c,bar ≤ the concrete over the bar", "mm", {
  cures: ["bars", "links"],
  failure: (bar, overBar) => `The ${bar} mm bars have only ${figure(overBar)} mm of cover`,
});

const LEAST_GRADE_RULE = limitRule<AnalysedBeam>("grade", "Table 5", "fck,min ≤ fck", "N/mm²", {
  cures: ["grade"],
  failure: (least, fck, { beam }) => `M${fck} is below the M${least} required for ${beam.exposure} exposure`,
});

function largestBar({ zones }: Beam): Mm {
  return Math.max(...zones.map(({ top, bottom }) => Math.max(top?.largest ?? 0, bottom?.largest ?? 0)));
}

/** With no Exposure: the least that Table 16 ever allows, and a bar's diameter of concrete over the bar. */
function checkWithoutExposure(analysed: AnalysedBeam, given: Mm, bar: Mm, t?: Trace): Finding[] {
  t?.say("Table 16", "No Exposure is given, so the cover is held to the least of the table.");
  const least = Math.min(minCover("mild", analysed.beam.fck, 0), minCover("mild", analysed.beam.fck, bar));
  const found: Finding[] = [measure(LEAST_COVER, analysed, least, given, t)];
  if (bar === 0) return found;
  const overBar = given + analysed.zones.reduce((thinnest, at) => Math.min(thinnest, at.link), Infinity);
  found.push(measure(OVER_THE_BAR, analysed, bar, overBar, t));
  if (bar > given && bar <= overBar)
    found.push(advice("cover", `The nominal cover is less than the ${bar} mm bars' diameter (26.4.1).`, t));
  return found;
}

export const cover: Check = {
  name: "cover",
  needs: "cover",
  applies: ({ beam }) => beam.cover !== null,
  run(analysed, t) {
    const { beam } = analysed;
    if (beam.cover === null) return [];
    const bar = largestBar(beam);
    if (!beam.exposure) return checkWithoutExposure(analysed, beam.cover, bar, t);
    const least = minCover(beam.exposure, beam.fck, bar, t);
    return [measure(LEAST_COVER, analysed, least, beam.cover, t, least === bar ? "26.4.1" : "Table 16")];
  },
  otherwise: ({ beam }, t) =>
    beam.exposure ? [notChecked("cover", "The cover is not given, so it is not checked for the exposure.", t)] : [],
};

export const grade: Check = {
  name: "grade",
  needs: "Exposure",
  applies: ({ beam }) => beam.exposure !== null,
  run(analysed, t) {
    const { exposure, fck } = analysed.beam;
    return exposure ? [measure(LEAST_GRADE_RULE, analysed, minGrade(exposure, t), fck, t)] : [];
  },
  otherwise: ({ beam: { fck } }) =>
    fck < LEAST_GRADE
      ? [advice("grade", `M${fck} is below M${LEAST_GRADE}, the least grade for new reinforced concrete (Table 5).`)]
      : [],
};
