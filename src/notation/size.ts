import { expected, readableText } from "./cell";
import { readDimension, type Reader } from "./quantities";
import { unitScale } from "./units";

export interface Size {
  b: number;
  D: number;
  /** From a section's name; 0 where it has none. */
  fck: number;
  /** The unit of a name that has none and is not in mm. Where it is `unknown`, b and D are 0. */
  inferred?: "cm" | "inches" | "unknown";
}

const SIZE = "width x depth, such as 230x450";
const SIZE_WITH_UNIT = "a size with its unit, as it could be in cm or in inches";
const SIZE_IN_NAME =
  /(?<![\d.])(\d*\.?\d+) ?(mm|cm|m|in|")? ?[x×*] ?(\d*\.?\d+)(?!\.?\d| ?[x×*] ?\d) ?(mm|cm|inch(?:es)?|in\b|"|m(?![ -]?\d|[a-z]))?/i;
/** The second figure of W12x26 is a weight. */
const ROLLED_STEEL = /^(?:wt?|hp|hss|mc|u[bc]|is[a-z]+) ?\d/i;

/** No beam is under 10 cm wide, and sizes in cm go in fives but for 23. */
function unitOfName(b: number, D: number): NonNullable<Size["inferred"]> {
  if (b >= 15 && (b === 23 || D > 48 || (b >= 20 && D % 5 === 0))) return "cm";
  return b >= 4 && D <= 36 && (b < 10 || (b <= 12 && D % 5 > 0)) ? "inches" : "unknown";
}

/** A section's name, such as `B230X450M20`, `B500X600-C45/55`, `K23x45` or `B0.3x0.6`. Null where it holds no size. */
export const readSectionName: Reader<Size | null> = (value) => {
  const name = readableText(value, "a section's name").replace(/(?<=[a-z])\.(?=\d{2,}(?![\d ]*[x×*] ?0?\.))/i, " ");
  const size = SIZE_IN_NAME.exec(name);
  if (!size) return null;
  const [b, D] = [Number(size[1]), Number(size[3])];
  const grade = /(?<![a-z])(?:M ?-?|C\d\d\/)(\d\d)(?!\d)/i.exec(name.replace(size[0], " "));
  const fck = grade ? Number(grade[1]) : 0;
  const sized = (unit: string, unitOfDepth = unit): Size => ({
    b: Math.round(b * unitScale(unit, "length") * 10) / 10,
    D: Math.round(D * unitScale(unitOfDepth, "length") * 10) / 10,
    fck,
  });
  if (size[2] || size[4]) return sized(size[2] ?? size[4], size[4] ?? size[2]);
  if (Math.min(b, D) >= 100) return Math.max(b, D) < 10_000 ? sized("mm") : null;
  if (Math.max(b, D) < 4) return b < 1 ? sized("m") : null;
  if (ROLLED_STEEL.test(name) || D > 250) return null;
  const inferred = unitOfName(b, D);
  return { ...sized(inferred), inferred };
};

/** `230x450`, `0,23 × 0,45`, `9"x18"` or `23 x 45 cm`: a unit at the end serves both figures. */
export const readSize: Reader<Size> = (value, context) => {
  const text = readableText(value, SIZE).replace(/^\((.*)\)/, "$1");
  if (/^[a-z]|\d[ _-]*[mc]\d\d/i.test(text)) {
    const named = readSectionName(value, context) ?? expected(SIZE);
    return named.b ? named : expected(SIZE_WITH_UNIT);
  }
  const parts = text.split(/ ?(?:[x×*/]|by) ?/i);
  if (parts.length !== 2) expected(SIZE);
  const shared = { ...context, scale: unitScale(parts[1].replace(/^[\d., ]+/, ""), "length") || context.scale };
  return { b: readDimension(parts[0], shared), D: readDimension(parts[1], shared), fck: 0 };
};

export const readDepthByWidth: Reader<Size> = (value, context) => {
  const { b, D, fck } = readSize(value, context);
  return { b: D, D: b, fck };
};

/** A section's name need not hold a size, but a grade in it must be one. */
export const readSection: Reader<Size | null> = (value, context) => {
  const size =
    typeof value === "string" && /^\s*\d[\d.," ]*[x×*]/i.test(value)
      ? readSize(value, context)
      : readSectionName(value, context);
  return size?.fck && (size.fck < 15 || size.fck > 80) ? expected("a concrete grade from M15 to M80") : size;
};
