// What the commands that read a schedule share.
import type { Schedule } from "../input/schedule/schedule";
import { typeSteps } from "../output/results/results";
import type { Status } from "../output/results/row-result";
import { TerminalProgress } from "./progress";

export interface Flags {
  sheet?: string;
  options?: string;
  columns?: string;
  output?: string;
  dxf?: string;
  report?: string;
  project?: string;
  job?: string;
  revision?: string;
  full?: boolean;
  mark?: string;
  json?: boolean;
  design?: boolean;
}

export const EXIT_CODES: Record<Status, number> = { PASS: 0, "NO LOAD": 0, FAIL: 1, ERROR: 2 };

/** The long part of `types=`, which would otherwise be done in silence for the first beam. */
export function groupIntoTypes(schedule: Schedule): void {
  new TerminalProgress("Grouping into types", "steps").finish(typeSteps(schedule));
}
