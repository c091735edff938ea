import { groupBy } from '../../text/collections.js'
import type { VersionTag } from '../../version/tags/version-tags.js'
import { compareVersions, type Version } from '../../version/tags/version.js'

/** The largest number that a part of a .NET assembly version may have. */
export const LARGEST_PART = 65_534

/** Four numbers, such as 1.2.3.5 for five commits after 1.2.3. Undefined if one of them is too large. */
export function spellNumeric(release: Version, distance: number): string | undefined {
  const parts = [...release.numbers.split('.').slice(0, 3).map(Number), distance]
  return parts.every((part) => part <= LARGEST_PART) ? parts.join('.') : undefined
}

/**
 * The releases at which the fourth number restarts from 0. If several have the same three numbers, as 5.4.2 and
 * 5.4.2.post1 do, only the lowest restarts it.
 */
export function countingStarts(tags: readonly VersionTag[]): VersionTag[] {
  const releases = tags.filter(({ version }) => !version.isPrerelease)
  const byNumbers = groupBy(releases, ({ version }) => version.numbers.split('.', 3).join())
  return [...byNumbers.values()].map((alike) =>
    alike.reduce((first, tag) =>
      (compareVersions(tag.version, first.version) || first.name.length - tag.name.length) < 0 ? tag : first
    )
  )
}
