import { appendFileSync, truncateSync } from 'node:fs'
import { dirname } from 'node:path'
import { encodeText } from '../../../text/lossless-text.js'
import type { Ref } from '../../formats/ref.js'
import type { LoggedChange } from '../../formats/write-reftable.js'
import { nativePath, statIfPresent } from '../files.js'
import { logPath } from '../refs/ref-paths.js'
import type { Repository } from '../repository.js'
import { removeFile } from './replace-file.js'
import { makeFolders, removeEmptyTree, share } from './shared-files.js'

export interface LogEntry {
  /** Start a reflog even if the settings do not ask for one. */
  force: boolean
  /** Gives `Name <email> seconds zone`. It is called only if there is a reflog to write to. */
  committer: () => string
  message: string
}

/** A ref's new value, and how to set it. */
export interface RefUpdate extends Ref {
  /** The id that the ref must still point at; undefined if the ref must not exist. */
  previous: string | undefined
  log: LogEntry
}

/** What to record in the ref's log, if it has one or is to get one. */
export function changeToLog(
  repository: Repository,
  { name, id, previous = '0'.repeat(repository.hash.digits), log }: RefUpdate,
  hasLog: () => boolean
): LoggedChange | undefined {
  if (!log.force && !startsReflog(repository, name) && !hasLog()) return undefined
  const message = log.message.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')
  return { name, previous, id, committer: log.committer(), message }
}

/** Records a change in the log file of a ref, which must be locked. */
export function appendToReflog(repository: Repository, update: RefUpdate): void {
  const { config } = repository
  const path = logPath(repository, update.name)
  const existing = statIfPresent(path)
  const change = changeToLog(repository, update, () => existing?.isFile() === true)
  if (!change) return
  const { previous, id, committer, message } = change
  if (existing?.isDirectory()) removeEmptyTree(path)
  makeFolders(config, dirname(path))
  try {
    const line = `${previous} ${id} ${committer}${message && `\t${message}`}\n`
    appendFileSync(nativePath(path), encodeText(line))
  } catch (error) {
    // Half a line would spoil the next entry too.
    const left = statIfPresent(path)
    if (left?.isFile() && !existing?.isFile()) removeFile(path)
    else if (existing?.isFile() && left?.size !== existing.size) truncateSync(nativePath(path), existing.size)
    throw error
  }
  if (!existing?.isFile()) share(config, path)
}

function startsReflog({ config, workTree }: Repository, name: string): boolean {
  const key = 'core.logallrefupdates'
  if (config.text(key)?.toLowerCase() === 'always') return true
  return (config.flag(key) ?? workTree !== undefined) && /^(HEAD$|refs\/(heads|remotes|notes)\/)/.test(name)
}
