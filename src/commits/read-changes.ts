import type { Commit } from '../git/history/commit-graph.js'
import { listOf } from '../options/option-kinds.js'
import { packageName } from '../options/package-layout.js'
import type { PathFilter, Settings } from '../options/settings.js'
import { type Source, unlessCutOff } from '../source/source.js'
import type { Target } from '../source/target.js'
import type { LogRange } from '../version/base.js'
import { commitsWithin } from '../version/read-paths.js'
import { parseBumpRules } from './bump-rules.js'
import { type History, listChanges, type PackageLog } from './changes.js'
import { LogEntry, withSquashed } from './log-entry.js'
import { withTheirMerges } from './merges.js'
import { readPullRequests } from './read-pull-requests.js'
import { claimReleaseAs } from './read-release-as.js'
import { readReleased, releasedTest } from './read-released.js'

/** Each message is parsed once in a run, however many packages ask for it. */
const parsedEntries = new WeakMap<Source, Map<Commit, LogEntry>>()

/** The package's changes since the base. `isInZero` says whether the rules that end in `in 0.x` apply. */
export async function readChanges(
  { source, target }: { source: Source; target: Target },
  { base, range, counted }: LogRange,
  { options, scopes, filter }: Settings,
  isInZero: boolean
): Promise<PackageLog> {
  const rules = parseBumpRules(listOf(options.bumpRules), isInZero)
  const own = withTheirMerges(source.graph, range, counted)
  const parsed = parsedEntries.get(source) ?? new Map<Commit, LogEntry>()
  parsedEntries.set(source, parsed)
  const parse = (commit: Commit): LogEntry => {
    let entry = parsed.get(commit)
    if (!entry) parsed.set(commit, (entry = new LogEntry(source.parsedCommit(commit))))
    return entry
  }
  const claimed = scopes && claimReleaseAs(source, range, parse, own, scopes)
  const entryOf = (commit: Commit): LogEntry => claimed?.entries.get(commit) ?? parse(commit)

  const entries = range.filter((commit) => own.has(commit) || claimed?.entries.has(commit)).map(entryOf)
  const released = (await readReleased(source, entries, base, entryOf)).map(entryOf)
  const history: History = {
    entries,
    range: () => (entries.length < range.length ? range.map(entryOf) : entries),
    released,
    foreign: filter && (await findForeign(source, released, entries, filter)),
    pulls:
      rules.labels.size > 0 && entries.length > 0 ? await readPullRequests(source, target, range) : undefined,
    isInBase: releasedTest(source, base)
  }
  const names = [source.name, packageName(base?.prefix ?? ''), ...(scopes?.all ?? scopes?.own ?? [])]
  const project = { names: new Set(names.map((name) => name.toLowerCase())), base: base?.version }
  const list = await source.fetchAsNeeded(() => listChanges(history, rules, project))
  return { ...list, unclaimed: claimed?.unclaimed ?? [] }
}

/** The released squashes that list titles of this package's new commits, and yet changed none of its files. */
async function findForeign(
  source: Source,
  released: readonly LogEntry[],
  entries: readonly LogEntry[],
  filter: PathFilter
): Promise<Set<LogEntry>> {
  const titles = new Set(withSquashed(entries).flatMap(({ header, headline }) => (header ? headline : [])))
  const foreign = new Set<LogEntry>()
  for (const squash of released) {
    if (!squash.bullets.some(({ headline }) => titles.has(headline))) continue
    const commits = [source.graph.commit(squash.id)]
    const touching = await commitsWithin(source, commits, undefined, filter).catch(unlessCutOff)
    if (touching?.length === 0) foreign.add(squash)
  }
  return foreign
}
