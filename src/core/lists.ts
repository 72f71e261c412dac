/** Adds an item to the list that a key has, or starts that list. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

const MOST_NAMED = 8;

/** The first few of a list that may be long. */
export function someOf(names: readonly (string | number)[]): string {
  const more = names.length - MOST_NAMED;
  return `${names.slice(0, MOST_NAMED).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}
