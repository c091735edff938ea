import { MilepostError } from '../errors/milepost-error.js'
import { isObjectId } from '../git/formats/git-object.js'
import { BRANCHES, TAGS } from '../git/formats/ref.js'
import { isSameRepository } from '../git/remote/address.js'
import type { RemoteRef } from '../git/remote/replies.js'
import type { Repository } from '../git/repository/repository.js'
import type { Kinship } from './choose-remote.js'
import { Source, type SourceParts } from './source.js'
import type { Upstream } from './upstream.js'

/** What a use case will ask of the source. */
export interface Demand {
  revisions: readonly string[]
  /** Whether it lists branches too. */
  branches: boolean
  /** Whether it acts on its answer, which must then not rest on tags that may be stale. */
  publishes?: boolean | undefined
}

type Parts = Omit<SourceParts, 'hash'> & { upstream: Upstream }

/** A source with a remote, which is asked for its refs unless the checkout has all that a full clone has. */
export async function connectSource(
  parts: Parts,
  kinship: Kinship,
  remoteTagsOnly: boolean,
  demand: Demand
): Promise<Source> {
  const { upstream, workflow, journal } = parts
  let { repository } = parts
  if (repository && kinship === 'own' && !remoteTagsOnly && isComplete(repository, workflow.triggeringTag)) {
    return new Source({ ...parts, hash: repository.hash })
  }

  const refs = await upstream.listRefs(['HEAD', TAGS, ...(demand.branches ? [BRANCHES] : [])])
  const hash = await upstream.hash()
  // With another repository, a name such as `main` means that one's.
  const namesItsRefs =
    kinship === 'other' && demand.revisions.some((revision) => !/^(HEAD|@)($|[~^:])/.test(revision))
  if (
    repository &&
    kinship !== 'own' &&
    (namesItsRefs || repository.hash !== hash || !(await isRelated(repository, refs, upstream)))
  ) {
    journal.note(`The checkout is not used: ${upstream.address.url} is another repository.`)
    repository = undefined
  }
  if (repository && repository.hash !== hash) {
    const problem = `the checkout uses ${repository.hash.name}, and ${upstream.address.url} uses ${hash.name}`
    throw new MilepostError('bad-input', problem, 'Set repo to the repository that the checkout came from.')
  }

  const source = new Source({ ...parts, repository, hash })
  source.refs.adoptRemote(refs, remoteTagsOnly)
  const isWorkflows = !workflow.repository || isSameRepository(workflow.repository, upstream.address)
  if (workflow.sha && isWorkflows && isObjectId(workflow.sha, hash) && !repository?.refs.get('HEAD')) {
    source.refs.set({ name: 'HEAD', id: workflow.sha.toLowerCase(), peeled: workflow.sha.toLowerCase() })
  }
  return source
}

function isComplete({ shallow, refs, objects }: Repository, triggeringTag: string | undefined): boolean {
  if (shallow.length > 0 || refs.list(TAGS).length === 0) return false
  if (!triggeringTag) return true
  // Older versions of actions/checkout store the triggering tag as a lightweight one, whatever it is.
  const trigger = refs.get(triggeringTag)
  return trigger !== undefined && objects.typeOf(trigger.id) === 'tag'
}

/** Whether the remote shares history with the checkout, as a mirror or a fork's upstream does. */
async function isRelated(
  repository: Repository,
  refs: readonly RemoteRef[],
  upstream: Upstream
): Promise<boolean> {
  if (refs.some(({ peeled }) => repository.objects.has(peeled))) return true
  const base = repository.shallow.at(0) ?? repository.refs.get('HEAD')?.id
  if (!base) return false
  const fetched = await upstream.fetch({ wants: [base], limit: { depth: 1 } }, "the checkout's commit")
  return !('lacking' in fetched)
}
