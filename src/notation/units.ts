import { expected, readableText } from "./cell";
import { DECIMAL_POINT, parseNumber, type DecimalMark } from "./numbers";

export type Dimension = "length" | "area" | "force" | "moment" | "line load" | "stress" | "number";

function spellings(table: Record<string, number>): Map<string, number> {
  return new Map(
    Object.entries(table).flatMap(([names, scale]) => names.split(" ").map((name) => [name, scale] as const)),
  );
}

const LENGTH = spellings({
  "mm millimetre millimeter": 1,
  cm: 10,
  "m mt mtr metre meter": 1000,
  'in inch inche "': 25.4,
  "ft feet foot '": 304.8,
});
const FORCE = spellings({
  kn: 1,
  n: 0.001,
  mn: 1000,
  "t tf mt mton ton tonf tonne": 9.80665,
  "kg kgf": 0.00980665,
  kip: 4.448222,
  "lb lbf": 0.004448222,
});

function forceAndLength(separator: string, combine: (kN: number, metres: number) => number): Map<string, number> {
  return new Map(
    [...FORCE].flatMap(([force, kN]) =>
      [...LENGTH].map(([length, mm]) => [force + separator + length, combine(kN, mm / 1000)] as const),
    ),
  );
}

/** To mm, mm², kN, kNm, kN/m and N/mm². */
const UNITS: Record<Dimension, Map<string, number>> = {
  length: LENGTH,
  area: spellings({ "mm2 sqmm": 1, "cm2 sqcm": 100, "m2 sqm": 1e6, "in2 sqin": 645.16 }),
  force: FORCE,
  moment: forceAndLength("", (kN, metres) => kN * metres),
  "line load": forceAndLength("/", (kN, metres) => kN / metres),
  stress: spellings({ "mpa n/mm2 n/sqmm": 1 }),
  number: new Map(),
};

/** What one of this unit is in Beamsheet's own; 0 where it is not a unit of that dimension. */
export function unitScale(unit: string, dimension: Dimension): number {
  const key = unit
    .toLowerCase()
    .replace(/²/g, "2")
    // Point loads are in kN@m, and their places are in metres anyway.
    .replace(/@ ?m$|[\s.·⋅*×^_()[\]-]/g, "");
  return UNITS[dimension].get(key) ?? UNITS[dimension].get(key.replace(/s$/, "")) ?? 0;
}

export function isUnit(text: string): boolean {
  return (Object.keys(UNITS) as Dimension[]).some((dimension) => unitScale(text, dimension) > 0);
}

/** What a column says about its cells. */
export interface Context {
  /** The scale of the unit in its heading; 0 where there is none. */
  scale: number;
  decimal: DecimalMark;
}

export const NO_CONTEXT: Context = { scale: 0, decimal: DECIMAL_POINT };

const FRACTIONS: Record<string, string> = { "¼": " 1/4", "½": " 1/2", "¾": " 3/4" };
const FEET_AND_INCHES = /^(?:(\d+) ?' ?-? ?)?(\d+(?:\.\d+)?)(?: +(\d)\/([248]))? ?"$/;

/** A figure, scaled where it or its column has a unit. NaN where the value is not a figure of that dimension. */
export function parseQuantity(
  value: unknown,
  dimension: Dimension,
  context: Context,
): { amount: number; hasUnit: boolean } {
  if (typeof value === "number") return { amount: value * (context.scale || 1), hasUnit: context.scale > 0 };
  const text = readableText(value, "a number");
  const imperial = dimension === "length" && FEET_AND_INCHES.exec(text.replace(/[¼½¾]/, (glyph) => FRACTIONS[glyph]));
  if (imperial) {
    const [, feet = "0", inches, numerator = "0", denominator = "1"] = imperial;
    return {
      amount: 25.4 * (12 * Number(feet) + Number(inches) + Number(numerator) / Number(denominator)),
      hasUnit: true,
    };
  }
  const [, digits = "", unit = ""] =
    /^'?([-+(]? ?[\d.,](?:[\d.,]|[ '](?=\d))*(?:e[-+]?\d+)?(?:\)|-$)?) ?(.*)$/is.exec(text) ?? [];
  const scale = unit ? unitScale(unit, dimension) || NaN : context.scale;
  return { amount: parseNumber(digits, context.decimal) * (scale === 0 ? 1 : scale), hasUnit: scale > 0 };
}

/** A finite figure between two bounds, in Beamsheet's unit. */
export function quantityWithin(
  value: unknown,
  dimension: Dimension,
  context: Context,
  least: number,
  most: number,
  what: string,
): number {
  const { amount } = parseQuantity(value, dimension, context);
  return amount >= least && amount <= most ? amount : expected(what);
}
