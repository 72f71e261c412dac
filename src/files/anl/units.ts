import { unitScale } from "../../notation/units";

/** STAAD's words for units, by their first three letters, where they differ from ours. */
const SPELLINGS: Record<string, string> = {
  MET: "m",
  FEE: "ft",
  INC: "in",
  NEW: "N",
  MTO: "t",
  POU: "lb",
};

/** The scale, to mm or kN, of the first word that is such a unit; 0 where none is. */
export function scaleAmong(words: string[], dimension: "length" | "force"): number {
  return words.map((word) => unitScale(SPELLINGS[word.slice(0, 3)] ?? word, dimension)).find(Boolean) ?? 0;
}
