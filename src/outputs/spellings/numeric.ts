import type { Version } from '../../version/tags/version.js'

/** The largest number that a part of a .NET assembly version may have. */
export const LARGEST_PART = 65_534

/** Four numbers, such as 1.2.3.5 for five commits after 1.2.3. Undefined if one of them is too large. */
export function spellNumeric(release: Version, distance: number): string | undefined {
  const parts = [...release.numbers.split('.').slice(0, 3).map(Number), distance]
  return parts.every((part) => part <= LARGEST_PART) ? parts.join('.') : undefined
}
