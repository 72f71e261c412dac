import { designLoad, greatestMoment, greatestShear, type LoadedSpan } from "./analysis/line-load";
import { hasMoment, isEndZone, type Beam, type Zone } from "./beam";
import { InputError } from "./errors";
import { methodOf } from "./section/method";
import type { Support } from "./standards/is456/22.2-effective-span";
import { Trace } from "./trace";

/** The support that is given, or else the one that the moments point to, leaning to the stricter. */
export function supportOf(beam: Beam): Support {
  if (beam.support) return beam.support;
  const onlyHogs = beam.zones.some((zone) => zone.hogging > 0) && beam.zones.every((zone) => zone.sagging === 0);
  return onlyHogs ? "cantilever" : "simple";
}

export function loadedSpanOf(beam: Beam): LoadedSpan {
  const { span, b, D, dead } = beam;
  return {
    span,
    b,
    D,
    dead,
    cantilever: supportOf(beam) === "cantilever",
    loadFactor: methodOf(beam.options).loadFactor,
  };
}

/** The share of a simple span's greatest moment that a zone sees under a line load. */
export function saggingShare(zone: Zone): number {
  return isEndZone(zone) ? 0.75 : 1;
}

/** The greater of 0.6 w L, as at the first inner support of equal spans, and the shear beside the largest hogging moment given. */
function withContinuousShear({ span, zones }: Beam, w: number, t?: Trace): Zone[] {
  const L = span / 1e3;
  const M_hog = Math.max(...zones.map((zone) => zone.hogging));
  const V = Math.max(0.6 * w * L, (w * L) / 2 + M_hog / L);
  t?.say(
    "Assumed",
    "The beam is continuous: its moments are as given, and as Vu is not, it is estimated on the high side.",
  );
  t?.formula("Note", "Vu", "max(0.6 * w * L, w * L / 2 + M_hog / L)", { w, L, M_hog }, V, "kN");
  return zones.map((zone) => ({ ...zone, Vu: zone.name === "mid" ? V - (w * L) / 4 : V }));
}

/** The zones with the effects of `dead` and `imposed`. Where an action is also given, the greater stands. */
export function zonesWithLineLoads(beam: Beam, t?: Trace): Zone[] {
  if (beam.dead === 0 && beam.imposed === 0) return beam.zones;
  const continuous = beam.support === "continuous";
  if (continuous && !beam.zones.some(hasMoment))
    throw new InputError("Mu is missing: a continuous beam needs its moments given.");
  if (continuous && beam.zones.some((zone) => zone.Vu > 0)) {
    t?.say("Note", "The beam is continuous, so the actions given stand for Dead and Imposed.");
    return beam.zones;
  }
  if (!beam.span) throw new InputError("Span is missing: Dead and Imposed need it.");
  if (!beam.D) throw new InputError("D is missing: the self-weight needs the overall depth.");
  const span = loadedSpanOf(beam);
  const w = designLoad(span, beam.imposed, t);
  if (continuous) return withContinuousShear(beam, w, t);
  const M = greatestMoment(span, w, t);
  const V = greatestShear(span, w, t);
  if (beam.zones.length > 1)
    t?.say(
      "Note",
      span.cantilever
        ? "Every zone takes the actions at the support."
        : "At the quarter points the moment is ¾ and the shear ½ of these.",
    );
  return beam.zones.map((zone) => {
    if (span.cantilever) return { ...zone, hogging: Math.max(zone.hogging, M), Vu: Math.max(zone.Vu, V) };
    return {
      ...zone,
      sagging: Math.max(zone.sagging, saggingShare(zone) * M),
      Vu: Math.max(zone.Vu, zone.name === "mid" ? V / 2 : V),
    };
  });
}
