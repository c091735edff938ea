import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { heldAncestors } from '../../git/history/ancestors.js'
import { type Commit, type CommitGraph, isHeldCommit } from '../../git/history/commit-graph.js'
import type { VersionName } from './tag-name.js'
import { parseVersion } from './version.js'

/** The letters a to z, and then za to zz. */
export const LETTERS = /(?<=\d[._]\d+)z?[a-z]$/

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

/** After dotted numbers, PEP 440 reads these as alpha, beta and candidate. */
const MAY_BE_STAGE = /\.\d+[abc]$/

export interface LetterReleases {
  /** The tags, such as `3.7c`, that come after the release of their numbers, `3.7`. */
  names: Set<string>
  /** The tags that may be such, with the ids of the two commits that would tell, where one is not at hand. */
  unsettled: Map<string, string[]>
}

/** It fetches nothing: most such tags are too old to matter. */
export function findLetterReleases(graph: CommitGraph, refs: readonly PeeledRef[]): LetterReleases {
  const found: LetterReleases = { names: new Set(), unsettled: new Map() }
  const lettered = refs.filter(({ name }) => LETTERS.test(name))
  const byName = new Map(lettered.length > 0 ? refs.map((ref) => [ref.name, ref]) : [])
  for (const ref of lettered) {
    const numbers = ref.name.replace(LETTERS, '')
    const release = byName.get(numbers) ?? byName.get(`${numbers}.0`)
    if (!release) continue
    // Only the commits tell `2.0b` after 2.0 from the beta before it, unless the letters go on to `2.0d`.
    if (!MAY_BE_STAGE.test(ref.name) || byName.has(`${numbers}d`)) {
      found.names.add(tagName(ref))
      continue
    }
    const [later, earlier] = [graph.commit(ref.peeled), graph.commit(release.peeled)]
    if (!isHeldCommit(graph, later) || !isHeldCommit(graph, earlier)) {
      found.unsettled.set(tagName(ref), [ref.peeled, release.peeled])
    } else if (comesAfter(graph, later, earlier)) found.names.add(tagName(ref))
  }
  return found
}

function comesAfter(graph: CommitGraph, later: Commit, earlier: Commit): boolean {
  const gap = graph.date(later) - graph.date(earlier)
  return (
    gap > 0 ||
    (gap === 0 && later !== earlier && heldAncestors(graph, [later], graph.date(earlier)).includes(earlier))
  )
}
