import { groupBy } from '../../text/collections.js'
import type { VersionTag } from '../../version/tags/version-tags.js'
import { compareVersions, type Version } from '../../version/tags/version.js'

/** .NET's assembly versions stop one short of 16 bits. */
export const LARGEST_PART = 65_534

/** Undefined when a part is too large. */
export function spellNumeric(release: Version, distance: number): string | undefined {
  const parts = [...release.numbers.split('.').slice(0, 3).map(Number), distance]
  return parts.every((part) => part <= LARGEST_PART) ? parts.join('.') : undefined
}

/** The releases at which the count starts again: of those with the same three numbers, only the first. */
export function countingStarts(tags: readonly VersionTag[]): VersionTag[] {
  const releases = tags.filter(({ version }) => !version.isPrerelease)
  const byNumbers = groupBy(releases, ({ version }) => version.numbers.split('.', 3).join())
  return [...byNumbers.values()].map((alike) =>
    alike.reduce((first, tag) =>
      (compareVersions(tag.version, first.version) || first.name.length - tag.name.length) < 0 ? tag : first
    )
  )
}
