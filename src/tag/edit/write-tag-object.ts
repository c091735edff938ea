import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { asMilepostError, MilepostError } from '../../errors/milepost-error.js'
import { writing } from '../../errors/write-failure.js'
import type { ObjectType } from '../../git/formats/git-object.js'
import { splitSignature } from '../../git/formats/tag.js'
import type { Repository } from '../../git/repository/repository.js'
import { writeLooseObject } from '../../git/repository/store/write-object.js'
import { configuredSigner } from '../../git/signing/configured-signer.js'
import { decodeText, encodeText } from '../../text/lossless-text.js'
import { cleanMessage, messageTemplate } from './clean-message.js'
import { committerDate, tagger } from './committer.js'
import type { CreateTagOptions } from './edit-options.js'
import { editText } from './editor.js'

export interface TagSubject {
  id: string
  type: ObjectType
  /** The id that the tag's ref points at now, if it exists. */
  previous: string | undefined
  isSigned: boolean
}

/** Stores an annotated tag, and returns its id. */
export async function writeTagObject(
  repository: Repository,
  { id, type, previous, isSigned }: TagSubject,
  options: CreateTagOptions
): Promise<string> {
  const { config, env, gitDir, workTree } = repository
  const { name, edit, cleanup = 'strip', localUser: key } = options
  // A missing identity is reported before the user has typed a message.
  const committer = tagger(repository)
  const header = `object ${id}\ntype ${type}\ntag ${name}\ntagger ${committer} ${committerDate(repository)}\n\n`

  const mark = commentMark(repository)
  const given = options.message === undefined ? undefined : joinParagraphs([options.message].flat())
  const file = join(gitDir, 'TAG_EDITMSG')
  const draft = (): string =>
    given ?? (previous ? messageOfTag(repository, previous) : messageTemplate(name, cleanup, mark))
  const message = cleanMessage(edit ? editText(repository, file, draft()) : (given ?? ''), cleanup, mark)
  if (given === undefined && message === '') {
    throw new MilepostError('bad-input', 'no tag message?', 'An annotated or signed tag needs a message.')
  }

  try {
    const payload = encodeText(header + message)
    const signing = { config, env, cwd: workTree ?? gitDir, committer, key }
    const signature = isSigned ? await configuredSigner(signing)(payload) : ''
    const data = Buffer.concat([payload, Buffer.from(signature)])
    const tagId = writeLooseObject(repository, { type: 'tag', data })
    if (edit) writing(`remove ${file}`, () => rmSync(file, { force: true }))
    return tagId
  } catch (error) {
    throw edit ? asMilepostError(error).withHint(`The tag message has been left in ${file}.`) : error
  }
}

function joinParagraphs(paragraphs: readonly string[]): string {
  return paragraphs.reduce((text, paragraph) => (text ? `${text}\n\n${paragraph}` : paragraph), '')
}

function commentMark({ config }: Repository): string {
  const mark = config.entries.findLast(({ key }) => /^core\.comment(char|string)$/.test(key))?.value
  return !mark || mark.toLowerCase() === 'auto' ? '#' : mark
}

/** Empty for a lightweight tag. */
function messageOfTag({ objects }: Repository, id: string): string {
  const text = objects.typeOf(id) === 'tag' ? decodeText(objects.read(id)?.data ?? Buffer.of()) : ''
  const end = text.indexOf('\n\n')
  return end < 0 ? '' : splitSignature(text.slice(end + 2)).message
}
