import { type Bump, strongest } from '../version/bump.js'
import { breakingFooters } from './breaking-footers.js'
import type { BumpRules, RuleOutcome, RuleSet } from './bump-rules.js'
import {
  type Header,
  isReleaseTitle,
  type LogEntry,
  type LoggedCommit,
  parseHeader,
  toEntry,
  withoutNumber
} from './log-entry.js'
import { isRevert, withoutReverted } from './reverts.js'
import { SQUASH_TITLE } from './squash-list.js'

/** The commits since the base. */
export interface Log {
  /** Newest first, without those that reverts cancel. */
  entries: readonly LogEntry[]
  cancelled: number
  /**
   * Set when an unmerged commit is to be tagged as a preview. `Release-As` then counts only in the `merged` commits.
   */
  preview?: { merged: ReadonlySet<string> } | undefined
}

/** One change that a commit makes. A squash merge may make several. */
export interface Change extends RuleOutcome {
  entry: LogEntry
  /** The Conventional Commits type, such as `feat`. Empty if the title has none. */
  type: string
  scope: string
  text: string
  /** Whether `!` or a footer marks it as breaking, even if a rule gives it a smaller bump. */
  isBreaking: boolean
  /** What its BREAKING CHANGE footers say, a paragraph a line. */
  warning?: string | undefined
}

const BUILT_IN = new Map<string, Bump>([
  ['feat', 'minor'],
  ...['fix', 'perf', 'revert'].map((type) => [type, 'patch'] as const),
  ...['docs', 'test', 'ci', 'chore', 'style', 'build', 'refactor'].map((type) => [type, 'none'] as const)
])
const RELEASE_AS = /^release-as:\s*(?!\s)(\S*)$/i
/**
 * Matches a title that begins with a type of letters only. Any other title, such as `s3: ...` or `[ABC-12] Login: ...`,
 * counts as a conventional commit only if a rule knows its type or it is marked as breaking.
 */
const BARE_TYPE = /^[a-z]+[(!:]/i

/**
 * Parses the commits of a range, newest first, and drops those that reverts cancel. If a merge only repeats the title
 * of another commit in the range, its headline is emptied, so that the change counts once.
 */
export function effectiveEntries(
  commits: readonly LoggedCommit[],
  isReleased: (id: string) => boolean
): LogEntry[] {
  const entries = commits.map((commit) => toEntry(commit))
  return withoutCancelled(entries, isReleased)
}

function withoutCancelled(entries: readonly LogEntry[], isReleased: (id: string) => boolean): LogEntry[] {
  const titles = new Set(
    entries.filter(({ isTitled }) => isTitled).map(({ headline }) => withoutNumber(headline))
  )
  const withoutRepeat = (entry: LogEntry): LogEntry =>
    !entry.isTitled && titles.has(withoutNumber(entry.headline)) ? { ...entry, headline: '' } : entry
  return withoutReverted(entries.map(withoutRepeat), isReleased).map((entry) =>
    entry.squashed.length > 0 ? { ...entry, squashed: withoutCancelled(entry.squashed, () => false) } : entry
  )
}

/** The changes that a commit makes. The rules that say `in 0.x` apply only if `baseMajor` is 0. */
export function changesIn(entry: LogEntry, allRules: BumpRules, baseMajor?: number): Change[] {
  const rules = baseMajor === 0 ? allRules.inZero : allRules.afterZero
  const { main, changes } = changesOf(entry, rules)
  const text = rules.words.size > 0 ? ownText(entry) : ''
  const byWord = [...rules.words.values()].filter(({ pattern }) => pattern.test(text))
  if (byWord.length === 0) return changes.map((change) => ({ ...change, entry }))
  const bump = strongest(byWord.map((rule) => rule.bump))
  // A rule for a word sets the bump of the whole commit. Breaking changes are kept, so that the notes still list them.
  const kept = [main, ...changes.filter((change) => change !== main && change.isBreaking)]
  return kept.map((change) => ({ ...change, entry, bump, leavesZero: true }))
}

/** What a commit's titles and footers say. `main` is the change that stands for the whole commit. */
function changesOf(entry: LogEntry, rules: RuleSet): { main: Change; changes: Change[] } {
  const { headline, body, isTitled } = entry
  const breakingOutcome: RuleOutcome = rules.types.get('!') ?? { bump: 'major', leavesZero: false }
  const otherwise: RuleOutcome = rules.types.get('*') ?? { bump: 'patch' }
  const toChange = (header: Header): Change => ({
    ...header,
    entry,
    ...(header.isBreaking ? breakingOutcome : (ruleFor(header, rules) ?? otherwise))
  })
  // In a body, lines such as `Conflicts:` or `Fixes: #1` look like conventional titles, so only known types count.
  const isKnown = (header: Header): boolean => header.isBreaking || ruleFor(header, rules) !== undefined
  const knownHeader = (line: string): Header[] => [parseHeader(line) ?? []].flat().filter(isKnown)

  const header = isTitled && BARE_TYPE.test(headline) ? parseHeader(headline) : knownHeader(headline).at(0)
  const plain = { entry, type: isRevert(entry) ? 'revert' : '', scope: '', text: headline, isBreaking: false }
  const ifPlain: RuleOutcome =
    ruleFor(plain, rules) ?? (entry.parents.length > 1 ? { bump: 'none' } : otherwise)
  const titled: Change = header ? toChange(header) : { ...plain, ...ifPlain }
  const main = isReleaseCommit(entry) ? withoutBumpUnlessRuled(titled, rules) : titled

  const squashed = entry.squashed.flatMap((listed) => changesOf(listed, rules).changes)
  const decidesAlone = (header && isTitled) || isRevert(entry)
  const inner = decidesAlone
    ? []
    : [
        ...innerTitles(entry)
          .filter((title) => !isReleaseTitle(title))
          .flatMap(knownHeader)
          .map(toChange),
        ...squashed.filter(isKnown)
      ]
  // If a commit listed in a squash asks for a release, and for at least the title's bump, then a title without a type
  // is only a summary and not a change of its own.
  const isSummary =
    !header && inner.some(({ bump }) => bump !== 'none' && strongest([bump, main.bump]) === bump)
  // "Squashed commit of the following:" describes no change, so the listed commits are used in its place.
  const isUntitled = headline === SQUASH_TITLE && /(?:^|\n)(?:commit|Author:) /.test(entry.message)
  const changes = isSummary ? inner : isUntitled ? [...new Set([...inner, ...squashed])] : [main, ...inner]

  const warnings = [
    ...breakingFooters([headline]),
    ...breakingFooters(body),
    ...(decidesAlone ? squashed.flatMap(({ warning }) => warning ?? []) : [])
  ]
  if (warnings.length === 0) return { main, changes }
  const breaking = changes.find(({ isBreaking }) => isBreaking) ?? main
  const warning = [...new Set([breaking.warning, ...warnings])].filter(Boolean).join('\n')
  const marked: Change = { ...breaking, ...breakingOutcome, isBreaking: true, warning }
  return {
    main: breaking === main ? marked : main,
    changes: [marked, ...changes.filter((change) => change !== breaking)]
  }
}

/**
 * Whether the commit only records a release. One titled `Release 1.1.0` whose body lists other work does not: it is a
 * squash merge of that work.
 */
function isReleaseCommit({ headline, body, squashed }: LogEntry): boolean {
  if (!isReleaseTitle(headline) || squashed.length > 0) return false
  return (
    parseHeader(headline) !== undefined ||
    body.every((line) => !line.startsWith('* ') || isReleaseTitle(line.slice(2)))
  )
}

/**
 * A commit that only records a release asks for no bump, unless a rule is specifically for it. Rules for `release` or
 * `chore(release)` are; rules for `chore` or `*` are not.
 */
function withoutBumpUnlessRuled(change: Change, { types }: RuleSet): Change {
  const { type, scope } = change
  const isRuled = types.has(`${type}(${scope.toLowerCase()})`) || (types.has(type) && !BUILT_IN.has(type))
  return isRuled ? change : { ...change, bump: 'none' }
}

/** The text in which the words of `bump-rules` are looked for. */
function ownText(entry: LogEntry): string {
  const { message, headline, body, squashed } = entry
  // The body of a release commit may list the released changes, whose words must not count again.
  if (isReleaseCommit(entry)) return headline
  return [message.split('\n', 1)[0], headline, ...body, ...squashed.map(ownText)].join('\n')
}

/** The lines of a body that are read as titles. */
function innerTitles({ body, isTitled }: LogEntry): string[] {
  const bullets = body.filter((line) => line.startsWith('* ')).map((line) => line.slice(2).trim())
  return [...(isTitled ? [body.find((line) => line.trim())?.trim() ?? ''] : []), ...bullets]
}

function ruleFor(
  { type, scope }: Pick<Header, 'type' | 'scope'>,
  { types }: RuleSet
): RuleOutcome | undefined {
  const bump = BUILT_IN.get(type)
  return types.get(`${type}(${scope.toLowerCase()})`) ?? types.get(type) ?? (bump && { bump })
}

/** The versions that a commit's `Release-As` lines name. */
export function releasesAskedBy({ message, body, squashed }: LogEntry): string[] {
  const lines = [message.trimStart().split('\n', 1)[0], ...body]
  return [
    ...lines.flatMap((line) => RELEASE_AS.exec(line.trim())?.[1] ?? []),
    ...squashed.flatMap(releasesAskedBy)
  ]
}
