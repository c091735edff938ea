import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { presentAncestors } from '../../git/history/ancestors.js'
import { type Commit, type CommitGraph, isPresentCommit } from '../../git/history/commit-graph.js'
import type { VersionName } from './tag-name.js'
import { parseVersion } from './version.js'

/** Matches the letters that end a name such as `3.7c` or `1_1_1w`. They run from a to z, and then from za to zz. */
const LETTERS = /(?<=\d[._]\d+)z?[a-z]$/

/** After numbers with dots, PEP 440 reads a, b and c as alpha, beta and release candidate. */
const MAY_BE_PRERELEASE = /\.\d+[abc]$/

export interface LetterReleases {
  /** The tags, such as `3.7c`, that are known to come after the release with the same numbers, `3.7`. */
  names: Set<string>
  /**
   * The tags for which that is not known yet, because a commit has not been downloaded. Each maps to the two commits
   * that would tell: its own, and that of the release with the same numbers.
   */
  unsettled: Map<string, string[]>
}

/** Parses `3.7c` as the third post-release of 3.7. `read` parses the name without its letters. */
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

/** Finds the tags whose final letter marks a later release. It fetches nothing, as most are too old to matter. */
export function findLetterReleases(graph: CommitGraph, refs: readonly PeeledRef[]): LetterReleases {
  const found: LetterReleases = { names: new Set(), unsettled: new Map() }
  const lettered = refs.filter(({ name }) => LETTERS.test(name))
  const byName = new Map(lettered.length > 0 ? refs.map((ref) => [ref.name, ref]) : [])
  for (const ref of lettered) {
    const numbers = ref.name.replace(LETTERS, '')
    const release = byName.get(numbers) ?? byName.get(`${numbers}.0`)
    if (!release) continue
    // `2.0b` may be a beta before 2.0 or a fix after it, and only the order of the commits can tell. But if there is
    // also a `2.0d`, which cannot be a pre-release, the letters mark later releases.
    if (!MAY_BE_PRERELEASE.test(ref.name) || byName.has(`${numbers}d`)) {
      found.names.add(tagName(ref))
      continue
    }
    const [later, earlier] = [graph.commit(ref.peeled), graph.commit(release.peeled)]
    if (!isPresentCommit(graph, later) || !isPresentCommit(graph, earlier)) {
      found.unsettled.set(tagName(ref), [ref.peeled, release.peeled])
    } else if (comesAfter(graph, later, earlier)) found.names.add(tagName(ref))
  }
  return found
}

function comesAfter(graph: CommitGraph, later: Commit, earlier: Commit): boolean {
  const gap = graph.date(later) - graph.date(earlier)
  if (gap !== 0) return gap > 0
  return later !== earlier && presentAncestors(graph, [later], graph.date(earlier)).includes(earlier)
}
