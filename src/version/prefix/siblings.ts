import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { groupBy } from '../../text/collections.js'
import { isByProduct, type VersionName } from '../tags/tag-name.js'
import { highestFirst } from '../tags/version-tags.js'
import { isBare, ZERO } from '../tags/version.js'
import { groupByPrefix, type PrefixedTag } from './prefix-groups.js'

/** What the other packages' tags show to a package that has none. */
export interface Siblings {
  /** How its first tag is spelled; undefined if no other prefix ends like its own. */
  model: VersionName | undefined
  /** The highest tag whose prefix is its own but for separators or letter case, which suggests a slip. */
  namesake: PrefixedTag | undefined
}

/** Reads all tags once, and then answers for any prefix. */
export function siblingFinder(refs: readonly PeeledRef[]): (prefix: string) => Siblings {
  const groups = [...groupByPrefix(refs.filter((ref) => !isByProduct(tagName(ref)))).values()].flatMap(
    (group) =>
      group
        .filter(({ prefix, version }) => prefix && !isBare(version))
        .sort(highestFirst)
        .slice(0, 1)
  )
  const bySeparator = groupBy(groups, ({ prefix }) => prefix.at(-1))
  const letters = new Map(
    [...bySeparator].map(([separator, tags]) => [
      separator,
      tags.filter(({ letter }) => letter).length * 2 >= tags.length ? 'v' : ''
    ])
  )
  const byName = new Map(groups.map((tag) => [nameIn(tag.prefix), tag]))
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
