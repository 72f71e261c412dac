import { webDepth, type Beam } from "../beam";
import { barsText } from "../model/reinforcement";
import { clearWidth, type Face } from "../section/geometry";
import { maxGap, minHorizontalGap, minVerticalGap } from "../standards/is456/26.3-bar-spacing";
import { minCover } from "../standards/is456/26.4-cover";
import { needsSideBars, sideFaceArea, sideFaceSpacing } from "../standards/is456/26.5.1-beam-steel";
import { minGrade } from "../standards/is456/table-5-exposure";
import { figure, Trace } from "../trace";
import { Findings, type Check } from "./findings";
import type { BeamState, ZoneState } from "./state";

function checkFit(beam: Beam, at: ZoneState, face: Face | null, found: Findings, t?: Trace): void {
  if (!face?.layout) return;
  const needed = face.layout.widthNeeded;
  const width = clearWidth(beam, at.link);
  if (t) {
    minHorizontalGap(face.steel.largest, beam.options.aggregate, t);
    t.value(
      "26.3.2",
      "b_req",
      needed,
      "mm",
      `for the fullest layer of the ${face.name} bars, against ${figure(width)} mm between the links`,
    );
  }
  found.limit(
    "26.3.2",
    at.zone.name,
    "b,req ≤ the width between the links",
    needed,
    width,
    () =>
      `The ${face.name} bars ${barsText(face.steel)} need ${figure(needed)} mm between the links, and have ${figure(width)} mm`,
  );
}

export const barSpacing: Check = {
  name: "bar spacing",
  needs: "cover, and bars called out",
  applies: ({ zones }) => zones.some((at) => Boolean(at.top?.layout ?? at.bottom?.layout)),
  run({ beam, zones, bendings }, found, t) {
    for (const at of zones) {
      t?.at(at.zone.name);
      checkFit(beam, at, at.bottom, found, t);
      checkFit(beam, at, at.top, found, t);
      if (!beam.D) continue;
      const gap = minVerticalGap(
        Math.max(at.top?.steel.largest ?? 0, at.bottom?.steel.largest ?? 0),
        beam.options.aggregate,
      );
      const needed =
        2 * (beam.cover + at.link) + (at.top?.layout?.height ?? 0) + (at.bottom?.layout?.height ?? 0) + gap;
      t?.value(
        "26.3.2",
        "D_req",
        needed,
        "mm",
        "for the cover, the links and all layers with the least gaps between them",
      );
      found.limit(
        "26.3.2",
        at.zone.name,
        "D,req ≤ D",
        needed,
        beam.D,
        () => `The layers of bars need a depth of ${figure(needed)} mm`,
      );
    }
    for (const { tension, place, at } of bendings) {
      if (!tension?.layout) continue;
      t?.at(place);
      // A lone bar leaves the rest of the width bare.
      const gap = tension.layout.outerGap || clearWidth(beam, at.link) - tension.layout.layers[0][0];
      const widest = maxGap(beam.fy, t);
      found.limit(
        "26.3.3",
        place,
        "the clear gap ≤ s,max",
        gap,
        widest,
        () => `The clear gap of ${figure(gap)} mm between tension bars is above the maximum of ${figure(widest)} mm`,
      );
    }
  },
};

function sideBarsRequired({ beam, zones }: BeamState): boolean {
  return needsSideBars(
    beam.b,
    beam.D,
    webDepth(beam),
    zones.some((at) => at.Mt > 0),
  );
}

/** The height that side-face bars divide: between the main bars, or up to the flange, mm. */
export function sideFaceHeight(beam: Beam): number {
  const inset = beam.cover || (beam.D ? beam.D - beam.d : 0);
  return webDepth(beam) - inset * (beam.Df ? 1 : 2);
}

export const sideFace: Check = {
  name: "side face",
  needs: "Side, where the web is deeper than 750 mm, or than 450 mm under torsion",
  applies: (state) => state.beam.side !== undefined && sideBarsRequired(state),
  run({ beam }, found, t) {
    const { side } = beam;
    const least = sideFaceArea(beam.b, webDepth(beam), t);
    found.limit(
      "26.5.1.3",
      "",
      "As,side ≤ the side bars' area",
      least,
      side?.area ?? 0,
      () => `The side faces need ${figure(least)} mm² of steel between them`,
    );
    if (!side?.count) return;
    const spacing = sideFaceHeight(beam) / (Math.floor(side.count / 2) + 1);
    const widest = sideFaceSpacing(beam.b, t);
    found.limit(
      "26.5.1.3",
      "",
      "their spacing ≤ s,max",
      spacing,
      widest,
      () => `Side-face bars at ${figure(spacing)} mm are further apart than ${figure(widest)} mm`,
    );
  },
  otherwise(state, found) {
    if (!sideBarsRequired(state)) return;
    found.advise(
      `Side-face steel of ${Math.ceil(sideFaceArea(state.beam.b, webDepth(state.beam)))} mm² is required (26.5.1.3); add a Side column to have it checked.`,
    );
  },
};

function largestBar({ zones }: BeamState): number {
  let largest = 0;
  for (const { zone } of zones) largest = Math.max(largest, zone.top?.largest ?? 0, zone.bottom?.largest ?? 0);
  return largest;
}

export const cover: Check = {
  name: "cover",
  needs: "cover, with Exposure or bars called out",
  applies: (state) => state.beam.cover > 0 && (state.beam.exposure !== null || largestBar(state) > 0),
  run(state, found, t) {
    const { beam } = state;
    const bar = largestBar(state);
    if (beam.exposure) {
      const least = minCover(beam.exposure, beam.fck, bar, t);
      return found.limit(
        least === bar ? "26.4.1" : "Table 16",
        "",
        "c,min ≤ the cover",
        least,
        beam.cover,
        () => `The cover of ${figure(beam.cover)} mm is below the ${least} mm required`,
      );
    }
    const overBar = beam.cover + state.zones.reduce((least, at) => Math.min(least, at.link), Infinity);
    t?.say(
      "26.4.1",
      "No Exposure is given, so the only test is that the concrete over a bar is at least its diameter.",
    );
    found.limit(
      "26.4.1",
      "",
      "φ ≤ the concrete over the bar",
      bar,
      overBar,
      () => `The ${bar} mm bars have only ${figure(overBar)} mm of cover`,
    );
    if (bar > beam.cover && bar <= overBar)
      found.advise(`The nominal cover is less than the ${bar} mm bars' diameter (26.4.1).`);
  },
  otherwise({ beam }, found) {
    if (beam.exposure) found.advise("The cover is not given, so it is not checked for the exposure.");
  },
};

export const grade: Check = {
  name: "grade",
  needs: "Exposure",
  applies: ({ beam }) => beam.exposure !== null,
  run({ beam }, found, t) {
    if (!beam.exposure) return;
    const least = minGrade(beam.exposure, t);
    found.limit(
      "Table 5",
      "",
      "fck,min ≤ fck",
      least,
      beam.fck,
      () => `M${beam.fck} is below the M${least} required for ${beam.exposure} exposure`,
    );
  },
};
