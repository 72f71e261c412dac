import { InputError } from "../errors";
import type { Options } from "../options";
import type { SupportCondition } from "../standards/is456/22.2-effective-span";
import type { Exposure } from "../standards/is456/table-5-exposure";
import type { Forces } from "./forces";
import { isPointLoad, type Load, type SpanLoad } from "./loads";
import type { Steel } from "./reinforcement";
import type { OuterEnds, Support } from "./support";
import type { KN, KNm, Mm, Share, Stress } from "./units";
import type { Zone } from "./zone";

export const MOST_SPANS = 50;

/** The spans that act as one beam, from left to right, with one more support than spans. */
export interface Member {
  /** Of its line; empty for a beam that stands alone. */
  name: string;
  spans: readonly Span[];
  supports: readonly Support[];
  loads: readonly Load[];
}

/** One span, as one row of a schedule describes it. What is not given is null. */
export interface Span {
  b: Mm;
  D: Mm | null;
  /** Given depths, which win over those that follow from the cover. */
  d: Mm | null;
  dc: Mm | null;
  cover: Mm | null;
  flange: Flange | null;
  fck: Stress;
  fy: Stress;
  fyv: Stress;

  /** The effective span. */
  span: Mm | null;
  clearSpan: Mm | null;
  supportWidth: Mm | null;
  support: SupportCondition | null;
  /** Clear distance between lateral restraints. */
  unbraced: Mm | null;
  exposure: Exposure | null;
  /** Hours. */
  fire: number | null;
  /** The beam is part of the lateral system, so IS 13920 applies. */
  seismic: boolean | null;

  /** The whole length, or left, mid and right. */
  zones: readonly Zone[];
  /** The steel was named as tension and compression steel, and not by its face. */
  steelByRole: boolean;
  /** Side-face bars, both faces together. */
  side: Steel | "none" | null;
  /** Embedment of the tension bars beyond the section of greatest moment. */
  anchorage: Mm | null;
  /** 26.2.3.3(c): anchorage beyond the centre of a simple support. */
  L0: Mm | null;

  forces: Forces;
  /** The service moment at mid-span or a cantilever's root, and the share of the service load that lasts. */
  Ms: KNm | null;
  permanent: Share | null;
  /** Axial force, compression positive; and axial tension, where a beam has both. */
  Pu: KN | null;
  Nt: KN | null;
  /** The simply supported end shear under 1.2 (DL + LL). */
  Vg: KN | null;

  options: Options;
}

/** A span as its checks see it, once its member has been analysed. */
export interface Beam extends Span {
  /** The name of its member. */
  line: string;
  supports: readonly [Support, Support];
  loads: readonly SpanLoad[];
  /** With an `analysis`, the forces were found from the loads, and so hold them already. */
  forces: Forces & { analysis?: SpanAnalysis };
  /** Statics alone gives the forces of its line. */
  determinate: boolean;
  /** Of an overhang whose deflection is calculated. */
  backSpan: BackSpan | null;
}

/** What turns an overhang's root: the areas of M x / L along the span behind it, in kNm², and that span's gross I. */
export interface BackSpan {
  hogging: number;
  sagging: number;
  Igr: number;
}

/** How a span's forces were found from its loads, and what the checks need of that besides the forces. */
export interface SpanAnalysis {
  /** The line as it was given, and this span's place in it. */
  spans: readonly Beam[];
  index: number;
  ends: OuterEnds;
  byCoefficients: boolean;
  /** At the left and the right end, sagging positive, in the pattern that sags the span most. */
  endMoments: readonly KNm[];
  /** The greatest ratio of an elastic force to that of Tables 12 and 13; 1 without them. */
  overTables: number;
  /** The least and the greatest moment at each end, over all patterns. */
  endRanges: readonly (readonly KNm[])[];
  deadShare: Share;
  /** For each zone, the greatest shear wherever some pattern sags it, and wherever one hogs it. */
  pairedShears: readonly (readonly KN[])[];
  /** With less dead load where that holds the beam down: the pull on each support, and any more hogging in the mid zone. */
  uplift: readonly KN[];
  backSpanHogging: KNm;
}

export interface Flange {
  bf: Mm;
  Df: Mm;
}

/** The greatest axial tension; 0 where there is none. */
export function axialTension({ Pu, Nt }: Span): KN {
  return Math.max(Nt ?? 0, -(Pu ?? 0), 0);
}

/** An analysed span has at least its own weight. */
export function hasLineLoads({ loads, forces }: Beam): boolean {
  return !loads.every(isPointLoad) || forces.analysis !== undefined;
}

/** D, or d where only that is given. */
export function leastDepth({ D, d }: Span): Mm {
  const depth = D ?? d;
  if (depth === null) throw new InputError("D and d_eff are both missing: give one.");
  return depth;
}

/** D, for something that cannot do without it. */
export function requireDepth({ D }: Span, subject: string): Mm {
  if (D === null) throw new InputError(`D is missing: ${subject} needs the overall depth.`);
  return D;
}

/** Depth of the web below any flange. */
export function webDepth(beam: Span): Mm {
  return leastDepth(beam) - (beam.flange?.Df ?? 0);
}

/** A cantilever's span reaches half-way into one support, and any other into two. */
function supportsWithin(support: SupportCondition): number {
  return support === "cantilever" ? 1 : 2;
}

/** As given, or from the span and the width of the supports. */
export function clearSpanOf(
  { span, clearSpan, supportWidth }: Pick<Span, "span" | "clearSpan" | "supportWidth">,
  support: SupportCondition,
): Mm | null {
  if (clearSpan !== null || span === null || supportWidth === null) return clearSpan;
  return span - (supportsWithin(support) * supportWidth) / 2;
}

/** From an end of the span to the face of its support; null where the input does not tell. */
export function faceDistance(beam: Span, support: SupportCondition): Mm | null {
  const clear = clearSpanOf(beam, support);
  return clear === null || beam.span === null ? null : (beam.span - clear) / supportsWithin(support);
}

export function sideSteel({ side }: Span): Steel | null {
  return side === "none" ? null : side;
}

/** A line as a message names it. Its own name may have the word already, as those of an export do. */
export const lineTitle = (name: string): string => (/^line /i.test(name) ? name : `Line ${name}`);
