import { expected, readableText } from "./cell";
import { readDimension, type Reader } from "./quantities";
import { unitScale } from "./units";

export interface Size {
  b: number;
  D: number;
  /** From a section's name; 0 where it has none. */
  fck: number;
}

const SIZE = "width x depth, such as 230x450";

/** A section's name, such as `B230X450M20` or `B500X600-C45/55`. Null where it holds no size in mm. */
export const readSectionName: Reader<Size | null> = (value) => {
  const name = readableText(value, "a section's name");
  const size = /(?<![\d.])(\d{3,4}) ?[x×*] ?(\d{3,4})(?![\d.]| ?[x×*] ?\d)/i.exec(name);
  if (!size) return null;
  const grade = /(?<![a-z])(?:M ?-?|C\d\d\/)(\d\d)(?!\d)/i.exec(name.replace(size[0], " "));
  return { b: Number(size[1]), D: Number(size[2]), fck: grade ? Number(grade[1]) : 0 };
};

/** `230x450`, `0,23 × 0,45`, `9"x18"` or `23 x 45 cm`: a unit at the end serves both figures. */
export const readSize: Reader<Size> = (value, context) => {
  const text = readableText(value, SIZE).replace(/^\((.*)\)/, "$1");
  if (/^[a-z]|\d[ _-]*[mc]\d\d/i.test(text)) return readSectionName(value, context) ?? expected(SIZE);
  const parts = text.split(/ ?(?:[x×*/]|by) ?/i);
  if (parts.length !== 2) expected(SIZE);
  const shared = { ...context, scale: unitScale(parts[1].replace(/^[\d., ]+/, ""), "length") || context.scale };
  return { b: readDimension(parts[0], shared), D: readDimension(parts[1], shared), fck: 0 };
};
