import { basename } from 'node:path'
import type { Workflow } from '../ci/workflow.js'
import { hasCode } from '../errors/milepost-error.js'
import { type Forge, forgeOf } from '../forge/forges.js'
import { type Links, webUrlOf } from '../forge/links.js'
import type { ForgeApi } from '../forge/tags.js'
import type { AuthoredText } from '../git/formats/commit.js'
import type { HashKind } from '../git/formats/git-object.js'
import { BRANCHES } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { Missing } from '../git/history/missing.js'
import type { Address } from '../git/remote/address.js'
import { CommitTable } from '../git/repository/objects/commit-table.js'
import { ObjectReader } from '../git/repository/objects/object-reader.js'
import { ObjectStore } from '../git/repository/objects/object-store.js'
import { originOf, type Repository } from '../git/repository/repository.js'
import { Fetcher } from './fetcher.js'
import type { Journal } from './journal.js'
import { RefsChanged, RefView } from './ref-view.js'
import { RemoteConnection } from './remote-connection.js'
import { Trees } from './trees.js'

export interface SourceParts {
  repository: Repository | undefined
  hash: HashKind
  /** The start folder's path from the work tree's root. */
  folder: string
  /** The remote's address, which is known even when nothing may be fetched from it. */
  address: Address | undefined
  /** Where to fetch from, or the reason why there is nowhere. */
  remote: RemoteConnection | string
  /** The checkout's origin, when the tags come from elsewhere. A fork's own commits are only there. */
  origin?: RemoteConnection | undefined
  /** Whether the remote is asked for its tags alone, and for no history. */
  fetchesTagsOnly?: boolean
  workflow: Workflow
  journal: Journal
}

/** The parts of a source that has a remote, before its hash is known. */
export type RemoteParts = Omit<SourceParts, 'hash'> & { remote: RemoteConnection }

export interface ParsedCommit extends AuthoredText {
  id: string
  parents: string[]
  /** The committer's date. */
  date: number
}

/** A repository as a full clone would show it: a checkout, a remote, or the one completed from the other. */
export class Source {
  readonly repository: Repository | undefined
  readonly folder: string
  readonly address: Address | undefined
  readonly remote: RemoteConnection | undefined
  readonly whyNoRemote: string | undefined
  readonly origin: RemoteConnection | undefined
  readonly fetchesTagsOnly: boolean
  readonly workflow: Workflow
  readonly journal: Journal
  readonly objects: ObjectStore
  readonly reader: ObjectReader
  readonly graph: CommitTable
  readonly refs: RefView
  readonly fetcher: Fetcher
  readonly trees: Trees
  /** The client of the forge's API, once a step has needed it. All packages share it, and so its pace of writes. */
  tagsApi: ForgeApi | undefined
  /** A tracked file that differs from HEAD, once a step has asked for one. */
  changedPath: Promise<string | undefined> | undefined

  constructor(parts: SourceParts) {
    const { repository, remote } = parts
    this.repository = repository
    this.remote = typeof remote === 'string' ? undefined : remote
    this.whyNoRemote = typeof remote === 'string' ? remote : undefined
    this.origin = parts.origin
    this.fetchesTagsOnly = parts.fetchesTagsOnly ?? false
    this.folder = parts.folder
    this.address = parts.address
    this.workflow = parts.workflow
    this.journal = parts.journal
    this.objects = repository?.objects ?? new ObjectStore(parts.hash, [])
    this.reader = new ObjectReader(this.objects, (id) => this.fetcher.mayFetch(id))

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

    this.fetcher = new Fetcher(this)
    this.trees = new Trees(this)
    for (const fault of this.objects.faults) this.journal.warn(`ignoring a pack: ${fault}`)
  }

  /** The repository's name: that of its remote, or else of its folder. */
  get name(): string {
    const { address, repository } = this
    const place = address?.url ?? (repository && (originOf(repository)?.url ?? repository.commonDir)) ?? ''
    return basename(place.replace(/[\\/]?\.git[\\/]?$/, '').replaceAll(':', '/'))
  }

  /** The host of the repository that has the tags. */
  get forge(): Forge {
    return forgeOf(this.address, this.workflow)
  }

  /** The web page of the repository that holds the commit, if there is one. */
  get webUrl(): string | undefined {
    return this.commitAddress && webUrlOf(this.commitAddress, this.workflow)
  }

  /** The pages below `webUrl`. */
  get links(): Links | undefined {
    const { webUrl } = this
    return webUrl ? forgeOf(this.commitAddress, this.workflow).links(webUrl) : undefined
  }

  private get commitAddress(): Address | undefined {
    return this.origin?.address ?? this.address
  }

  /** Whether tags may be missing, because the checkout is shallow and the remote was not asked. */
  get mayLackTags(): boolean {
    return Boolean(this.repository?.shallow.length) && !this.refs.hasRemoteTags
  }

  /** Runs a search. Each time it stops at a missing object, fetches that and runs the search again. */
  async fetchAsNeeded<T>(search: () => T): Promise<T> {
    for (;;) {
      try {
        return search()
      } catch (error) {
        if (error instanceof RefsChanged) continue
        if (!(error instanceof Missing)) throw error
        await this.fetcher.satisfy(error.need)
      }
    }
  }

  /** Like `fetchAsNeeded`, but returns undefined if the missing history cannot be fetched. */
  async fetchIfPossible<T>(search: () => T): Promise<T | undefined> {
    return this.fetchAsNeeded(search).catch(unlessCutOff)
  }

  /** Adds the remote's branches to `refs`, if its tags were listed without them. */
  async listBranches(): Promise<void> {
    if (this.remote && this.refs.hasRemoteTags) {
      this.refs.adoptBranches(await this.remote.listRefs([BRANCHES]))
    }
  }

  /** A new connection, with this run's credentials and proxies. */
  connect(address: Address): RemoteConnection {
    return new RemoteConnection(address, this.workflow, this.journal, this.repository?.config)
  }

  parsedCommit(commit: Commit): ParsedCommit {
    const { graph, reader } = this
    const id = graph.id(commit)
    const { message, author, authorDate } = graph.texts?.get(commit) ?? reader.authoredText(id)
    const parents = graph.parents(commit).map((parent) => graph.id(parent))
    return { id, message, author, authorDate, parents, date: graph.date(commit) }
  }

  /** Those of the ids that are commits. Call it within `fetchAsNeeded`. */
  readonly commitsAmong = (ids: readonly string[]): Commit[] => {
    this.reader.require(ids)
    return ids.filter((id) => this.objects.typeOf(id) === 'commit').map((id) => this.commit(id))
  }

  /** The commit of an id that is known to be one. Call it within `fetchAsNeeded`. */
  commit(id: string): Commit {
    const commit = this.graph.commit(id)
    if (!this.graph.has(commit)) throw new Missing({ kind: 'objects', ids: [id], withTrees: false })
    return commit
  }
}

export function unlessCutOff(error: unknown): undefined {
  if (hasCode(error, 'incomplete-history')) return undefined
  throw error
}

/** What a search of history needs: commits and trees, a way to fetch those that are missing, and the log. */
export type Searchable = Pick<
  Source,
  'graph' | 'commitsAmong' | 'reader' | 'trees' | 'fetchAsNeeded' | 'fetchIfPossible' | 'journal'
>
