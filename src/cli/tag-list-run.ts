import { MilepostError } from '../errors/milepost-error.js'
import type { SourceOptions } from '../options/options.js'
import { readGitConfig } from '../source/find-checkout.js'
import { displayWidth } from '../tag/list/alignment.js'
import type { ListedTag } from '../tag/list/listed-tag.js'
import { firstLines } from '../tag/list/object-facts.js'
import { listTags } from '../tag/list/read-tag-list.js'
import { quoteSome } from '../text/printable.js'
import { NO_COUNT, type TagFlags } from './tag-flags.js'
import type { Terminal } from './terminal.js'

const NAME_COLUMNS = 15

export async function runList(
  source: SourceOptions,
  given: TagFlags,
  patterns: string[],
  { print, hint }: Terminal
): Promise<void> {
  const { filters, sort, lines, look, format, omitEmpty, ignoreCase = false } = given
  const config = readGitConfig(source)
  const arrange = look.arranger(config, lines !== NO_COUNT)
  if (lines < NO_COUNT && format === undefined) {
    throw new MilepostError(
      'bad-input',
      `positive value expected contents:lines=${lines}`,
      'Give -n a number of lines, such as -n3.'
    )
  }
  const revisionsOf = (...flags: string[]): string[] =>
    filters.filter(({ flag }) => flags.includes(flag)).map(({ revision }) => revision)
  const tags = await listTags({
    ...source,
    patterns,
    pointsAt: revisionsOf('--points-at'),
    contains: revisionsOf('--contains', '--with'),
    noContains: revisionsOf('--no-contains', '--without'),
    merged: revisionsOf('--merged'),
    noMerged: revisionsOf('--no-merged'),
    sort,
    ignoreCase,
    messages: lines > 0,
    color: look.usesColor(config),
    ...(format !== undefined && { format })
  })
  const texts = tags.map((tag) => tag.formatted ?? (lines > 0 ? withMessage(tag, lines) : tag.name))
  print(arrange(texts.map((text) => (omitEmpty && text === '' ? '' : `${text}\n`)).join('')))
  if (tags.length === 0 && patterns.length > 0 && given.mode !== 'list' && process.stdout.isTTY) {
    hint(
      `No tag fits ${quoteSome(patterns)}. A name alone lists: \`milepost tag --create NAME\` makes a lightweight tag.`
    )
  }
}

function withMessage({ name, message = '' }: ListedTag, lines: number): string {
  return `${name}${' '.repeat(Math.max(NAME_COLUMNS - displayWidth(name), 0))} ${firstLines(message, lines)}`
}
