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

/** The value at a path such as `package.version` in parsed data of unknown shape; undefined if there is none. */
export function valueAt(data: unknown, place: string): unknown {
  return place.split('.').reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], data)
}
