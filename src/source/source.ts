import { damaged, hasCode, MilepostError } from '../errors/milepost-error.js'
import { fetchByGit, setting } from '../errors/remedies.js'
import type { HashKind } from '../git/formats/git-object.js'
import type { IndexedPack } from '../git/formats/index-pack.js'
import { BRANCHES, REMOTE_BRANCHES } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { type HistoryNeed, Missing, type ObjectNeed } from '../git/history/missing.js'
import type { Address } from '../git/remote/address.js'
import type { FetchRequest } from '../git/remote/fetch-request.js'
import type { HistoryPlan } from '../git/remote/history-plan.js'
import { CommitTable } from '../git/repository/objects/commit-table.js'
import { ObjectReader } from '../git/repository/objects/object-reader.js'
import { ObjectStore } from '../git/repository/objects/object-store.js'
import { originOf, type Repository } from '../git/repository/repository.js'
import { counted } from '../text/printable.js'
import type { Journal } from './journal.js'
import { RefsChanged, RefView } from './ref-view.js'
import type { Upstream } from './upstream.js'
import type { Workflow } from './workflow.js'

export interface SourceParts {
  repository: Repository | undefined
  hash: HashKind
  /** The start folder's path from the work tree's root. */
  folder: string
  /** Known even when nothing may be fetched from it. */
  address: Address | undefined
  /** Where to fetch from, or the reason why there is nowhere. */
  upstream: Upstream | string
  /** The checkout's origin, when the tags come from elsewhere. A fork's own commits are only there. */
  origin?: Upstream | undefined
  workflow: Workflow
  journal: Journal
}

const OBJECTS_PER_REQUEST = 10_000
const TREES_PER_REQUEST = 1_000

/** A repository as a full clone would show it: a checkout, a remote, or the one completed from the other. */
export class Source {
  readonly repository: Repository | undefined
  readonly folder: string
  readonly address: Address | undefined
  readonly upstream: Upstream | undefined
  readonly origin: Upstream | undefined
  readonly workflow: Workflow
  readonly journal: Journal
  readonly objects: ObjectStore
  readonly reader: ObjectReader
  readonly graph: CommitTable
  readonly refs: RefView
  readonly downloads: IndexedPack[] = []
  private plan: HistoryPlan | undefined
  /** Why an object that is missing stays so. */
  private readonly whyNotFetched: string

  constructor(parts: SourceParts) {
    const { repository, upstream } = parts
    this.repository = repository
    this.upstream = typeof upstream === 'string' ? undefined : upstream
    this.whyNotFetched = typeof upstream === 'string' ? upstream : `${upstream.address.url} does not have it`
    this.origin = parts.origin
    this.folder = parts.folder
    this.address = parts.address
    this.workflow = parts.workflow
    this.journal = parts.journal
    this.objects = repository?.objects ?? new ObjectStore(parts.hash, [])
    this.reader = new ObjectReader(this.objects, (id) => this.mayFetch(id))

    this.graph = new CommitTable(
      this.objects,
      repository?.shallow.length ? undefined : this.objects.openCommitGraph()
    )
    this.refs = new RefView(
      repository?.refs,
      this.reader,
      this.journal,
      (repository && originOf(repository)?.name) ?? 'origin'
    )

    for (const fault of this.objects.faults) this.journal.warn(`ignoring a pack: ${fault}`)
  }

  /** The page of the repository that the commit is in, where there is one. */
  get webUrl(): string | undefined {
    return (this.origin?.address ?? this.address)?.url.replace(/\.git$/, '')
  }

  /** In a shallow checkout on its own, the absence of a tag proves nothing. */
  get mayLackTags(): boolean {
    return Boolean(this.repository?.shallow.length) && !this.refs.hasRemoteTags
  }

  /** Runs a search, and runs it again each time that it has stopped for something we could fetch. */
  async complete<T>(search: () => T): Promise<T> {
    for (;;) {
      try {
        return search()
      } catch (error) {
        if (error instanceof RefsChanged) continue
        if (!(error instanceof Missing)) throw error
        await (error.need.kind === 'history' ? this.fetchHistory(error.need) : this.fetchObjects(error.need))
      }
    }
  }

  /** For what a run can do without: undefined where history is cut off and cannot be completed. */
  async completeIfPossible<T>(search: () => T): Promise<T | undefined> {
    return this.complete(search).catch(unlessCutOff)
  }

  /** The commit of an id that is known to be one. Call it within `complete`. */
  commit(id: string): Commit {
    const commit = this.graph.commit(id)
    if (!this.graph.has(commit)) throw new Missing({ kind: 'objects', ids: [id], withTrees: false })
    return commit
  }

  private mayFetch(id: string): boolean {
    return [this.upstream, this.origin].some((remote) => remote && !remote.lacks.has(id))
  }

  private async fetchHistory(need: HistoryNeed): Promise<void> {
    const id = this.graph.id(need.missing)
    if (!this.mayFetch(id)) {
      throw this.cannotObtain(`the parent ${id} of commit ${this.graph.id(need.frontier[0])}`)
    }
    const { HistoryPlan } = await import('../git/remote/history-plan.js')
    this.plan ??= new HistoryPlan(
      this.graph,
      new Set(this.repository?.shallow.map((id) => this.graph.commit(id))),
      this.wholeTips()
    )
    const request = this.plan.next(need)
    const wants = request.wants.filter((want) => this.mayFetch(want))
    // A round by date may rightly bring nothing: the plan then asks for the missing commit itself.
    if (wants.length > 0) await this.download({ ...request, wants }, wants.includes(id) ? [id] : [])
    else await this.fetchObjects({ kind: 'objects', ids: [id], withTrees: false })
  }

  /** In a checkout that is not shallow, all below HEAD and the branches is there. */
  private wholeTips(): string[] {
    if (!this.repository || this.repository.shallow.length > 0) return []
    const { refs } = this.repository
    return [refs.get('HEAD') ?? [], refs.list(BRANCHES), refs.list(REMOTE_BRANCHES)]
      .flat()
      .map(({ id }) => id)
  }

  private async fetchObjects({ ids, withTrees }: ObjectNeed): Promise<void> {
    if (!this.mayFetch(ids[0])) throw this.cannotObtain(`the object ${ids[0]}`)
    const batch = ids.slice(0, withTrees ? TREES_PER_REQUEST : OBJECTS_PER_REQUEST)
    const what = withTrees ? counted(batch.length, 'tree') : counted(batch.length, 'object')
    await this.download({ wants: batch, limit: { depth: 1 }, withTrees }, batch, what)
  }

  /** From the remote that is likelier to have it, and then from the other. */
  private async download(request: FetchRequest, expected: readonly string[], what?: string): Promise<void> {
    const tagged = new Set(this.refs.remoteTags().flatMap(({ id, peeled }) => [id, peeled]))
    const remotes = [this.origin ?? [], this.upstream ?? []].flat()
    for (const remote of request.wants.some((id) => tagged.has(id)) ? remotes.reverse() : remotes) {
      const wants = request.wants.filter((id) => !remote.lacks.has(id))
      if (wants.length === 0) continue
      const fetched = await remote.fetch({ ...request, wants }, (id) => this.objects.read(id), what)
      if ('lacking' in fetched) {
        if (remote === this.upstream && fetched.lacking.some((id) => tagged.has(id))) {
          throw remote.fault('listed a tag that it does not deliver')
        }
        for (const id of fetched.lacking) remote.lacks.add(id)
        continue
      }
      this.downloads.push(fetched)
      this.objects.addDownloaded(fetched)
      const absent = expected.find((id) => !remote.lacks.has(id) && !this.objects.has(id))
      if (!absent) return
      // The plainest servers send all they have, whatever is asked.
      if (!this.origin && !(await remote.isShallow())) {
        throw remote.fault(`sent nothing new: ${absent} was asked for and did not come`)
      }
      remote.lacks.add(absent)
    }
  }

  private cannotObtain(what: string): MilepostError {
    const problem = `${what} is missing, and ${this.whyNotFetched}`
    const isPartial = this.repository?.config.entries.some(({ key }) =>
      /\.(promisor|partialclone)$/.test(key)
    )
    if (this.repository?.shallow.length === 0 && !isPartial) return damaged(problem)
    if (this.upstream) {
      const remedy =
        "The server's copy is itself shallow, or has lost that history. Set repo to one that is whole."
      return new MilepostError('incomplete-history', `history is cut off: ${problem}`, remedy)
    }
    return new MilepostError(
      'incomplete-history',
      `history is cut off in this shallow or partial checkout: ${problem}`,
      `Let milepost fetch it (${setting('fetch', 'auto')}, and repo if there is no HTTP origin), or ${fetchByGit()}${isPartial ? ' in a clone with no filter' : ''}.`
    )
  }
}

export function unlessCutOff(error: unknown): undefined {
  if (hasCode(error, 'incomplete-history')) return undefined
  throw error
}
