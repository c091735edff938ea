import type { Workflow } from '../ci/workflow.js'
import { MilepostError } from '../errors/milepost-error.js'
import { isObjectId, SHA1 } from '../git/formats/git-object.js'
import { BRANCHES, TAGS } from '../git/formats/ref.js'
import { PROBE_DEPTH } from '../git/history/missing.js'
import { isSameRepository } from '../git/remote/address.js'
import { type FetchRequest, rootTreeRequest } from '../git/remote/fetch-request.js'
import { originOf, type Repository } from '../git/repository/repository.js'
import type { SourceOptions } from '../options/options.js'
import type { RemoteRelation } from './choose-remote.js'
import { sharesHistory } from './shares-history.js'
import { type RemoteParts, Source } from './source.js'

/** What a command will ask of the source. */
export interface SourceNeeds {
  revisions: readonly string[]
  /** Whether it lists branches too. */
  branches: boolean
  /** How the names of some branches begin, which it wants to know of without making them refs of its own. */
  branchStarts?: readonly string[]
  /** Whether it needs the commit's ancestors, even if that is tagged. */
  history?: boolean
  /** Whether it looks into the commit's root folder. */
  rootTree?: boolean
  /** Whether it creates a tag. If so, it must not rely on local tags, which may be stale. */
  publishes?: boolean | undefined
  /** Whether it only shows what it would create, so that local tags will do if the server cannot be asked. */
  isPreview?: boolean
}

const NOT_A_NAME = /^(HEAD|@|[0-9a-f]{40}|[0-9a-f]{64})($|[~^:])/i

/**
 * Opens a source that has a remote. The remote is asked for its refs, unless the checkout is a full clone
 * outside CI. A CI checkout can look full and still lack tags: a depth greater than the history leaves no
 * `shallow` file.
 */
export async function connectSource(
  parts: RemoteParts,
  relation: RemoteRelation,
  fetch: SourceOptions['fetch'],
  needs: SourceNeeds
): Promise<Source> {
  const { remote, workflow, journal } = parts
  let { repository, origin } = parts
  const remoteTagsOnly = fetch === 'always' || Boolean(needs.publishes)
  const trustsCheckout = relation === 'own' && !remoteTagsOnly && !workflow.build.isJob
  if (repository && trustsCheckout && looksComplete(repository)) {
    return new Source({ ...parts, hash: repository.hash })
  }

  const early =
    relation === 'own' && !parts.fetchesTagsOnly ? probeFor(repository, workflow, needs.revisions) : undefined
  const probe = needs.history ? early : undefined
  const rootProbe = early && needs.rootTree && !repository ? rootTreeRequest(early.wants) : undefined
  const prefixes = [
    'HEAD',
    TAGS,
    ...(needs.branches ? [''] : (needs.branchStarts ?? [])).map((start) => BRANCHES + start)
  ]
  const fetches = [probe ?? [], rootProbe ?? []].flat()
  const listed = await remote.open({ hash: repository?.hash ?? SHA1, prefixes, fetches })
  const refs = needs.branches ? listed : listed.filter(({ name }) => !name.startsWith(BRANCHES))
  const { hash } = await remote.advertisement()
  if (repository && relation !== 'own' && !parts.fetchesTagsOnly) {
    // If `repo` is another repository, a name such as `main` means its branch and not the checkout's.
    const namesItsRefs =
      relation === 'other' && needs.revisions.some((revision) => !NOT_A_NAME.test(revision))
    if (namesItsRefs || repository.hash !== hash || !(await sharesHistory(repository, refs, parts))) {
      journal.note(`The checkout is not used: ${remote.address.url} is another repository.`)
      repository = origin = undefined
    }
  }
  if (repository && repository.hash !== hash) {
    const problem = `the checkout uses ${repository.hash.name}, and ${remote.address.url} uses ${hash.name}`
    throw new MilepostError('bad-input', problem, 'Set repo to the repository that the checkout came from.')
  }

  const source = new Source({ ...parts, repository, origin, hash })
  source.refs.adoptRemote(refs, remoteTagsOnly)
  source.refs.remoteBranches = listed.filter(({ name }) => name.startsWith(BRANCHES))
  const isWorkflows = !workflow.repository || isSameRepository(workflow.repository, remote.address)
  if (workflow.sha && isWorkflows && isObjectId(workflow.sha, hash) && !repository?.refs.get('HEAD')) {
    source.refs.set({ name: 'HEAD', id: workflow.sha, peeled: workflow.sha })
  }
  if (probe) await source.fetcher.receiveProbe(probe)
  if (rootProbe) await source.fetcher.tryRootTree(rootProbe.wants)
  return source
}

/**
 * The probe: a request for the first few generations of the commit's ancestors, and the tags on them. There is one only
 * if the commit's id is known before the remote lists its refs.
 */
function probeFor(
  repository: Repository | undefined,
  workflow: Workflow,
  [revision = 'HEAD']: readonly string[]
): FetchRequest | undefined {
  const head = repository ? repository.refs.get('HEAD')?.id : workflow.sha
  const id = (revision === 'HEAD' ? head : revision)?.toLowerCase() ?? ''
  const isMissing = repository
    ? repository.shallow.includes(id) || (isObjectId(id, repository.hash) && !repository.objects.has(id))
    : isObjectId(id, SHA1)
  return isMissing ? { wants: [id], limit: { depth: PROBE_DEPTH } } : undefined
}

function looksComplete(repository: Repository): boolean {
  const { shallow, refs, config } = repository
  const skipsTags = config.text(`remote.${originOf(repository)?.name}.tagopt`) === '--no-tags'
  return shallow.length === 0 && !skipsTags && refs.list(TAGS).length > 0
}
