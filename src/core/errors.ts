/** A cell of the user's own sheet, or its whole row or column. Both count from 1. A range or a text file has no sheet name. */
export interface CellRef {
  sheet: string;
  row?: number;
  column?: number;
}

/** Input that cannot be used. The message names the place, the value and what is expected. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    message: string,
    /** The place that the message names; null where it names none. */
    public cell: CellRef | null = null,
  ) {
    super(message);
  }
}

/** The fault of one span of a member, counted from 0. Whoever read the member knows its row. */
export class SpanError extends InputError {
  constructor(
    readonly span: number,
    message: string,
  ) {
    super(message);
  }
}

/** Does work on one span of a member, whose fault any error is. */
export function inSpan<T>(span: number, work: () => T): T {
  const outcome = attempted(work);
  if (outcome instanceof InputError) throw new SpanError(span, outcome.message);
  return outcome;
}

/** The result of the work, or why its input cannot be used. */
export function attempted<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The input is sound, but its bars cannot be built as the standard asks. */
export class Unbuildable extends Error {}
