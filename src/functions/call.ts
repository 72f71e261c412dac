import { InputError } from "../core/errors";
import { Trace } from "../core/trace";

let recorder: Trace | undefined;

/** Runs a worksheet function's body. Bad input becomes `#VALUE!` with its message, where there is an Excel to show it. */
export function inCell<T>(body: (t: Trace | undefined) => T): T {
  try {
    return body(recorder);
  } catch (error) {
    if (!(error instanceof InputError) || recorder || typeof CustomFunctions === "undefined" || !CustomFunctions.Error)
      throw error;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel shows the message of this type only.
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, error.message);
  }
}

/** Calls a worksheet function as a cell does, but with its steps recorded. */
export function recording<T>(trace: Trace, call: () => T): T {
  recorder = trace;
  try {
    return call();
  } finally {
    recorder = undefined;
  }
}
