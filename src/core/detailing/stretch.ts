import type { AnalysedZone } from "../analysis/analysed-beam";
import type { Beam } from "../model/member";
import { barArea } from "../model/reinforcement";
import type { Mm, Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { developmentLength } from "../section/bond";
import type { Span } from "./outline";
import { faceOf, type Slice } from "./slices";

/** Spans along which the bars of one face can run on. */
export interface Stretch {
  face: FaceName;
  spans: readonly Span[];
  slices: readonly Slice[];
  /** At each end, whether its bars can go on straight into another span. */
  open: readonly [boolean, boolean];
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

/** One end of a length of bars. Until it is anchored, an end that enters a support lies at the face. */
export interface BarEnd {
  x: Mm;
  kind: "cut-off" | "support" | "splice";
  leg: Mm;
  why: string;
}

export interface Piece {
  set: BarSet;
  ends: [BarEnd, BarEnd];
}

/** The way out of a stretch at its left and its right end. */
export const OUTWARDS = [-1, 1] as const;

export function endSpanOf({ spans }: Stretch, end: number): Span {
  return spans[end === 0 ? 0 : spans.length - 1];
}

/** The face of the support at one end, or the tip. */
export function faceAt(stretch: Stretch, end: number): Mm {
  return endSpanOf(stretch, end)[end === 0 ? "from" : "to"];
}

export function LdOf({ weakest: { fck, fy, options } }: Stretch, diameter: Mm, compression = false): Mm {
  return developmentLength(diameter, fck, fy, compression, options);
}

/** The share of its strength that a piece has all along a slice, as far as its cut-offs allow. */
export function developedShare({ ends: [left, right] }: Piece, { from, to }: Slice, Ld: Mm): number {
  const reach = Math.min(
    left.kind === "support" ? Ld : from - left.x,
    right.kind === "support" ? Ld : right.x - to,
    Ld,
  );
  return Math.max(0, reach) / Ld;
}

/** The bars of a stretch. Those that hold the links come first, and then those that run furthest. */
export function barSetsOf({ face, spans }: Stretch): BarSet[] {
  const zones = spans.flatMap((span) => span.analysed.zones.map((at) => ({ at, cover: span.cover })));
  const bars = new Map<string, Omit<BarSet, "count" | "area" | "zones"> & { zones: number[] }>();
  for (const [index, { at, cover }] of zones.entries()) {
    const { layers = [], levels = [] } = faceOf(at, face).layout ?? {};
    for (const [layer, diameters] of layers.entries())
      for (const [i, diameter] of diameters.entries()) {
        const nth = i - diameters.indexOf(diameter);
        const key = `${layer} ${diameter} ${nth}`;
        const bar = bars.get(key) ?? { diameter, layer, corner: false, zones: [], level: 0, offset: 0 };
        bar.corner ||= layer === 0 && i < 2;
        bar.level = Math.max(bar.level, levels[layer]);
        bar.offset = Math.max(bar.offset, cover + at.link + levels[layer] + diameter / 2);
        bar.zones.push(index);
        bars.set(key, bar);
      }
  }
  const sets = new Map<string, BarSet>();
  for (const bar of bars.values()) {
    const key = `${bar.layer} ${bar.diameter} ${bar.corner} ${bar.zones.join()}`;
    const count = (sets.get(key)?.count ?? 0) + 1;
    sets.set(key, {
      ...bar,
      count,
      area: count * barArea(bar.diameter),
      zones: new Set(bar.zones.map((i) => zones[i].at)),
    });
  }
  return [...sets.values()].sort(
    (a, b) => Number(b.corner) - Number(a.corner) || b.zones.size - a.zones.size || a.layer - b.layer,
  );
}
