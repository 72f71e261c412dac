/** Remembers a pure function's results, and forgets them all when there are too many. */
export function memoize<K, V>(compute: (key: K) => V, capacity = 20_000): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.clear();
      known.set(key, (value = compute(key)));
    }
    return value;
  };
}
