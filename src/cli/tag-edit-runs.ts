import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { hasCode, messageOf, MilepostError } from '../errors/milepost-error.js'
import { CLEANUP_MODES } from '../tag/edit/clean-message.js'
import { createTag } from '../tag/edit/create-tag.js'
import { deleteTags } from '../tag/edit/delete-tags.js'
import type { LocalOptions } from '../tag/edit/edit-options.js'
import { EditorError } from '../tag/edit/editor.js'
import { verifyTags } from '../tag/edit/verify-tags.js'
import { decodeText } from '../text/lossless-text.js'
import { quote } from '../text/printable.js'
import type { TagFlags } from './tag-flags.js'
import { AlreadyReported, type Terminal } from './terminal.js'

export async function runCreate(
  local: LocalOptions,
  given: TagFlags,
  operands: string[],
  terminal: Terminal
): Promise<void> {
  const message = await readMessage(local, given, terminal)
  if (operands.length > 2) {
    throw new MilepostError('bad-input', 'too many arguments', 'Give a name, and at most one object.')
  }
  const cleanup = CLEANUP_MODES.find((mode) => mode === (given.cleanup ?? 'strip'))
  if (!cleanup) {
    const remedy = `Allowed: ${CLEANUP_MODES.join(', ')}.`
    throw new MilepostError('bad-input', `Invalid cleanup mode ${given.cleanup}`, remedy)
  }
  const [name, object] = operands
  const { annotate, sign, localUser, force, createReflog } = given
  const edit = given.edit || message === undefined
  try {
    const flags = { annotate, sign, localUser, force, createReflog, edit, cleanup }
    const { was } = await createTag({ ...local, ...flags, name, object, message })
    if (was) terminal.print(`Updated tag '${name}' (was ${was})\n`)
  } catch (error) {
    throw error instanceof EditorError ? reported(error, terminal) : error
  }
}

export async function runDelete(local: LocalOptions, names: string[], terminal: Terminal): Promise<void> {
  const results = await deleteTags({ ...local, names }).catch((error: unknown) => {
    throw hasCode(error, 'cannot-write', 'tag-refused') ? reported(error, terminal) : error
  })
  for (const { name, was } of results) {
    if (was) terminal.print(`Deleted tag '${name}' (was ${was})\n`)
    else terminal.complain(`error: tag '${name}' not found.`)
  }
  if (results.some(({ was }) => !was)) throw new AlreadyReported()
}

export async function runVerify(
  local: LocalOptions,
  names: string[],
  format: string | undefined,
  terminal: Terminal
): Promise<void> {
  const results = await verifyTags({ ...local, names, ...(format !== undefined && { format }) })
  for (const { output, report } of results) {
    terminal.print(output)
    for (const line of report.split('\n').filter(Boolean)) terminal.complain(line)
  }
  if (results.some(({ isVerified }) => !isVerified)) throw new AlreadyReported()
}

async function readMessage(
  { path = '' }: LocalOptions,
  { messages, file }: TagFlags,
  terminal: Terminal
): Promise<string | string[] | undefined> {
  if (file === undefined) return messages.length > 0 ? messages : undefined
  if (messages.length > 0) {
    throw new MilepostError(
      'bad-input',
      "options '-F' and '-m' cannot be used together",
      'Leave out one of them.'
    )
  }
  if (file === '-') return terminal.read()
  try {
    return decodeText(readFileSync(resolve(path, file)))
  } catch (error) {
    const problem = `could not open or read ${quote(file)}: ${messageOf(error)}`
    throw new MilepostError('bad-input', problem, 'Give -F a file, or - for standard input.')
  }
}

/** Prints a failure that git reports with `error:` and status 1, not with `fatal:` and status 128. */
function reported({ problem, remedy }: MilepostError, terminal: Terminal): AlreadyReported {
  terminal.complain(`error: ${problem}`)
  if (remedy) terminal.hint(remedy)
  return new AlreadyReported()
}
