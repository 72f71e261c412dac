import { axialTension, clearSpanOf, leastDepth, type Beam } from "../model/member";
import type { KNm, Mm, Mm2 } from "../model/units";
import { exceeds } from "../numeric";
import { methodOf } from "../section/method";
import type { Section } from "../section/section";
import { deepBeamRatio, deepBeamSpan, deepLeverArm } from "../standards/is456/29-deep-beams";
import { Trace } from "../trace";
import type { Loading } from "./loading";

/** A span that 29.1 calls deep. */
export interface DeepSpan {
  /** The span of 29.2, and the clear span; the effective span stands for one that is not known. */
  span: Mm;
  clear: Mm;
  D: Mm;
  /** The lever arm. */
  z: Mm;
}

/** Null where the beam is not deep, or has no span. */
export function deepSpanOf(beam: Beam, { restrained, support, zones }: Loading, t?: Trace): DeepSpan | null {
  if (beam.span === null) return null;
  // A generous depth, so that a deep beam is not missed. The lever arm takes the least.
  const D = beam.D ?? 1.2 * leastDepth(beam);
  if (beam.D === null) t?.say("Assumed", "D is not given, so it is taken as 1.2 d, or as d for the lever arm.");
  const ratio = deepBeamRatio(restrained ? "continuous" : support);
  t?.value("29.1", "L_min", ratio * D, "mm", `${ratio} times the depth`);
  const clear = clearSpanOf(beam, support);
  const span = deepBeamSpan(beam.span, clear);
  const deep = exceeds((ratio * D) / span);
  t?.value("29.1", "L_deep", span, "mm", deep ? "a deep beam" : "not a deep beam");
  if (!deep) return null;
  const simple = beam.support === "simple" && zones.every(({ hogging }) => hogging === 0);
  if (!simple && beam.support !== "continuous")
    t?.say("Assumed", "The lever arm is that of a continuous beam, which is the lesser.");
  return { span, clear: clear ?? beam.span, D, z: deepLeverArm(span, leastDepth(beam), simple, t) };
}

/** What the bars at the face in tension resist at the lever arm. */
export function deepCapacity({ options }: Beam, { z }: DeepSpan, { Ast, fy, barSize }: Section): KNm {
  return (methodOf(options).steelStress(fy, barSize, options) * Ast * z) / 1e6;
}

/** The steel for a moment at the lever arm, with half of any axial tension. With no bar size, the stress is the lowest. */
export function deepSteel(beam: Beam, { z }: DeepSpan, M: KNm, barSize = Infinity, t?: Trace): Mm2 {
  if (M === 0) return 0;
  const sigma_s = methodOf(beam.options).steelStress(beam.fy, barSize, beam.options);
  const Nt = axialTension(beam);
  const area = ((M * 1e6) / z + (Nt * 1e3) / 2) / sigma_s;
  if (Nt > 0)
    t?.formula("29.2", "Ast_z", "(M * 10^6 / z + Nt * 10^3 / 2) / sigma_s", { M, z, Nt, sigma_s }, area, "mm²");
  else t?.formula("29.2", "Ast_z", "M * 10^6 / (sigma_s * z)", { M, z, sigma_s }, area, "mm²");
  return area;
}
