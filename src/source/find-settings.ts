import { isAbsolute, join, posix, resolve } from 'node:path'
import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import type { BranchTip } from '../git/formats/ref.js'
import { parseSettings, SETTINGS_FILE, type SettingsFile } from '../options/file/parse-settings.js'
import type { VersionOptions } from '../options/options.js'
import { quote } from '../text/printable.js'
import { startFolder } from './find-checkout.js'
import { namesInCommit, namesOnDisk, warnOfMisnamedSettings } from './misnamed-settings.js'
import { folderIfPresent, inCommit, onDisk, pathInProject, rootIfPossible } from './read-settings-file.js'
import type { Source } from './source.js'
import type { Target } from './target.js'

/** The settings of the commit that the run is for. For the checkout's HEAD, the work tree's copy comes first. */
export async function findSettings(
  source: Source,
  target: Target,
  given: VersionOptions
): Promise<SettingsFile | undefined> {
  const { config } = given
  if (config === false) return undefined
  if (target.unmerged) return findSettingsOn(source, given, target.unmerged.targetBranch)
  // A blob has no settings of its own, so it gets the checkout's.
  const commit = target.isBlob ? source.repository?.refs.get('HEAD')?.id : target.id
  const bytes = await (config ? readNamed(source, given, commit, config) : readUsual(source, given, commit))
  return bytes && parseSettings(config || SETTINGS_FILE, bytes)
}

/**
 * The settings for tagging a commit that is not merged. They come from `branch` on the server, because a pull
 * request could otherwise allow itself a tag and choose its name.
 */
async function findSettingsOn(
  source: Source,
  { config, path = '.' }: VersionOptions,
  branch: BranchTip | undefined
): Promise<SettingsFile | undefined> {
  const start = startFolder(path)
  const root = source.repository?.workTree ?? start
  const name = config ? config.replaceAll('\\', '/') : SETTINGS_FILE
  const from = branch ? `the branch ${quote(branch.name)}` : 'no branch'
  for (const place of new Set([resolve(config ? start : root, name), resolve(root, name)])) {
    const fromRoot = pathInProject(root, place)
    if (fromRoot !== undefined) {
      source.journal.note(`The commit is not merged, so the settings for its tag come from ${from}.`)
    }
    const bytes =
      fromRoot === undefined ? onDisk(root, place) : branch && (await inCommit(source, branch.id, fromRoot))
    if (bytes) return parseSettings(config || SETTINGS_FILE, bytes)
  }
  if (!config && branch) {
    warnOfMisnamedSettings(source.journal, (folder) => namesInCommit(source, branch.id, folder))
  }
  if (!config) return undefined
  throw new MilepostError(
    'bad-input',
    `config: there is no file ${quote(config)} on ${from}, and the commit's own copy does not count until it is merged`,
    'Merge that file first, or name one that is outside the checkout.'
  )
}

/** The settings of an unpacked archive. */
export async function findSettingsIn(root: string, given: VersionOptions): Promise<SettingsFile | undefined> {
  const { config, path = '' } = given
  if (config === false) return undefined
  const name = config || SETTINGS_FILE
  const bytes = (config ? onDisk(root, resolve(path, name)) : undefined) ?? onDisk(root, resolve(root, name))
  if (config && !bytes) throw noSuchFile(config)
  return bytes && parseSettings(name, bytes)
}

async function readUsual(
  source: Source,
  { fetch }: VersionOptions,
  commit: string | undefined
): Promise<Buffer | undefined> {
  const { repository, journal } = source
  const head = repository?.refs.get('HEAD')?.id
  const workTree = repository?.workTree
  const own = workTree ? onDisk(workTree, join(workTree, SETTINGS_FILE)) : undefined
  if (!commit || (own && commit === head)) return own
  // A project that has no such file must not pay a request for it. With `fetch: always`, the checkout proves nothing.
  const isWorthAsking =
    !head || commit === head || fetch === 'always' || own || folderIfPresent(source, head)?.has(SETTINGS_FILE)
  const root =
    folderIfPresent(source, commit) ?? (isWorthAsking ? await rootIfPossible(source, commit) : undefined)
  if (root?.has(SETTINGS_FILE)) return inCommit(source, commit, SETTINGS_FILE)
  warnOfMisnamedSettings(journal, (folder) => [
    ...namesInCommit(source, commit, folder),
    ...(workTree && !own ? namesOnDisk(workTree, folder) : [])
  ])
  return undefined
}

async function readNamed(
  source: Source,
  { path = '.' }: VersionOptions,
  commit: string | undefined,
  config: string
): Promise<Buffer> {
  const { repository, folder } = source
  const name = config.replaceAll('\\', '/')
  const start = startFolder(path)
  const root = repository?.workTree ?? start
  const fromDisk = (): Buffer | undefined =>
    onDisk(root, resolve(start, name)) ?? onDisk(root, resolve(root, name))
  const fromCommit = async (): Promise<Buffer | undefined> =>
    commit && !isAbsolute(name)
      ? ((await inCommit(source, commit, posix.join(folder, name))) ?? inCommit(source, commit, name))
      : undefined
  const isOtherCommit = repository && commit !== repository.refs.get('HEAD')?.id
  const bytes = isOtherCommit ? ((await fromCommit()) ?? fromDisk()) : (fromDisk() ?? (await fromCommit()))
  if (!bytes) throw noSuchFile(config)
  return bytes
}

function noSuchFile(config: string): MilepostError {
  const remedy = `Give its path from the repository's root, or set ${setting('config', 'false')}.`
  return new MilepostError('bad-input', `config: there is no file ${quote(config)}`, remedy)
}
