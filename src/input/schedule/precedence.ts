import type { Cursor } from "./source";

/** Where a value may come from, in words, and what it gives. */
export type Offer<T> = readonly [from: string, value: T | null | undefined];

export const OPTION = "the option";
export const COLUMN = "its column";

/** The first value that is given. The row is told of each other source that disagrees. */
export function firstOffered<T>(
  cursor: Cursor,
  name: string,
  offers: Offer<T>[],
  show: (value: T) => string = String,
): T | null {
  const given = offers.filter((offer): offer is [string, T] => Boolean(offer[1]));
  if (given.length < 2) return given[0]?.[1] ?? null;
  const [from, value] = given[0];
  // An option is only the default of a column.
  if (from === COLUMN && given[1][0] === OPTION) return value;
  const losers = given.filter(([, other]) => show(other) !== show(value));
  if (losers.length > 0) {
    const others = losers.map(([where, other]) => `${where} (${show(other)})`).join(" and ");
    cursor.notes.push(`${name} is ${show(value)} from ${from}, which overrides ${others}.`);
  }
  return value;
}
