import { InputError } from "../core/errors";
import { Trace, type Step } from "../core/trace";
import * as functions from "../functions";
import { recording } from "../functions/call";
import { unknownFunctionText } from "./unknown-function";

const FUNCTIONS: Partial<Record<string, (...args: never[]) => unknown>> = { ...functions };

/** Calls a worksheet function as its cell does, and keeps the steps. */
export function callFunction(name: string, args: unknown[]): { value: unknown; steps: Step[] } {
  const body = FUNCTIONS[name];
  if (!body) throw new InputError(unknownFunctionText(name, Object.keys(FUNCTIONS)));
  const trace = new Trace();
  return { value: recording(trace, () => body(...(args as never[]))), steps: trace.steps };
}
