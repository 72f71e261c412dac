import type { Diagram, Forces, Region } from "../model/forces";
import { leastDepth, type Beam } from "../model/member";
import type { KNm, Mm } from "../model/units";
import { THREE_ZONES } from "../model/zone";
import { effectiveSpan, type Support } from "../standards/is456/22.2-effective-span";
import { Trace } from "../trace";
import { actionsOfDiagrams } from "./diagrams";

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
  return (
    risesAgain(moments, trace) ||
    risesAgain(
      moments.map((moment) => -moment),
      trace,
    )
  );
}

/** For a beam whose Support is not given: a cantilever where it hogs with only a trace of sagging, and else simple. */
export function apparentSupport({ regions, diagrams }: Forces): Support {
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
  return regionsRiseAgain(regions, trace) || diagrams.some((diagram) => diagramRisesAgain(diagram, trace))
    ? "simple"
    : "cantilever";
}

export function supportOf(beam: Beam): Support {
  return beam.support ?? apparentSupport(beam.forces);
}

/** 22.2: the effective span of a beam that gives only its clear span. D stands for d until that is given. */
export function spanFromClear(beam: Beam, clearSpan: Mm, t?: Trace): Mm {
  const cantilever = supportOf(beam) === "cantilever";
  return effectiveSpan(clearSpan, beam.d ?? leastDepth(beam), beam.supportWidth, cantilever, t);
}
