import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { Commit, History } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { VersionHistory } from '../version/base.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { compareVersions } from '../version/tags/version.js'
import type { ReleasePlan } from './release-plan.js'

/** The tag that has the planned name, or the planned version in another spelling, such as `v1.3` for `v1.3.0`. */
export function findTaken(
  { refs, tags, base }: Pick<VersionHistory, 'refs' | 'tags' | 'base'>,
  plan: ReleasePlan
): PeeledRef | undefined {
  const planned = plan.next
  const isPlanned = ({ prefix, version }: VersionTag): boolean =>
    prefix === (base?.prefix ?? prefix) && compareVersions(version, planned) === 0
  return refs.find((ref) => tagName(ref) === plan.nextTag) ?? tags.versions.find(isPlanned)?.ref
}

/** The name of the first of the tags whose history has the commit, and that is not on the commit itself. */
export function tagContaining(
  { graph, commitsAmong }: History,
  refs: readonly PeeledRef[],
  commit: Commit
): string | undefined {
  const tips = commitsAmong(refs.map(({ peeled }) => peeled)).filter((tip) => tip !== commit)
  const tip = firstContaining(graph, tips, commit)
  const ref = refs.find(({ peeled }) => graph.commit(peeled) === tip)
  return ref && tagName(ref)
}
