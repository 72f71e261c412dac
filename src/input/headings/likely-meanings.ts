import { textOf, tidy } from "../../notation/cell";
import { unitScale } from "../../notation/units";
import { COLUMN_WORDS, dimensionOf, FIELDS, type Field } from "../fields";
import { kindOf, type CellKind } from "./cell-kinds";
import { fieldNamed, spellingsOf } from "./names";
import { LONGEST_HEADING, nameAndUnit, qualifierIn, tokensOf, wordsOf } from "./tokens";
import { NOT_FACTORED } from "./word-lists";

/** The fields that a kind of cell can belong to. */
export const FIELDS_OF_KIND: Partial<Record<CellKind, Field[]>> = {
  points: ["point_dead", "point_imposed"],
  links: ["Stirrups"],
  bars: ["Bottom", "Top", "Side"],
  concrete: ["fck"],
  steel: ["fy", "fyv"],
  cantilever: ["Support"],
  support: ["Support"],
  severe: ["Exposure"],
  exposure: ["Exposure"],
};
const LOADS: Field[] = ["Mu", "Vu", "Dead", "Imposed", "Tu", "Pu"];
const MOST_OFFERED = 3;

/** The headings that a column which was not understood most likely stands for, the best first. Each suits `read:`. */
export function likelyMeanings(
  column: { heading: string; suspicion?: string },
  sampleCells: readonly unknown[],
): string[] {
  const [{ name, unit: ownUnit }] = nameAndUnit(tidy(column.heading).slice(0, LONGEST_HEADING));
  const words = wordsOf(name);
  const tokens = tokensOf(words);
  const kinds = sampleCells.map(kindOf);
  const unit = ownUnit || textOf(sampleCells[kinds.indexOf("load")]).replace(/^[-\d., ]+/, "");
  const fieldsNamed = (word: string): (Field | undefined)[] => [fieldNamed([word], true), fieldNamed([word], false)];
  const named = words.flatMap(spellingsOf).flatMap(fieldsNamed);
  const isLoad = column.suspicion === "a load";
  // A short symbol is a letter with a subscript: Msd, Va.
  const symbolised = words.flatMap((word) => (isLoad && word.length < 5 ? fieldNamed([word[0]], true) : []));
  const shown = kinds.flatMap((kind) => (kind && FIELDS_OF_KIND[kind]) || []);
  const score = (field: Field): number => {
    const { zoned } = FIELDS[field];
    if (shown.length > 0) return shown.includes(field) ? 2 + Number(named.includes(field)) : 0;
    if (unit && !unitScale(unit, dimensionOf(field))) return 0;
    if (isLoad !== LOADS.includes(field) && column.suspicion) return 0;
    // To offer Mu for a service moment would be to offer a wrong PASS.
    if (zoned === "action" && NOT_FACTORED(words.join(" "))) return 0;
    return named.includes(field)
      ? 3
      : symbolised.includes(field)
        ? 2
        : Number(isLoad && !named.some((one) => one && LOADS.includes(one)));
  };
  const scored = [...new Set([...shown, ...LOADS, ...COLUMN_WORDS])].map((field) => ({ field, score: score(field) }));
  const best = Math.max(1, ...scored.map((one) => one.score));
  const [zone, sense] = [qualifierIn(tokens, "zone"), qualifierIn(tokens, "sense")];
  const sign = sense === "hogging" || (!sense && words.includes("support")) ? "-" : sense === "sagging" ? "+" : "";
  return scored
    .filter((one) => one.score === best)
    .slice(0, MOST_OFFERED)
    .map(({ field }) => `${field}${field === "Mu" ? sign : ""}${zone && FIELDS[field].zoned ? ` ${zone}` : ""}`);
}
