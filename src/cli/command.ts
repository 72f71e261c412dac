// What the commands that read a schedule share.
import type { Status } from "../run/row-result";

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
