import type { Sense } from "../../../core/model/forces";
import type { CaseKind } from "../cases";
import type { Role } from "../roles";

/** Headings as the program prints them. Case, spaces, punctuation and a unit do not matter. */
export type Headings = Partial<Record<Role, readonly string[]>>;

/** One of a program's tables. */
export interface TableLayout {
  /** It is known by any title that starts like one of these, or else by having all of these headings. */
  titles?: readonly string[];
  knownBy?: readonly string[];
  /** A heading that is not here is read as in any other table. */
  columns: Headings;
  /** The program's own columns that a design does not need. "others" is all that are not in `columns`. */
  unused?: readonly string[] | "others";
  /** Where these are blank, the cell above holds. */
  repeats?: readonly Role[];
  /** Why no beam can be designed from it, and what to export instead. */
  refusal?: string;
}

export interface Program {
  name: string;
  /** The first that fits is taken. */
  tables: readonly TableLayout[];
  /** What a positive figure means under the roles `moment` and `axial`. */
  positive: { moment: Sense; axial: "tension" | "compression" };
  /** What its row of units says under a column of text, where that is not blank. */
  unitOfText?: string;
  /** What a case's name says for certain, in a table with no `caseType` column. Null where it does not tell. */
  kindOfCase?(name: string): CaseKind | null;
  /** The share of the span that a name under the role `part` stands for. It calls `expected` for any other text. */
  fractionOf?(name: string): number;
  /** Its force table holds columns and braces too. This tells the user what to do with a frame that may be one. */
  mixesFrames?: string;
}
