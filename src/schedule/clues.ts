import { textOf, tidy } from "../notation/cell";
import type { Field } from "./fields";
import { readHeading, type Suspicion } from "./suspicion";

/** Cells that give away a column whose heading alone is no cause for doubt. */
export interface Clue {
  looksLike: Suspicion;
  cell: RegExp;
  heading?: RegExp;
  /** A column that gives this settles the matter. */
  unless?: Field;
}

/** Symbols and words that may name a load. Mr and Vc are resistances, and Mk is a mark. */
const PERHAPS_A_LOAD =
  /\b(?:m[a-jlpstw]|v[absltw]|[mvt](?:[se]d|e\d|ser)|mom\w*|\w*(?:moment|she[ae]r|load)\w*|shr|tor|tor[sq]\w*|twist|bending|flexure|r[a-d\d]|rxn|[gq]k?|w[dl\d]|p\d|nu|eq[xyz]?|u d l|earthquake|thrust|uplift|crane|impact|surcharge|pressure|superimposed|partitions?|finishes|floor finish|(?:wall|slab) wt|factored|ultimate|applied|actions?)\b/;

const CLUES: Clue[] = [
  { looksLike: "a load", heading: PERHAPS_A_LOAD, cell: /^[-+(]?\.?\d/ },
  { looksLike: "a load", cell: /^(?:-?[\d.,]+ ?kn[ .·/-]?m?|[-\d., ]*(?:t|tonne|kgf?)[ .·/-]m)$/i },
  {
    looksLike: "steel",
    cell: /^(?:\d\d?[ -]*(?:nos?\.?[ -]*)?(?:[ty#øφ] ?\d\d\b|\d\d ?(?:mm )?(?:dia|[øφ]))|[\dlty#øφ -]+(?:mm|dia)? ?@ ?\d)/i,
  },
  { looksLike: "a dimension or grade", cell: /^m[ -]*[1-8][05]$/i, unless: "fck" },
  { looksLike: "a dimension or grade", cell: /^fe[ -]*\d{3}\w?$/i, unless: "fy" },
  { looksLike: "a dimension or grade", heading: /^(?:f c|fc|cvr)$/, cell: /^\d/ },
  { looksLike: "a support", cell: /^cant(?:\.|ilever(?:ed| beam)?)?$/i, unless: "Support" },
  {
    looksLike: "a support",
    heading: /\b(?:cantilever|overhang)\b/,
    cell: /^(?:y|true|[\d.]*[1-9])/i,
    unless: "Support",
  },
  { looksLike: "an exposure", cell: /^(?:(?:very )?severe|extreme)$/i, unless: "Exposure" },
  { looksLike: "a design method", cell: /^(?:wsm|working stress(?: method)?)$/i },
];

/** Those of the clues that one of the cells shows. */
export function cluesShown(clues: Clue[], cells: unknown[]): Clue[] {
  const texts = [...new Set(cells)].map((cell) => tidy(textOf(cell).slice(0, 80)));
  return clues.filter((clue) => texts.some((text) => clue.cell.test(text)));
}

/** The clues to look for under a heading that is not understood. */
export function cluesUnder(heading: string, given: (field: Field) => boolean): Clue[] {
  const { text, harmless } = readHeading(heading);
  return harmless
    ? []
    : CLUES.filter((clue) => (clue.heading?.test(text) ?? true) && !(clue.unless && given(clue.unless)));
}

export function perhapsALoad(heading: string): boolean {
  const { text, harmless } = readHeading(heading);
  return !harmless && PERHAPS_A_LOAD.test(text);
}
