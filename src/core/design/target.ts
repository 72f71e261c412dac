import type { Verdict } from "../checks/check-beam";
import { isFailure, isMeasure, type Measure } from "../model/finding";
import { exceeds } from "../numeric";

/** Whether a design passes, and keeps within its target utilisation. */
export function meetsTarget({ status, utilisation, analysed }: Verdict): boolean {
  return status !== "FAIL" && !exceeds(utilisation / analysed.beam.options.target);
}

/** The findings that fail, or are above the target. */
export function missesOf({ findings, analysed }: Verdict): Measure[] {
  const { target } = analysed.beam.options;
  return findings.filter(isMeasure).filter((found) => exceeds(found.utilisation / target) || isFailure(found));
}
