import type { AnalysedZone } from "../analysis/analysed-beam";
import { limitRule, measure, notChecked, type Finding, type Measure, type Place } from "../model/finding";
import { barsText } from "../model/reinforcement";
import type { Mm } from "../model/units";
import type { Face } from "../section/geometry";
import { maxGap, minHorizontalGap, minVerticalGap, table15Covers } from "../standards/is456/26.3-bar-spacing";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";
import { cracks } from "./cracks";

const check = "bar spacing";

const FIT = limitRule<Place & { face: Face }>(check, "26.3.2", "b,req ≤ the width between the links", "mm", {
  cures: ["bars", "links", "size"],
  failure: (needed, width, { face }) =>
    `The ${face.name} bars ${barsText(face.steel)} need ${figure(needed)} mm between the links, and have ${figure(width)} mm`,
});

const LAYERS = limitRule(check, "26.3.2", "D,req ≤ D", "mm", {
  cures: ["bars", "links", "size"],
  failure: (needed) => `The layers of bars need a depth of ${figure(needed)} mm`,
});

const GAP = limitRule(check, "26.3.3", "the clear gap ≤ s,max", "mm", {
  cures: ["bars", "links", "size"],
  failure: (gap, widest) =>
    `The clear gap of ${figure(gap)} mm between tension bars is above the maximum of ${figure(widest)} mm`,
});

function checkFit({ beam, place }: AnalysedZone, face: Face | null, found: Finding[], t?: Trace): void {
  if (!face?.layout) return;
  const { widthNeeded, width } = face.layout;
  if (t) {
    minHorizontalGap(face.steel.largest, beam.options.aggregate, t);
    const remark = `for the fullest layer of the ${face.name} bars, against ${figure(width)} mm between the links`;
    t.value("26.3.2", "b_req", widthNeeded, "mm", remark);
  }
  found.push(measure(FIT, { place, face }, widthNeeded, width, t));
}

function checkLayers(at: AnalysedZone, D: Mm, cover: Mm, t?: Trace): Measure {
  const { top, bottom } = at;
  const gap = minVerticalGap(Math.max(top?.steel.largest ?? 0, bottom?.steel.largest ?? 0), at.beam.options.aggregate);
  const needed = 2 * (cover + at.link) + (top?.layout?.height ?? 0) + (bottom?.layout?.height ?? 0) + gap;
  t?.value("26.3.2", "D_req", needed, "mm", "for the cover, the links and all layers with the least gaps between them");
  return measure(LAYERS, at, needed, D, t);
}

export const barSpacing: Check = {
  name: check,
  needs: "cover, and bars called out",
  applies: ({ zones }) => zones.some((at) => Boolean(at.top?.layout ?? at.bottom?.layout)),
  run(analysed, t) {
    const { beam, zones, bendings } = analysed;
    const found: Finding[] = [];
    for (const at of zones) {
      t?.at(at.place);
      checkFit(at, at.bottom, found, t);
      checkFit(at, at.top, found, t);
      if (beam.D !== null && beam.cover !== null) found.push(checkLayers(at, beam.D, beam.cover, t));
    }
    for (const bending of bendings) {
      const layout = bending.tension?.layout;
      if (!layout) continue;
      t?.at(bending.place);
      // A lone bar leaves the rest of the width bare.
      found.push(measure(GAP, bending, layout.outerGap || layout.width - layout.layers[0][0], maxGap(beam.fy, t), t));
    }
    if (table15Covers(beam.exposure, beam.fy) || cracks.applies(analysed)) return found;
    const text = `Table 15 does not cover Fe${beam.fy} in ${beam.exposure} exposure, so the gaps between bars do not show that cracks are narrow enough (26.3.3).`;
    return [...found, notChecked(check, text, t)];
  },
};
