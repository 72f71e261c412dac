import { tidy } from "./cell";
import { typedPairs } from "./dates";

const MOST_IN_RANGE = 500;

function expand(mark: string): string[] {
  // A dash makes a range only of beams' marks, which have a B. C1-C4 or A1-A2 is one beam, named by its two ends.
  const range = /^([a-z]+-?)(\d+) ?(?:to|(?<=b.*)-) ?\1(\d+)$/i.exec(mark);
  const count = range ? Number(range[3]) - Number(range[2]) + 1 : 0;
  if (!range || count < 2 || count > MOST_IN_RANGE) return [mark];
  return Array.from({ length: count }, (_, i) => `${range[1]}${Number(range[2]) + i}`);
}

/** The beams that a cell stands for: `B1,B2,B5`, `B1 & B2` or `B1 to B4`. */
export function marksIn(cell: string): string[] {
  return tidy(cell)
    .split(/[,;&\n]| and /)
    .map((mark) => mark.trim())
    .filter(Boolean)
    .flatMap(expand);
}

/** A row with no mark is one beam. */
export function beamCount(cell: string): number {
  return Math.max(1, marksIn(cell).length);
}

/** A caution for a mark that Excel may have turned into a date, or else empty. A member can have such a number too. */
export function dateCaution(mark: unknown): string {
  const typed =
    typeof mark === "number" || /^\d\d?-[a-z]{3}$|^[a-z]{3}-\d\d$/i.test(String(mark)) ? typedPairs(mark) : [];
  if (typed.length === 0) return "";
  const marks = [...new Set(typed.map((pair) => pair.join("-")))].join(" or ");
  return `Excel may have turned the mark ${marks} into a date. If so, format the column as Text and retype it.`;
}
