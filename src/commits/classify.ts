// The last step of reading a log: what kind of change each commit makes, and which bump that asks for.
import { strongest } from '../version/bump.js'
import { breakingFooters } from './breaking-footers.js'
import type { RuleOutcome, RuleSet } from './bump-rules.js'
import { commitOf, firstLineOf, type Header, type LogEntry, parseHeader, restOfTitle } from './log-entry.js'
import { isReleaseTitle, type ProjectFacts } from './release-titles.js'
import type { Outcome } from './replay.js'
import { titleRestoredBy } from './reverts.js'
import { SQUASH_TITLE } from './squash-list.js'

/** One change that counts. A squash may make several. */
export interface Change extends RuleOutcome, Header {
  /** The commit that brought it. */
  entry: LogEntry
  /** The line that describes it, as it was written. `type` is empty if that is no Conventional Commit. */
  title: string
  /** What its BREAKING CHANGE footers say, a paragraph a line. */
  warning: string | undefined
  /** Whether a rule for a word in the message chose its bump. */
  isByWord?: boolean
  /** The label that chose its bump, and the number of the pull request that has the label. */
  label: { name: string; pull: number } | undefined
}

/** Whether a commit that a squash lists is left out, because it is released, repeated or reverted. */
type DropTest = (entry: LogEntry) => boolean

export interface ClassifyFacts {
  rules: RuleSet
  project: ProjectFacts
  isDropped: DropTest
  restored: Outcome['restored']
}

const BUILT_IN = new Map<string, RuleOutcome>([
  ['feat', { bump: 'minor' }],
  ...['fix', 'perf', 'revert'].map((type) => [type, { bump: 'patch' }] as const),
  ...['docs', 'test', 'ci', 'chore', 'style', 'build', 'refactor'].map(
    (type) => [type, { bump: 'none' }] as const
  )
])
const RELEASE_AS = /^release-as:\s*(?!\s)(\S*)$/i
/**
 * Matches a title that begins with a type of letters only. Any other title, such as `s3: ...` or `[ABC-12] Login: ...`,
 * counts as a conventional commit only if a rule knows its type or it is marked as breaking.
 */
const BARE_TYPE = /^[a-z]+[(!:]/i

/** The changes that a commit makes, by its message. */
export function classify(entry: LogEntry, facts: ClassifyFacts): Change[] {
  const { main, changes } = changesOf(entry, facts)
  if (facts.rules.words.size === 0) return changes
  const text = ownText(entry, facts)
  const byWord = [...facts.rules.words.values()].filter(({ pattern }) => pattern.test(text))
  if (byWord.length === 0) return changes
  const bump = strongest(byWord.map((rule) => rule.bump))
  // A rule for a word sets the bump of the whole commit. Breaking changes are kept, so that the notes still list them.
  const kept = [main, ...changes.filter((change) => change !== main && change.isBreaking)]
  return kept.map((change) => ({ ...change, bump, leavesZero: true, isByWord: true }))
}

/** What a commit's titles and footers say. `main` is the change that stands for the whole commit. */
function changesOf(entry: LogEntry, facts: ClassifyFacts): { main: Change; changes: Change[] } {
  const main = changeByTitle(entry, facts)
  // Under a title such as `fix: ...`, the commits that a squash lists count only with their BREAKING CHANGE footers.
  const decidesAlone = isKnown(main, facts.rules) && entry.isTitled && !entry.isRevert
  const changes = decidesAlone ? withRestored(entry, main, facts) : withInnerChanges(entry, main, facts)
  if (!entry.message.includes('BREAKING')) return { main, changes }

  const warnings = [
    ...breakingFooters([entry.headline]),
    ...breakingFooters(bodyThatCounts(entry, facts.isDropped)),
    ...(decidesAlone ? listedChanges(entry, facts).flatMap(({ warning }) => warning ?? []) : [])
  ]
  if (warnings.length === 0) return { main, changes }
  const breaking = changes.find(({ isBreaking }) => isBreaking) ?? main
  const warning = [...new Set([breaking.warning, ...warnings])].filter(Boolean).join('\n')
  const marked: Change = { ...breaking, ...breakingOutcome(facts.rules), isBreaking: true, warning }
  const others = changes.filter((change) => change !== breaking)
  return { main: breaking === main ? marked : main, changes: [marked, ...others] }
}

/** The changes in a commit's body and in its list of squashed commits, with that of its title if it adds anything. */
function withInnerChanges(entry: LogEntry, main: Change, facts: ClassifyFacts): Change[] {
  const listed = listedChanges(entry, facts)
  // The squash of a revert lists that revert again.
  const isSaidByTitle = ({ type }: Change): boolean =>
    type === 'revert' && entry.isRevert && !facts.isDropped(entry)
  // In a body, lines such as `Conflicts:` or `Fixes: #1` look like conventional titles, so only known types count.
  const inner = [...changesInBody(entry, facts), ...listed].filter(
    (change) => isKnown(change, facts.rules) && !isSaidByTitle(change)
  )
  // If a squashed commit asks for a release, and for at least the title's bump, then the title is only a summary.
  const coversTitle = ({ bump }: Change): boolean => bump !== 'none' && strongest([bump, main.bump]) === bump
  if (!isKnown(main, facts.rules) && inner.some(coversTitle)) return inner
  // "Squashed commit of the following:" describes no change, so the listed commits are used in its place.
  const isUntitled = entry.headline === SQUASH_TITLE && /(?:^|\n)(?:commit|Author:) /.test(entry.message)
  return isUntitled ? [...new Set([...inner, ...listed])] : [...withRestored(entry, main, facts), ...inner]
}

function listedChanges({ listed }: LogEntry, facts: ClassifyFacts): Change[] {
  return listed.flatMap((one) => (facts.isDropped(one) ? [] : changesOf(one, facts).changes))
}

/** A revert that brings changes back counts as those changes. */
function withRestored(entry: LogEntry, own: Change, facts: ClassifyFacts): Change[] {
  const restored = facts.restored.get(entry)
  if (!restored) return [own]
  const { originals } = restored
  const asTheyWere = { ...facts, isDropped: (part: LogEntry) => !originals.has(part) }
  const changes = [...originals]
    .filter(({ squash }) => !squash || !originals.has(squash))
    .flatMap((original) => changesOf(original, asTheyWere).changes)
  return [...(restored.doesMore ? [own] : []), ...changes.map((change) => ({ ...change, entry: own.entry }))]
}

function changeByTitle(entry: LogEntry, facts: ClassifyFacts): Change {
  const { rules } = facts
  const { headline, isTitled, isRevert } = entry
  // If the change that a revert brings back is not at hand, the quoted title says what kind it is.
  const written =
    entry.header ??
    (isRevert && !facts.restored.has(entry) ? parseHeader(titleRestoredBy(entry) ?? '') : undefined)
  const isTyped = written && (isKnown(written, rules) || (isTitled && BARE_TYPE.test(headline)))
  const header = isTyped
    ? written
    : { type: isRevert ? 'revert' : '', scope: '', text: headline, isBreaking: false }
  const change = toChange(entry, header, headline, restOfTitle(entry), rules)
  if (entry.parents.length > 1 && !header.type) change.bump = 'none'
  if (!isReleaseCommit(entry, facts.project)) return change
  // Rules for `release` or `chore(release)` are meant for a release's own commit. Rules for `chore` or `*` are not.
  const isRuled =
    rules.types.has(scopedType(header)) || (rules.types.has(header.type) && !BUILT_IN.has(header.type))
  return isRuled ? change : { ...change, bump: 'none' }
}

/** The first line of the body and its bullets are read as titles too. */
function changesInBody(entry: LogEntry, facts: ClassifyFacts): Change[] {
  const { rules, project } = facts
  const firstLine = entry.isTitled && !entry.isRevert ? firstLineOf(entry.body) : ''
  const header = parseHeader(firstLine)
  const bullets = entry.bullets.filter((bullet) => !facts.isDropped(bullet))
  return [
    ...(header ? [toChange(entry, header, firstLine, '', rules)] : []),
    ...bullets.flatMap((bullet) => withRestored(bullet, changeByTitle(bullet, facts), facts))
  ].filter(({ title }) => !isReleaseTitle(title, project))
}

function toChange(entry: LogEntry, header: Header, title: string, wrapped: string, rules: RuleSet): Change {
  const outcome = ruleFor(header, rules) ?? rules.types.get('*')
  return {
    entry: commitOf(entry),
    title: title + wrapped,
    type: header.type,
    scope: header.scope,
    text: header.text + wrapped,
    isBreaking: header.isBreaking,
    bump: outcome?.bump ?? 'patch',
    leavesZero: outcome?.leavesZero ?? false,
    warning: undefined,
    label: undefined
  }
}

export function isBuiltInType(type: string): boolean {
  return BUILT_IN.has(type)
}

function breakingOutcome({ types }: RuleSet): RuleOutcome {
  return types.get('!') ?? { bump: 'major', leavesZero: false }
}

function isKnown(header: Header, rules: RuleSet): boolean {
  return ruleFor(header, rules) !== undefined
}

function ruleFor(header: Header, rules: RuleSet): RuleOutcome | undefined {
  if (header.isBreaking) return breakingOutcome(rules)
  const { types } = rules
  const own = types.size > 0 ? (types.get(scopedType(header)) ?? types.get(header.type)) : undefined
  return own ?? BUILT_IN.get(header.type)
}

function scopedType({ type, scope }: Header): string {
  return `${type}(${scope.toLowerCase()})`
}

/**
 * Whether the commit only records a release. One titled `Release 1.1.0` whose body lists other work does not: it is a
 * squash merge of that work.
 */
function isReleaseCommit({ headline, header, bullets, listed }: LogEntry, project: ProjectFacts): boolean {
  if (!isReleaseTitle(headline, project) || listed.length > 0) return false
  return header !== undefined || bullets.every((bullet) => isReleaseTitle(bullet.headline, project))
}

/** The body without the dropped bullets. What follows a revert is kept, as it may be the squash's own footers. */
function bodyThatCounts({ body, bullets }: LogEntry, isDropped: DropTest): readonly string[] {
  let bullet: LogEntry | undefined
  let count = 0
  return body.filter((line) => {
    if (line.startsWith('* ')) bullet = bullets[count++]
    return !bullet || !isDropped(bullet) || (bullet.isRevert && !line.startsWith('* '))
  })
}

function linesThatCount(entry: LogEntry, isDropped: DropTest): string[] {
  return [entry.message.split('\n', 1)[0], ...bodyThatCounts(entry, isDropped)]
}

/** The text in which the words of `bump-rules` are looked for. */
function ownText(entry: LogEntry, facts: ClassifyFacts): string {
  // The body of a release commit may list the released changes, whose words must not count again.
  if (isReleaseCommit(entry, facts.project)) return entry.headline
  const listed = entry.listed.filter((one) => !facts.isDropped(one)).map((one) => ownText(one, facts))
  return [entry.headline, ...linesThatCount(entry, facts.isDropped), ...listed].join('\n')
}

/** The versions that a commit's `Release-As` lines name. */
export function releasesAskedBy(entry: LogEntry, isDropped: DropTest): string[] {
  // This quick test spares most messages a closer look.
  if (!/-as:/i.test(entry.message)) return []
  return [
    ...linesThatCount(entry, isDropped).flatMap((line) => RELEASE_AS.exec(line.trim())?.[1] ?? []),
    ...entry.listed.flatMap((one) => (isDropped(one) ? [] : releasesAskedBy(one, isDropped)))
  ]
}
