import { keyOf } from "../../notation/words";
import { FIELDS, fieldsWhere, headingOf, type Field } from "../fields";
import { QUALIFYING_WORDS } from "./tokens";

function listed(list?: string): string[] {
  return list?.toLowerCase().split(", ") ?? [];
}

const NAMES = fieldsWhere(() => true).map((field) => {
  const { names, before, after } = FIELDS[field];
  // A plain D could be either depth.
  const own = field === "D" ? [] : [headingOf(field).toLowerCase()];
  const lists = [[...own, ...listed(names)], listed(before), listed(after)];
  const [keys, first, last] = lists.map((list) => list.map(keyOf));
  return { field, keys, first, last, words: lists.flat().flatMap((name) => name.split(" ")) };
});

function isNamed(key: string, entry: (typeof NAMES)[number], spareWords: number): boolean {
  return (
    entry.keys.includes(key) ||
    (spareWords > 0 &&
      (entry.first.some((word) => key.startsWith(word) && isNamed(key.slice(word.length), entry, spareWords - 1)) ||
        entry.last.some((word) => key.endsWith(word) && isNamed(key.slice(0, -word.length), entry, spareWords - 1))))
  );
}

/** The field that these words name, among those that take a zone or those that do not. */
export function fieldNamed(words: readonly string[], zoned: boolean): Field | undefined {
  const key = words.join("");
  return NAMES.find((entry) => !FIELDS[entry.field].zoned !== zoned && isNamed(key, entry, 3))?.field;
}

const VOCABULARY = [...new Set([...QUALIFYING_WORDS, ...NAMES.flatMap(({ words }) => words)])];

/** One letter is missing, added or wrong, or two have changed places. */
function isSlip(typed: string, word: string): boolean {
  let i = 0;
  while (i < word.length && typed[i] === word[i]) i++;
  const [a, b] = [typed.slice(i), word.slice(i)];
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || a === b[1] + b[0] + b.slice(2);
}

/** The known words that a word may stand for: itself, or one that it cuts short, writes without vowels or misspells. */
export function spellingsOf(typed: string): string[] {
  if (typed.length < 3 || VOCABULARY.includes(typed)) return [typed];
  const bare = (word: string): string => word.replace(/\B[aeiou]/g, "");
  return VOCABULARY.filter(
    (word) =>
      word[0] === typed[0] &&
      (word.startsWith(typed) || bare(word).startsWith(typed) || (word.length > 5 && isSlip(typed, word))),
  );
}
