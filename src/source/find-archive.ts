import { dirname, join } from 'node:path'
import { readWorkflow } from '../ci/workflow.js'
import { ARCHIVAL_FILE } from '../git/formats/archival-file.js'
import { locationAt } from '../git/repository/locate.js'
import type { SourceOptions } from '../options/options.js'
import { decodeFile } from '../text/decode-file.js'
import { chooseRemote } from './choose-remote.js'
import { findCheckout, startFolder } from './find-checkout.js'
import { readProjectFile } from './project-files.js'

/** An unpacked `git archive`. */
export interface Archive {
  folder: string
  text: string
}

/**
 * Finds the nearest archival file, unless a repository is nearer or the options name one. A file that still
 * holds its `$Format:` placeholders belongs to a checkout, so it counts only if there is no repository.
 */
export function findArchive(options: SourceOptions): Archive | undefined {
  const workflow = readWorkflow(options)
  const { env } = workflow
  if (options.repo || options.gitDir || env.GIT_DIR) return undefined
  for (
    let folder = startFolder(options.path ?? '.');
    !locationAt(join(folder, '.git'), folder, env) && !locationAt(folder, undefined, env);
    folder = dirname(folder)
  ) {
    const bytes = readProjectFile(folder, ARCHIVAL_FILE)
    if (bytes) {
      const text = decodeFile(bytes)
      const checkout = findCheckout(options, workflow)
      checkout.repository?.objects.close()
      // In a workflow, the remote knows more than the file.
      const hasBetter = checkout.repository
        ? text.includes('$Format:')
        : options.fetch !== 'never' && chooseRemote(undefined, checkout, workflow).address
      return hasBetter ? undefined : { folder, text }
    }
    if (dirname(folder) === folder) break
  }
  return undefined
}
