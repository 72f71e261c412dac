import { isUnit } from "../../notation/units";

export const LONGEST_HEADING = 120;

/** The words that qualify a field, by kind and value. Where a heading has two of a kind, the first here counts. */
const QUALIFIERS = {
  zone: {
    left: "left lhs l lt i",
    start: "start",
    right: "right rhs r rt j",
    mid: "mid middle midspan centre center span",
    ends: "ends support supports supp sup",
    end: "end",
  },
  sense: {
    sagging: "pos positive sag sagging",
    hogging: "neg negative hog hogging",
    max: "max maximum",
    min: "min minimum",
  },
  part: {
    count: "no nos number count",
    diameter: "dia diameter size ø φ",
    spacing: "spacing spc pitch sv",
    legs: "leg legs",
  },
  extra: { curtailed: "curtail curtailed curtailment", added: "extra ext additional addl add" },
  noise: {
    steel:
      "steel reinf reinforcement reinft rft rebar rebars bar bars as area main provided prov face straight through thru throughout continuous longitudinal",
    load: "factored design ultimate ult applied bending force",
    plain: "at of in the near zone half detail details",
  },
};

type Qualifier = keyof typeof QUALIFIERS;
type Values = { [K in Qualifier]: keyof (typeof QUALIFIERS)[K] };

/** A word of a heading. One that qualifies nothing is part of the field's name. The unit is parted off before. */
export interface Token {
  kind: Qualifier | "layer" | "field";
  value: string;
  word: string;
}

const TOKENS = new Map(
  Object.entries(QUALIFIERS).flatMap(([kind, values]) =>
    Object.entries(values).flatMap(([value, words]) =>
      words.split(" ").map((word) => [word, { kind, value, word } as Token] as const),
    ),
  ),
);

export const QUALIFYING_WORDS = [...TOKENS.keys()];

/** Lower-case words. A sign becomes `pos` or `neg`, and a symbol is parted from a zone or sense that is joined to it. */
export function wordsOf(text: string): string[] {
  return text
    .replace(/\b[dD]'/, "dprime")
    .replace(/\bL ?\/ ?\d\b/gi, " ")
    .replace(/\+ ?ve|\+/gi, " pos ")
    .replace(/- ?ve\b|(?<=[a-z])-(?=[ _(]|$)|^-|\(-\)| -$/gi, " neg ")
    .replace(/([a-z])(?=[A-Z][a-z]{2})/g, "$1 ")
    .toLowerCase()
    .replace(/[×*]/g, "x")
    .replace(/\b([mvt]u?|bm|sf)(?=(?:max|min|span|mid|sup|support|left|right|pos|neg|sag|hog)\b)/g, "$1 ")
    .replace(/\bend[ _-]?[1a]\b/, "left")
    .replace(/\bend[ _-]?[2b]\b/, "right")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

const LAYER = /\b(?:layer|row|lyr) ?(\d)\b|\b(\d)(?:st|nd|rd|th) (?:layer|row)\b/;

export function tokensOf(words: readonly string[]): Token[] {
  const text = words.join(" ");
  const layer = LAYER.exec(text);
  const tokens = text
    .replace(LAYER, "")
    .split(" ")
    .filter(Boolean)
    .map((word): Token => TOKENS.get(word) ?? { kind: "field", value: word, word });
  return layer ? [...tokens, { kind: "layer", value: layer[1] ?? layer[2], word: layer[0] }] : tokens;
}

export function qualifierIn<K extends Qualifier>(tokens: readonly Token[], kind: K): Values[K] | "" {
  const found = Object.keys(QUALIFIERS[kind]).find((value) =>
    tokens.some((token) => token.kind === kind && token.value === value),
  );
  return (found ?? "") as Values[K] | "";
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

/** A cell that can stand under a heading: a unit, a zone, or part of a call-out. */
export function isSubheading(text: string): boolean {
  const words = text.length > LONGEST_HEADING ? [] : wordsOf(text);
  const qualifies = (word: string, i: number): boolean =>
    TOKENS.has(word)
      ? TOKENS.get(word)?.value !== "load"
      : /^(?:[mc]|layer\d?|row\d?|\d(?:st|nd|rd))$/.test(word) || (i > 0 && /^\d$/.test(word));
  return isUnit(text) || (words.length > 0 && words.every(qualifies));
}
