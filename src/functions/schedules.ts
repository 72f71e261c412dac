import { inSlices } from "./call";
import { TABLES } from "./tables";

/**
 * A verdict on every beam of a schedule. Put it level with the last row of headings, and it spills beside the beams.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param [options] Text of name=value words, such as "cover=25 fy=500".
 * @param [columns] Text: result columns with commas between them, such as "Mark, Status, Steel_kg"; or "drawing".
 */
export function CHECK(
  schedule: unknown[][],
  options?: unknown,
  columns?: unknown,
  invocation: CustomFunctions.CancelableInvocation = {},
): Promise<unknown[][]> {
  return inSlices(TABLES.CHECK(schedule, options, columns), invocation);
}

/**
 * Bars and links for every beam of a schedule or a force table, as a schedule that CHECK reads.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param [options] Text of name=value words, such as "cover=25 fy=500".
 * @param [columns] Text: result columns with commas between them, such as "Mark, Status, Steel_kg"; or "drawing".
 */
export function DESIGN(
  schedule: unknown[][],
  options?: unknown,
  columns?: unknown,
  invocation: CustomFunctions.CancelableInvocation = {},
): Promise<unknown[][]> {
  return inSlices(TABLES.DESIGN(schedule, options, columns), invocation);
}

/**
 * The bar bending schedule: the mark, shape, cutting length, number and mass of every bar. A schedule without steel is designed first.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param [options] Text of name=value words, such as "support_width=300 prefer=site".
 */
export function BBS(
  schedule: unknown[][],
  options?: unknown,
  invocation: CustomFunctions.CancelableInvocation = {},
): Promise<unknown[][]> {
  return inSlices(TABLES.BBS(schedule, options), invocation);
}

/**
 * The calculation of one beam of a schedule, step by step, with each clause.
 * @customfunction
 * @param schedule The range of the schedule, with its headings.
 * @param mark Text: the mark, or "Story/Mark" where marks repeat.
 * @param [options] Text of name=value words, such as "cover=25 fy=500".
 */
export function TRACE(
  schedule: unknown[][],
  mark: unknown,
  options?: unknown,
  invocation: CustomFunctions.CancelableInvocation = {},
): Promise<unknown[][]> {
  return inSlices(TABLES.TRACE(schedule, mark, options), invocation);
}

/**
 * Turns a force table from an analysis program into a schedule with left, mid and right zones.
 * @customfunction
 * @param forces The range of the force table, with its headings and units row.
 * @param [options] Text of name=value words, such as "combos=ULS* size=230x450".
 */
export function ENVELOPE(
  forces: unknown[][],
  options?: unknown,
  invocation: CustomFunctions.CancelableInvocation = {},
): Promise<unknown[][]> {
  return inSlices(TABLES.ENVELOPE(forces, options), invocation);
}
