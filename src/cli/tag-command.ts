import { MilepostError } from '../errors/milepost-error.js'
import type { SourceOptions } from '../options/options.js'
import { LOCAL_KINDS, type LocalOptions } from '../tag/edit/edit-options.js'
import type { Command } from './command.js'
import { type Flag, UsageError } from './parse-flags.js'
import { createFlags, type CreateFlags } from './tag-create-flags.js'
import { runCreate, runDelete, runVerify } from './tag-edit-runs.js'
import { tagListCommand } from './tag-list-command.js'

type Mode = 'list' | 'delete' | 'verify'

/** Each of these flags implies --list, and is an error with --delete or --verify. */
const LIST_ONLY = '-n --contains --no-contains --with --without --points-at --merged --no-merged'.split(' ')

/**
 * Chooses between listing, creating, deleting and verifying as git does, with one exception: `milepost tag v1.0` lists
 * the tags that match v1.0, where git would create that tag.
 */
export function tagCommand(source: SourceOptions): Command {
  const listing = tagListCommand(source)
  const given: CreateFlags = { messages: [] }
  const listFlags = new Map<string, string | undefined>()
  let chosen: Mode | undefined
  const choose = (mode: Mode): void => {
    if (chosen && chosen !== mode) throw new UsageError(`--${mode} is incompatible with --${chosen}`)
    chosen = mode
  }
  const modeFlag = (mode: Mode, help: string): Flag => ({
    name: mode,
    short: mode[0],
    isSpelledOut: true,
    help,
    set: () => choose(mode)
  })

  return {
    ...listing,
    summary: `${listing.summary}\nIt also creates, deletes and verifies the checkout's own tags, as \`git tag\` does.`,
    examples: [
      ...listing.examples,
      ['tag -m Released v2.0.0', 'create an annotated tag'],
      ['tag --create v2.0.1', 'create a lightweight tag'],
      ['tag -d v2.0.1', 'delete it']
    ],
    flags: [
      ...listing.flags.map((flag) => recorded(flag, listFlags, () => flag.name === 'list' && choose('list'))),
      ...createFlags(given),
      modeFlag('delete', 'Delete the named tags.'),
      modeFlag('verify', 'Verify the signatures of the named tags. It takes --format.')
    ],

    async run(operands, terminal) {
      // To git, a count of -1 is the same as no -n.
      if (Number(listFlags.get('-n')) === -1) listFlags.delete('-n')
      const filter = LIST_ONLY.find((name) => listFlags.has(name))
      const mode = chosen ?? (filter || operands.length === 0 ? 'list' : undefined)
      if (mode && mustCreate(given)) {
        const conflicting = chosen ? `--${chosen}` : filter
        if (!conflicting) throw new UsageError('a tag needs a name')
        throw new UsageError(`${conflicting} cannot be used with the options that create a tag`)
      }
      if (mode === 'list' || (!mode && !mayCreate(given))) return listing.run(operands, terminal)
      if (filter) {
        throw new MilepostError(
          'bad-input',
          `the '${filter}' option is only allowed in list mode`,
          'Leave it out.'
        )
      }
      const local = localOptions(source)
      if (mode === 'delete') return runDelete(local, operands, terminal)
      if (mode === 'verify') return runVerify(local, operands, listFlags.get('--format'), terminal)
      return runCreate(local, given, operands, terminal)
    }
  }
}

/** Wraps a flag so that it also records its last value in `values`, and calls `onSet`. */
function recorded(flag: Flag, values: Map<string, string | undefined>, onSet: () => unknown): Flag {
  const key = flag.name ? `--${flag.name}` : `-${flag.short}`
  const { unset } = flag
  return {
    ...flag,
    set(value) {
      flag.set(value)
      values.set(key, value)
      onSet()
    },
    unset:
      unset &&
      ((): void => {
        unset()
        values.delete(key)
      })
  }
}

/** Whether a flag was given that only makes sense when creating a tag, such as -a or -m. */
function mustCreate({ create, annotate, sign, force, messages, file, localUser }: CreateFlags): boolean {
  return Boolean(create || annotate || sign || force) || (messages.at(0) ?? file ?? localUser) !== undefined
}

/**
 * Whether any flag for creating a tag was given. Git ignores some of them, such as --edit, when it lists. But
 * `milepost tag --edit v1.0` clearly means to create a tag.
 */
function mayCreate(given: CreateFlags): boolean {
  const { edit, createReflog, sign, cleanup } = given
  return mustCreate(given) || Boolean(edit || createReflog) || (sign ?? cleanup) !== undefined
}

function localOptions(source: SourceOptions): LocalOptions {
  if (source.repo) {
    throw new UsageError('--repo only lists', 'Tags are created, deleted and verified in a checkout: use -C.')
  }
  return Object.fromEntries(Object.entries(source).filter(([key]) => key in LOCAL_KINDS))
}
