import { isCommit } from '../ci/build.js'
import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { loadPullsApi } from '../forge/forges.js'
import type { PullsApi } from '../forge/github/pulls-api.js'
import { pullNumberInTitle } from '../forge/merge-titles.js'
import type { Pull } from '../forge/pulls.js'
import { type Commit, TOLERATED_SKEW } from '../git/history/commit-graph.js'
import { commitsBackTo } from '../git/history/commits-back-to.js'
import { nameOnServer } from '../git/remote/address.js'
import { REAL_CLOCK } from '../git/remote/retry.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { findPullNumber, findUnmerged, tipOf } from '../source/unmerged.js'
import { matchListed, matchPulls, type PullMatch, type PullRange, titleOf } from './pull-commits.js'

/** What the packages of a run share. */
interface Session {
  api: PullsApi
  /** The run's own pull request if it is open, with the commits that it would bring. */
  open?: Promise<{ pull: Pull; ids: Set<string> } | undefined>
  /** Settles once the list has had time to show a rebase that was merged a moment ago. */
  caughtUp?: Promise<void>
}

const sessions = new WeakMap<Source, Promise<Session>>()

/** Matches that are only likely are checked with the forge if that takes no more requests than this. */
const FEW = 5
/** How long after a merge the forge's list may still lack it, and how long we wait before reading that again. */
const LAG_SECONDS = 60
const PAUSE_SECONDS = 3

/** For each commit of the range, by its id, the labelled pull requests that brought it, the innermost first. */
export async function readPullRequests(
  source: Source,
  target: Target,
  range: readonly Commit[]
): Promise<Map<string, Pull[]>> {
  const opening = sessions.get(source) ?? openSession(source)
  sessions.set(source, opening)
  const session = await opening
  const { graph, reader, journal, workflow } = source
  const commits = range.map((commit) => ({
    id: graph.id(commit),
    parents: graph.parents(commit).map((parent) => graph.id(parent))
  }))
  const history: PullRange = { commits, read: (id) => reader.commit(id) }
  const since =
    range.reduce((oldest, commit) => Math.min(oldest, graph.date(commit)), Infinity) - TOLERATED_SKEW

  return journal.waitFor(workflow.apiUrl, async () => {
    const open = await (session.open ??= readOpenPull(source, target, session.api))
    const landed = commits.map(({ id }) => id).filter((id) => !open?.ids.has(id))
    const matches = matchPulls(history, await readMerged(source, target, session, landed, since))
    const doubtful = matches.filter(({ confidence }) => confidence !== 'certain')
    for (const match of doubtful) {
      if (match.confidence === 'likely' && doubtful.length > FEW) continue
      const listed = await session.api.commitsOf(match.pull.number)
      match.ids = listed ? matchListed(history, match, listed) : await lookUpCommits(session.api, match)
    }
    matches.sort((a, b) => a.ids.length - b.ids.length || (a.pull.mergedAt ?? 0) - (b.pull.mergedAt ?? 0))

    const brought = new Map(commits.map(({ id }): [string, Pull[]] => [id, []]))
    for (const { pull, ids } of open?.pull.labels.length ? [...matches, open] : matches) {
      for (const id of ids) brought.get(id)?.push(pull)
    }
    return brought
  })
}

/** Where a server does not list a pull request's commits, each commit that may be one of them is asked about. */
async function lookUpCommits(api: PullsApi, { pull, ids, candidates }: PullMatch): Promise<string[]> {
  let count = 0
  while (count < candidates.length && (await api.numbersOf(candidates[count])).includes(pull.number)) count++
  // For some seconds after a merge, the lookup knows nothing. What history shows is then the best that we have.
  return count > 0 ? candidates.slice(0, count) : ids
}

async function openSession({ address, forge, workflow, remote, fetchesTagsOnly }: Source): Promise<Session> {
  const name = address && nameOnServer(address, workflow.serverUrl)
  const problem = 'bump-rules: label rules need the API of GitHub, Gitea or Forgejo'
  if (!name || !forge.pulls) {
    throw new MilepostError(
      'unsupported',
      `${problem}, and ${address ? `none is known for ${address.url}` : 'there is no remote to ask over HTTP'}`,
      'Set repo, GITHUB_SERVER_URL and GITHUB_API_URL to such a host, or remove the label rules.'
    )
  }
  if (!remote || fetchesTagsOnly) {
    throw new MilepostError(
      'unsupported',
      `${problem}, but fetch is never or the remote cannot be reached`,
      `Run with ${setting('fetch', 'auto')} where the remote can be reached, or remove the label rules.`
    )
  }
  const { apiUrl, token } = workflow
  return {
    api: await loadPullsApi({ ...remote.remoteOptions(), ...name, apiUrl, token }, forge.name, forge.pulls)
  }
}

/** The merged pull requests that may have brought the commits, including one that is too new for the forge's list. */
async function readMerged(
  source: Source,
  target: Target,
  session: Session,
  ids: readonly string[],
  since: number
): Promise<Pull[]> {
  const { api } = session
  let pulls = await api.mergedSince(since)
  const { number, labels, mergeId, ...own } = target.pullRequest ?? {}
  if (number && labels && mergeId) {
    const listed = pulls.find((pull) => pull.mergeId === mergeId && pull.number === number)
    pulls = [{ ...own, ...listed, number, labels, mergeId }, ...pulls.filter((pull) => pull !== listed)]
  }

  const newest = ids.at(0)
  if (newest && !pulls.some((pull) => pull.mergeId === newest)) {
    const commit = source.reader.commit(newest)
    const hinted = pullNumberInTitle(titleOf(commit))
    const isFresh = Date.now() / 1000 - commit.committer.date < LAG_SECONDS
    let late: Pull[] = []
    if (hinted && !pulls.some((pull) => pull.number === hinted)) {
      const isLate = ({ state, labels, baseBranch }: Pull): boolean =>
        isFresh && state === 'open' && labels.length > 0 && baseBranch === target.destination?.name
      const found = await api.find(hinted, isLate)
      if (found?.isMerged) late = [found]
    }
    // A rebase leaves no number to ask for. Its sign is a commit that is newer than its author made it.
    if (late.length > 0 || (isFresh && commit.committer.date !== commit.author.date)) {
      await (session.caughtUp ??= REAL_CLOCK.sleep(late.length > 0 ? 0 : PAUSE_SECONDS).then(() =>
        api.refresh()
      ))
      late.push(...(await api.mergedSince(since)))
    }
    pulls = [...new Map([...late, ...pulls].map((pull) => [pull.number, pull])).values()]
  }

  const unplaced = pulls.find(
    (pull) => !pull.mergeId && pull.labels.length > 0 && !(Number(pull.mergedAt) < since)
  )
  if (!unplaced) return pulls
  throw new MilepostError(
    'unsupported',
    `cannot apply the labels of pull request #${unplaced.number}: the API gives no merge_commit_sha for it`,
    'Update milepost if the host has changed its API, or set bump to major, minor or patch for this release.'
  )
}

async function readOpenPull(source: Source, target: Target, api: PullsApi): NonNullable<Session['open']> {
  const { graph } = source
  const unmerged = target.unmerged ?? (await findUnmerged(source, target.commit, target.commitIsh))
  if (!unmerged) return undefined
  const { reason, targetBranch } = unmerged
  const named = reason.kind === 'pull-request' ? reason.pull : target.pullRequest
  const number = named && (await findPullNumber(source, named))
  const pull = named?.labels ? named : number ? await api.find(number) : undefined
  if (!number || !pull?.labels) {
    source.journal.warn(
      'The commit is not merged and its pull request is unknown, so its labels do not count yet.'
    )
    return undefined
  }
  if (pull.state === 'closed' && !pull.isMerged) return undefined

  // A trial merge has the target branch as one parent, as that was when the merge was made.
  const parents =
    reason.kind === 'trial-merge' ? graph.parents(target.commit).map((one) => graph.id(one)) : []
  const tip =
    parents.find((id) => !isCommit(pull.headId, id)) ??
    (pull.baseBranch && (await tipOf(source, pull.baseBranch))) ??
    targetBranch?.id
  const commits = await source.fetchAsNeeded(() =>
    commitsBackTo(graph, target.commit, () => false, false, tip ? source.commit(tip) : undefined)
  )
  return { pull: { number, labels: pull.labels }, ids: new Set(commits.map((commit) => graph.id(commit))) }
}
