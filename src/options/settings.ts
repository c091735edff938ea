import { MilepostError } from '../errors/milepost-error.js'
import { FEWEST_DIGITS, USUAL_DIGITS } from '../git/repository/abbreviation.js'
import { escapeGlob, literalPrefix, type Patterns } from '../text/glob.js'
import { compilePathspec, type Pathspec } from '../text/pathspec.js'
import { quote } from '../text/printable.js'
import { checkDescribeOptions, checkOptions, VERSION_KINDS } from './check-options.js'
import { badValue, listOf } from './option-kinds.js'
import type { Defaulted, VersionOptions } from './options.js'
import { checkOutputSize, checkTemplate } from './output-texts.js'
import type { PackageEntry } from './package-entries.js'
import { packageName, scopesOf } from './package-layout.js'
import { withDefaults } from './read-inputs.js'

/** The options of `version`, checked, with the Action's defaults, and with names and paths normalised. */
export interface Settings {
  options: VersionOptions & Defaulted & FileFacts
  rules: TagRules
  /** How the package is written in `packages`. Undefined outside a monorepo. */
  entry?: PackageEntry
  /** In a monorepo, the prefixes of all packages, even of those that this run leaves out. */
  allPrefixes?: ReadonlySet<string | undefined>
  /** Whether `base` was given. A user who writes `base: reachable` has considered other branches' tags, and needs no warning. */
  isBaseGiven: boolean
  /** Whether other packages, with versions of their own, are released from the same branches. */
  sharesBranches: boolean
  /** Undefined when all commits count. */
  filter: PathFilter | undefined
  /** Undefined outside a monorepo. */
  scopes: Scopes | undefined
  /** How many digits of the commit's id a version shows. */
  digits: number
}

/** What the settings file adds to a run, besides its values. */
export interface FileFacts {
  /** The lines of `check-files` if the step gave them, and undefined if the settings file did. */
  givenFiles?: readonly string[] | undefined
  /** Whether the run's branch is the default one or fits a key of `branches`. Undefined if the file has no `branches`. */
  isBranchListed?: boolean | undefined
  /** Whether the project's versions are dates. Only `bump: release` has to ask, as any other bump says so itself. */
  hasCalendar?: boolean
  /** Whether an input or the file chose `bump`. */
  isBumpGiven?: boolean
}

/** The scopes by which a commit's title names packages, in lower case. */
export interface Scopes {
  own: readonly string[]
  /** With `packages`, those of them all. */
  all?: ReadonlySet<string>
}

/** Which commits count for a package. */
export interface PathFilter {
  paths: readonly string[]
  firstParent: boolean
  /** With `packages`, the paths of them all. */
  allPaths?: Pathspec
}

/** Which tags may be versions. */
export interface TagRules extends Patterns {
  prefix: string | undefined
  /** Whether lightweight tags count. */
  tags: boolean
  /** Whether `calendar` makes dates with hyphens, which then count beside the tags with dots. */
  hasHyphenDates?: boolean
  /** For the package whose prefix is empty, the prefixes of the others. */
  otherPrefixes?: readonly string[]
}

const IMAGE_NAME = /^(?:[\w.-]+(?::\d+)?\/)?[\w.-]+(?:\/[\w.-]+)*$/

export function readSettings(given: VersionOptions): Settings {
  checkOptions(given, VERSION_KINDS)
  const namespace = given.all ? /^refs\/(tags|heads|remotes)\// : /^refs\/tags\//
  const bare = (name: string): string => name.replace(namespace, '')
  const prefix = bare(given.prefix ?? '') || undefined
  const patterns = listOf(given.match).filter(Boolean).map(bare)
  const match = patterns.length === 0 && prefix ? [`${escapeGlob(prefix)}*`] : patterns
  const exclude = listOf(given.exclude).map(bare)
  const options = withDefaults({ ...given, match, exclude })
  const { tags, abbrev } = options

  checkDescribeOptions(options)
  checkTemplate(given.format ?? '')
  checkOutputSize('tag-message', given.tagMessage?.length ?? 0)
  const badImage = listOf(given.images).find((image) => !IMAGE_NAME.test(image))
  if (badImage !== undefined) {
    throw badValue('images', badImage, 'image names without a tag, one a line, with no commas')
  }
  if (prefix && /[*?[]/.test(prefix)) {
    throw new MilepostError(
      'bad-input',
      `prefix: ${quote(prefix)} is a pattern`,
      'Allowed: the plain text before the version. Patterns go in match.'
    )
  }
  // Another bump would count on from a date, and make a tag that names the wrong day.
  if (given.calendar && options.bump !== 'calendar' && options.bump !== 'release') {
    throw new MilepostError(
      'bad-input',
      `calendar is a pattern for bump: calendar, and bump is ${options.bump}`,
      'Set bump: calendar, or leave out calendar.'
    )
  }
  // A run that went on would seem to have checked the signature.
  if (given.allowedSigners && !options.verifyTag) {
    throw new MilepostError(
      'bad-input',
      'allowed-signers is the list of keys for verify-tag, and verify-tag is off',
      'Turn on verify-tag, or leave out allowed-signers.'
    )
  }
  // Backslashes are Windows' separators, except where they keep a bracket literal.
  const paths = listOf(given.paths)
    .filter(Boolean)
    .map((path) => path.replace(/\\(?![[\]])/g, '/'))
  // A bad pathspec is refused now, even if this run has no commit to match it against.
  compilePathspec(paths)
  const filter = paths.length > 0 ? { paths, firstParent: options.firstParent } : undefined
  const name = packageName(prefix ?? literalPrefix(match.at(0) ?? ''))
  return {
    options,
    rules: { prefix, match, exclude, tags, hasHyphenDates: given.calendar?.includes('-') ?? false },
    sharesBranches: match.length > 0 && paths.length > 0,
    isBaseGiven: given.base !== undefined,
    scopes: filter && { own: scopesOf(name, paths) },
    filter,
    digits: abbrev === 'auto' || abbrev === 0 ? USUAL_DIGITS : Math.max(abbrev, FEWEST_DIGITS)
  }
}

/** Whether other branches' names give release lines. In a monorepo, `2.x` does not say which package it is for. */
export function readsOtherBranches({ options, sharesBranches }: Settings): boolean {
  return options.releaseLine !== false && !sharesBranches
}
