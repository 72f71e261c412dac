import type { Status } from "../../run/row-result";

/** For cells of a sheet. */
export const STATUS_COLOURS: Record<Status, { fill: string; text: string }> = {
  PASS: { fill: "#DFF6DD", text: "#0B5A0B" },
  FAIL: { fill: "#FDE7E9", text: "#A4262C" },
  "NO LOAD": { fill: "#EDEBE9", text: "#323130" },
  ERROR: { fill: "#FFF4CE", text: "#6B4A00" },
};

/** Null for any value that is not a status. */
export function coloursOf(value: unknown): { fill: string; text: string } | null {
  return typeof value === "string" && Object.hasOwn(STATUS_COLOURS, value) ? STATUS_COLOURS[value as Status] : null;
}
