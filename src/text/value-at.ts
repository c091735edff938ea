/** The value at a dotted place in parsed data of unknown shape, such as `package.version`; undefined if there is none. */
export function valueAt(data: unknown, place: string): unknown {
  return place.split('.').reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], data)
}
