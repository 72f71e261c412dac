/** The first index that passes a test, by bisection; the length if none does. Every later item must pass too. */
export function firstIndexWhere<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The items in order, in groups of neighbours. `joins` says whether an item belongs to the group before it. */
export function consecutive<T>(items: readonly T[], joins: (item: T, group: T[]) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && joins(item, last)) last.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** How often each item occurs. */
export function tally<T>(items: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}
