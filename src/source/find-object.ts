import { MilepostError } from '../errors/milepost-error.js'
import { fetchByGit } from '../errors/remedies.js'
import { isObjectId } from '../git/formats/git-object.js'
import { BRANCHES, expandRefName, isValidRefName, TAGS } from '../git/formats/ref.js'
import { parseRevision, shortIdIn } from '../git/formats/revision.js'
import { ancestors } from '../git/history/ancestors.js'
import type { Commit } from '../git/history/commit-graph.js'
import {
  peel,
  refsNamed,
  type Resolved,
  resolveRevision,
  type RevisionContext
} from '../git/repository/resolve-revision.js'
import { printable } from '../text/printable.js'
import type { Searchable, Source } from './source.js'

/** The parts of a source that are needed to resolve a revision. */
export type Resolver = Searchable & Pick<Source, 'refs' | 'objects' | 'folder' | 'remote' | 'commit'>

/** The object that a revision names, in the checkout or else on the remote. */
export async function findObject(
  source: Resolver,
  text: string,
  warn: (text: string) => void
): Promise<Resolved | undefined> {
  const revision = parseRevision(text)
  if (!revision) return undefined
  const { base } = revision
  const { remote, objects } = source
  const context = contextOf(source)
  const prefix = shortIdIn(base)
  const isKnown = (): boolean =>
    isObjectId(base, objects.hash) ||
    refsNamed(base, context).length > 0 ||
    (prefix !== undefined && objects.startingWith(prefix.slice(0, objects.hash.digits)).length > 0)

  if (refsNamed(base, context).length > 1) warn(`refname '${base}' is ambiguous.`)
  if (remote && base !== 'HEAD' && isValidRefName(base) && !isKnown()) {
    const names = [...expandRefName(base), BRANCHES + base.replace(/^(refs\/)?(remotes\/)?[^/]+\//, '')]
    const refs = await remote.listRefs(prefix ? [...names, BRANCHES, TAGS] : names)
    source.refs.adoptAsLastResort(refs)
    if (prefix && !isKnown()) {
      // A server cannot be asked for a short id.
      source.journal.note(
        `All commits are fetched to find ${printable(base)}; a full id or a ref would need far fewer.`
      )
      await source.fetchAsNeeded(() =>
        ancestors(source.graph, source.commitsAmong(refs.map(({ peeled }) => peeled)))
      )
    }
  }
  return source.fetchAsNeeded(() => resolveRevision(revision, context))
}

/** The commit that an object is, or that it is a tag of. */
export function commitBehind(source: Resolver, object: Resolved): Promise<Commit | undefined> {
  return source.fetchAsNeeded(() => {
    const commit = peel(object, 'commit', contextOf(source))
    return commit && source.commit(commit.id)
  })
}

export function unknownRevision(source: Pick<Source, 'mayLackTags'>, problem: string): MilepostError {
  const remedy = source.mayLackTags
    ? `Check its spelling. This checkout is shallow: let milepost fetch, or ${fetchByGit()}.`
    : 'Give a commit, a branch or a tag that exists.'
  return new MilepostError('unknown-revision', problem, remedy)
}

function contextOf({ refs, objects, reader, graph, folder }: Resolver): RevisionContext {
  return { ref: refs.get, objects, reader, graph, folder }
}
