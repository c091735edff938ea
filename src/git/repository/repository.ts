import { delimiter, join, resolve } from 'node:path'
import { type HashKind, isObjectId } from '../formats/git-object.js'
import { BRANCHES } from '../formats/ref.js'
import { workingFolder } from './config-path.js'
import { Config } from './config.js'
import { readLines } from './files.js'
import { loadConfig, readConfigFile } from './load-config.js'
import { type Environment, type Location, realPath } from './locate.js'
import { ObjectStore } from './objects/object-store.js'
import { FileRefs } from './refs/file-refs.js'
import { RefStore } from './refs/ref-store.js'
import { ReftableRefs } from './refs/reftable-refs.js'
import { readRepositoryFormat } from './repository-format.js'

/** A git directory, opened for reading. Close its `objects` when done. */
export interface Repository extends Location {
  env: Environment
  hash: HashKind
  usesReftable: boolean
  config: Config
  /** Undefined in a bare repository. */
  workTree: string | undefined
  refs: RefStore
  objects: ObjectStore
  /** The shallow boundary, from `.git/shallow`. Walks ignore it, because its commits' parents may be present. */
  shallow: string[]
}

export interface Origin {
  name: string
  /** The URL after `url.*.insteadOf` has been applied. */
  url: string
}

/** The name under which `checkout-refs` records a remote that is not the origin. */
export const OUR_REMOTE = 'milepost'

const REPLACEMENTS = 'refs/replace/'

/** `start` is the folder that relative paths in the environment are taken from. */
export function openRepository(location: Location, start: string, env: Environment): Repository {
  const { gitDir, commonDir } = location
  const ownFile = join(commonDir, 'config')
  const ownEntries = readConfigFile(ownFile)
  const { hash, usesReftable, hasWorktreeConfig } = readRepositoryFormat(new Config(ownEntries))
  const refs = new RefStore(usesReftable ? new ReftableRefs(location, hash) : new FileRefs(location, hash))
  const branch = (): string | undefined => refs.symbolicTarget('HEAD')?.slice(BRANCHES.length)
  const worktreeFiles = hasWorktreeConfig ? [join(gitDir, 'config.worktree')] : []

  // A linked worktree does not inherit the main one's core.bare and core.worktree.
  const inherited = gitDir === commonDir ? ownEntries : []
  const layout = new Config([...inherited, ...worktreeFiles.flatMap(readConfigFile)])
  const workTree = env.GIT_WORK_TREE
    ? realPath(resolve(start, env.GIT_WORK_TREE))
    : configuredWorkTree(layout, location)
  const folder = workingFolder(start, workTree)
  const config = loadConfig([ownFile, ...worktreeFiles], { env, folder, gitDir, workTree, branch })

  const objectFolders = [
    env.GIT_OBJECT_DIRECTORY || join(commonDir, 'objects'),
    ...(env.GIT_ALTERNATE_OBJECT_DIRECTORIES ?? '').split(delimiter).filter(Boolean)
  ].map((folder) => resolve(start, folder))
  const objects = new ObjectStore(hash, objectFolders)
  if (env.GIT_NO_REPLACE_OBJECTS === undefined && config.flag('core.usereplacerefs') !== false) {
    const base = env.GIT_REPLACE_REF_BASE ?? REPLACEMENTS
    for (const { name, id } of refs.list(base)) objects.replacements.set(name.slice(base.length), id)
  }
  for (const line of readLines(join(commonDir, 'info', 'grafts'))) {
    const ids = line.trim().toLowerCase().split(/\s+/)
    if (ids.every((id) => isObjectId(id, hash))) objects.grafts.set(ids[0], ids.slice(1))
  }
  const shallow = readLines(join(commonDir, 'shallow')).filter((id) => isObjectId(id, hash))
  return { ...location, env, hash, usesReftable, config, workTree, refs, objects, shallow }
}

function configuredWorkTree(layout: Config, { gitDir, defaultWorkTree }: Location): string | undefined {
  if (layout.flag('core.bare')) return undefined
  const configured = layout.text('core.worktree')
  return configured ? realPath(resolve(gitDir, configured)) : defaultWorkTree
}

/** The remote named origin, or else the only one. */
export function originOf({ config }: Pick<Repository, 'config'>): Origin | undefined {
  const all = config.subsections('remote', 'url')
  const theirs = all.filter(([name]) => name !== OUR_REMOTE)
  const remotes = theirs.length > 0 ? theirs : all
  const isSingle = new Set(remotes.map(([name]) => name)).size === 1
  const found = remotes.find(([name]) => name === 'origin' || isSingle)
  if (!found) return undefined
  const [name, url] = found
  const rewrites = config.subsections('url', 'insteadof').filter(([, start]) => url.startsWith(start))
  const [base, replaced] = rewrites.sort((a, b) => b[1].length - a[1].length).at(0) ?? ['', '']
  return { name, url: base + url.slice(replaced.length) }
}
