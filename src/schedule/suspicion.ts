import { tidy } from "../notation/cell";
import { unitScale } from "../notation/units";
import { dimensionOf } from "./fields";
import { LONGEST_HEADING, meaningOf, nameAndUnit, wordsOf } from "./heading";

const A_RESULT =
  /\b(?:req|reqd|required|lim|limit|limiting|capacity|resistance|ratio|utili[sz]ation|check|remarks?|notes?|comments?|combo|combination|case|pt|pc|percent|percentage|kg|weight|mass|qty|quantity|cost|rate)\b|^(?:ast?|asc|steel) (?:min|max)\b|^imposed max$/;
const A_LOAD =
  /\b(?:m[uxyzdt]?\d?|mu[a-z\d]{1,4}|v[uxyzde]?\d?|vu[a-z\d]{1,4}|t[u\d]?|wu?|f[xyz]|bm|sf|dl|ll|udl|moments?|shears?|torsion(?:al)?|torque|loads?|loading|forces?|reaction|axial|hogging|sagging|dead|live|imposed|wind|seismic|kn|knm|nmm|tm)\b/;
const STEEL =
  /\b(?:as[tcv]?\d?|steel|bars?|rebars?|reinf\w*|rft|stirrups?|links?|ties|top|bottom|bott?|extra|curtail\w*|bent|crank\w*|spacing|dia|legs?)\b/;

const A_DIMENSION = /\b(?:eff\w* (?:depth|span|cover)|d ?eff)\b/;

export type Suspicion = "a load" | "steel" | "a dimension or grade" | "";

/** What a heading that is not understood looks like, where that could hide a failure. */
export function suspicionOf(heading: string): Suspicion {
  const ways = nameAndUnit(tidy(heading).slice(0, LONGEST_HEADING));
  const text = wordsOf(ways[0].name).join(" ");
  if (A_RESULT.test(text) && !/\b(?:mu|vu|tu|moment|shear|load) (?:req|required|case|combo \d)/.test(text)) return "";
  if (STEEL.test(text)) return "steel";
  const loadUnit =
    !/^kgs?$/i.test(ways[0].unit) &&
    (["force", "moment", "line load"] as const).some((dimension) => unitScale(ways[0].unit, dimension) > 0);
  if (loadUnit || A_LOAD.test(text)) return "a load";
  // A known name with a unit or a remark that is not: "Span (yd)".
  const named = meaningOf(heading.replace(/[([].*/s, ""));
  return A_DIMENSION.test(text) || (named && dimensionOf(named.field) !== "number") ? "a dimension or grade" : "";
}
