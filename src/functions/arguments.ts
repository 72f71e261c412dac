import { InputError } from "../core/errors";
import type { Options } from "../core/options";
import { requirePossibleShape } from "../core/section/geometry";
import type { Section } from "../core/section/section";
import { noteGrades } from "../core/standards/is456/6.1-grades";
import { Trace } from "../core/trace";
import { NO_SETTINGS, parseOptions } from "../input/options";
import { readSteel } from "../notation/bars";
import { isBlank, isNothing, located, textOf, type Grid } from "../notation/cell";
import { readConcreteGrade, readSteelGrade } from "../notation/grades";
import { positiveUpTo, readMillimetres, type Reader } from "../notation/quantities";
import { NO_CONTEXT } from "../notation/units";

export function required<T>(name: string, value: unknown, reader: Reader<T>): T {
  try {
    return reader(value ?? "", NO_CONTEXT);
  } catch (error) {
    const refusal = located(error, name, value);
    const grade = reader === readConcreteGrade ? "M25" : reader === readSteelGrade && "Fe500";
    if (grade && isBlank(value) && refusal instanceof InputError)
      refusal.message += ` Put a grade in quotes, as "${grade}": without them it is the address of a cell.`;
    throw refusal;
  }
}

/** A blank cell arrives as 0, so 0 means "not given". */
export function optional<T>(name: string, value: unknown, reader: Reader<T>): T | null {
  return isNothing(value) ? null : required(name, value, reader);
}

export function grades(fck: unknown, fy: unknown): [fck: number, fy: number] {
  return [required("fck", fck, readConcreteGrade), required("fy", fy, readSteelGrade)];
}

export const readDiameter = positiveUpTo(50, "a diameter in mm");

/** Excel passes its invocation object after the last argument; with stale metadata it lands in an optional one. */
function isInvocation(value: unknown): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    ("functionName" in value || "_functionName" in value)
  );
}

export function optionsText(value: unknown): string {
  if (isNothing(value) || isInvocation(value)) return "";
  parseOptions(value);
  return textOf(value);
}

export function solverOptions(value: unknown): Options {
  return (value === null || isInvocation(value) ? NO_SETTINGS : parseOptions(value)).solver;
}

export function workingStressOptions(value: unknown): Options {
  return { ...solverOptions(value), workingStress: true };
}

export function grid(name: string, value: unknown): Grid {
  if (Array.isArray(value) && value.every(Array.isArray)) return value as Grid;
  throw new InputError(`${name} is not a range: select the headings and the rows under them.`);
}

/** The arguments of a section that a function has. */
export type SectionArguments = Partial<Record<"b" | "d" | "Ast" | "fck" | "Asc" | "dc" | "bf" | "Df", unknown>> & {
  fy: unknown;
};

/** Stands for a width or a depth that does not affect the function's result, mm. */
const ANY_SIZE = 1000;

/** `needs` says which optional part the function is named for. */
export function section(a: SectionArguments, t: Trace | undefined, needs?: "flange" | "dc"): Section {
  const bf = (needs === "flange" ? required : optional)("bf", a.bf, readMillimetres) ?? 0;
  const Df = (needs === "flange" ? required : optional)("Df", a.Df, readMillimetres) ?? 0;
  const b = "b" in a ? required("b", a.b, readMillimetres) : ANY_SIZE;
  const d = "d" in a ? required("d", a.d, readMillimetres) : ANY_SIZE;
  const dc = (needs === "dc" ? required : optional)("dc", a.dc, readMillimetres) ?? 0;
  const tension = "Ast" in a ? required("Ast", a.Ast, readSteel) : null;
  const compression = optional("Asc", a.Asc, readSteel);
  const s: Section = {
    b,
    d,
    Ast: tension?.area ?? 0,
    Asc: compression?.area ?? 0,
    dc,
    bf,
    Df,
    fck: "fck" in a ? required("fck", a.fck, readConcreteGrade) : 0,
    fy: required("fy", a.fy, readSteelGrade),
    barSize: tension?.largest ?? 0,
  };
  if (s.Asc > 0 && !dc) throw new InputError("dc is blank: compression steel needs its depth, in mm.");
  requirePossibleShape(s, null);
  if (t) {
    if ("b" in a && "d" in a) t.section = s;
    if (tension?.count) t.value("Given", "Ast", s.Ast, "mm²", textOf(a.Ast));
    if (compression?.count) t.value("Given", "Asc", s.Asc, "mm²", textOf(a.Asc));
    noteGrades(s.fck || 20, s.fy, t);
  }
  return s;
}
