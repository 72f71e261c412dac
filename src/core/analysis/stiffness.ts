import type { Beam } from "../model/member";
import { grossSection } from "../section/service-section";
import { flangeWidth, zeroMomentLength } from "../standards/is456/23.1.2-flange-width";
import { loadedSpanOf } from "./uniform-load";

/** 22.3.1: the gross section with its effective flange, mm⁴. */
export function grossInertia(beam: Beam): number {
  const { span, b, D } = loadedSpanOf(beam, "simple");
  const flange = beam.flange && {
    Df: beam.flange.Df,
    bf: flangeWidth(zeroMomentLength(span, true), b, beam.flange.Df, "T", beam.flange.bf),
  };
  return grossSection(b, D, flange).Igr;
}
