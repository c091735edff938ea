import { damaged, MilepostError } from '../errors/milepost-error.js'
import { fetchByGit, setting } from '../errors/remedies.js'
import type { IndexedPack } from '../git/formats/index-pack.js'
import { tagName } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { HistoryNeed, ObjectNeed } from '../git/history/missing.js'
import { type FetchRequest, rootTreeRequest } from '../git/remote/fetch-request.js'
import type { HistoryPlan } from '../git/remote/history-plan.js'
import type { ObjectStore } from '../git/repository/objects/object-store.js'
import { counted, quote } from '../text/printable.js'
import { type GoalHint, type Known, planHistory, type TaggedGoal } from './plan-history.js'
import type { RemoteConnection } from './remote-connection.js'

const OBJECTS_PER_REQUEST = 10_000
const TREES_PER_REQUEST = 1_000

/** The parts of a Source that a fetcher needs: the remotes that it asks, and the stores that it reads and fills. */
interface FetcherParts extends Known {
  remote: RemoteConnection | undefined
  whyNoRemote: string | undefined
  origin: RemoteConnection | undefined
  objects: ObjectStore
  fetchesTagsOnly: boolean
}

/** Fetches the commits and objects that a search found missing. */
export class Fetcher {
  readonly downloads: IndexedPack[] = []
  private plan: HistoryPlan | undefined
  private isProbed: boolean = false
  private wantsRootTree: boolean = false
  private hint: GoalHint | undefined

  constructor(private readonly parts: FetcherParts) {}

  mayFetch(id: string): boolean {
    return [this.parts.remote, this.parts.origin].some((remote) => remote && !remote.lacks.has(id))
  }

  /**
   * Hints at the commits where searches from `tip` should end. `findGoals` runs only if history is missing, and
   * only the first hint counts.
   */
  hintGoals(tip: Commit, findGoals: () => readonly TaggedGoal[]): void {
    this.hint ??= { tip, findGoals }
  }

  disableHints(): void {
    this.hint ??= {}
  }

  /** Stores the reply to the probe, the small fetch that was sent along with the request for the refs. */
  async receiveProbe(probe: FetchRequest): Promise<void> {
    if (!(await this.parts.remote?.allowsSpeculation())) return this.parts.remote?.close()
    await this.download(probe, [])
    this.isProbed = probe.wants.every((id) => this.mayFetch(id))
  }

  /** Fetches commits with their root trees, if the server allows that. */
  async tryRootTree(ids: readonly string[]): Promise<void> {
    const pack = await this.parts.remote?.fetchIfAllowed(rootTreeRequest(ids))
    if (pack) this.keep(pack)
  }

  /** Runs a search for a commit. If that must be fetched, its root tree comes with it, which saves a round trip. */
  withRootTree<T>(search: () => Promise<T>): Promise<T> {
    this.wantsRootTree = true
    return search().finally(() => (this.wantsRootTree = false))
  }

  satisfy(need: HistoryNeed | ObjectNeed): Promise<void> {
    if (this.parts.fetchesTagsOnly) this.refuseAllButTags(need)
    return need.kind === 'history' ? this.fetchHistory(need) : this.fetchObjects(need)
  }

  /** With `fetch: never`, a run that creates a tag may fetch the tag objects of commits that it has, and nothing else. */
  private refuseAllButTags(need: HistoryNeed | ObjectNeed): void {
    const { graph, objects, refs } = this.parts
    const tags = refs.remoteTags()
    const allowed = new Set(tags.filter(({ peeled }) => objects.has(peeled)).map(({ id }) => id))
    const id =
      need.kind === 'history' ? graph.id(need.missing) : need.ids.find((other) => !allowed.has(other))
    if (id === undefined) return
    const tag = tags.find((ref) => ref.peeled === id || ref.id === id)
    throw new MilepostError(
      'incomplete-history',
      `the checkout lacks ${tag ? `the commit of the server's tag ${quote(tagName(tag))}` : `the object ${id}`}, and fetch is never`,
      `Without it the next tag is not certain. Set ${setting('fetch', 'auto')}, or first fetch all branches and tags with their history.`
    )
  }

  private async fetchHistory(need: HistoryNeed): Promise<void> {
    const { graph, remote, origin, objects } = this.parts
    const id = graph.id(need.missing)
    if (!remote || !this.mayFetch(id)) {
      throw this.cannotObtain(`the parent ${id} of commit ${graph.id(need.frontier[0])}`)
    }
    const plan = (this.plan ??= planHistory(this.parts, this.isProbed, need, this.hint))
    const maySpeculate = !origin && (await remote.allowsSpeculation())
    const round = plan.next(need, maySpeculate)
    const isParallel = maySpeculate && round.length > 1
    if (isParallel) await this.fetchSpeculatively(remote, plan, round)
    // Only a request that names the missing commit must deliver it. The others are guesses at what will be needed.
    const asksDirectly = ({ wants, limit }: FetchRequest): boolean =>
      wants.includes(id) && (limit !== undefined || round.length === 1)
    for (const request of isParallel ? round.filter(asksDirectly) : round) {
      // If a speculative request failed, the search will stop at the same commit, and the next round will not speculate.
      if (objects.has(id) || (isParallel && !(await remote.allowsSpeculation()))) return
      const wants = request.wants.filter((want) => this.mayFetch(want))
      if (wants.length > 0) await this.download({ ...request, wants }, asksDirectly(request) ? [id] : [])
    }
  }

  private async fetchSpeculatively(
    remote: RemoteConnection,
    plan: HistoryPlan,
    round: readonly FetchRequest[]
  ): Promise<void> {
    for (const [index, pack] of (await remote.fetchSpeculatively(round)).entries()) {
      const has = pack && this.keep(pack)
      if (has) plan.received(round[index], (commit) => has(this.parts.graph.id(commit)))
    }
  }

  private async fetchObjects({ ids, withTrees }: ObjectNeed): Promise<void> {
    if (!this.mayFetch(ids[0])) throw this.cannotObtain(`the object ${ids[0]}`)
    if (this.wantsRootTree && !withTrees && ids.length === 1) {
      this.wantsRootTree = false
      await this.tryRootTree(ids)
      if (this.parts.objects.has(ids[0])) return
    }
    const batch = ids.slice(0, withTrees ? TREES_PER_REQUEST : OBJECTS_PER_REQUEST)
    const what = counted(batch.length, withTrees ? 'tree' : 'object')
    const filter = withTrees ? 'blob:none' : undefined
    await this.download({ wants: batch, limit: { depth: 1 }, filter }, batch, what)
  }

  /** Tries the likelier remote first: the one that has the tags for tagged objects, and otherwise the checkout's origin. */
  private async download(request: FetchRequest, expected: readonly string[], what?: string): Promise<void> {
    const tagged = new Set(this.parts.refs.remoteTags().flatMap(({ id, peeled }) => [id, peeled]))
    const remotes = [this.parts.origin ?? [], this.parts.remote ?? []].flat()
    for (const remote of request.wants.some((id) => tagged.has(id)) ? remotes.reverse() : remotes) {
      const wants = request.wants.filter((id) => !remote.lacks.has(id))
      if (wants.length === 0) continue
      const fetched = await remote.fetch({ ...request, wants }, (id) => this.parts.objects.read(id), what)
      if ('lacking' in fetched) {
        if (remote === this.parts.remote && fetched.lacking.some((id) => tagged.has(id))) {
          throw remote.fault('listed a tag that it does not deliver')
        }
        for (const id of fetched.lacking) remote.lacks.add(id)
        continue
      }
      this.keep(fetched)
      const absent = expected.find((id) => !remote.lacks.has(id) && !this.parts.objects.has(id))
      if (!absent) return
      // A server that is not shallow has no reason to leave the object out, so the reply is at fault.
      if (!this.parts.origin && !(await remote.advertisement()).isShallow) {
        throw remote.fault(`sent nothing new: ${absent} was asked for and did not come`)
      }
      remote.lacks.add(absent)
    }
  }

  /** Stores a downloaded pack, and returns a function that tells whether an id is in it. */
  private keep(pack: IndexedPack): (id: string) => boolean {
    this.downloads.push(pack)
    return this.parts.objects.addDownloaded(pack)
  }

  private cannotObtain(what: string): MilepostError {
    const { repository, remote, whyNoRemote } = this.parts
    const reason = remote ? `${remote.address.url} does not have it` : whyNoRemote
    const problem = `${what} is missing, and ${reason}`
    const isPartial = repository?.config.entries.some(({ key }) => /\.(promisor|partialclone)$/.test(key))
    if (repository?.shallow.length === 0 && !isPartial) return damaged(problem)
    if (remote) {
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
