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

/** One thing that a commit does. A squash may do several. */
export interface Change extends RuleOutcome {
  entry: LogEntry
  /** Empty for a line that is not conventional. */
  type: string
  scope: string
  text: string
  /** Whether `!` or a footer marks it so, whatever it bumps. */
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
/** Any other title is conventional only if a rule knows its type, which `s3: ...` or `[ABC-12] Login: ...` is not. */
const BARE_TYPE = /^[a-z]+[(!:]/i

/** The commits of a range, newest first, without those that reverts cancel. A merge that repeats a merged commit's title loses it. */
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

/** `baseMajor` chooses the rules: those that say `in 0.x` hold only where it is 0. */
export function changesIn(entry: LogEntry, allRules: BumpRules, baseMajor?: number): Change[] {
  const rules = baseMajor === 0 ? allRules.inZero : allRules.afterZero
  const { main, changes } = changesOf(entry, rules)
  const text = rules.words.size > 0 ? ownText(entry) : ''
  const byWord = [...rules.words.values()].filter(({ pattern }) => pattern.test(text))
  if (byWord.length === 0) return changes.map((change) => ({ ...change, entry }))
  const bump = strongest(byWord.map((rule) => rule.bump))
  // A word sets the bump, but readers must still learn of what breaks.
  const kept = [main, ...changes.filter((change) => change !== main && change.isBreaking)]
  return kept.map((change) => ({ ...change, entry, bump, leavesZero: true }))
}

/** What a commit's titles and footers say. `main` is the change that stands for the whole commit. */
function changesOf(entry: LogEntry, rules: RuleSet): { main: Change; changes: Change[] } {
  const { headline, body, isTitled } = entry
  const ifBreaking: RuleOutcome = rules.types.get('!') ?? { bump: 'major', leavesZero: false }
  const otherwise: RuleOutcome = rules.types.get('*') ?? { bump: 'patch' }
  const toChange = (header: Header): Change => ({
    ...header,
    entry,
    ...(header.isBreaking ? ifBreaking : (ruleFor(header, rules) ?? otherwise))
  })
  // Below a title, `Conflicts:` or `Fixes: #1` is no type.
  const isKnown = (header: Header): boolean => header.isBreaking || ruleFor(header, rules) !== undefined
  const knownHeader = (line: string): Header[] => [parseHeader(line) ?? []].flat().filter(isKnown)

  const header = isTitled && BARE_TYPE.test(headline) ? parseHeader(headline) : knownHeader(headline).at(0)
  const plain = { entry, type: isRevert(entry) ? 'revert' : '', scope: '', text: headline, isBreaking: false }
  const ifPlain: RuleOutcome =
    ruleFor(plain, rules) ?? (entry.parents.length > 1 ? { bump: 'none' } : otherwise)
  const titled: Change = header ? toChange(header) : { ...plain, ...ifPlain }
  const main = isReleaseCommit(entry) ? asNoNews(titled, rules) : titled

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
  // Where a squash's bullets give a reason to release, its plain title is their summary and no change of its own.
  const isSummary =
    !header && inner.some(({ bump }) => bump !== 'none' && strongest([bump, main.bump]) === bump)
  // Git's own title says nothing, so the commits below it speak for themselves.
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
  const marked: Change = { ...breaking, ...ifBreaking, isBreaking: true, warning }
  return {
    main: breaking === main ? marked : main,
    changes: [marked, ...changes.filter((change) => change !== breaking)]
  }
}

/** A plain title such as `Release 1.1.0` over a list of other work is a person's squash. */
function isReleaseCommit({ headline, body, squashed }: LogEntry): boolean {
  if (!isReleaseTitle(headline) || squashed.length > 0) return false
  return (
    parseHeader(headline) !== undefined ||
    body.every((line) => !line.startsWith('* ') || isReleaseTitle(line.slice(2)))
  )
}

/** Only a rule for that very kind of commit counts, such as `release` or `chore(release)`, and not `chore` or `*`. */
function asNoNews(change: Change, { types }: RuleSet): Change {
  const { type, scope } = change
  const isRuled = types.has(`${type}(${scope.toLowerCase()})`) || (types.has(type) && !BUILT_IN.has(type))
  return isRuled ? change : { ...change, bump: 'none' }
}

/** The text in which the words of `bump-rules` are looked for. */
function ownText(entry: LogEntry): string {
  const { message, headline, body, squashed } = entry
  // A release's commit may repeat the titles that it has released.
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
