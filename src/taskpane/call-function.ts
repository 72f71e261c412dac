import { InputError } from "../core/errors";
import { methodOf } from "../core/section/method";
import { typeOf } from "../core/section/section";
import { Trace, type Step } from "../core/trace";
import * as functions from "../functions";
import { solverOptions, workingStressOptions } from "../functions/arguments";
import { bendingRows } from "../functions/bending-schedule";
import { recording } from "../functions/call";
import { loadExtras } from "../functions/extras";
import { unknownFunctionText } from "./unknown-function";

const FUNCTIONS: Partial<Record<string, (...args: never[]) => unknown>> = {
  ...functions,
  // A cell gets its rows in slices, and later. A call that is recorded must give them at once.
  BBS: (range, options) => [...bendingRows(range, options)],
};

function bodyOf(name: string): (...args: never[]) => unknown {
  const body = FUNCTIONS[name];
  if (!body) throw new InputError(unknownFunctionText(name, Object.keys(FUNCTIONS)));
  return body;
}

/** Calls a worksheet function as its cell does, and keeps the steps. */
export async function callFunction(name: string, args: unknown[]): Promise<{ value: unknown; steps: Step[] }> {
  await loadExtras();
  const body = bodyOf(name);
  const trace = new Trace();
  return { value: recording(trace, () => body(...(args as never[]))), steps: trace.steps };
}

/** The type and class of the section in a call, whatever the function gives; empty where it takes no tension steel. */
export async function describeSection(name: string, args: unknown[]): Promise<string> {
  await loadExtras();
  const body = bodyOf(name);
  const trace = new Trace();
  recording(trace, () => body(...(args as never[])));
  const { section } = trace;
  if (!section?.Ast || !section.fck) return "";
  // The options are the last parameter.
  const options = (name.endsWith("_WSM") ? workingStressOptions : solverOptions)(args[body.length - 1]);
  return `${typeOf(section)} · ${methodOf(options).analyse(section, options).sectionClass}`;
}
