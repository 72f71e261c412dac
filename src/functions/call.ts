import { InputError } from "../core/errors";
import { Trace } from "../core/trace";
import { Work, giveWay } from "../core/work";

let recorder: Trace | undefined;

/** The workbench loads the same script, but no Office.js. */
export function inExcel(): boolean {
  // eslint-disable-next-line no-restricted-globals -- It asks only whether Office.js is there.
  return typeof Office !== "undefined";
}

/** Excel for Mac cuts a longer error message. */
const LONGEST_MESSAGE = 255;

/** A long message has a list in its middle. Its start names the place and the cause, and its last sentence the remedy. */
export function shortened(message: string): string {
  if (message.length <= LONGEST_MESSAGE) return message;
  const last = message.slice(message.lastIndexOf(". ") + 1);
  const end = last.length <= LONGEST_MESSAGE / 2 ? last : " The pane shows the whole message.";
  return `${message.slice(0, LONGEST_MESSAGE - end.length).replace(/[\s,]*\S*$/, "")}…${end}`;
}

/** Bad input becomes `#VALUE!` with its message, where there is an Excel to show it. */
function failInCell(error: unknown): never {
  if (!(error instanceof InputError) || recorder || typeof CustomFunctions === "undefined" || !CustomFunctions.Error)
    throw error;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel shows the message of this type only.
  throw new CustomFunctions.Error(
    CustomFunctions.ErrorCode.invalidValue,
    inExcel() ? shortened(error.message) : error.message,
  );
}

/** Runs a worksheet function's body. */
export function inCell<T>(body: (t: Trace | undefined) => T): T {
  try {
    return body(recorder);
  } catch (error) {
    return failInCell(error);
  }
}

/** Long work gives way this often, ms. Excel restarts an add-in that is silent for five seconds. */
const SLICE_MS = 25;

/** Runs a long function's body. It rejects once it is cancelled, so that a part of a table is never taken for the whole. */
export async function inSlices<T>(work: Work<T>, invocation: CustomFunctions.CancelableInvocation): Promise<T> {
  let cancelled = false;
  invocation.onCanceled = (): void => void (cancelled = true);
  try {
    for (let sliceEnds = performance.now() + SLICE_MS; !cancelled;) {
      const step = work.next();
      if (step.done) return step.value;
      if (performance.now() < sliceEnds) continue;
      await giveWay();
      sliceEnds = performance.now() + SLICE_MS;
    }
  } catch (error) {
    failInCell(error);
  }
  throw new Error("The formula was cancelled.");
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
