import { countBefore } from '../text/collections.js'
import { commitOf, type LogEntry, withoutNumber, withSquashed } from './log-entry.js'
import { Ancestry, contentsOfMerges } from './merges.js'

/** The commits to read. Each list is newest first. */
export interface Commits {
  /** The project's commits since the base. */
  entries: readonly LogEntry[]
  /** All commits since the base, with those of other packages. Without them we could not follow a commit's parents. */
  range(): readonly LogEntry[]
  /** The base and its ancestors, as far back as they may hold a change of `entries`. */
  released: readonly LogEntry[]
  /** Released squashes that are known to belong to other packages. */
  foreign?: ReadonlySet<LogEntry>
}

/** The commits with their squashes opened, and the answers to what holds what, and what came first. */
export class OpenedLog {
  /** Each commit is followed by those that it squashed. The lists are newest first. */
  readonly unreleased: readonly LogEntry[]
  readonly released: readonly LogEntry[]
  /** The unreleased entries, followed by the released ones. */
  readonly all: readonly LogEntry[]
  private readonly inBase: ReadonlySet<LogEntry>
  private readonly merged = new Map<LogEntry, readonly LogEntry[]>()
  private readonly repeated = new Map<LogEntry, LogEntry>()
  private mergesByDate: LogEntry[] | undefined
  private knownAncestry: Ancestry<LogEntry> | undefined

  constructor(private readonly commits: Commits) {
    const { entries, released } = commits
    this.unreleased = withSquashed(entries)
    this.released = withSquashed(released)
    this.all = [...this.unreleased, ...this.released]
    this.inBase = new Set(this.released)
    const range = entries.some(({ parents }) => parents.length > 1) ? commits.range() : []
    const own = range.length > entries.length ? new Set([...entries, ...released]) : undefined
    for (const [merge, brought] of [...contentsOfMerges(range), ...contentsOfMerges(released)]) {
      const contents = own ? brought.filter((entry) => own.has(entry)) : brought
      const title = withoutNumber(merge.headline)
      this.merged.set(merge, contents)
      const namesake = contents.find(({ headline }) => withoutNumber(headline) === title)
      if (namesake) this.repeated.set(merge, namesake)
    }
  }

  /** The same as `all`, together with the new commits of other packages. It is that very list if there are none. */
  withOtherPackages(): readonly LogEntry[] {
    const range = this.commits.range()
    return range.length > this.commits.entries.length ? [...withSquashed(range), ...this.released] : this.all
  }

  isReleased(entry: LogEntry): boolean {
    return this.inBase.has(entry)
  }

  isOwn(squash: LogEntry): boolean {
    return !this.commits.foreign?.has(squash)
  }

  /** The commits that a merge was the first to bring, or that a squash lists. */
  contentsOf(entry: LogEntry): readonly LogEntry[] {
    return this.merged.get(entry) ?? [...entry.listed, ...entry.bullets]
  }

  /** The entry and all that a revert of it undoes, newest first. */
  withContents(entry: LogEntry): LogEntry[] {
    return withSquashed(this.merged.has(entry) ? [entry, ...this.ancestry.mergedBy(entry)] : [entry])
  }

  /** The first merges that are not older than a commit. */
  mergesSince({ date = 0 }: LogEntry, count: number): LogEntry[] {
    const merges = (this.mergesByDate ??= [...this.merged.keys()].sort(
      (a, b) => (a.date ?? 0) - (b.date ?? 0)
    ))
    const start = countBefore(merges, (merge) => (merge.date ?? 0) < date)
    return merges.slice(start, start + count)
  }

  /** The merged commit whose title a merge only repeats, if there is one. */
  repeatedBy(merge: LogEntry): LogEntry | undefined {
    return this.repeated.get(merge)
  }

  /** Whether `older` is an ancestor of `newer`. Within one squash, the caller knows that from the order of the list. */
  precedes(older: LogEntry, newer: LogEntry | { id: string }): boolean {
    const ancestor = commitOf(older)
    const { id } = 'squash' in newer ? commitOf(newer) : newer
    return ancestor.id === id || this.ancestry.isAncestor(ancestor, { id })
  }

  private get ancestry(): Ancestry<LogEntry> {
    return (this.knownAncestry ??= new Ancestry([...this.commits.range(), ...this.commits.released]))
  }
}
