import { MilepostError } from '../errors/milepost-error.js'
import type { SourceOptions } from '../options/options.js'
import { LOCAL_KINDS, type LocalOptions } from '../tag/edit/edit-options.js'
import type { Command } from './command.js'
import { ListingLook } from './listing-look.js'
import { UsageError } from './parse-flags.js'
import { runCreate, runDelete, runVerify } from './tag-edit-runs.js'
import { NO_COUNT, tagFlags, type TagFlags } from './tag-flags.js'
import { runList } from './tag-list-run.js'

/** If several filters are given with --delete or --verify, the error names the first in this list. */
const FILTERS = '--contains --no-contains --with --without --points-at --merged --no-merged'.split(' ')

/**
 * Chooses between listing, creating, deleting and verifying as git does, with one exception: `milepost tag v1.0` lists
 * the tags that match v1.0, where git would create that tag.
 */
export function tagCommand(source: SourceOptions): Command {
  const given: TagFlags = { filters: [], sort: [], lines: NO_COUNT, look: new ListingLook(), messages: [] }
  return {
    usage: 'tag [<options>] [<pattern>...]',
    summary:
      "Prints what `git tag --list` prints in a full clone. A filter without a commit means HEAD.\nIt also creates, deletes and verifies the checkout's own tags, as `git tag` does.",
    examples: [
      ["tag --sort=-version:refname 'v*'", 'versions, the highest first'],
      ['tag --points-at HEAD', "this commit's tags"],
      ['--repo=owner/name tag -n', 'with messages, and with no clone'],
      ['tag -m Released v2.0.0', 'create an annotated tag'],
      ['tag --create v2.0.1', 'create a lightweight tag'],
      ['tag -d v2.0.1', 'delete it']
    ],
    flags: tagFlags(given),

    async run(operands, terminal) {
      const filter = listOnlyFlag(given)
      const mode = given.mode ?? (filter || operands.length === 0 ? 'list' : undefined)
      if (mode && mustCreate(given)) {
        const conflicting = given.mode ? `--${given.mode}` : filter
        if (!conflicting) throw new UsageError('a tag needs a name')
        throw new UsageError(`${conflicting} cannot be used with the options that create a tag`)
      }
      if (mode === 'list' || (!mode && !mayCreate(given))) return runList(source, given, operands, terminal)
      if (filter) {
        throw new MilepostError(
          'bad-input',
          `the '${filter}' option is only allowed in list mode`,
          'Leave it out.'
        )
      }
      const local = localOptions(source)
      if (mode === 'delete') return runDelete(local, operands, terminal)
      if (mode === 'verify') return runVerify(local, operands, given.format, terminal)
      return runCreate(local, given, operands, terminal)
    }
  }
}

/** A flag that implies --list, and is an error with --delete or --verify, if one was given. */
function listOnlyFlag({ lines, filters }: TagFlags): string | undefined {
  return lines === NO_COUNT ? FILTERS.find((name) => filters.some(({ flag }) => flag === name)) : '-n'
}

/** Whether a flag was given that only makes sense when creating a tag, such as -a or -m. */
function mustCreate({ create, annotate, sign, force, messages, file, localUser }: TagFlags): boolean {
  return Boolean(create || annotate || sign || force) || (messages.at(0) ?? file ?? localUser) !== undefined
}

/**
 * Whether any flag for creating a tag was given. Git ignores some of them, such as --edit, when it lists. But
 * `milepost tag --edit v1.0` clearly means to create a tag.
 */
function mayCreate(given: TagFlags): boolean {
  const { edit, createReflog, sign, cleanup } = given
  return mustCreate(given) || Boolean(edit || createReflog) || (sign ?? cleanup) !== undefined
}

function localOptions(source: SourceOptions): LocalOptions {
  if (source.repo) {
    throw new UsageError('--repo only lists', 'Tags are created, deleted and verified in a checkout: use -C.')
  }
  return Object.fromEntries(Object.entries(source).filter(([key]) => key in LOCAL_KINDS))
}
