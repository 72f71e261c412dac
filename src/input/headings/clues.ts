import { memoize } from "../../core/memo";
import { isNothing, textOf, tidy } from "../../notation/cell";
import type { Field } from "../fields";
import { readHeading, type HeadedColumn, type Suspicion } from "./suspicion";

/** Cells that give away a column whose heading alone is no cause for doubt. */
interface Clue {
  looksLike: Suspicion;
  cell: RegExp;
  heading?: RegExp;
  /** A row that gives this settles the matter. */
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

/** The clues that a row shows in one column, and does not settle in another. */
export type ClueFinder = (row: readonly unknown[]) => Clue[];

/** For a column that is not understood; null where nothing is sought. `indexOf` finds the column that gives a field. */
export function clueFinder({ heading, index }: HeadedColumn, indexOf?: (field: Field) => number): ClueFinder | null {
  const { text, harmless } = readHeading(heading);
  if (harmless) return null;
  const sought = CLUES.filter((clue) => clue.heading?.test(text) ?? true);
  const shownBy = memoize((cell: unknown): Clue[] => {
    const said = tidy(textOf(cell).slice(0, 80));
    return sought.filter((clue) => clue.cell.test(said));
  });
  return (row) => shownBy(row[index]).filter(({ unless }) => !unless || !indexOf || isNothing(row[indexOf(unless)]));
}

export function perhapsALoad(heading: string): boolean {
  const { text, harmless } = readHeading(heading);
  return !harmless && PERHAPS_A_LOAD.test(text);
}
