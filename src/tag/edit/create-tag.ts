import { readWorkflow } from '../../ci/workflow.js'
import { MilepostError } from '../../errors/milepost-error.js'
import type { ObjectType } from '../../git/formats/git-object.js'
import { parseHeadedText } from '../../git/formats/headed-text.js'
import { isoDate, parseIdentity } from '../../git/formats/identity.js'
import { isValidRefName, TAGS } from '../../git/formats/ref.js'
import { abbreviate, automaticDigits } from '../../git/repository/abbreviation.js'
import type { ObjectReader } from '../../git/repository/objects/object-reader.js'
import type { Repository } from '../../git/repository/repository.js'
import type { Resolved } from '../../git/repository/resolve-revision.js'
import { updateRef } from '../../git/repository/store/ref-writer.js'
import { checkOptions } from '../../options/check-options.js'
import { findObject } from '../../source/find-object.js'
import { Journal } from '../../source/journal.js'
import { Source } from '../../source/source.js'
import { quote } from '../../text/printable.js'
import { committerDate, logAuthor } from './committer.js'
import { CREATE_KINDS, type CreateTagOptions } from './edit-options.js'
import { openForWriting } from './open-for-writing.js'
import { writeTagObject } from './write-tag-object.js'

export interface CreatedTag {
  name: string
  /** The id that the ref points at: the tag object's, or for a lightweight tag the target's. */
  id: string
  target: string
  /** The short id that the ref pointed at before, if `force` has changed it. */
  was?: string
}

/** Creates a tag in the local repository, as `git tag` does. */
export async function createTag(options: CreateTagOptions): Promise<CreatedTag> {
  checkOptions(options, CREATE_KINDS)
  checkName((options as Partial<CreateTagOptions> | undefined)?.name)
  return openForWriting(options, async (repository, folder) => {
    const journal = new Journal(options)
    const parts = {
      repository,
      folder,
      address: undefined,
      workflow: readWorkflow(options),
      journal,
      hash: repository.hash
    }
    const source = new Source({ ...parts, remote: 'creating a tag fetches nothing' })
    const object = await findObject(source, options.object ?? 'HEAD', journal.warn)
    return tagObject(repository, source.reader, object, options)
  })
}

function checkName(name: string | undefined): void {
  if (name === undefined) throw new MilepostError('bad-input', 'a tag needs a name', 'Set name.')
  if (name !== 'HEAD' && !name.startsWith('-') && isValidRefName(TAGS + name)) return
  const remedy = 'A name is not HEAD, does not begin with a dash, and follows `git check-ref-format`.'
  throw new MilepostError('bad-input', `${quote(name)} is not a valid tag name.`, remedy)
}

async function tagObject(
  repository: Repository,
  reader: ObjectReader,
  object: Resolved | undefined,
  options: CreateTagOptions
): Promise<CreatedTag> {
  const { config, objects } = repository
  const { name, annotate, force, createReflog = false } = options
  if (!object?.type) {
    const problem = `Failed to resolve ${quote(options.object ?? 'HEAD')} as a valid ref.`
    throw new MilepostError('unknown-revision', problem, 'Give an object that this repository holds.')
  }
  const { id: target, type } = object
  const previous = repository.refs.get(TAGS + name)?.id
  if (previous && !force) {
    throw new MilepostError(
      'tag-refused',
      `tag ${quote(name)} already exists`,
      'Choose another name, or force it.'
    )
  }
  const message = reflogMessage(repository, target, type)

  const asksToSign = options.localUser !== undefined || (options.sign ?? config.flag('tag.gpgsign') ?? false)
  const isAnnotated = asksToSign || annotate || options.message !== undefined
  const isSigned = asksToSign || (!annotate && config.flag('tag.forcesignannotated') === true)
  const id = isAnnotated
    ? await writeTagObject(repository, { id: target, type, previous, isSigned }, options)
    : target

  const committer = (): string => `${logAuthor(repository)} ${committerDate(repository)}`
  const peeled = type === 'tag' ? reader.tagChain(target)?.at(-1)?.target : target
  updateRef(repository, {
    name: TAGS + name,
    id,
    peeled,
    previous,
    log: { force: createReflog, committer, message }
  })
  if (!previous || previous === id) return { name, id, target }
  return { name, id, target, was: abbreviate(objects, previous, automaticDigits(objects, config)) }
}

/** What git notes in a tag's reflog about the tagged object. */
function reflogMessage(repository: Repository, id: string, type: ObjectType): string {
  const { env, objects, config } = repository
  const action =
    env.GIT_REFLOG_ACTION ?? `tag: tagging ${abbreviate(objects, id, automaticDigits(objects, config))}`
  const commit = type === 'commit' ? objects.read(id) : undefined
  return `${action} (${commit ? titleAndDay(commit.data) : `${type === 'tag' ? 'other tag' : type} object`})`
}

function titleAndDay(commit: Buffer): string {
  const { lines, message } = parseHeadedText(commit)
  const { date } = parseIdentity(lines.find((line) => line.startsWith('committer ')) ?? '')
  const title = message.split('\n').find((line) => /[^ \t\r]/.test(line)) ?? ''
  return `${title}, ${isoDate({ date, zone: '+0000' }).slice(0, 10)}`
}
