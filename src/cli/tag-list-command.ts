import { MilepostError } from '../errors/milepost-error.js'
import type { SourceOptions } from '../options/options.js'
import { readGitConfig } from '../source/find-checkout.js'
import { displayWidth } from '../tag/list/alignment.js'
import type { ListedTag } from '../tag/list/listed-tag.js'
import { firstLines } from '../tag/list/object-facts.js'
import { listTags } from '../tag/list/read-tag-list.js'
import { quoteSome } from '../text/printable.js'
import type { Command } from './command.js'
import { ListingLook } from './listing-look.js'
import { type Flag, UsageError } from './parse-flags.js'

const NAME_COLUMNS = 15
/** To git, `-n-1` is the same as no `-n`. */
const NO_COUNT = -1

export function tagListCommand(source: SourceOptions): Command {
  const [pointsAt, contains, noContains, merged, noMerged, sort]: string[][] = [[], [], [], [], [], []]
  let ignoreCase = false
  let lines = NO_COUNT
  let omitsEmpty = false
  const look = new ListingLook()
  let format: string | undefined
  let meansToList = false
  const filterFor = (name: string, help: string, list: string[]): Flag => ({
    name,
    value: 'unless-last',
    placeholder: 'commit',
    help,
    set: (revision = 'HEAD') => list.push(revision)
  })

  return {
    usage: 'tag [<options>] [<pattern>...]',
    summary: 'Prints what `git tag --list` prints in a full clone. A filter without a commit means HEAD.',
    examples: [
      ["tag --sort=-version:refname 'v*'", 'versions, the highest first'],
      ['tag --points-at HEAD', "this commit's tags"],
      ['--repo=owner/name tag -n', 'with messages, and with no clone']
    ],
    flags: [
      { ...filterFor('points-at', 'Tags that point at it.', pointsAt), unset: () => pointsAt.splice(0) },
      filterFor('contains', 'Tags that have it in their history.', contains),
      filterFor('no-contains', 'Tags that do not.', noContains),
      { ...filterFor('with', 'The same as --contains.', contains), isSpelledOut: true },
      { ...filterFor('without', 'The same as --no-contains.', noContains), isSpelledOut: true },
      filterFor('merged', 'Tags in its history.', merged),
      filterFor('no-merged', 'Tags that are not.', noMerged),
      {
        name: 'sort',
        value: 'required',
        placeholder: 'key',
        help: 'Such as -version:refname or creatordate; may be repeated.',
        set: (key = '') => sort.push(key),
        unset: () => sort.push('')
      },
      {
        name: 'format',
        value: 'required',
        isSpelledOut: true,
        placeholder: 'template',
        help: 'A line for each tag, with fields such as %(refname:short) or %(creatordate:short).',
        set: (template) => (format = template),
        unset: () => (format = undefined)
      },
      {
        name: 'omit-empty',
        help: 'Print no line for a tag whose --format comes out empty.',
        set: () => (omitsEmpty = true),
        unset: () => (omitsEmpty = false)
      },
      ...look.flags,
      {
        name: 'ignore-case',
        short: 'i',
        help: 'Match and sort without regard to case.',
        set: () => (ignoreCase = true),
        unset: () => (ignoreCase = false)
      },
      {
        name: '',
        short: 'n',
        value: 'attached',
        placeholder: 'n',
        help: 'Print so many lines of each message. Default: 1.',
        set: (count = '1') => (lines = lineCount(count))
      },
      {
        name: 'list',
        short: 'l',
        help: 'List tags, which is the default.',
        set: () => (meansToList = true)
      }
    ],

    async run(patterns, { print, hint }) {
      const config = readGitConfig(source)
      const arrange = look.arranger(config, lines !== NO_COUNT)
      if (lines < NO_COUNT && format === undefined) {
        throw new MilepostError(
          'bad-input',
          `positive value expected contents:lines=${lines}`,
          'Give -n a number of lines, such as -n3.'
        )
      }
      const tags = await listTags({
        ...source,
        patterns,
        pointsAt,
        contains,
        noContains,
        merged,
        noMerged,
        sort,
        ignoreCase,
        messages: lines > 0,
        color: look.usesColor(config),
        ...(format !== undefined && { format })
      })
      const texts = tags.map((tag) => tag.formatted ?? (lines > 0 ? withMessage(tag, lines) : tag.name))
      print(arrange(texts.map((text) => (omitsEmpty && text === '' ? '' : `${text}\n`)).join('')))
      if (tags.length === 0 && patterns.length > 0 && !meansToList && process.stdout.isTTY) {
        hint(
          `No tag fits ${quoteSome(patterns)}. A name alone lists: \`milepost tag --create NAME\` makes a lightweight tag.`
        )
      }
    }
  }
}

function lineCount(text: string): number {
  if (!/^\s*[+-]?\d+$/.test(text)) throw new UsageError("switch `n' expects a numerical value")
  return Number(text)
}

function withMessage({ name, message = '' }: ListedTag, lines: number): string {
  return `${name}${' '.repeat(Math.max(NAME_COLUMNS - displayWidth(name), 0))} ${firstLines(message, lines)}`
}
