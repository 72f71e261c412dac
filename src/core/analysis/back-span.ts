// The root of an overhang turns with the end of the span behind it. By virtual work, EI θ is the area of M x / L there.
import { inSpan } from "../errors";
import type { BackSpan, Beam } from "../model/member";
import type { KNm, Mm, Share } from "../model/units";
import { interpolate, sum } from "../numeric";
import { loadingOf } from "./loading";
import { grossInertia } from "./stiffness";
import { type SpanCase, momentAt } from "./three-moments";

type MomentAreas = Omit<BackSpan, "Igr">;

const STRIPS = 100;

/** `hoggingAt` takes a share of the span from its far end. */
function areasOf(L: Mm, hoggingAt: (u: Share) => KNm): MomentAreas {
  const strips = Array.from({ length: STRIPS }, (_, k) => (k + 0.5) / STRIPS).map(
    (u) => (hoggingAt(u) * u * L) / STRIPS / 1e3,
  );
  return { hogging: sum(strips.filter((area) => area > 0)), sagging: -sum(strips.filter((area) => area < 0)) };
}

/** In the pattern of load that turns the root most. `rootEnd` is 0 where the root is the left end of the back span. */
export function analysedBackSpan(patterns: readonly SpanCase[], rootEnd: number): MomentAreas {
  return patterns
    .map((pattern) => areasOf(pattern.L, (u) => -momentAt(pattern, pattern.L * (rootEnd ? u : 1 - u))))
    .reduce((a, b) => (b.hogging - b.sagging > a.hogging - a.sagging ? b : a));
}

/** Given moments do not say which sagging acts with the overhang's load, so only a bound on the hogging counts. */
export function givenBackSpan(beams: readonly Beam[], back: number, rootEnd: number): MomentAreas {
  const hogging = loadingOf(beams[back]).zones.map((zone) => zone.hogging);
  const [far, middle = far, near = far] = rootEnd ? hogging : hogging.toReversed();
  const root = Math.max(near, ...loadingOf(beams[rootEnd ? back + 1 : back - 1]).zones.map((zone) => zone.hogging));
  const bound = [far, Math.min(far, middle), middle, root];
  return areasOf(beams[back].span ?? 0, (u) => interpolate([0, 0.25, 0.75, 1], bound, u));
}

/** An overhang whose deflection is to be calculated, with what that needs of the span behind it. Any other span as it is. */
export function withBackSpan(
  beams: readonly Beam[],
  index: number,
  areas: (beams: readonly Beam[], back: number, rootEnd: number) => MomentAreas,
): Beam {
  const beam = beams[index];
  const rootEnd = beam.supports.findIndex(({ restraint }) => restraint === "free");
  const back = rootEnd ? index - 1 : index + 1;
  if (!beam.options.calculatedDeflection || rootEnd < 0 || !beams[back]?.span || !beams[back].D) return beam;
  return { ...beam, backSpan: { ...inSpan(back, () => areas(beams, back, rootEnd)), Igr: grossInertia(beams[back]) } };
}
