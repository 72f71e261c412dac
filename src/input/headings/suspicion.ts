import { cellPlace, quoted, tidy } from "../../notation/cell";
import { unitScale } from "../../notation/units";
import { dimensionOf, LABEL_FIELDS } from "../fields";
import { meaningOf } from "./heading";
import { likelyMeanings } from "./likely-meanings";
import { LONGEST_HEADING, nameAndUnit, wordsOf } from "./tokens";
import * as words from "./word-lists";

export type Suspicion =
  "a load" | "steel" | "a dimension or grade" | "a support" | "an exposure" | "a design method" | "";

/** A heading's words without its unit. Remarks and results are exempt: they stop no row, whatever stands under them. */
export function readHeading(heading: string): { text: string; load: boolean; steel: boolean; exempt: boolean } {
  const [{ name, unit }] = nameAndUnit(tidy(heading).slice(0, LONGEST_HEADING));
  const text = wordsOf(name).join(" ");
  const [steel, required] = [words.STEEL(text.replace("as per", "")), words.REQUIRED(text)];
  const loadUnit =
    !/^kgs?$/i.test(unit) &&
    (["force", "moment", "line load"] as const).some((dimension) => unitScale(unit, dimension) > 0);
  const load = loadUnit || (steel ? words.SURELY_LOAD : words.LOAD)(text);
  const exempt =
    ((words.REMARK(text) || words.COMBINATION(text)) && !loadUnit) ||
    ((words.RESULT(text.replace("limit state", "")) || words.OWN_QUANTITY(text)) && !required) ||
    (!load && (required || words.NOT_BARS(text) || words.STEEL_LIMIT(text) || words.HEIGHT(text)));
  return { text, load, steel, exempt };
}

/** What a heading that is not understood looks like, where that could hide a failure. */
export function suspicionOf(heading: string): Suspicion {
  const { text, load, steel, exempt } = readHeading(heading);
  if (exempt) return "";
  if (load) return "a load";
  if (steel) return "steel";
  // A known name with a unit or a remark that is not: "Span (yd)".
  const named = meaningOf(heading.replace(/[([].*/s, ""));
  return words.DIMENSION(text) || (named && dimensionOf(named.field) !== "number") ? "a dimension or grade" : "";
}

/** Whether a figure under this heading may go both unread and unnamed. */
export function isHarmless(heading: string): boolean {
  const { text, steel } = readHeading(heading);
  if (LABEL_FIELDS.some((field) => field === meaningOf(heading)?.field)) return true;
  const isRequiredSteel = steel && words.REQUIRED(text);
  return (
    (heading === "#" || isRequiredSteel || words.HARMLESS_HEADING(text) || words.HARMLESS_WORD(text)) &&
    !suspicionOf(heading)
  );
}

/** What a schedule's and a force table's columns have in common. */
export interface HeadedColumn {
  index: number;
  heading: string;
  /** Names it in a `read:` option. */
  key: string;
  /** What an ignored column looks like, where ignoring it could hide a failure. */
  suspicion: Suspicion;
}

export function readOption({ key }: HeadedColumn, meaning: string): string {
  return `read:${key}=${meaning.includes(" ") ? `"${meaning}"` : meaning}`;
}

/** Why a filled cell of a suspect column stops its beam. */
export function unreadCellText(
  row: string,
  column: HeadedColumn,
  cell: unknown,
  firstColumn: number,
  meanings = likelyMeanings(column, [cell]),
): string {
  const likely = meanings.map((meaning) => readOption(column, meaning)).join(" or ");
  return `${cellPlace(row, column, firstColumn)} is ${quoted(cell)}: the column looks like ${column.suspicion} and was not understood. ${likely && `To read it, add ${likely}. `}Rename it, or add the option ${readOption(column, "ignore")}${likely && " if it does not matter"}.`;
}
