import type { AnalysedBeam } from "../analysis/analysed-beam";
import type { Finding } from "../model/finding";
import { Trace } from "../trace";

/** One small unit of the verdict. It is pure, and reads nothing that another check found. */
export interface Check {
  /** As `Checked` and `Governs` give it. */
  name: string;
  /** The inputs that it needs, in words. */
  needs: string;
  applies(analysed: AnalysedBeam): boolean;
  run(analysed: AnalysedBeam, t?: Trace): Finding[];
  /** What is still worth saying where the inputs are not there. */
  otherwise?(analysed: AnalysedBeam, t?: Trace): Finding[];
}
