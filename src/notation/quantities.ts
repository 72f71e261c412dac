import { LONGEST_FIRE } from "../core/standards/is456/26.4-cover";
import { expected, type OutputCell } from "./cell";
import { Dimension, parseQuantity, quantityWithin, type Context } from "./units";

/** Reads one cell. It throws `Unreadable` rather than return a doubtful value. */
export type Reader<T> = (value: unknown, context: Context) => T;

const LARGEST_LENGTH = 100_000;
const LARGEST_ACTION = 1e7;

/** Reads a figure of this dimension between two bounds. */
export function within(dimension: Dimension, least: number, most: number, what: string): Reader<number> {
  return (value, context) => quantityWithin(value, dimension, context, least, most, what);
}

/** Reads a pure number, which may have this sign or word after it. */
function numberBefore(ending: RegExp, least: number, most: number, what: string): Reader<number> {
  const read = within("number", least, most, what);
  return (value, context) => read(typeof value === "string" ? value.replace(ending, "") : value, context);
}

/** A length in a formula's argument: millimetres unless it says otherwise. */
export const readMillimetres = within("length", 1, LARGEST_LENGTH, "a length in mm, from 1 to 100000");

/** A length in a schedule, where a bare figure below `metresBelow` is in metres. One below `least` mm has lost its unit. */
function scheduleLength(metresBelow: number, least: number): Reader<number> {
  const what = `a length of at least ${least} mm; write the unit if it is not mm`;
  return (value, context) => {
    if (typeof value === "number" && context.scale === 0 && value >= least && value <= LARGEST_LENGTH) return value;
    const { amount, hasUnit } = parseQuantity(value, "length", context);
    const mm = Math.round((!hasUnit && amount < metresBelow ? amount * 1000 : amount) * 1e6) / 1e6;
    return mm >= least && mm <= LARGEST_LENGTH ? mm : expected(what);
  };
}

/** A width or a depth. */
export const readDimension = scheduleLength(4, 75);
/** A cover, dc or a slab's thickness. */
export const readThickness = scheduleLength(0.5, 10);

/** In mm. A bare figure up to 50 is in metres and one from 500 in mm. */
export const readSpan: Reader<number> = (value, context) => {
  const { amount, hasUnit } = parseQuantity(value, "length", context);
  if (!hasUnit && amount > 50 && amount < 500)
    expected(`its unit, as it could be either: "${amount} mm" or "${amount} m"`);
  const mm = !hasUnit && amount <= 50 ? amount * 1000 : amount;
  return mm >= 1 && mm <= 5 * LARGEST_LENGTH ? mm : expected("a span in metres (up to 50) or in mm (from 500)");
};

function momentFrom(least: number, what: string): Reader<number> {
  return (value, context) => {
    const moment = quantityWithin(value, "moment", context, least, Number.MAX_VALUE, what);
    return Math.abs(moment) <= LARGEST_ACTION
      ? moment
      : expected("a moment in kNm. If this one is in N·mm, divide it by 1000000");
  };
}

export const readMoment = momentFrom(-Number.MAX_VALUE, "a moment in kNm");
export const readForce = within("force", -LARGEST_ACTION, LARGEST_ACTION, "a force in kN");
export const readLineLoad = within("line load", 0, LARGEST_ACTION, "a downward load in kN/m, not negative");
export const readPositiveMoment = momentFrom(
  1e-9,
  "a moment in kNm above 0; give the size of a hogging moment, with no flange",
);

export const readMomentSize = momentFrom(1e-9, "the size of a moment in kNm, above 0");
export const readGravityShear = within("force", 1e-9, LARGEST_ACTION, "the size of a shear in kN, above 0");

/** A pure number above 0. A percentage may carry its sign. */
export function positiveUpTo(most: number, what: string): Reader<number> {
  return numberBefore(/ ?%$/, 1e-9, most, `${what}, above 0 and at most ${most}`);
}

export const readPercentage = positiveUpTo(20, "a percentage");

/** A length as a span is read back: metres up to 50, and mm beyond. */
export function spanCell(mm: number): OutputCell {
  return mm > 50_000 ? mm : mm / 1000 || "";
}

export const readTension = within("force", 0, LARGEST_ACTION, "the size of a tension in kN, not negative");

const FIRE_PERIOD = `a period in hours, at most ${LONGEST_FIRE}`;
export const readFirePeriod = numberBefore(/ ?h(?:rs?|ours?)?\.?$/i, 0, LONGEST_FIRE, FIRE_PERIOD);

/** `0.7` or `70%`. Some load always lasts, so it is above 0. */
export const readLastingShare: Reader<number> = (value, context) => {
  const what = "the share of the load that lasts, above 0 and at most 1";
  return typeof value === "string" && value.endsWith("%")
    ? quantityWithin(value.slice(0, -1), "number", context, 1e-7, 100, what) / 100
    : quantityWithin(value, "number", context, 1e-9, 1, what);
};
