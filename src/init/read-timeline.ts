import { TAGS } from '../git/formats/ref.js'
import { type Commit, type CommitGraph, presentCommitsAmong } from '../git/history/commit-graph.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { numbersInName } from '../version/release-line.js'
import type { Timeline } from './past-releases.js'

/** How much later than its parent a commit is taken to be, in seconds, if its date says otherwise. */
const TICK = 0.001

/** Places each tagged commit in time and on a branch. A tag's own date is not used, as old tags are often made again. */
export async function readTimeline(source: Source, target: Target): Promise<Timeline> {
  const { graph, refs } = source
  const ids = (await source.fetchAsNeeded(() => refs.list(TAGS))).map(({ peeled }) => peeled)
  if (ids.length === 0) return new Map()
  await source.fetchIfPossible(() => source.commitsAmong(ids))
  const tagged = presentCommitsAmong(graph, ids)
  const orders = ordersOf(graph, tagged)

  const branches = branchesOf(source, target)
  return new Map(
    tagged.map((commit) => [
      graph.id(commit),
      { date: graph.date(commit), order: orders.get(commit) as number, branch: branches.get(commit) }
    ])
  )
}

/** The branch whose first-parent line has each commit. */
function branchesOf({ graph, refs }: Source, target: Target): Map<Commit, string | undefined> {
  // Branches share their older commits. Those belong to the default branch, or else to a release line.
  const others = target.otherBranches()
  const own = refs.branches().filter(({ name }) => !others.some((other) => other.name === name))
  const tips = [
    ...own.filter(({ name }) => name !== target.branch?.name),
    ...own,
    { name: target.branch?.name, id: target.id },
    ...others.filter(({ name }) => numbersInName(name)),
    ...others
  ]
  const branches = new Map<Commit, string | undefined>()
  for (const { name, id } of tips) {
    let commit = presentCommitsAmong(graph, [id]).at(0)
    while (commit !== undefined && !branches.has(commit) && graph.has(commit)) {
      branches.set(commit, name)
      commit = graph.parents(commit).at(0)
    }
  }
  return branches
}

function ordersOf(graph: CommitGraph, tips: readonly Commit[]): Map<Commit, number> {
  const orders = new Map<Commit, number>()
  for (const pending = [...tips]; pending.length > 0;) {
    const commit = pending[pending.length - 1]
    const parents = graph.parents(commit).filter((parent) => graph.has(parent))
    const unknown = parents.filter((parent) => !orders.has(parent))
    if (unknown.length > 0) pending.push(...unknown)
    else {
      const afterParents = parents.map((parent) => (orders.get(parent) as number) + TICK)
      orders.set(commit, Math.max(graph.date(commit), ...afterParents))
      pending.pop()
    }
  }
  return orders
}
