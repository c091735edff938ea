import type { SourceOptions } from '../options/options.js'
import { listTags } from '../tag-list/list-tags.js'
import type { ListedTag } from '../tag-list/listed-tag.js'
import type { Command } from './command.js'
import { type Flag, UsageError } from './parse-flags.js'

const NAME_COLUMNS = 15

export function tagCommand(source: SourceOptions): Command {
  const [pointsAt, contains, noContains, merged, noMerged, sort]: string[][] = [[], [], [], [], [], []]
  let ignoreCase = false
  let lines = 0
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
    flags: [
      { ...filterFor('points-at', 'tags that point at it', pointsAt), unset: () => pointsAt.splice(0) },
      filterFor('contains', 'tags that have it in their history', contains),
      filterFor('no-contains', 'tags that do not', noContains),
      filterFor('merged', 'tags in its history', merged),
      filterFor('no-merged', 'tags that are not', noMerged),
      {
        name: 'sort',
        value: 'required',
        placeholder: 'key',
        help: 'such as -version:refname or creatordate; may be repeated',
        set: (key = '') => sort.push(key),
        unset: () => sort.push('')
      },
      {
        name: 'ignore-case',
        short: 'i',
        help: 'match and sort without regard to case',
        set: () => (ignoreCase = true),
        unset: () => (ignoreCase = false)
      },
      {
        name: '',
        short: 'n',
        value: 'attached',
        placeholder: 'n',
        help: 'print so many lines of each message (default: 1)',
        set: (count = '1') => (lines = lineCount(count))
      },
      {
        name: 'list',
        short: 'l',
        help: "accepted for git's sake: this command only lists",
        set: () => undefined
      }
    ],

    async run(patterns, { print }) {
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
        messages: lines > 0
      })
      print(tags.map((tag) => `${lines > 0 ? withMessage(tag, lines) : tag.name}\n`).join(''))
    }
  }
}

function lineCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError("switch `n' expects a numerical value")
  return Number(text)
}

function withMessage({ name, message = '' }: ListedTag, lines: number): string {
  const shown = message
    .replace(/^\n+|\n$/g, '')
    .split('\n')
    .slice(0, lines)
  return `${name}${' '.repeat(Math.max(NAME_COLUMNS - [...name].length, 0))} ${shown.join('\n    ')}`
}
