import type { Loading } from "../analysis/loading";
import { measure, type Measure, type Place, type Rule } from "../model/finding";
import { clearSpanOf, leastDepth, type Beam } from "../model/member";
import type { Mm } from "../model/units";
import { deepBeamRatio, deepBeamSpan } from "../standards/is456/29-deep-beams";
import { figure, Trace } from "../trace";
import type { Check } from "./check";

const check = "deep beam";

/** Where only d is given, a generous overall depth, so that a deep beam is not missed. */
function overallDepth(beam: Beam): Mm {
  return beam.D ?? 1.2 * leastDepth(beam);
}

const PROPORTION: Rule<Place & { beam: Beam; loading: Loading }> = {
  check,
  clause: "29.1",
  kind: "limit",
  test: "L,min ≤ the span",
  unit: "mm",
  cures: ["size"],
  failure(shortest, span, { beam, loading }) {
    const depth = overallDepth(beam);
    const why =
      loading.restrained && !beam.support
        ? ", the limit for a continuous beam, as it hogs and Support is not given"
        : "";
    return `A deep beam is out of scope: span/D = ${figure(span / depth)} is below ${figure(shortest / depth)}${why}`;
  },
};

/** 29.1; null with no span. It needs no steel, so a design asks it first. */
export function deepBeamFinding(beam: Beam, loading: Loading, t?: Trace): Measure | null {
  if (beam.span === null) return null;
  const ratio = deepBeamRatio(loading.restrained ? "continuous" : loading.support);
  if (beam.D === null) t?.say("Assumed", "D is not given, so it is taken as 1.2 d.");
  t?.value("29.1", "L_min", ratio * overallDepth(beam), "mm", `${ratio} times the depth`);
  const span = deepBeamSpan(beam.span, clearSpanOf(beam, loading.support));
  return measure(PROPORTION, { place: "", beam, loading }, ratio * overallDepth(beam), span, t);
}

export const deepBeam: Check = {
  name: check,
  needs: "Span",
  applies: ({ beam }) => beam.span !== null,
  run({ beam, loading }, t) {
    const finding = deepBeamFinding(beam, loading, t);
    return finding ? [finding] : [];
  },
};
