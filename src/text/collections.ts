/** Map.groupBy, which Node 20 lacks. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  items.forEach((item) => {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  })
  return groups
}

/** How many items at the start of a sorted list come before some point. It takes a binary search. */
export function countBefore<Item>(sorted: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (isBefore(sorted[middle])) low = middle + 1
    else high = middle
  }
  return low
}

/** The value at a path such as `package.version` in parsed data of unknown shape; undefined if there is none. */
export function valueAt(data: unknown, place: string): unknown {
  return place.split('.').reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], data)
}
