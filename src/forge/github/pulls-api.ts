import { readPullRequest, textAt } from '../../ci/event.js'
import { hasCode, MilepostError } from '../../errors/milepost-error.js'
import { quoteServer } from '../../git/remote/refusal.js'
import { TemporaryFailure, withRetries } from '../../git/remote/retry.js'
import { valueAt } from '../../text/collections.js'
import type { Pull, PullCommit, PullsDialect, Query } from '../pulls.js'
import type { ApiOptions, ApiReply, Purpose } from './api-call.js'
import { ApiClient } from './api-client.js'
import { explainApiFailure } from './api-failure.js'

interface Page<Item> {
  items: Item[]
  hasNext: boolean
  isMissing?: true
}

const MOST_REPEATED_PAGES = 3

/** Reads a repository's pull requests, and remembers the replies for the rest of the run. */
export class PullsApi {
  private readonly client: ApiClient
  private readonly purpose: Purpose
  private readonly pulls = new Map<number, Pull>()
  private readonly lookups = new Map<number, Pull | undefined>()
  private readonly commits = new Map<number, PullCommit[]>()
  private pagesRead: number = 0
  /** The list has been read back to this time of update. */
  private reached: number = Infinity

  constructor(
    private readonly options: ApiOptions,
    forge: string,
    private readonly dialect: PullsDialect
  ) {
    this.client = new ApiClient(options)
    this.purpose = { action: 'read the labels of pull requests', access: 'read', forge }
  }

  /** The merged pull requests, including all that were updated after `since`. */
  async mergedSince(since: number): Promise<Pull[]> {
    let [hasShifted, repeatedPages] = [false, 0]
    while (this.reached >= since) {
      const { items, hasNext } = await this.closedPage(this.pagesRead + 1)
      if (items.every(({ number }) => this.pulls.has(number))) repeatedPages++
      hasShifted ||= items.some(({ number }) => this.pulls.has(number))
      for (const pull of items) this.pulls.set(pull.number, pull)
      this.pagesRead++
      this.reached = (hasNext ? items.at(-1)?.updatedAt : undefined) ?? -Infinity
      // A server that ignores `page` would keep this loop going for ever.
      if (hasNext && repeatedPages > MOST_REPEATED_PAGES) {
        const problem = `cannot ${this.purpose.action}: the API gives the same page again and again`
        throw new MilepostError('network', problem, 'Check GITHUB_API_URL, and any proxy.')
      }
    }
    // A pull request that is updated meanwhile jumps to the first page, and pushes one that we have seen to the next.
    if (hasShifted) await this.refresh()
    return [...this.pulls.values()].filter(({ isMerged }) => isMerged)
  }

  /** Reads the start of the list again, for as long as it has news. */
  async refresh(): Promise<void> {
    for (let page = 1, hasMore = true; hasMore; page++) {
      const { items, hasNext } = await this.closedPage(page)
      const last = items.at(-1)
      hasMore = hasNext && last !== undefined && this.pulls.get(last.number)?.updatedAt !== last.updatedAt
      for (const pull of items) this.pulls.set(pull.number, pull)
    }
  }

  /** One pull request, or undefined if none has that number. It is read again while `isLate` says so. */
  async find(number: number, isLate?: (pull: Pull) => boolean): Promise<Pull | undefined> {
    if (this.lookups.has(number)) return this.lookups.get(number)
    const found = await withRetries(async () => {
      const reply = await this.client.send(this.purpose, `GET /pulls/${number}`)
      if (reply.status === 404) return undefined
      const pull = reply.status === 200 ? toPull(reply.data) : undefined
      if (!pull) throw this.failure(reply)
      if (!isLate?.(pull)) return pull
      const problem = `a commit says that it merged #${number}, but that pull request is still open`
      throw new TemporaryFailure('busy', `cannot ${this.purpose.action}: ${problem}`)
    }, this.options)
    this.lookups.set(number, found)
    return found
  }

  /** Undefined if the server does not offer the list. */
  async commitsOf(number: number): Promise<PullCommit[] | undefined> {
    const known = this.commits.get(number)
    if (known) return known
    const commits = new Map<string, PullCommit>()
    for (let page = 1, hasMore = true; hasMore; page++) {
      const query = { ...this.dialect.briefCommits, page }
      const { items, hasNext, isMissing } = await this.page(`/pulls/${number}/commits`, query, toCommit, true)
      if (isMissing) return undefined
      hasMore = hasNext && items.some(({ id }) => !commits.has(id))
      for (const commit of items) commits.set(commit.id, commit)
    }
    this.commits.set(number, [...commits.values()])
    return [...commits.values()]
  }

  /** The numbers of the pull requests that brought a commit. */
  async numbersOf(id: string): Promise<number[]> {
    return (await this.page(`/commits/${id}/pulls`, {}, (data) => readPullRequest(data).number, true)).items
  }

  private closedPage(page: number): Promise<Page<Pull>> {
    return this.page('/pulls', { state: 'closed', ...this.dialect.byUpdate, page }, toPull)
  }

  /** Pages are asked for by number. The address in `Link` is never used, because it may be on another host. */
  private page<Item>(
    path: string,
    query: Query,
    read: (data: unknown) => Item | undefined,
    mayBeMissing: boolean = false
  ): Promise<Page<Item>> {
    return withRetries(async () => {
      const reply = await this.client.send(this.purpose, `GET ${path}`, {
        ...query,
        ...this.dialect.pageSize
      })
      if (mayBeMissing && reply.status === 404) return { items: [], hasNext: false, isMissing: true }
      const items = reply.status === 200 && Array.isArray(reply.data) ? reply.data.map(read) : undefined
      if (!items?.every((item) => item !== undefined)) throw this.failure(reply)
      return { items, hasNext: /\brel="?next\b/.test(String(reply.headers.link)) }
    }, this.options)
  }

  /** Faults of the network are explained as they are for tags. A refusal needs other advice. */
  private failure(reply: ApiReply): MilepostError {
    const failure = explainApiFailure(reply, this.purpose)
    if (hasCode(failure, 'network')) return failure
    const problem = `cannot ${this.purpose.action}: the API answered HTTP ${reply.status} ${quoteServer(reply.message)}`
    const check = 'Label rules need the API of GitHub, Gitea or Forgejo at GITHUB_API_URL.'
    const noToken = this.options.token ? '' : 'No token was given. '
    const code = [401, 403, 404].includes(reply.status) ? 'access-denied' : 'unsupported'
    return new MilepostError(code, problem, `${noToken}${this.dialect.advice()} ${check}`)
  }
}

function toPull(data: unknown): Pull | undefined {
  const { number, labels, ...rest } = readPullRequest(data)
  // Go writes an empty list as null. A missing field is no proof that there are no labels.
  if (!number || (!labels && valueAt(data, 'labels') !== null)) return undefined
  const [mergedAt, updatedAt] = [secondsAt(data, 'merged_at'), secondsAt(data, 'updated_at')]
  if (Number.isNaN(updatedAt)) return undefined
  return { ...rest, number, labels: labels ?? [], mergedAt, updatedAt }
}

function toCommit(data: unknown): PullCommit | undefined {
  const [id, message = ''] = [textAt(data, 'sha'), textAt(data, 'commit.message')]
  return id ? { id, message, date: secondsAt(data, 'commit.author.date') } : undefined
}

function secondsAt(data: unknown, place: string): number {
  return Date.parse(textAt(data, place) ?? '') / 1000
}
