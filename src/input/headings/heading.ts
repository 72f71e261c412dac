import { memoize } from "../../core/memo";
import { tidy } from "../../notation/cell";
import { isUnit, unitScale } from "../../notation/units";
import { keyOf } from "../../notation/words";
import { ACTION_FIELDS, dimensionOf, FIELDS, STEEL_FIELDS, ZONED_FIELDS, type Field } from "../fields";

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

const WHERE: [Where, RegExp][] = [
  ["left", /^(?:left|lhs|l|lt|i)$/],
  ["start", /^start$/],
  ["right", /^(?:right|rhs|r|rt|j)$/],
  ["mid", /^(?:mid|middle|midspan|centre|center|span)$/],
  ["ends", /^(?:ends|supports?|supp|sup)$/],
  ["end", /^end$/],
];
const SENSE: [Meaning["sense"], RegExp][] = [
  ["sagging", /^(?:pos|positive|sag|sagging)$/],
  ["hogging", /^(?:neg|negative|hog|hogging)$/],
  ["max", /^max(?:imum)?$/],
  ["min", /^min(?:imum)?$/],
];
const PART: [Meaning["part"], RegExp][] = [
  ["count", /^(?:nos?|number|count)$/],
  ["diameter", /^(?:dia|diameter|size|ø|φ)$/],
  ["spacing", /^(?:spacing|spc|pitch|sv)$/],
  ["legs", /^legs?$/],
];
const EXTRA: [true, RegExp][] = [[true, /^(?:extra|ext|additional|addl|add|curtail(?:ed|ment)?)$/]];
const STEEL_NOISE =
  /^(?:steel|reinf(?:orcement|t)?|rft|rebars?|bars?|as|area|main|provided|prov|face|straight|through|thru|throughout|continuous|longitudinal)$/;
const LOAD_NOISE = /^(?:factored|design|ultimate|ult|applied|bending|force)$/;
const NOISE = /^(?:at|of|in|the|near|zone|half|details?)$/;

export function wordsOf(text: string): string[] {
  return text
    .replace(/\b[dD]'/, "dprime")
    .replace(/\bL ?\/ ?\d\b/gi, " ")
    .replace(/\+ ?ve|\+/gi, " pos ")
    .replace(/- ?ve\b|(?<=[a-z])-(?= |$|\()|^-|\(-\)| -$/gi, " neg ")
    .replace(/([a-z])(?=[A-Z][a-z]{2})/g, "$1 ")
    .toLowerCase()
    .replace(/[×*]/g, "x")
    .replace(/\b([mvt]u?|bm|sf)(?=(?:max|min|span|mid|sup|support|left|right|pos|neg|sag|hog)\b)/g, "$1 ")
    .replace(/\bend[ _-]?[1a]\b/, "left")
    .replace(/\bend[ _-]?[2b]\b/, "right")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

function fieldNamed(key: string, zoned: boolean): Field | undefined {
  return (Object.keys(FIELDS) as Field[]).find(
    (field) => ZONED_FIELDS.includes(field) === zoned && FIELDS[field][1].test(key),
  );
}

/** Takes every word of a kind out of `words`, and returns the first kind in the table that was there. */
function take<T>(words: string[], table: [T, RegExp][]): T | undefined {
  const found = table.find(([, pattern]) => words.some((word) => pattern.test(word)));
  words.splice(0, words.length, ...words.filter((word) => !table.some(([, pattern]) => pattern.test(word))));
  return found?.[0];
}

function plainMeaning(field: Field): Meaning {
  return { field, where: "", sense: "", extra: false, layer: 0, part: "", unit: "", scale: 0 };
}

function zonedMeaning(all: string[]): Meaning | undefined {
  const layer = /\b(?:layer|row|lyr) ?(\d)\b|\b(\d)(?:st|nd|rd|th) (?:layer|row)\b/.exec(all.join(" "));
  const words = all
    .join(" ")
    .replace(layer?.[0] ?? "", "")
    .split(" ")
    .filter((word) => word && !NOISE.test(word));
  if (
    words.length > 1 &&
    /^[mc]$/.test(words[words.length - 1]) &&
    !LOAD_NOISE.test(words[0]) &&
    words[0] !== "b" &&
    words[0] !== "moment"
  )
    words[words.length - 1] = "mid";
  const curtailed = words.some((word) => word.startsWith("curtail"));
  const where = take(words, WHERE) ?? "";
  const sense = take(words, SENSE) ?? "";
  const part = take(words, PART) ?? "";
  const extra = take(words, EXTRA) ?? false;
  const namesSteel = take(words, [[true, STEEL_NOISE]]) ?? false;
  const key = words.filter((word) => !LOAD_NOISE.test(word)).join("");
  let field = fieldNamed(key, true);
  if (field === "Vu" && namesSteel) field = "Stirrups";
  if (key === "") {
    if (curtailed) field = "Bottom";
    else if (part === "spacing" || part === "legs") field = "Stirrups";
    else if (namesSteel) field = all.includes("main") ? "Ast" : undefined;
    else if (sense === "sagging" || sense === "hogging") field = "Mu";
  }
  if (!field) return undefined;
  const isAction = ACTION_FIELDS.includes(field);
  if (isAction ? namesSteel || extra || layer || part : sense) return undefined;
  if (field === "Stirrups" ? extra || layer || part === "count" : part === "spacing" || part === "legs")
    return undefined;
  // A moment at a support hogs, whatever its sign.
  const atSupport = field === "Mu" && sense === "" && all.some((word) => word.startsWith("sup"));
  return {
    ...plainMeaning(field),
    where,
    sense: atSupport ? "hogging" : sense,
    extra,
    layer: Number(layer?.[1] ?? layer?.[2] ?? 0),
    part,
  };
}

function meaningOfWords(words: string[]): Meaning | undefined {
  const whole = fieldNamed(words.join(""), false);
  if (whole) return plainMeaning(whole);
  const zoned = zonedMeaning(words);
  if (zoned || words.length < 2) return zoned;
  // A name with its symbol: "Effective depth d", "fck concrete".
  for (const [name, symbol] of [
    [words.slice(0, -1), words[words.length - 1]],
    [words.slice(1), words[0]],
  ] as const) {
    const named = fieldNamed(name.join(""), false);
    const symbolised = fieldNamed(symbol, false);
    if (named && (named === symbolised || (symbolised === "Depth" && (named === "D" || named === "d_eff"))))
      return plainMeaning(named);
  }
  return undefined;
}

/** The ways to part a heading into a name and a unit, the longest unit first. The last has no unit. */
export function nameAndUnit(heading: string): { name: string; unit: string }[] {
  const ways: { name: string; unit: string }[] = [];
  for (const match of heading.matchAll(/[([](?:in )?([^()[\]]+)[)\]]/g)) {
    if (isUnit(match[1])) ways.push({ name: heading.replace(match[0], " "), unit: match[1] });
  }
  for (const match of heading.matchAll(/[ _,/-]+(?:in )?/g)) {
    const unit = heading.slice(match.index + match[0].length);
    if (match.index > 0 && isUnit(unit)) ways.push({ name: heading.slice(0, match.index), unit });
  }
  return [...ways, { name: heading, unit: "" }];
}

export const LONGEST_HEADING = 120;

/** What a heading means; null where it is not understood, or its unit does not suit it. */
export const meaningOf: (heading: string) => Meaning | null = memoize((typed: string) => {
  if (typed.length > LONGEST_HEADING) return null;
  for (const { name, unit } of nameAndUnit(tidy(typed).replace(/\n/g, " "))) {
    const meaning = meaningOfWords(wordsOf(name));
    if (!meaning) continue;
    const scale = unitScale(unit, dimensionOf(meaning.field));
    // "Bars (mm)" speaks of the diameters.
    if (!unit || (STEEL_FIELDS.includes(meaning.field) && /^mm$/i.test(unit))) return meaning;
    if (scale) return { ...meaning, unit, scale };
  }
  return null;
}, 2000);

/** A cell that can stand under a heading: a unit, a zone, or part of a call-out. */
export function isSubheading(text: string): boolean {
  const words = text.length > LONGEST_HEADING ? [] : wordsOf(text);
  const tables: [unknown, RegExp][] = [
    ...WHERE,
    ...SENSE,
    ...PART,
    ...EXTRA,
    [0, STEEL_NOISE],
    [0, NOISE],
    [0, /^(?:[mc]|layer\d?|row\d?|\d(?:st|nd|rd))$/],
  ];
  const qualifies = (word: string, i: number): boolean =>
    tables.some(([, pattern]) => pattern.test(word)) || (i > 0 && /^\d$/.test(word));
  return isUnit(text) || (words.length > 0 && words.every(qualifies));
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
