import { delimiter, dirname, relative, resolve } from 'node:path'
import { readWorkflow, type Workflow } from '../ci/workflow.js'
import { MilepostError } from '../errors/milepost-error.js'
import type { Config } from '../git/repository/config.js'
import { statIfPresent } from '../git/repository/files.js'
import { loadOuterConfig } from '../git/repository/load-config.js'
import { isInside, locateRepository, realPath } from '../git/repository/locate.js'
import { openRepository, type Repository } from '../git/repository/repository.js'
import type { SourceOptions } from '../options/options.js'
import { quote } from '../text/printable.js'

export interface Checkout {
  repository: Repository | undefined
  /** The folder in which the search for a repository began. */
  start: string
  /** The path of `start` from the work tree's root. */
  folder: string
  /** Where `start` is, as seen from the workflow's workspace. */
  place: 'workspace' | 'inside' | 'outside'
}

export function findCheckout(options: SourceOptions, workflow: Workflow): Checkout {
  const start = startFolder(options.path ?? '.')
  const workspace = realPath(workflow.workspace ?? '.')
  const fromWorkspace = relative(workspace, start)
  const isOutside = !isInside(workspace, start)
  const place = isOutside ? 'outside' : fromWorkspace ? 'inside' : 'workspace'

  const env = { ...workflow.env }
  if (options.gitDir) env.GIT_DIR = options.gitDir
  if (options.workTree) env.GIT_WORK_TREE = options.workTree
  // A repository around a runner's workspace is not the workflow's checkout.
  if (workflow.workspace && workflow.repository && !isOutside) {
    env.GIT_CEILING_DIRECTORIES = [env.GIT_CEILING_DIRECTORIES, dirname(workspace)].join(delimiter)
  }
  const location = locateRepository(start, env)
  const repository = location && openRepository(location, start, env)
  const folder = repository?.workTree ? relative(repository.workTree, start).replaceAll('\\', '/') : ''
  return { repository, start, folder, place }
}

export function startFolder(path: string): string {
  // A path typed for Windows also works on the other systems of a matrix.
  const found = [path, path.replaceAll('\\', '/')].find((folder) =>
    statIfPresent(resolve(folder))?.isDirectory()
  )
  if (found !== undefined) return realPath(resolve(found))
  throw new MilepostError(
    'no-repository',
    `cannot change to ${quote(path)}: no such folder`,
    'Set path to the checkout, or a folder inside it.'
  )
}

/** Git's settings, with no request. Outside a checkout, the system's, the user's and the environment's remain. */
export function readGitConfig(options: SourceOptions): Config {
  const workflow = readWorkflow(options)
  const { repository } = findCheckout(options, workflow)
  repository?.objects.close()
  return repository?.config ?? loadOuterConfig(workflow.env)
}
