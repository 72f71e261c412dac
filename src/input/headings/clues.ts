import { isNothing } from "../../notation/cell";
import type { Field } from "../fields";
import { kindOf, type CellKind } from "./cell-kinds";
import { readHeading, type HeadedColumn, type Suspicion } from "./suspicion";
import { OVERHANG, PERHAPS_GRADE_OR_COVER, PERHAPS_LOAD } from "./word-lists";

/** Kinds of cell that make an unread column suspect, although its heading does not. */
interface Clue {
  looksLike: Suspicion;
  cells: CellKind[];
  heading?: (text: string) => boolean;
  /** The clue does not count in a row that gives this field in another column. */
  unless?: Field;
}

const CLUES: Clue[] = [
  { looksLike: "a load", heading: PERHAPS_LOAD, cells: ["figure", "bars", "links"] },
  { looksLike: "a load", cells: ["load", "points"] },
  { looksLike: "steel", cells: ["bars", "links"] },
  { looksLike: "a dimension or grade", cells: ["concrete"], unless: "fck" },
  { looksLike: "a dimension or grade", cells: ["steel"], unless: "fy" },
  { looksLike: "a dimension or grade", heading: PERHAPS_GRADE_OR_COVER, cells: ["figure"] },
  { looksLike: "a support", cells: ["cantilever"], unless: "Support" },
  { looksLike: "a support", heading: OVERHANG, cells: ["yes", "figure"], unless: "Support" },
  { looksLike: "an exposure", cells: ["severe"], unless: "Exposure" },
  { looksLike: "a design method", cells: ["method"] },
];

/** The clues that a row shows in one column, and does not settle in another. */
export type ClueFinder = (row: readonly unknown[]) => Clue[];

/** For a column that is not understood; null where nothing is sought. `indexOf` finds the column that gives a field. */
export function clueFinder({ heading, index }: HeadedColumn, indexOf?: (field: Field) => number): ClueFinder | null {
  const { text, exempt } = readHeading(heading);
  if (exempt) return null;
  const sought = CLUES.filter((clue) => clue.heading?.(text) ?? true);
  return (row) => {
    const kind = kindOf(row[index]);
    if (!kind || isNothing(row[index])) return [];
    return sought.filter(
      ({ cells, unless }) => cells.includes(kind) && (!unless || !indexOf || isNothing(row[indexOf(unless)])),
    );
  };
}

export function perhapsALoad(heading: string): boolean {
  const { text, exempt } = readHeading(heading);
  return !exempt && PERHAPS_LOAD(text);
}
