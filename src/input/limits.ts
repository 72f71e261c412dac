import { InputError } from "../core/errors";

export const MAX_SCHEDULE_ROWS = 300_000;
export const MAX_FORCE_ROWS = 3_000_000;
export const MAX_COLUMNS = 1000;
/** Headings are looked for among this many rows that are not blank. */
export const MAX_TITLE_ROWS = 50;

export function requireAtMost(count: number, most: number, subject: string, unit: string): void {
  if (count > most)
    throw new InputError(
      `${subject} has more than ${most.toLocaleString("en")} ${unit}, which is the limit. Split it into parts.`,
    );
}

/** A file's rows, refused as soon as they are too many for a schedule. */
export function rowsWithinLimit<T>(rows: Iterable<T>, what: string): T[] {
  const kept: T[] = [];
  for (const row of rows) requireAtMost(kept.push(row) - MAX_TITLE_ROWS, MAX_SCHEDULE_ROWS, what, "rows");
  return kept;
}
