import type { AnalysedZone } from "../analysis/analysed-beam";
import type { Beam } from "../model/member";
import { barArea } from "../model/reinforcement";
import type { Mm, Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { clamp } from "../numeric";
import { developmentLength } from "../section/bond";
import type { PlacedSpan } from "./outline";
import { faceOf, type Slice } from "./slices";

/** Spans along which the bars of one face can run on. */
export interface FaceRun {
  face: FaceName;
  spans: readonly PlacedSpan[];
  slices: readonly Slice[];
  /** At each end, whether its bars can go on straight into another span. */
  open: readonly [boolean, boolean];
  /** At each end, the slices between the face and the centre of a support that two spans share. */
  beyond: readonly [readonly Slice[], readonly Slice[]];
  /** The span with the weakest bond. */
  weakest: Beam;
}

/** Like bars of one layer that are called out in the same zones. */
export interface BarSet {
  diameter: Mm;
  count: number;
  area: Mm2;
  layer: number;
  /** They hold the corners of the links. */
  corner: boolean;
  zones: ReadonlySet<AnalysedZone>;
  /** From the inside of the link to its layer, and from the face of the beam to its centre. */
  level: Mm;
  offset: Mm;
}

/** Bars that have no place in the section yet. */
export function barSetOf(diameter: Mm, count: number): BarSet {
  const area = count * barArea(diameter);
  return { diameter, count, area, layer: 0, corner: false, zones: new Set(), level: 0, offset: 0 };
}

/** One end of a length of bars. Until it is anchored, an end that enters a support lies at the face. */
export interface BarEnd {
  x: Mm;
  kind: "cut-off" | "support" | "splice";
  leg: Mm;
  why: string;
}

export function cutOffAt(x: Mm, why: string): BarEnd {
  return { x, kind: "cut-off", leg: 0, why };
}

export interface BarLength {
  set: BarSet;
  ends: [BarEnd, BarEnd];
}

/** The way out of a run at its left and its right end. */
export const OUTWARDS = [-1, 1] as const;

export function endSpanOf({ spans }: FaceRun, end: number): PlacedSpan {
  return spans[end === 0 ? 0 : spans.length - 1];
}

/** The face of the support at one end, or the tip. */
export function faceAt(faceRun: FaceRun, end: number): Mm {
  return endSpanOf(faceRun, end)[end === 0 ? "from" : "to"];
}

export function LdOf({ weakest: { fck, fy, options } }: FaceRun, diameter: Mm, compression = false): Mm {
  return developmentLength(diameter, fck, fy, compression, options);
}

/** The share of its strength that a piece has all along a slice, as far as its cut-offs allow. */
export function developedShare({ ends }: BarLength, { from, to }: Slice, Ld: Mm): number {
  const left = ends[0].kind === "support" ? Ld : from - ends[0].x;
  const right = ends[1].kind === "support" ? Ld : ends[1].x - to;
  return clamp(Math.min(left, right) / Ld, 0, 1);
}

/** Each bar of a run as a set of one. The n-th bar of a size in a layer is the same bar in every zone that has it. */
function singleBarsOf({ face, spans }: FaceRun): BarSet[] {
  const bars: (BarSet & { nth: number; zones: Set<AnalysedZone> })[] = [];
  for (const { analysed, cover } of spans)
    for (const at of analysed.zones) {
      const { layers = [], levels = [] } = faceOf(at, face).layout ?? {};
      layers.forEach((diameters, layer) =>
        diameters.forEach((diameter, i) => {
          const nth = i - diameters.indexOf(diameter);
          let bar = bars.find((known) => known.nth === nth && known.layer === layer && known.diameter === diameter);
          if (!bar) bars.push((bar = { ...barSetOf(diameter, 1), layer, nth, zones: new Set() }));
          bar.corner ||= layer === 0 && i < 2;
          bar.level = Math.max(bar.level, levels[layer]);
          bar.offset = Math.max(bar.offset, cover + at.link + levels[layer] + diameter / 2);
          bar.zones.add(at);
        }),
      );
    }
  return bars;
}

/** The bars of a run. Those that hold the links come first, and then those that run furthest. */
export function barSetsOf(faceRun: FaceRun): BarSet[] {
  const sets: BarSet[] = [];
  for (const bar of singleBarsOf(faceRun)) {
    // The zones of a later bar are among those of an earlier bar of its size, so it is enough to compare their number.
    const { layer, diameter, corner, zones } = bar;
    const alike = sets.filter((known) => known.layer === layer && known.diameter === diameter);
    const set = alike.find((known) => known.corner === corner && known.zones.size === zones.size);
    if (set) [set.count, set.area] = [set.count + 1, set.area + bar.area];
    else sets.push(bar);
  }
  return sets.sort((a, b) => Number(b.corner) - Number(a.corner) || b.zones.size - a.zones.size || a.layer - b.layer);
}
