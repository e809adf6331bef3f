/** Several times as fast as the built-in method, which counts where it runs for every cell. */
export function flatMap<Item, Result>(
  items: readonly Item[],
  map: (item: Item, index: number) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  items.forEach((item, index) => map(item, index).forEach((result) => results.push(result)));
  return results;
}

/** Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  let lastKey: Key | undefined;
  let group: Item[] | undefined;
  for (const item of items) {
    const key = keyOf(item);
    // Neighbours mostly share their key.
    if (!group || key !== lastKey) group = groups.get((lastKey = key));
    if (group) group.push(item);
    else groups.set(key, (group = [item]));
  }
  return groups;
}
