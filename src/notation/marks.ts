import { tidy } from "./cell";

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
