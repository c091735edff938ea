import { kebabCase } from '../options/options.js'
import type { CreateTagOptions } from '../tag/edit/edit-options.js'
import { listFlag, switchesOf } from './command.js'
import type { ListingLook } from './listing-look.js'
import { type Flag, UsageError } from './parse-flags.js'

/** To git, `-n-1` is the same as no `-n`. */
export const NO_COUNT = -1

type Mode = 'list' | 'delete' | 'verify'
/** These are options of `createTag` too. */
type CreateSwitch = 'annotate' | 'edit' | 'sign' | 'force' | 'createReflog'
type TextKey = 'format' | 'file' | 'cleanup' | 'localUser'

/** The values of the flags of `milepost tag`. */
export interface TagFlags extends Pick<CreateTagOptions, CreateSwitch | 'localUser'> {
  mode?: Mode

  // These are for listing.
  /** The flags that take a revision, such as `--contains HEAD`, in the order in which they were given. */
  filters: { flag: string; revision: string }[]
  sort: string[]
  lines: number
  look: ListingLook
  format?: string | undefined
  omitEmpty?: boolean
  ignoreCase?: boolean

  // These are for creating, as are the inherited ones.
  messages: string[]
  create?: boolean | undefined
  file?: string | undefined
  cleanup?: string | undefined
}

export function tagFlags(given: TagFlags): Flag[] {
  const modeFlag = (mode: Mode, help: string): Flag => ({
    name: mode,
    short: mode[0],
    isSpelledOut: mode !== 'list',
    help,
    set() {
      if (given.mode && given.mode !== mode) {
        throw new UsageError(`--${mode} is incompatible with --${given.mode}`)
      }
      given.mode = mode
    }
  })
  return [
    ...listFlags(given),
    modeFlag('list', 'List tags, which is the default.'),
    ...createFlags(given),
    modeFlag('delete', 'Delete the named tags.'),
    modeFlag('verify', 'Verify the signatures of the named tags. It takes --format.')
  ]
}

function listFlags(given: TagFlags): Flag[] {
  const toggle = switchesOf<'omitEmpty' | 'ignoreCase'>(given)
  const filter = (name: string, help: string): Flag => ({
    name,
    value: 'unless-last',
    placeholder: 'commit',
    help,
    set: (revision = 'HEAD') => given.filters.push({ flag: `--${name}`, revision })
  })
  return [
    {
      ...filter('points-at', 'Tags that point at it.'),
      unset: () => (given.filters = given.filters.filter(({ flag }) => flag !== '--points-at'))
    },
    filter('contains', 'Tags that have it in their history.'),
    filter('no-contains', 'Tags that do not.'),
    { ...filter('with', 'The same as --contains.'), isSpelledOut: true },
    { ...filter('without', 'The same as --no-contains.'), isSpelledOut: true },
    filter('merged', 'Tags in its history.'),
    filter('no-merged', 'Tags that are not.'),
    {
      ...listFlag('sort', 'key', 'Such as -version:refname or creatordate; may be repeated.', given.sort),
      // An empty key also discards the keys in git's tag.sort.
      unset: () => given.sort.push('')
    },
    textFlag(
      given,
      'format',
      'template',
      'A line for each tag, with fields such as %(refname:short) or %(creatordate:short).'
    ),
    toggle('omitEmpty', 'Print no line for a tag whose --format comes out empty.'),
    ...given.look.flags,
    { ...toggle('ignoreCase', 'Match and sort without regard to case.'), short: 'i' },
    {
      name: '',
      short: 'n',
      value: 'attached',
      placeholder: 'n',
      help: 'Print so many lines of each message. Default: 1.',
      set: (count = '1') => (given.lines = lineCount(count))
    }
  ]
}

function createFlags(given: TagFlags): Flag[] {
  const toggle = switchesOf<'create' | CreateSwitch>(given)
  const flags: Flag[] = [
    toggle('create', 'Create a tag, where a name alone would list. It is lightweight without a message.'),
    { ...toggle('annotate', 'Create an annotated tag. Without a message, the editor opens.'), short: 'a' },
    {
      name: 'message',
      short: 'm',
      value: 'required',
      placeholder: 'text',
      help: "A paragraph of an annotated tag's message; may be repeated.",
      set: (paragraph = '') => given.messages.push(paragraph)
    },
    { ...textFlag(given, 'file', 'file', 'Read the message from it; - is standard input.'), short: 'F' },
    { ...toggle('edit', 'Open the editor on the message of -m or -F.'), short: 'e' },
    textFlag(
      given,
      'cleanup',
      'mode',
      'How to tidy the message: strip, whitespace or verbatim. Default: strip.'
    ),
    { ...toggle('sign', "Create a signed tag, with git's gpg.format and user.signingKey."), short: 's' },
    { ...textFlag(given, 'localUser', 'key', 'Create a tag signed with this key.'), short: 'u' },
    { ...toggle('force', 'Replace a tag of that name.'), short: 'f' },
    toggle('createReflog', 'Keep a reflog for the tag.')
  ]
  return flags.map((flag) => ({ ...flag, isSpelledOut: true }))
}

/** A flag that sets a key to a text, which its `--no-` form clears. It may not be abbreviated. */
function textFlag(given: TagFlags, key: TextKey, placeholder: string, help: string): Flag {
  return {
    name: kebabCase(key),
    value: 'required',
    isSpelledOut: true,
    placeholder,
    help,
    set: (value) => (given[key] = value),
    unset: () => (given[key] = undefined)
  }
}

function lineCount(text: string): number {
  if (!/^\s*[+-]?\d+$/.test(text)) throw new UsageError("switch `n' expects a numerical value")
  return Number(text)
}
