import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { History } from '../../git/history/commit-graph.js'
import { firstContaining } from '../../git/history/first-containing.js'
import type { VersionName } from './tag-name.js'
import { parseVersion } from './version.js'

/** The letters a to z, and then za to zz. */
const LETTERS = /(?<=\d[._]\d+)z?[a-z]$/
/** After dotted numbers, PEP 440 reads these as alpha, beta and candidate. */
const MAY_BE_STAGE = /\.\d+[abc]$/

/** The names of the wanted tags, such as `3.7c`, that come after the release of their numbers, `3.7`. */
export function findLetterReleases(
  { graph, commitsAmong }: History,
  refs: readonly PeeledRef[],
  wanted: readonly PeeledRef[]
): Set<string> {
  const lettered = wanted.filter(({ name }) => LETTERS.test(name))
  const byName = new Map(lettered.length > 0 ? refs.map((ref) => [ref.name, ref]) : [])
  const pairs = lettered.flatMap((ref) => {
    const numbers = ref.name.replace(LETTERS, '')
    const release = byName.get(numbers) ?? byName.get(`${numbers}.0`)
    return release ? { ref, release, isAmbiguous: MAY_BE_STAGE.test(ref.name) } : []
  })
  // Only the commits tell `2.0b` after 2.0 from the beta before it.
  const ids = pairs.flatMap(({ ref, release, isAmbiguous }) =>
    isAmbiguous ? [ref.peeled, release.peeled] : []
  )
  const commits = new Set(commitsAmong(ids))
  const comesAfter = (ref: PeeledRef, release: PeeledRef): boolean => {
    const [later, earlier] = [graph.commit(ref.peeled), graph.commit(release.peeled)]
    if (later === earlier || !commits.has(later) || !commits.has(earlier)) return false
    const gap = graph.date(later) - graph.date(earlier)
    return gap > 0 || (gap === 0 && firstContaining(graph, [later], earlier) !== undefined)
  }
  return new Set(
    pairs
      .filter(({ ref, release, isAmbiguous }) => !isAmbiguous || comesAfter(ref, release))
      .map(({ ref }) => tagName(ref))
  )
}

/** Reads `3.7c` as the third post-release of 3.7. `read` takes apart the name without its letters. */
export function asLetterRelease(
  name: string,
  read: (name: string) => VersionName | undefined
): VersionName | undefined {
  const letters = LETTERS.exec(name)?.[0]
  const parts = letters && read(name.slice(0, -letters.length))
  if (!parts || parts.version.suffixText) return undefined
  const { written, separator } = parts.version
  const place = [...letters].reduce((sum, letter) => sum + parseInt(letter, 36) - 9, 0)
  const version = parseVersion(`${written.join(separator)}.post${place}`)
  return version && { ...parts, version: { ...version, suffixText: letters } }
}
