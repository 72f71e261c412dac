// Whether the loads of a member are to be analysed, and what stops that.
import { attempted, InputError, inSpan, SpanError } from "../errors";
import type { Actions, GivenForces } from "../model/forces";
import { isPointLoad } from "../model/loads";
import { type Beam, type Member, type Span, lineTitle } from "../model/member";
import { outerEndsOf, type OuterEnds } from "../model/support";
import { loadingWithSteel } from "./analysed-beam";
import { analyseLine, elasticSpanOf, isWithin } from "./analysed-line";
import { givenBackSpan, withBackSpan } from "./back-span";
import { loadingOf } from "./loading";
import { hasRootAtTip, isDeterminate, rootAtTipText } from "./overhang";
import { isBent } from "./regions";
import { supportOf } from "./support";

const NO_FORCES: GivenForces = { sagging: null, hogging: null, Vu: null };
const POINTS_WITH_MOMENTS = "Point loads need an analysis, and moments are given: remove one or the other.";

export function givesMoments({ forces, options }: Span): boolean {
  return forces.diagrams.length > 0 || (forces.regions.some(isBent) && !options.reanalyse);
}

/** Whether the forces of a line are to be found from its loads. */
export function hasLoadsOnly({ spans, loads }: Member): boolean {
  return loads.length > 0 && !spans.some(givesMoments);
}

function requireAnalysable(beam: Beam, bothWays: boolean): void {
  elasticSpanOf(beam);
  if (bothWays && beam.steelByRole)
    throw new InputError("Ast does not say which face it is at in a continuous beam: name the steel Bottom and Top.");
}

/** A beam that stands alone. Statics or `ends=` lets its loads be analysed, and only point loads need that of a simple one. */
function analyseAlone(beam: Beam): Beam {
  const ends = outerEndsOf(beam.supports);
  const [hasPoints, isLoaded] = [beam.loads.some(isPointLoad), beam.loads.length > 0];
  const { reanalyse } = beam.options;
  if (!ends && !reanalyse && !hasPoints) return beam;
  const support = supportOf(beam);
  const freeEnd = ends?.indexOf("free") ?? -1;
  const needsSupport = freeEnd >= 0 || (ends?.includes("fixed") && isLoaded && !givesMoments(beam));
  if (!beam.support && support === "simple" && needsSupport)
    throw new InputError(
      `Support is missing, and ends=${ends?.join()} needs it: give ${freeEnd >= 0 ? "cantilever" : "continuous"}, or simple if ends= is not for this beam.`,
    );
  if (
    freeEnd >= 0 &&
    ends?.includes("fixed") &&
    support !== "simple" &&
    givesMoments(beam) &&
    hasRootAtTip(beam.forces, freeEnd)
  )
    throw new InputError(rootAtTipText(freeEnd, "by ends="));
  const hogging = beam.forces.regions.map((region) => region.hogging?.size ?? 0);
  const restrained = support === "continuous" || (support === "simple" && !reanalyse && hogging.some(Boolean));
  if (beam.forces.diagrams.length > 0 || (restrained && givesMoments(beam))) {
    if (hasPoints) throw new InputError(POINTS_WITH_MOMENTS);
    return beam;
  }
  if (!(restrained || reanalyse ? isLoaded : hasPoints)) return beam;
  requireAnalysable(beam, restrained);
  if (restrained && !ends)
    throw new InputError(
      "A continuous span with loads only needs ends=, or the other spans of its Line, together and in order.",
    );
  const rootAtRight = ends?.join() === "free,fixed" || hogging[hogging.length - 1] > hogging[0];
  const ofStatics: OuterEnds =
    support === "simple" ? ["pinned", "pinned"] : rootAtRight ? ["free", "fixed"] : ["fixed", "free"];
  return analyseLine([beam], restrained && ends ? ends : ofStatics)[0];
}

function analyseTogether(member: Member, beams: readonly Beam[], ends: OuterEnds): readonly Beam[] {
  const { name } = member;
  const refuse = (test: (beam: Beam, index: number) => boolean, why: string): void => {
    const index = beams.findIndex(test);
    if (index >= 0) throw new SpanError(index, why);
  };
  const last = beams.length - 1;
  refuse(
    ({ support }, i) => support === "cantilever" && i > 0 && i < last,
    `a cantilever must be the first or last span of ${lineTitle(name)}.`,
  );
  if (hasLoadsOnly(member)) {
    beams.forEach((beam, i) => inSpan(i, () => requireAnalysable(beam, beam.support !== "cantilever")));
    const [{ options: first }] = beams;
    refuse(
      ({ options: o }) => o.workingStress !== first.workingStress || o.coefficients !== first.coefficients,
      `method= and analysis= must be the same throughout ${lineTitle(name)}.`,
    );
    return analyseLine(beams, ends);
  }
  refuse(
    (beam) => beam.loads.length > 0 && !givesMoments(beam),
    `it has loads only, and other spans of ${lineTitle(name)} have moments: give moments for all or for none.`,
  );
  refuse(({ loads }) => loads.some(isPointLoad), POINTS_WITH_MOMENTS);
  [0, last].forEach((outer, side) =>
    refuse(
      ({ forces }, i) => i === outer && ends[side] === "free" && hasRootAtTip(forces, side),
      rootAtTipText(side, `as the ${side === 0 ? "first" : "last"} span of ${lineTitle(name)}`),
    ),
  );
  return beams.map((_, i) => withBackSpan(beams, i, givenBackSpan));
}

/** A written design holds only the greatest forces of each zone. Their source stands for them until they are edited. */
function asDesigned(beam: Beam): Beam {
  const { regions, source } = beam.forces;
  if (!source || (source.length > 0 && source.length !== regions.length)) return beam;
  const restored: Beam = {
    ...beam,
    forces: { ...beam.forces, regions: regions.map(({ Tu }, i) => ({ ...(source[i] ?? NO_FORCES), Tu })) },
    options: { ...beam.options, forcesAreGreatest: false },
  };
  const hasSteel = beam.zones.every(({ top, bottom }) => top ?? bottom);
  const zonesOf = (one: Beam): readonly Actions[] =>
    (hasSteel ? loadingWithSteel(one, undefined) : loadingOf(one)).zones;
  const agree = attempted(() => {
    const [written, found] = [zonesOf(beam), zonesOf(restored)];
    return isWithin(written, found) && isWithin(found, written);
  });
  return agree === true ? restored : beam;
}

/** Each span of a member with its forces. An error that is the fault of one span of a line is a `SpanError`. */
export function analyseMember(member: Member): readonly Beam[] {
  const { name, spans, supports, loads } = member;
  const ends = outerEndsOf(supports) ?? ["pinned", "pinned"];
  const determinate = spans.length > 1 && isDeterminate(spans, ends);
  const beams = spans.map((span, i) =>
    asDesigned({
      line: name,
      supports: [supports[i], supports[i + 1]],
      loads: loads.filter((load) => load.span === i),
      determinate,
      backSpan: null,
      // Last, as V8 makes a new shape for each object that gains fields after a spread.
      ...span,
    }),
  );
  return beams.length === 1 ? [analyseAlone(beams[0])] : analyseTogether(member, beams, ends);
}
