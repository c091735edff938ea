import { appendFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { encodeText } from '../../../text/lossless-text.js'
import { nativePath, statIfPresent } from '../files.js'
import type { Repository } from '../repository.js'
import { logPath } from './ref-paths.js'
import { makeFolders, removeEmptyTree, share } from './shared-files.js'

export interface LogEntry {
  /** Start a reflog even if the settings do not ask for one. */
  force: boolean
  /** Gives `Name <email> seconds zone`. It is called only if there is a reflog to write to. */
  committer: () => string
  message: string
}

/** Records a change in the ref's log, if it has one or is to get one. The ref must be locked. */
export function appendToReflog(
  repository: Repository,
  change: { name: string; id: string; previous: string | undefined; log: LogEntry }
): void {
  const { config, hash } = repository
  const { name, id, previous = '0'.repeat(hash.digits), log } = change
  const path = logPath(repository, name)
  const existing = statIfPresent(path)
  if (!existing?.isFile() && !log.force && !startsReflog(repository, name)) return
  const message = log.message.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')
  const line = `${previous} ${id} ${log.committer()}${message && `\t${message}`}\n`
  if (existing?.isDirectory()) removeEmptyTree(path)
  makeFolders(config, dirname(path))
  appendFileSync(nativePath(path), encodeText(line))
  if (!existing?.isFile()) share(config, path)
}

function startsReflog({ config, workTree }: Repository, name: string): boolean {
  const key = 'core.logallrefupdates'
  if (config.text(key)?.toLowerCase() === 'always') return true
  return (config.flag(key) ?? workTree !== undefined) && /^(HEAD$|refs\/(heads|remotes|notes)\/)/.test(name)
}
