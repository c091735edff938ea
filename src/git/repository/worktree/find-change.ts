import { join, resolve } from 'node:path'
import { checkTreeDepth } from '../../../errors/limits.js'
import { damaged, MilepostError } from '../../../errors/milepost-error.js'
import { quote } from '../../../text/printable.js'
import { type IndexEntry, parseIndexFile } from '../../formats/index-file.js'
import { MODES, nameWithSlash, type TreeEntry } from '../../formats/tree.js'
import { Missing } from '../../history/missing.js'
import { Config } from '../config.js'
import { readIfPresent, statIfPresent } from '../files.js'
import { readConfigFile } from '../load-config.js'
import { locationAt } from '../locate.js'
import { ObjectReader } from '../objects/object-reader.js'
import { openRepository, type Repository } from '../repository.js'
import { WorkTreeFiles } from './work-tree-files.js'

/** These variables describe the superproject, and must not apply to a submodule. */
const OUTER_VARIABLES =
  /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)$/

/** A tracked path at which HEAD, the index and the work tree disagree; undefined when all is clean. */
export function findChange(
  repository: Repository,
  workTree: string,
  reader: ObjectReader
): string | undefined {
  const { index: stored, time } = readIndex(repository)
  const files = new WorkTreeFiles(repository, workTree, stored, time)
  const index = withStrayFiles(repository, stored, files, reader)
  const committed = committedEntries(repository, reader, index)
  const ignoreRuleOf = submoduleIgnoreRules(repository, workTree)
  let undecided: MilepostError | undefined

  for (const entry of index) {
    const { path } = entry
    const isTrusted = entry.isAssumedUnchanged || entry.isSkipped
    const before = committed.get(path)
    committed.delete(path)
    const ignoreRule = entry.mode === MODES.submodule ? ignoreRuleOf(path) : undefined
    if (entry.isUnmerged) return path
    // A file that was staged and then deleted matches HEAD, which lacks it too.
    if (ignoreRule === 'all' || (!before && !isTrusted && !files.stat(path))) continue
    if (before?.id !== entry.id || before.mode !== entry.mode || entry.isIntentToAdd) return path
    if (isTrusted) continue
    if (entry.mode === MODES.submodule) {
      if (!files.stat(path)?.isDirectory()) return path
      if (hasSubmoduleChanged(repository, join(workTree, path), entry.id, ignoreRule)) return path
      continue
    }
    const comparison = files.compare(entry)
    if (comparison === 'different') return path
    if (comparison !== 'same') {
      const problem = `cannot tell whether ${quote(path)} has changed: it goes through ${comparison.undecidable}`
      undecided ??= new MilepostError('undecidable', problem, 'Run `git update-index --refresh` first.')
    }
  }
  for (const [path, { mode }] of committed) {
    if (mode !== MODES.submodule || ignoreRuleOf(path) !== 'all') return path
  }
  if (undecided) throw undecided
  return undefined
}

function readIndex({ gitDir, hash, env }: Repository): { index: IndexEntry[]; time: number } {
  const path = env.GIT_INDEX_FILE ? resolve(env.GIT_INDEX_FILE) : join(gitDir, 'index')
  const readShared = (id: string): Buffer => {
    const shared = readIfPresent(join(gitDir, `sharedindex.${id}`))
    if (!shared) throw damaged(`the index's shared file ${id} is missing`)
    return shared
  }
  const data = readIfPresent(path)
  return {
    index: data ? parseIndexFile(data, hash, readShared) : [],
    time: Math.floor((statIfPresent(path)?.mtimeMs ?? 0) / 1000)
  }
}

/** In a sparse checkout, a file that the index marks as skipped may be on disk anyway. Then it is compared too. */
function withStrayFiles(
  { config }: Repository,
  index: IndexEntry[],
  files: WorkTreeFiles,
  reader: ObjectReader
): IndexEntry[] {
  if (!config.flag('core.sparsecheckout') || config.flag('sparse.expectfilesoutsideofpatterns')) return index
  const revive = (entry: IndexEntry): IndexEntry[] => {
    if (!entry.isSkipped || !files.stat(entry.path.replace(/\/$/, ''))) return [entry]
    if (entry.mode !== MODES.folder) return [{ ...entry, isSkipped: false }]
    return reader
      .tree(entry.id)
      .flatMap((inner) => revive({ ...entry, ...inner, path: entry.path + nameWithSlash(inner) }))
  }
  return index.flatMap(revive)
}

/** HEAD's files by path. A folder that is a single entry in a sparse index is a single entry here too. */
function committedEntries(
  repository: Repository,
  reader: ObjectReader,
  index: IndexEntry[]
): Map<string, TreeEntry> {
  const sparseFolders = new Set(index.filter(({ mode }) => mode === MODES.folder).map(({ path }) => path))
  const entries = new Map<string, TreeEntry>()
  const collect = (tree: string, folder: string, depth: number): void => {
    checkTreeDepth(depth)
    for (const entry of reader.tree(tree)) {
      const path = folder + nameWithSlash(entry)
      if (entry.mode === MODES.folder && !sparseFolders.has(path)) collect(entry.id, path, depth + 1)
      else entries.set(path, entry)
    }
  }
  const head = repository.refs.get('HEAD')
  if (head) collect(reader.commit(head.id).tree, '', 0)
  return entries
}

function submoduleIgnoreRules(
  { config }: Repository,
  workTree: string
): (path: string) => string | undefined {
  let modules: Config | undefined
  return (path) => {
    modules ??= new Config(readConfigFile(join(workTree, '.gitmodules')))
    const name = modules.subsections('submodule', 'path').find(([, value]) => value === path)?.[0]
    return name && (config.text(`submodule.${name}.ignore`) ?? modules.text(`submodule.${name}.ignore`))
  }
}

function hasSubmoduleChanged(
  outer: Repository,
  folder: string,
  commit: string,
  ignoreRule: string | undefined
): boolean {
  const env = Object.fromEntries(Object.entries(outer.env).filter(([name]) => !OUTER_VARIABLES.test(name)))
  const location = locationAt(join(folder, '.git'), folder, env)
  // A submodule that was never checked out has not changed.
  if (!location) return false
  const submodule = openRepository(location, folder, env)
  try {
    if ((submodule.refs.get('HEAD')?.id ?? commit) !== commit) return true
    return (
      ignoreRule !== 'dirty' &&
      findChange(submodule, folder, new ObjectReader(submodule.objects, () => false)) !== undefined
    )
  } catch (error) {
    throw error instanceof Missing ? damaged(`the submodule at ${folder} lacks objects`) : error
  } finally {
    submodule.objects.close()
  }
}
