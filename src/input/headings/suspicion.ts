import { cellPlace, quoted, tidy } from "../../notation/cell";
import { unitScale } from "../../notation/units";
import { dimensionOf } from "../fields";
import { LONGEST_HEADING, meaningOf, nameAndUnit, wordsOf } from "./heading";

const A_LOAD =
  /\b(?:m[uxyzdt]?\d?|mu[a-z\d]{1,4}|v[uxyzde]?\d?|vu[a-z\d]{1,4}|t[u\d]?|wu?|f[xyz]|bm|sf|dl|ll|udl|moments?|shears?|torsion(?:al)?|torque|loads?|loading|forces?|reaction|axial|hogging|sagging|dead|live|imposed|wind|seismic|kn|knm|nmm|tm|(?:wall|slab) weight)\b/;
/** A load even beside a word for steel: "Top moment", where "Torsion bars" is steel. */
const SURELY_A_LOAD = /\b(?:mu|vu|tu|bm|sf|moments?|loads?|forces?|reaction|(?:top|bottom) shear)\b/;
const STEEL =
  /\b(?:as[tcv]?\d?|steel|bars?|rebars?|reinf\w*|rft|stirrups?|links?|ties|top|bottom|bott?|extra|curtail\w*|bent|crank\w*|spacing|dia|legs?)\b/;
const A_DIMENSION = /\b(?:eff\w* (?:depth|span|cover)|d ?eff)\b/;

/** With the unit of a force, these may yet be one. */
const A_REMARK =
  /\b(?:ratio|utili[sz]ation|check|remarks?|notes?|comments?|cost|rate)\b|^(?:\S+ ){0,2}(?:combo|combination)$/;
const A_RESULT =
  /\b(?:lim|limit(?! state)|limiting|capacity|resistance)\b|^(?:self|steel) (?:weight|mass|qty|quantity)$|^imposed max$/;
/** Steel that is required is a result; a capacity that is required is a load. */
const REQUIRED = /\b(?:req|reqd|required)\b/;
/** "Top level" is a height, not steel. */
const NOT_BARS =
  /\b(?:case|pt|pc|percent|percentage|kg|weight|mass|qty|quantity)\b|^(?:ast?|asc|steel) (?:min|max)\b|\b(?:level|lvl)$/;

export type Suspicion =
  "a load" | "steel" | "a dimension or grade" | "a support" | "an exposure" | "a design method" | "";

/** A heading's words without its unit. Remarks and results are harmless, whatever stands under them. */
export function readHeading(heading: string): { text: string; load: boolean; steel: boolean; harmless: boolean } {
  const [{ name, unit }] = nameAndUnit(tidy(heading).slice(0, LONGEST_HEADING));
  const text = wordsOf(name).join(" ");
  const [steel, required] = [STEEL.test(text.replace("as per", "")), REQUIRED.test(text)];
  const loadUnit =
    !/^kgs?$/i.test(unit) &&
    (["force", "moment", "line load"] as const).some((dimension) => unitScale(unit, dimension) > 0);
  const load = loadUnit || (steel ? SURELY_A_LOAD : A_LOAD).test(text);
  const harmless =
    (A_REMARK.test(text) && !loadUnit) ||
    (A_RESULT.test(text) && !required) ||
    (!load && (required || NOT_BARS.test(text)));
  return { text, load, steel, harmless };
}

/** What a heading that is not understood looks like, where that could hide a failure. */
export function suspicionOf(heading: string): Suspicion {
  const { text, load, steel, harmless } = readHeading(heading);
  if (harmless) return "";
  if (load) return "a load";
  if (steel) return "steel";
  // A known name with a unit or a remark that is not: "Span (yd)".
  const named = meaningOf(heading.replace(/[([].*/s, ""));
  return A_DIMENSION.test(text) || (named && dimensionOf(named.field) !== "number") ? "a dimension or grade" : "";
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

export function describeUnread({ suspicion }: HeadedColumn): string {
  return suspicion ? `not understood, and looks like ${suspicion}` : "ignored";
}

/** Why a filled cell of a suspect column stops its beam. */
export function unreadCellText(row: string, column: HeadedColumn, cell: unknown, firstColumn = 0): string {
  return `${cellPlace(row, column, firstColumn)} is ${quoted(cell)}: the column looks like ${column.suspicion} and was not understood. Rename it, or add the option read:${column.key}=ignore.`;
}
