import type { Options } from "../options";
import { Trace } from "../trace";
import type { Flexure, RequiredSteel, Section } from "./section";

/** How a method finds a section's resistance to bending. Moments are in kNm. */
export interface FlexureMethod {
  neutralAxis(s: Section, o: Options, t?: Trace): number;
  analyse(s: Section, o: Options, t?: Trace): Flexure;
  limitDepth(s: Section, o: Options, t?: Trace): number;
  /** The moment and the steel of the balanced section with no compression bars. */
  limitMoment(s: Section, o: Options, t?: Trace): number;
  limitSteel(s: Section, o: Options, t?: Trace): number;
  /** The tension steel that puts the axis at its limit, with the compression bars as they are. */
  balancingSteel(s: Section, o: Options): number;
  /** Null where compression steel is needed and dc is absent or too deep to help. */
  requiredSteel(M: number, s: Section, o: Options, t?: Trace): RequiredSteel | null;
}
