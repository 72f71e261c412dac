/** Adds an item to the list that a key has, or starts that list. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The first few of a list that may be long, and how many more it has. */
export function someOf(names: readonly (string | number)[], most = 8): string {
  return `${names.slice(0, most).join(", ")}${names.length > most ? ` and ${names.length - most} more` : ""}`;
}

/** The first few of a list that may be long, without that count. */
export function startOf(names: readonly (string | number)[], most: number): string {
  return `${names.slice(0, most).join(", ")}${names.length > most ? ", …" : ""}`;
}
