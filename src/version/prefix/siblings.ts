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
  /** The highest tag with nearly the same prefix, such as `API-1.0.0` for `api/`. It suggests a typo in `prefix`. */
  namesake: VersionTag | undefined
}

/** Parses all tags once, and returns a function that answers for any package's prefix. */
export function siblingFinder(refs: readonly PeeledRef[]): (prefix: string) => Siblings {
  const highestTags = [...groupByPrefix(refs.filter((ref) => !isByProduct(tagName(ref)))).values()].flatMap(
    (group) =>
      group
        .filter(({ prefix, version }) => prefix && !isSingleNumber(version))
        .sort(highestFirst)
        .slice(0, 1)
  )
  const bySeparator = groupBy(highestTags, ({ prefix }) => prefix.at(-1))
  const letters = new Map(
    [...bySeparator].map(([separator, tags]) => [
      separator,
      tags.filter(({ letter }) => letter).length * 2 >= tags.length ? 'v' : ''
    ])
  )
  const byName = new Map(highestTags.map((tag) => [nameIn(tag.prefix), tag]))
  return (prefix) => {
    const start = prefix.replace(/(?<![A-Za-z])[vV]$/, '')
    const letter = letters.get(start.at(-1))
    const model =
      letter === undefined ? undefined : { prefix, letter: start === prefix ? letter : '', version: ZERO }
    const namesake = byName.get(nameIn(start))
    return { model, namesake: namesake?.prefix === start ? undefined : namesake }
  }
}

function nameIn(prefix: string): string {
  return prefix.toLowerCase().replace(/[^\p{L}\d]/gu, '')
}
