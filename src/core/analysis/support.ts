import type { Diagram, Forces, Region } from "../model/forces";
import { leastDepth, type Span } from "../model/member";
import type { KNm, Mm } from "../model/units";
import { THREE_ZONES } from "../model/zone";
import { effectiveSpan, type SupportCondition } from "../standards/is456/22.2-effective-span";
import type { Trace } from "../trace";
import { actionsOfDiagrams, extentOf } from "./diagrams";

/** A moment below this share of the greatest hogging is only a trace. */
const TRACE = 0.05;

/** A cantilever's hogging falls from its root to its tip. It does not rise again. */
function risesAgain(hogging: readonly KNm[], trace: KNm): boolean {
  const lesserEnd = Math.min(hogging[0], hogging[hogging.length - 1]);
  return hogging.some((moment) => moment < lesserEnd - trace);
}

function regionsRiseAgain(regions: readonly Region[], trace: KNm): boolean {
  if (regions.length === 1) return false;
  const [left, mid, right] = regions.map(({ hogging }) => hogging?.size ?? 0);
  // One figure at both ends says only that the root may be either.
  const rootUnknown = left === right && (mid > 0 ? mid >= THREE_ZONES[1].to * left : regions[1].sagging === null);
  return !rootUnknown && risesAgain([left, mid, right], trace);
}

function diagramRisesAgain(diagram: Diagram, trace: KNm): boolean {
  const hogging = new Map<Mm, KNm>();
  for (const { x, M } of diagram.toSorted((a, b) => a.x - b.x))
    hogging.set(x, Math.max(hogging.get(x) ?? 0, -(M ?? 0)));
  const moments = [...hogging.values()];
  // Under uplift it may rise between the ends instead.
  return [moments, moments.map((moment) => -moment)].some((curve) => risesAgain(curve, trace));
}

/** The greatest size of the moment at the first and at the last station. */
function endMoments(diagram: Diagram): KNm[] {
  return extentOf([diagram]).map((end) =>
    diagram.reduce((most, { x, M }) => (x === end ? Math.max(most, Math.abs(M ?? 0)) : most), 0),
  );
}

/** A cantilever has the same root in every combination. A frame beam under sway does not. */
function changesRoot(diagrams: readonly Diagram[], trace: KNm): boolean {
  const falls = diagrams.map(endMoments).map(([left, right]) => left - right);
  return falls.some((fall) => fall > trace) && falls.some((fall) => fall < -trace);
}

/** Whether one end has only a trace of moment in every combination. */
export function hasFreeEnd(diagrams: readonly Diagram[]): boolean {
  const ends = diagrams.map(endMoments);
  const [left, right] = [0, 1].map((end) => Math.max(...ends.map((moments) => moments[end])));
  return Math.min(left, right) <= TRACE * Math.max(left, right);
}

/** For a beam whose Support is not given: a cantilever where it hogs with only a trace of sagging, and else simple. */
export function apparentSupport({ regions, diagrams }: Forces): SupportCondition {
  let [sagging, hogging] = [0, 0];
  for (const region of regions) {
    sagging = Math.max(sagging, region.sagging?.size ?? 0);
    hogging = Math.max(hogging, region.hogging?.size ?? 0);
  }
  for (const zone of diagrams.length > 0 ? actionsOfDiagrams(diagrams) : []) {
    sagging = Math.max(sagging, zone.sagging);
    hogging = Math.max(hogging, zone.hogging);
  }
  const trace = TRACE * hogging;
  if (hogging === 0 || sagging > trace) return "simple";
  const risen = regionsRiseAgain(regions, trace) || diagrams.some((diagram) => diagramRisesAgain(diagram, trace));
  return risen || changesRoot(diagrams, trace) ? "simple" : "cantilever";
}

export function supportOf(beam: Span): SupportCondition {
  return beam.support ?? apparentSupport(beam.forces);
}

/** 22.2: the effective span of a beam that gives only its clear span. D stands for d until that is given. */
export function spanFromClear(beam: Span, clearSpan: Mm, t?: Trace): Mm {
  const cantilever = supportOf(beam) === "cantilever";
  return effectiveSpan(clearSpan, beam.d ?? leastDepth(beam), beam.supportWidth, cantilever, t);
}
