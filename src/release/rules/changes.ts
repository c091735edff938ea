import { type Bump, strongest } from '../../version/rules/bump.js'
import type { BumpRules } from './bump-rules.js'
import {
  type Header,
  type LogEntry,
  type LoggedCommit,
  parseHeader,
  toEntry,
  withoutNumber
} from './log-entry.js'
import { isRevert, withoutReverted } from './reverts.js'

/** One thing that a commit does. A squash may do several. */
export interface Change {
  entry: LogEntry
  bump: Bump
  /** Empty for a line that is not conventional. */
  type: string
  scope: string
  text: string
  /** What its BREAKING CHANGE footer says. */
  warning?: string | undefined
}

const BUILT_IN = new Map<string, Bump>([
  ['feat', 'minor'],
  ...['fix', 'perf', 'revert'].map((type) => [type, 'patch'] as const),
  ...['docs', 'test', 'ci', 'chore', 'style', 'build', 'refactor'].map((type) => [type, 'none'] as const)
])
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?(?::| (?=#))\s*(.*)/
const RELEASE_AS = /^release-as:\s*(?!\s)(\S*)$/i
/** Any other title is conventional only if a rule knows its type, which `s3: ...` or `[ABC-12] Login: ...` is not. */
const BARE_TYPE = /^[a-z]+[(!:]/i
const SQUASH_TITLE = 'Squashed commit of the following:'

/** The commits of a range, newest first, without those that reverts cancel. A merge that repeats a merged commit's title loses it. */
export function effectiveEntries(
  commits: readonly LoggedCommit[],
  isReleased: (id: string) => boolean
): LogEntry[] {
  const entries = commits.map(toEntry)
  const titles = new Set(
    entries.filter(({ isTitled }) => isTitled).map(({ headline }) => withoutNumber(headline))
  )
  const withoutRepeat = (entry: LogEntry): LogEntry =>
    !entry.isTitled && titles.has(withoutNumber(entry.headline)) ? { ...entry, headline: '' } : entry
  return withoutReverted(entries.map(withoutRepeat), isReleased)
}

export function changesIn(entry: LogEntry, rules: BumpRules): Change[] {
  const { headline, body, isTitled } = entry
  const toChange = (header: Header): Change => ({
    ...header,
    entry,
    bump: header.isBreaking ? 'major' : (bumpOfType(header, rules) ?? rules.otherwise)
  })
  // Below a title, `Conflicts:` or `Fixes: #1` is no type.
  const knownHeader = (line: string): Header[] =>
    [parseHeader(line) ?? []].flat().filter((header) => header.isBreaking || bumpOfType(header, rules))

  const header = isTitled && BARE_TYPE.test(headline) ? parseHeader(headline) : knownHeader(headline).at(0)
  const plain = { entry, type: isRevert(entry) ? 'revert' : '', scope: '', text: headline }
  const plainBump = bumpOfType(plain, rules) ?? (entry.parents.length > 1 ? 'none' : rules.otherwise)
  const main: Change = header ? toChange(header) : { ...plain, bump: plainBump }
  const inner =
    (header && isTitled) || isRevert(entry) ? [] : innerTitles(entry).flatMap(knownHeader).map(toChange)
  // Where a squash's bullets give a reason to release, its plain title is their summary and no change of its own.
  const isSummary =
    !header && inner.some(({ bump }) => bump !== 'none' && strongest([bump, main.bump]) === bump)
  const changes = isSummary ? inner : [main, ...inner]

  const text = [headline, ...body].join('\n')
  const byWord = rules.words.filter(
    ({ pattern }) => pattern.test(text) || pattern.test(entry.message.split('\n', 1)[0])
  )
  if (byWord.length > 0) return [{ ...main, bump: strongest(byWord.map(({ bump }) => bump)) }]
  const warning = [headline, ...body]
    .map((line) => BREAKING_FOOTER.exec(line)?.[1])
    .find((found) => found !== undefined)
  if (warning === undefined) return changes
  const breaking = changes.find(({ bump }) => bump === 'major') ?? main
  return [{ ...breaking, bump: 'major', warning }, ...changes.filter((change) => change !== breaking)]
}

/** The lines of a body that are read as titles. */
function innerTitles({ headline, body, isTitled }: LogEntry): string[] {
  if (headline === SQUASH_TITLE) {
    return body.filter((_, at) => body[at - 2]?.startsWith('Date:')).map((line) => line.trim())
  }
  const bullets = body.filter((line) => line.startsWith('* ')).map((line) => line.slice(2).trim())
  return [...(isTitled ? [body.find((line) => line.trim())?.trim() ?? ''] : []), ...bullets]
}

function bumpOfType({ type, scope }: Pick<Header, 'type' | 'scope'>, { types }: BumpRules): Bump | undefined {
  return types.get(`${type}(${scope.toLowerCase()})`) ?? types.get(type) ?? BUILT_IN.get(type)
}

/** The versions that a commit's `Release-As` lines name. */
export function releasesAskedBy({ message, body }: LogEntry): string[] {
  return [message.trimStart().split('\n', 1)[0], ...body].flatMap(
    (line) => RELEASE_AS.exec(line.trim())?.[1] ?? []
  )
}
