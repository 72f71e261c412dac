import type { AnalysedBeam } from "./analysed-beam";

// A span of a line must be called continuous, even where only a short overhang or a slight beam lies beyond it.

/** The end moments of a continuous span add up to at least this share of its sagging. The figure is our own. */
const LEAST_RESTRAINT = 0.5;

export function isHardlyRestrained({ beam, zones }: AnalysedBeam): boolean {
  if (beam.support !== "continuous" || zones.length === 1 || (!beam.line && !beam.forces.analysis)) return false;
  const [left, right] = beam.forces.analysis?.endMoments ?? [-zones[0].actions.hogging, -zones[2].actions.hogging];
  return -left - right < LEAST_RESTRAINT * zones[1].actions.sagging;
}

/** Whether a span can shed moment to its supports, which the lighter rules for continuous beams rely on. */
export function actsAsContinuous(analysed: AnalysedBeam): boolean {
  return analysed.beam.support === "continuous" && !analysed.beam.determinate && !isHardlyRestrained(analysed);
}
