import type { Cursor } from "./source";

export const OPTION = "the option";
export const COLUMN = "its column";

/** The first of the offers that is given. The row is told of each other that disagrees. `origins` names them in turn. */
export function firstOffered<T>(
  cursor: Cursor,
  name: string,
  origins: readonly string[],
  offers: readonly (T | null | undefined)[],
  show: (value: T) => string = String,
): T | null {
  const first = offers.findIndex(Boolean);
  const value = first < 0 ? null : (offers[first] as T);
  if (value === null || offers.findLastIndex(Boolean) === first) return value;
  const others = offers.flatMap((offer, i) => (offer && i > first ? { from: origins[i], text: show(offer) } : []));
  // An option is only the default of a column.
  if (origins[first] === COLUMN && others[0].from === OPTION) return value;
  const losers = others.filter(({ text }) => text !== show(value)).map(({ from, text }) => `${from} (${text})`);
  if (losers.length > 0)
    cursor.notes.push(`${name} is ${show(value)} from ${origins[first]}, which overrides ${losers.join(" and ")}.`);
  return value;
}
