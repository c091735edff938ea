import { posix } from 'node:path'
import { MilepostError } from '../../errors/milepost-error.js'
import { isObjectId, type ObjectType } from '../formats/git-object.js'
import { expandRefName, isValidRefName, type Ref } from '../formats/ref.js'
import { type Revision, type RevisionStep, shortIdIn } from '../formats/revision.js'
import { MODES, type TreeEntry } from '../formats/tree.js'
import type { Commit, CommitGraph } from '../history/commit-graph.js'
import { missingParent } from '../history/missing.js'
import type { ObjectReader } from './objects/object-reader.js'
import type { ObjectStore } from './objects/object-store.js'

export interface RevisionContext {
  ref(name: string): Ref | undefined
  objects: ObjectStore
  reader: ObjectReader
  graph: CommitGraph
  /** The start folder's path from the work tree's root, for `rev:./path`. */
  folder: string
}

export interface Resolved {
  id: string
  /** Undefined when there is no such object. */
  type: ObjectType | undefined
}

/** Undefined when the revision names nothing. */
export function resolveRevision(revision: Revision, context: RevisionContext): Resolved | undefined {
  const id = resolveBase(revision, context)
  let object: Resolved | undefined = id === undefined ? undefined : { id, type: context.reader.typeOf(id) }
  for (const step of revision.steps) object &&= takeStep(object, step, context)
  if (object && revision.path !== undefined) {
    return findPath(peel(object, 'tree', context), revision.path, context)
  }
  return object
}

/** The refs that a short name could mean, in git's order of preference. */
export function refsNamed(base: string, context: Pick<RevisionContext, 'ref'>): Ref[] {
  return expandRefName(base).flatMap((name) => context.ref(name) ?? [])
}

/** Follows tags, and a commit to its tree, until the object is of the wanted type. */
export function peel(
  object: Resolved,
  wanted: ObjectType | 'untagged',
  context: RevisionContext
): Resolved | undefined {
  if (object.type === 'tag' && wanted !== 'tag') {
    const target = context.reader.tagChain(object.id)?.at(-1)?.target
    return target === undefined
      ? undefined
      : peel({ id: target, type: context.reader.typeOf(target) }, wanted, context)
  }
  if (object.type === 'commit' && wanted === 'tree') {
    return { id: context.reader.commit(object.id).tree, type: 'tree' }
  }
  return object.type && (object.type === wanted || wanted === 'untagged') ? object : undefined
}

function resolveBase({ base, steps, path }: Revision, context: RevisionContext): string | undefined {
  if (isObjectId(base, context.objects.hash)) return base.toLowerCase()
  const ref = refsNamed(base, context).at(0)
  const prefix = shortIdIn(base)
  if (ref || !prefix || prefix.length > context.objects.hash.digits || !isValidRefName(base)) return ref?.id
  if (isObjectId(prefix, context.objects.hash)) return prefix

  const matches = context.objects.startingWith(prefix)
  if (matches.length < 2) return matches.at(0)
  // As in git, the next step may settle an ambiguous id: in `abc1~2`, it must lead to a commit.
  const next = steps.at(0)
  let wanted: ObjectType | 'object' | 'untagged' = path === undefined ? 'object' : 'tree'
  if (next) wanted = next.kind === 'peel' ? next.type : 'commit'
  const fitting = matches.filter((id) => {
    const type = context.reader.typeOf(id)
    if (prefix.length < base.length) return type === 'commit'
    return (wanted !== 'commit' && wanted !== 'tree') || peel({ id, type }, wanted, context)
  })
  if (fitting.length === 1) return fitting[0]
  const candidates = matches.slice(0, 10).map((id) => `${id.slice(0, 12)} (${context.reader.typeOf(id)})`)
  const remedy = `Give more digits. The candidates are ${candidates.join(', ')}.`
  throw new MilepostError('unknown-revision', `short object ID ${prefix} is ambiguous`, remedy)
}

function takeStep(object: Resolved, step: RevisionStep, context: RevisionContext): Resolved | undefined {
  if (step.kind === 'peel') {
    return step.type === 'object' ? object.type && object : peel(object, step.type, context)
  }
  const { graph } = context
  const start = peel(object, 'commit', context)
  if (!start || step.count === 0 || !graph.has(graph.commit(start.id))) return start
  let commit = graph.commit(start.id)
  // Replace refs can make history circular.
  const passed = new Set<Commit>()
  for (let left = step.kind === 'ancestor' ? step.count : 1; left > 0; left--) {
    const parent = graph.parents(commit).at(step.kind === 'ancestor' ? 0 : step.count - 1)
    if (parent === undefined || passed.has(parent)) return undefined
    if (!graph.has(parent)) {
      const firstParent = step.kind === 'ancestor'
      throw missingParent(graph, { missing: parent, frontier: [commit], firstParent })
    }
    commit = parent
    passed.add(commit)
  }
  return { id: graph.id(commit), type: 'commit' }
}

function findPath(root: Resolved | undefined, path: string, context: RevisionContext): Resolved | undefined {
  const fromRoot = /^\.\.?\//.test(path) ? posix.join(context.folder, path).replace(/^\.\/?$/, '') : path
  const names = fromRoot.split('/')
  const mustBeFolder = names.at(-1) === ''
  let object = root
  for (const name of mustBeFolder ? names.slice(0, -1) : names) {
    if (object?.type !== 'tree') return undefined
    const entry: TreeEntry | undefined = context.reader.tree(object.id).find((entry) => entry.name === name)
    // A submodule's commit belongs to another repository, so it is never fetched.
    if (entry?.mode === MODES.submodule) object = { id: entry.id, type: context.objects.typeOf(entry.id) }
    else object = entry && { id: entry.id, type: entry.mode === MODES.folder ? 'tree' : 'blob' }
  }
  return mustBeFolder && object?.type !== 'tree' ? undefined : object
}
