// A settings file under another name would be ignored in silence, so a run that finds none looks for one nearby.
import { readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { setting } from '../errors/remedies.js'
import { SETTINGS_FILE } from '../options/file/parse-settings.js'
import type { Journal } from './journal.js'
import { folderIfPresent } from './read-settings-file.js'
import type { Source } from './source.js'

const LIKELY_FOLDERS = ['', '.github', '.config', '.gitea', '.forgejo', '.gitlab']
/** `milepost.json` is left out, because it is more likely the command's saved output. */
const LIKELY_NAME = /^(\.?milepost(rc|[.-]config)?\.ya?ml|\.milepost(rc)?\.json|\.milepostrc)$/i

/** Gives the names in one folder of the project. */
type Lister = (folder: string) => readonly string[]

export function findMisnamedSettings(namesIn: Lister): string | undefined {
  return LIKELY_FOLDERS.flatMap((folder) =>
    namesIn(folder)
      .filter((name) => LIKELY_NAME.test(name))
      .map((name) => posix.join(folder, name))
  ).find((found) => found !== SETTINGS_FILE)
}

export function warnOfMisnamedSettings(journal: Journal, namesIn: Lister): void {
  const path = findMisnamedSettings(namesIn)
  if (!path) return
  journal.warn(
    `${path} is not read. Rename it to ${SETTINGS_FILE} in the repository's root, or set ${setting('config', path)}.`
  )
}

/** A folder that cannot be listed counts as empty, because a hint must not fail the run. */
export function namesOnDisk(root: string, folder: string): string[] {
  try {
    return readdirSync(join(root, folder))
  } catch {
    return []
  }
}

/** A folder that would have to be fetched counts as empty, because a hint must not cost a request. */
export function namesInCommit(source: Source, commit: string, folder: string): string[] {
  return [...(folderIfPresent(source, commit, folder)?.keys() ?? [])]
}
