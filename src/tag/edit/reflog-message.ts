import type { ObjectType } from '../../git/formats/git-object.js'
import { parseHeadedText } from '../../git/formats/headed-text.js'
import { isoDate, parseIdentity } from '../../git/formats/identity.js'
import { abbreviate, automaticDigits } from '../../git/repository/abbreviation.js'
import type { Repository } from '../../git/repository/repository.js'

/** What git notes in a tag's reflog about the tagged object. */
export function reflogMessage(repository: Repository, id: string, type: ObjectType): string {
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
