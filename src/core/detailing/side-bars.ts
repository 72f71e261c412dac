import { sideSteel } from "../model/member";
import { tally } from "../sequences";
import { anchoredEnd, NO_EMBEDMENT } from "./anchorage";
import { barSetOf, LdOf, type BarEnd, type BarLength, type FaceRun } from "./face-run";
import { endZoneOf } from "./slices";

/** The side bars of a run of one span. Those of a deep beam carry its hogging moment, and are anchored for it. */
export function sideBarsOf(faceRun: FaceRun): BarLength[] {
  const [span] = faceRun.spans;
  const { beam, deep } = span.analysed;
  const bars = sideSteel(beam)?.stack.flat() ?? [];
  return [...tally(bars)].map(([diameter, count]) => {
    const endAt = (end: number): BarEnd => {
      const inTension = deep && span.supports[end] && endZoneOf(span, end).actions.hogging > 0;
      return anchoredEnd(faceRun, end, {
        name: "side bars",
        diameter,
        needed: inTension ? [LdOf(faceRun, diameter), "29.3.2: Ld past the face"] : NO_EMBEDMENT,
        straight: -Infinity,
        wanted: NO_EMBEDMENT,
        bent: false,
        inset: 0,
        room: beam.b - 2 * span.cover,
      });
    };
    return { set: barSetOf(diameter, count), ends: [endAt(0), endAt(1)] };
  });
}
