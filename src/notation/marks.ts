import { tidy } from "./cell";

const MOST_IN_RANGE = 500;

function expand(mark: string): string[] {
  // A dash makes a range only of beams' marks, which have a B. C1-C4 or A1-A2 is one beam, named by its two ends.
  const range = /^([a-z]+-?)(\d+) ?(?:to|(?<=b.*)-) ?\1(\d+)$/i.exec(mark);
  const count = range ? Number(range[3]) - Number(range[2]) + 1 : 0;
  if (!range || count < 2 || count > MOST_IN_RANGE) return [mark];
  return Array.from({ length: count }, (_, i) => `${range[1]}${Number(range[2]) + i}`);
}

/** Two words running, or a remark in brackets that stands alone. */
const PHRASE = /^[([]|^[^([]*\b[a-z]+ [a-z]+(?: |$)/i;

// A separator counts only where no bracket closes after it. The bound keeps a long list fast.
const IN_LIST = /(?:[,&\n]| and )(?![^([]{0,99}[)\]])/;
const SEMICOLON = /;(?![^([]{0,99}[)\]])/;

function partsOf(text: string, separator: RegExp): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** `Beam at grid A & B` is one name. Phrases are a list only where they begin alike: `Roof beam 1, Roof beam 2`. */
function listIn(text: string): string[] {
  const parts = partsOf(text, IN_LIST);
  const stems = new Set(parts.map((part) => part.replace(/\d.*/, "0").replace(/ .*/, "")));
  return stems.size > 1 && parts.some((part) => PHRASE.test(part)) ? [text] : parts;
}

/** The beams that a cell stands for: `B1,B2,B5`, `B1 & B2` or `B1 to B4`. A semicolon parts any names. */
export function marksIn(cell: string): string[] {
  return partsOf(tidy(cell), SEMICOLON).flatMap(listIn).flatMap(expand);
}
