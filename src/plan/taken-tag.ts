import { setting } from '../errors/remedies.js'
import { type PeeledRef, tagName } from '../git/formats/ref.js'
import { type Commit, type CommitGraph, type History, isPresentCommit } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import { Missing } from '../git/history/missing.js'
import { quote } from '../text/printable.js'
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

/** The name of the first of the tags that is on a descendant of the commit. */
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

/** Whether the tag that has the planned version is on a descendant of the commit, as when an old commit is rebuilt. */
export function isOnLaterCommit(
  history: History,
  taken: PeeledRef,
  commit: Commit,
  isOnDefaultBranch: boolean
): boolean {
  const { graph } = history
  try {
    return tagContaining(history, [taken], commit) !== undefined
  } catch (error) {
    // On the default branch, a newer tag nearly always contains the commit. The answer only decides between a note
    // and a warning, which is not worth downloading the history between the two.
    const lacksHistory = error instanceof Missing && error.need.kind === 'history'
    if (lacksHistory && isOnDefaultBranch && graph.date(graph.commit(taken.peeled)) > graph.date(commit)) {
      return true
    }
    throw error
  }
}

/** What to say in place of the plan's summary when a tag has the planned version already. */
export function explainTaken(
  plan: ReleasePlan,
  taken: PeeledRef,
  place: 'this' | 'a later' | 'another'
): string {
  const name = quote(tagName(taken))
  const problem = `The next version would be ${plan.nextVersion}, but the tag ${name} is already on ${place} commit.`
  return place === 'a later' ? `${problem} To build that release, check out ${name}.` : problem
}

/** What to do when another branch has the planned version. */
export function remedyForTaken(graph: CommitGraph, versions: VersionHistory, taken: PeeledRef): string {
  // `base: highest` helps only if the tag counts as a version and is older than the commit.
  const other = graph.commit(taken.peeled)
  const isOlder =
    isPresentCommit(graph, other) &&
    graph.date(other) < graph.date(versions.commit) &&
    versions.tags.versions.some(({ ref }) => ref === taken)
  const toCountIt = isOlder && versions.mostRecent.length > 0 ? `${setting('base', 'highest')} or ` : ''
  return `Merge that commit into this branch, or set ${toCountIt}a larger bump.`
}
