import { memoize } from "../../core/memo";
import { tidy } from "../../notation/cell";
import { unitScale } from "../../notation/units";
import { keyOf } from "../../notation/words";
import { ACTION_FIELDS, dimensionOf, STEEL_FIELDS, type Field } from "../fields";
import { fieldNamed, spellingsOf } from "./names";
import { LONGEST_HEADING, nameAndUnit, qualifierIn, tokensOf, wordsOf, type Token } from "./tokens";

export { LONGEST_HEADING, nameAndUnit, wordsOf };

/** `ends` is left and right; `end` is the same unless another column says `start`. */
export type Where = "" | "left" | "mid" | "right" | "ends" | "end" | "start";

export interface Meaning {
  field: Field;
  where: Where;
  /** `sagging` and `hogging` hold sizes; `max` and `min` hold the signed extremes. */
  sense: "" | "sagging" | "hogging" | "max" | "min";
  /** Bars that add to the straight ones. */
  extra: boolean;
  /** 1 is the outermost; 0 where the heading names no layer. */
  layer: number;
  /** A call-out spread over several columns. */
  part: "" | "count" | "diameter" | "spacing" | "legs";
  unit: string;
  /** The unit's scale; 0 where there is none. */
  scale: number;
}

export function plainMeaning(field: Field): Meaning {
  return { field, where: "", sense: "", extra: false, layer: 0, part: "", unit: "", scale: 0 };
}

/** A last M or C is the middle zone in "Top M", but the moment in "B.M." and "Design M". */
function withMiddleLetter(tokens: Token[]): Token[] {
  const [first, ...rest] = tokens.filter(({ kind, value }) => kind !== "layer" && value !== "plain");
  const last = rest.at(-1);
  if (!last || !["m", "c"].includes(last.word) || ["load", "b", "moment"].includes(first.value)) return tokens;
  return tokens.map((token) => (token === last ? { ...last, kind: "zone", value: "mid" } : token));
}

function zonedMeaning(words: string[]): Meaning | undefined {
  const tokens = withMiddleLetter(tokensOf(words));
  const [where, sense, part] = [qualifierIn(tokens, "zone"), qualifierIn(tokens, "sense"), qualifierIn(tokens, "part")];
  const extra = qualifierIn(tokens, "extra");
  const layer = tokens.find(({ kind }) => kind === "layer");
  const namesSteel = qualifierIn(tokens, "noise") === "steel";
  const ofLinks = part === "spacing" || part === "legs";
  const name = tokens.filter(({ kind }) => kind === "field").map(({ word }) => word);
  let field = fieldNamed(name, true);
  if (field === "Vu" && namesSteel) field = "Stirrups";
  if (name.length === 0) {
    if (extra === "curtailed") field = "Bottom";
    else if (ofLinks) field = "Stirrups";
    else if (namesSteel) field = words.includes("main") ? "Ast" : undefined;
    else if (sense === "sagging" || sense === "hogging") field = "Mu";
  }
  if (!field) return undefined;
  if (ACTION_FIELDS.includes(field) ? namesSteel || extra || layer || part : sense) return undefined;
  if (field === "Stirrups" ? extra || layer || part === "count" : ofLinks) return undefined;
  // A moment at a support hogs, whatever its sign.
  const atSupport = field === "Mu" && sense === "" && words.some((word) => word.startsWith("sup"));
  return {
    ...plainMeaning(field),
    where,
    sense: atSupport ? "hogging" : sense,
    extra: extra !== "",
    layer: Number(layer?.value ?? 0),
    part,
  };
}

function meaningOfWords(words: string[]): Meaning | undefined {
  const whole = fieldNamed(words, false);
  if (whole) return plainMeaning(whole);
  const zoned = zonedMeaning(words);
  if (zoned || words.length < 2) return zoned;
  // A name with its symbol: "Effective depth d", "fck concrete".
  for (const [name, symbol] of [
    [words.slice(0, -1), words.slice(-1)],
    [words.slice(1), words.slice(0, 1)],
  ]) {
    const named = fieldNamed(name, false);
    const symbolised = fieldNamed(symbol, false);
    if (named && (named === symbolised || (symbolised === "Depth" && (named === "D" || named === "d_eff"))))
      return plainMeaning(named);
  }
  return undefined;
}

const MOST_SPELLINGS = 200;

/** The one meaning that every way of spelling the words out gives. */
function meaningOfSpellings(words: string[]): Meaning | undefined {
  const choices = words.map(spellingsOf);
  if (choices.reduce((count, { length }) => count * (length || 1), 1) > MOST_SPELLINGS) return undefined;
  const meanings = choices
    .reduce<string[][]>((ways, choice) => ways.flatMap((way) => choice.map((word) => [...way, word])), [[]])
    .flatMap((way) => meaningOfWords(way) ?? []);
  return new Set(meanings.map((meaning) => JSON.stringify(meaning))).size === 1 ? meanings[0] : undefined;
}

function meaningBy(read: (words: string[]) => Meaning | undefined, typed: string): Meaning | null {
  if (typed.length > LONGEST_HEADING) return null;
  for (const { name, unit } of nameAndUnit(tidy(typed).replace(/\n/g, " "))) {
    const meaning = read(wordsOf(name));
    if (!meaning) continue;
    const scale = unitScale(unit, dimensionOf(meaning.field));
    // "Bars (mm)" speaks of the diameters.
    if (!unit || (STEEL_FIELDS.includes(meaning.field) && /^mm$/i.test(unit))) return meaning;
    if (scale) return { ...meaning, unit, scale };
  }
  return null;
}

/** What a heading means; null where it is not understood, or its unit does not suit it. */
export const meaningOf = memoize((heading: string) => meaningBy(meaningOfWords, heading), 2000);

/** What a heading means once its abbreviations and misspellings are put right. */
export function meaningIfRespelt(heading: string): Meaning | null {
  return meaningBy(meaningOfSpellings, heading);
}

/** The dash of "Mu-left" may be a minus sign. That of "Mu - left" or "Mu mid-span" is not. */
export function mayHideMinus(heading: string): boolean {
  const [, before = "", after = ""] = /^(.*?)-([a-z].*)/i.exec(heading) ?? [];
  const [moment, next] = [meaningOf(before), tokensOf(wordsOf(after))[0]];
  const { sense } = meaningOf(heading) ?? {};
  const isBare = moment?.field === "Mu" && !moment.where && !moment.sense;
  return isBare && (sense === "" || sense === "max") && (next?.kind === "zone" || next?.value === "max");
}

/** Gives each heading of one table, in turn, its name in a `read:` option. */
export function columnKeys(): (heading: string) => string {
  const counts = new Map<string, number>();
  return (heading) => {
    const name = keyOf(heading) || "unnamed";
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}no${count}`;
  };
}
