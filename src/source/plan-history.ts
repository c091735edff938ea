import { BRANCHES, REMOTE_BRANCHES } from '../git/formats/ref.js'
import { type Commit, type CommitGraph, DAY } from '../git/history/commit-graph.js'
import type { HistoryNeed } from '../git/history/missing.js'
import type { Goal } from '../git/remote/goals.js'
import { HistoryPlan, type SearchHint } from '../git/remote/history-plan.js'
import { PresentHistory } from '../git/remote/present-history.js'
import type { Repository } from '../git/repository/repository.js'
import type { RefView } from './ref-view.js'

const MOST_GOALS = 500
/** A commit older than this, unless it is the remote's HEAD, is probably being rebuilt, and has later tags among its descendants. */
const OLD_SECONDS = 30 * DAY

/** A goal of the fetch plan, by its commit's id. */
export interface TaggedGoal {
  id: string
  beginsLine: boolean
}

/** Where the searches from `tip` should end. It is empty if nothing is known of that. */
export interface GoalHint {
  tip?: Commit
  findGoals?(): readonly TaggedGoal[]
}

/** What a source knows of the repository. */
export interface Known {
  repository: Repository | undefined
  graph: CommitGraph
  refs: RefView
}

/** Makes a run's plan from what is known when a search first lacks history. */
export function planHistory(
  known: Known,
  isProbed: boolean,
  need: HistoryNeed,
  hint: GoalHint = {}
): HistoryPlan {
  const { graph, repository } = known
  const local = new Set(repository?.shallow.map((id) => graph.commit(id)))
  const tip = hint.tip ?? need.frontier[0]
  const present = new PresentHistory(graph, tip, local, wholeTips(repository), isProbed)
  const goals = hint.findGoals && goalsOnServer(known, hint.findGoals())
  return new HistoryPlan(present, { goals, laterTags: chanceOfLaterTags(known, tip) })
}

/** A tag that only the checkout has may be on a commit that the server has never seen. */
function goalsOnServer({ graph, refs }: Known, tagged: readonly TaggedGoal[]): Goal[] | undefined {
  const onServer = new Set(refs.remoteTags().map(({ peeled }) => peeled))
  const goals = [...new Map(tagged.map((goal) => [goal.id, goal])).values()]
    .filter(({ id }) => onServer.has(id))
    .slice(0, MOST_GOALS)
    .map(({ id, beginsLine }) => ({ commit: graph.commit(id), beginsLine }))
  return goals.length === 0 && tagged.length > 0 ? undefined : goals
}

function chanceOfLaterTags({ graph, refs }: Known, tip: Commit): SearchHint['laterTags'] {
  const age = Date.now() / 1000 - graph.date(tip)
  if (age <= DAY) return 'unlikely'
  return age > OLD_SECONDS && refs.remoteHead?.id !== graph.id(tip) ? 'likely' : 'possible'
}

/** The tips whose whole history is present: HEAD and the branches, unless the checkout is shallow. */
function wholeTips(repository: Repository | undefined): string[] {
  if (!repository || repository.shallow.length > 0) return []
  const { refs } = repository
  return [refs.get('HEAD') ?? [], refs.list(BRANCHES), refs.list(REMOTE_BRANCHES)].flat().map(({ id }) => id)
}
