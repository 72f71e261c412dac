import type { Steel } from "../core/bars";
import { InputError } from "../core/errors";
import type { Section } from "../core/flexure/section";
import { requirePossibleShape } from "../core/geometry";
import { noteGrades } from "../core/is456/materials";
import { memoize } from "../core/memo";
import type { Options } from "../core/options";
import type { Trace } from "../core/trace";
import { readSteel } from "../notation/bars";
import { isNothing, located, textOf, type Grid } from "../notation/cell";
import { readConcreteGrade, readSteelGrade } from "../notation/grades";
import { NO_SETTINGS, parseOptions } from "../notation/options";
import { readMillimetres, type Reader } from "../notation/quantities";
import { NO_CONTEXT } from "../notation/units";

export function required<T>(name: string, value: unknown, reader: Reader<T>): T {
  try {
    return reader(value ?? "", NO_CONTEXT);
  } catch (error) {
    throw located(error, name, value);
  }
}

/** A blank cell arrives as 0, so 0 means "not given". */
export function optional<T>(name: string, value: unknown, reader: Reader<T>): T | null {
  return isNothing(value) ? null : required(name, value, reader);
}

/** The same few grades and call-outs fill a sheet, so each text is read once. */
function remembering<T>(reader: Reader<T>): Reader<T> {
  const known = memoize((text: string) => reader(text, NO_CONTEXT));
  return (value, context) => (typeof value === "string" ? known(value) : reader(value, context));
}

export const concreteGrade = remembering(readConcreteGrade);
export const steelGrade = remembering(readSteelGrade);
export const steel = remembering<Steel>(readSteel);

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

const asWorkingStress = memoize((o: Options): Options => ({ ...o, workingStress: true }), 100);

export function workingStressOptions(value: unknown): Options {
  return asWorkingStress(solverOptions(value));
}

export function grid(name: string, value: unknown): Grid {
  if (Array.isArray(value) && value.every(Array.isArray)) return value as Grid;
  throw new InputError(`${name} is not a range: select the headings and the rows under them.`);
}

/** A section's arguments. One that a function does not have is `ABSENT`. */
export type SectionArguments = Record<"b" | "d" | "Ast" | "fck" | "fy" | "Asc" | "dc" | "bf" | "Df", unknown>;

export const ABSENT = Symbol("absent");

function length(name: string, value: unknown, needed: boolean): number {
  if (value === ABSENT) return 0;
  return (needed ? required(name, value, readMillimetres) : optional(name, value, readMillimetres)) ?? 0;
}

/** `needs` says which optional part the function is named for. */
export function section(a: SectionArguments, needs: "" | "flange" | "dc", t?: Trace): Section {
  const bf = length("bf", a.bf, needs === "flange");
  const Df = length("Df", a.Df, needs === "flange");
  const b = length("b", a.b, true);
  const d = length("d", a.d, true);
  const dc = length("dc", a.dc, needs === "dc");
  const tension = a.Ast === ABSENT ? null : required("Ast", a.Ast, steel);
  const compression = a.Asc === ABSENT ? null : optional("Asc", a.Asc, steel);
  const s: Section = {
    b,
    d,
    Ast: tension?.area ?? 0,
    Asc: compression?.area ?? 0,
    dc,
    bf,
    Df,
    fck: a.fck === ABSENT ? 0 : required("fck", a.fck, concreteGrade),
    fy: required("fy", a.fy, steelGrade),
    barSize: tension?.largest ?? 0,
  };
  if (s.Asc > 0 && !dc) throw new InputError("dc is blank: compression steel needs its depth, in mm.");
  requirePossibleShape(s, 0);
  if (t) {
    if (tension?.count) t.value("Given", "Ast", s.Ast, "mm²", textOf(a.Ast));
    if (compression?.count) t.value("Given", "Asc", s.Asc, "mm²", textOf(a.Asc));
    noteGrades(s.fck || 20, s.fy, t);
  }
  return s;
}

/** A section for a result that some of the dimensions do not affect. */
export function partialSection(given: Partial<SectionArguments>, needs: "" | "dc", t?: Trace): Section {
  return section(
    {
      b: 1000,
      d: 1000,
      Ast: ABSENT,
      fck: ABSENT,
      fy: ABSENT,
      Asc: ABSENT,
      dc: ABSENT,
      bf: ABSENT,
      Df: ABSENT,
      ...given,
    },
    needs,
    t,
  );
}
