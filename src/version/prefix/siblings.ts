import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { groupBy } from '../../text/collections.js'
import { isByProduct, type VersionName } from '../tags/tag-name.js'
import { highestFirst, type VersionTag } from '../tags/version-tags.js'
import { isSingleNumber, ZERO } from '../tags/version.js'
import { groupByPrefix } from './prefix-groups.js'

/** What a package that has no tag yet can learn from the other packages' tags. */
export interface Siblings {
  /**
   * How to spell its first tag: `web/` gets a `v` if at least half of the prefixes that end in `/` have one. Undefined
   * if no prefix in use ends in the same character.
   */
  model: VersionName | undefined
  /**
   * The tags that spell the package's name in another way, such as `API-1.0.0` or `@acme/api@1.0.0` for `api/`, the
   * highest first. They suggest a typo in `prefix`, or releases under an earlier one.
   */
  namesakes: VersionTag[]
}

export type SiblingFinder = (prefix: string, packageName: string) => Siblings

/** Parses all tags once, and returns a function that answers for any package. `prefixes` are those of all packages. */
export function siblingFinder(
  refs: readonly PeeledRef[],
  prefixes: ReadonlySet<string | undefined>
): SiblingFinder {
  const groups = [...groupByPrefix(refs.filter((ref) => !isByProduct(tagName(ref)))).values()].map((group) =>
    group.filter(({ prefix, version }) => prefix && !isSingleNumber(version)).sort(highestFirst)
  )
  const highestTags = groups.flatMap((group) => group.slice(0, 1))
  const bySeparator = groupBy(highestTags, ({ prefix }) => prefix.at(-1))
  const unclaimed = groups
    .flat()
    .filter(({ prefix, letter }) => !prefixes.has(prefix) && !prefixes.has(prefix + letter))
  const byPrefix = [...groupBy(unclaimed, ({ prefix }) => prefix)]
  return (prefix, packageName) => {
    const start = prefix.replace(/(?<![A-Za-z])[vV]$/, '')
    const alike = bySeparator.get(start.at(-1)) ?? []
    const addsLetter = start === prefix && alike.filter(({ letter }) => letter).length * 2 >= alike.length
    const model = alike.length > 0 ? { prefix, letter: addsLetter ? 'v' : '', version: ZERO } : undefined
    const namesakes = byPrefix.flatMap(([other, tags]) =>
      isSameName(other, start || packageName) ? tags : []
    )
    return { model, namesakes: namesakes.sort(highestFirst) }
  }
}

/**
 * Whether two prefixes spell one name, as `sdk-`, `@acme/SDK@` and `packages/sdk/` do. Two parent folders
 * make two packages: `a/api/` is not `b/api/`.
 */
function isSameName(one: string, other: string): boolean {
  const [parts, otherParts] = [one, other].map((prefix) =>
    prefix
      .toLowerCase()
      .split('/')
      .map((part) => part.replace(/[^\p{L}\d]/gu, ''))
      .filter(Boolean)
  )
  const areSiblings =
    parts.length > 1 && otherParts.length > 1 && !one.startsWith('@') && !other.startsWith('@')
  return (
    parts.length > 0 &&
    (parts.join('') === otherParts.join('') || (!areSiblings && parts.at(-1) === otherParts.at(-1)))
  )
}
