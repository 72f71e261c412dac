import { InputError } from "../core/errors";
import { methodOf } from "../core/section/method";
import { typeOf } from "../core/section/section";
import { Trace, type Step } from "../core/trace";
import { finished, Work } from "../core/work";
import * as functions from "../functions";
import { solverOptions, workingStressOptions } from "../functions/arguments";
import { recording } from "../functions/call";
import { TABLES } from "../functions/tables";
import { unknownFunctionText } from "./unknown-function";

const FUNCTIONS: Partial<Record<string, (...args: never[]) => unknown>> = { ...functions, ...TABLES };

function bodyOf(name: string): (...args: never[]) => unknown {
  const body = FUNCTIONS[name];
  if (!body) throw new InputError(unknownFunctionText(name, Object.keys(FUNCTIONS)));
  return body;
}

/** Calls a worksheet function as its cell does, and keeps the steps. */
export function callFunction(name: string, args: unknown[]): { value: unknown; steps: Step[] } {
  const body = bodyOf(name);
  const trace = new Trace();
  const value = recording(trace, () => body(...(args as never[])));
  return { value: name in TABLES ? finished(value as Work<unknown>) : value, steps: trace.steps };
}

/** The type and class of the section in a call, whatever the function gives; empty where it takes no tension steel. */
export function describeSection(name: string, args: unknown[]): string {
  const body = bodyOf(name);
  const trace = new Trace();
  recording(trace, () => body(...(args as never[])));
  const { section } = trace;
  if (!section?.Ast || !section.fck) return "";
  // The options are the last parameter.
  const options = (name.endsWith("_WSM") ? workingStressOptions : solverOptions)(args[body.length - 1]);
  return `${typeOf(section)} · ${methodOf(options).analyse(section, options).sectionClass}`;
}
