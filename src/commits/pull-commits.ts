// Which commits a merged pull request brought. A forge names only the last of them, and not the style of the merge.
import type { Pull, PullCommit } from '../forge/pulls.js'
import { pullNumberInTitle } from '../forge/merge-titles.js'
import type { CommitDetails } from '../git/formats/commit.js'
import { groupBy } from '../text/collections.js'
import { Ancestry, type Linked } from './merges.js'

/** The commits since the base, newest first, and a way to read one of them. */
export interface PullRange {
  commits: readonly Linked[]
  read: (id: string) => Omit<CommitDetails, 'tree'>
}

export interface PullMatch {
  pull: Pull
  /** The commits that it brought, as far as history shows. */
  ids: string[]
  /** Unless this is `certain`, the forge's list of the pull request's commits gives a better answer. */
  confidence: 'certain' | 'likely' | 'unknown'
  /** The last commit and those of its first parents that may belong to the pull request, newest first. */
  candidates: string[]
}

/** A rebase writes its commits at most this many seconds apart. */
const REBASE_STEP_SECONDS = 1
/** A commit that is this much older than a forge's rebase is no part of it. A forge's own merge takes less time too. */
const MERGE_SECONDS = 60
/** GitHub lists no more of a pull request's commits. */
const MOST_LISTED = 250

/** Matches each labelled pull request whose last commit is in the range. Those with no label only serve as limits. */
export function matchPulls(range: PullRange, pulls: readonly Pull[]): PullMatch[] {
  const commits = new Map(range.commits.map((commit) => [commit.id, commit]))
  const isMerge = (id: string): boolean => (commits.get(id)?.parents.length ?? 0) > 1
  const endingAt = groupBy(pulls, ({ mergeId }) => mergeId)
  const ancestry = new Ancestry(range.commits)

  // For each commit that a merge brought to the line of first parents, that merge.
  const landings = new Map<string, string>()
  for (let on = commits.get(range.commits.at(0)?.id ?? ''); on; on = commits.get(on.parents[0])) {
    for (const { id } of ancestry.mergedBy(on)) landings.set(id, on.id)
  }
  const landingOf = (id: string): string => landings.get(id) ?? id

  return pulls.flatMap((pull): PullMatch | [] => {
    const last = commits.get(pull.mergeId ?? '')
    if (!last || pull.labels.length === 0) return []
    const isFastForward = last.id === pull.headId
    if (isMerge(last.id) && !isFastForward) {
      // A pull request that merges main back into dev does not bring what main already had.
      const merged = ancestry.mergedBy(last).filter(({ id }) => landingOf(id) === landingOf(last.id))
      return { pull, ids: [last, ...merged].map(({ id }) => id), confidence: 'certain', candidates: [] }
    }

    // A fast-forward keeps merges, and the pull requests into its own branch. A rebase or a squash keeps neither.
    const isLimit = (id: string): boolean =>
      isFastForward
        ? (endingAt.get(id) ?? []).some(({ baseBranch }) => baseBranch === pull.baseBranch)
        : endingAt.has(id) || isMerge(id)
    const candidates = [last.id]
    let next = last.parents[0]
    for (let at = commits.get(next); at && next !== pull.baseId && !isLimit(next); at = commits.get(next)) {
      candidates.push(next)
      next = at.parents[0]
    }
    const hasMerge = candidates.some(isMerge)
    const match: PullMatch = { pull, ids: candidates, confidence: 'certain', candidates }
    if (candidates.length === 1 && !hasMerge) return match
    if (!isFastForward) return writtenTogether(range, match)
    return { ...match, confidence: next === pull.baseId && !hasMerge ? 'likely' : 'unknown' }
  })
}

/** A forge writes all commits of a rebase at the moment of the merge, with one committer. */
function writtenTogether({ read }: PullRange, match: PullMatch): PullMatch {
  const { pull, candidates } = match
  // How far apart a candidate and the newer one before it were written. It is Infinity if their committers differ.
  const gapAt = (at: number): number => {
    if (at === candidates.length) return Infinity
    const [newer, older] = [candidates[at - 1], candidates[at]].map((id) => read(id).committer)
    const isSamePerson = older.name === newer.name && older.email === newer.email
    return isSamePerson ? Math.abs(newer.date - older.date) : Infinity
  }
  const last = read(candidates[0])
  let count = 1
  while (gapAt(count) <= REBASE_STEP_SECONDS) count++
  const ids = candidates.slice(0, count)
  if (count === 1 && pullNumberInTitle(titleOf(last)) === pull.number) {
    // A squash is authored as it is committed. Otherwise Gitea may have added the number to a branch's last commit.
    const isSquash = last.committer.date - last.author.date <= REBASE_STEP_SECONDS
    return { ...match, ids, confidence: isSquash ? 'certain' : 'unknown' }
  }
  // A person who merged by hand may have written the commits at any time.
  // GitHub's merge queue writes its commits long before the merge, but under GitHub's own name.
  const isByForge =
    last.committer.email === 'noreply@github.com' ||
    Math.abs((pull.mergedAt ?? Infinity) - last.committer.date) <= MERGE_SECONDS
  return { ...match, ids, confidence: isByForge && gapAt(count) >= MERGE_SECONDS ? 'likely' : 'unknown' }
}

/** The commits that a pull request brought, given those that the forge lists for it. */
export function matchListed(range: PullRange, match: PullMatch, listed: readonly PullCommit[]): string[] {
  const { pull, candidates } = match
  if (listed.length === MOST_LISTED) return match.ids
  if (pull.mergeId === pull.headId) {
    const own = new Set([pull.mergeId, ...listed.map(({ id }) => id)])
    return range.commits.map(({ id }) => id).filter((id) => own.has(id))
  }
  const isCopy = (id: string): boolean => {
    const commit = range.read(id)
    const hasItsDate = ({ date }: PullCommit): boolean => !date || date === commit.author.date
    return listed.some((one) => one.id === id || (titleOf(one) === titleOf(commit) && hasItsDate(one)))
  }
  // The last commit needs no match: it may be a squash, and Gitea may reword the last commit of a rebase.
  const end = candidates.findIndex((id, index) => index > 0 && (index >= listed.length || !isCopy(id)))
  return end < 0 ? candidates : candidates.slice(0, end)
}

export function titleOf({ message }: { message: string }): string {
  return message.trimStart().split('\n', 1)[0].trimEnd()
}
