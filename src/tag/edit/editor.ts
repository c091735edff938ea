import { spawnSync } from 'node:child_process'
import { readFileSync, statSync } from 'node:fs'
import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { writing } from '../../errors/write-failure.js'
import type { Repository } from '../../git/repository/repository.js'
import { replaceFile } from '../../git/repository/store/replace-file.js'
import { decodeText, encodeText } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'

/** No message came from the editor. Git exits with 1 for these. */
export class EditorError extends MilepostError {
  constructor(problem: string) {
    super('bad-input', problem, 'Give the message with -m or -F, or set GIT_EDITOR.')
  }
}

/** Lets the user edit `text` in `file`, which is left in place. */
export function editText(repository: Repository, file: string, text: string): string {
  writing(`write ${file}`, () => replaceFile(repository.config, file, encodeText(text)))
  const editor = chooseEditor(repository)
  if (editor !== ':' && !runEditor(editor, file, repository)) {
    throw new EditorError(`There was a problem with the editor ${quote(editor)}.`)
  }
  try {
    return decodeText(readFileSync(file))
  } catch (error) {
    throw new EditorError(`could not read ${file}: ${messageOf(error)}`)
  }
}

function chooseEditor({ env, config, gitDir }: Repository): string {
  // Git does not follow the config of another user's repository, which could name any program.
  const isForeign = process.getuid !== undefined && statSync(gitDir).uid !== process.getuid()
  if (isForeign && env.GIT_EDITOR === undefined && config.text('core.editor') !== undefined) {
    throw new EditorError('this repository belongs to another user, so core.editor is not run')
  }
  const hasScreen = env.TERM !== undefined && env.TERM !== 'dumb'
  const editor =
    env.GIT_EDITOR ?? config.text('core.editor') ?? (hasScreen ? env.VISUAL : undefined) ?? env.EDITOR
  if (editor === undefined && !hasScreen) throw new EditorError('Terminal is dumb, but EDITOR unset')
  return editor ?? 'vi'
}

/** The setting is a shell's command line, to which the file is added as one word. */
function runEditor(editor: string, file: string, { env, workTree, gitDir }: Repository): boolean {
  const options = { cwd: workTree ?? gitDir, env, stdio: 'inherit' } as const
  const { status } =
    process.platform === 'win32'
      ? spawnSync(`${editor} "${file}"`, { ...options, shell: true })
      : spawnSync('/bin/sh', ['-c', `${editor} "$@"`, editor, file], options)
  return status === 0
}
