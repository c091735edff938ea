import { type Commit, type CommitGraph, parentsToFollow } from '../git/history/commit-graph.js'
import { CommitMarks } from '../git/history/commit-marks.js'
import { DateQueue } from '../git/history/date-queue.js'
import { type Missing, missingParent } from '../git/history/missing.js'
import type { Name } from './names.js'

export const MOST_CANDIDATES = 28

export type NameLookUp = Pick<ReadonlyMap<Commit, Name>, 'get' | 'size'>

export interface SearchOptions {
  /** Whether names other than annotated tags may be candidates. */
  anyKind: boolean
  /** From 1 to MOST_CANDIDATES. */
  candidates: number
  firstParent: boolean
  /** Walk as far as git does, for its `--debug` figures. Otherwise stop once the winner is certain. */
  exhaustive: boolean
}

export interface Candidate {
  commit: Commit
  name: Name
  depth: number
  /** The bit that marks this candidate's commit and each ancestor of it that the walk has met. */
  flag: number
}

export interface SearchResult {
  /** The winner first; empty when no name is reachable. */
  candidates: Candidate[]
  /** Whether the walk met a lightweight tag that it was not allowed to use. */
  metLightweight: boolean
  /** The candidate that was met first. */
  firstMet?: Commit
  visited: number

  gaveUpAt?: Commit
  finishedAt?: Commit
}

const SEEN = 1
const TAKEN = 2
const FIRST_CANDIDATE_FLAG = 4

/** Runs the search of `git describe`. The depth is git's own, even where that is not the true count of commits. */
export function findNearestName(
  graph: CommitGraph,
  start: Commit,
  names: NameLookUp,
  options: SearchOptions
): SearchResult {
  return new Search(graph, names, options).run(start)
}

class Search {
  private readonly marks = new CommitMarks()
  private readonly queue = new DateQueue()
  private readonly result: SearchResult = { candidates: [], metLightweight: false, visited: 0 }
  /** The flag of the candidate of least depth, and how many queued commits lack it. */
  private leadingFlag: number = 0
  private queuedWithoutFlag: number = 0

  constructor(
    private readonly graph: CommitGraph,
    private readonly names: NameLookUp,
    private readonly options: SearchOptions
  ) {}

  run(start: Commit): SearchResult {
    this.enqueue(start)
    this.collectCandidates()
    const { candidates, gaveUpAt } = this.result
    this.result.firstMet = candidates.at(0)?.commit
    candidates.sort((a, b) => a.depth - b.depth)
    if (candidates.length > 0 && gaveUpAt !== undefined) {
      this.enqueue(gaveUpAt)
      this.finishCounting(candidates[0])
    }
    return this.result
  }

  private collectCandidates(): void {
    const { result, options } = this
    const { candidates } = result
    const enough = Math.min(options.candidates, this.names.size)
    while (this.queue.size > 0) {
      const commit = this.take()
      if (candidates.length === enough) {
        result.gaveUpAt = commit
        return
      }
      const name = this.names.get(commit)
      if (name) this.consider(commit, name)
      result.visited++

      const flags = this.marks.of(commit)
      let leader: Candidate | undefined
      for (const candidate of candidates) {
        if (!(flags & candidate.flag)) candidate.depth++
        if (!leader || candidate.depth < leader.depth) leader = candidate
      }
      if (leader) {
        this.follow(leader)
        if (options.exhaustive ? this.gitStopsAt(flags, leader) : this.isSettled(flags)) {
          result.finishedAt = commit
          return
        }
      }
      this.expand(commit, options.firstParent)
    }
  }

  private consider(commit: Commit, name: Name): void {
    const { candidates, visited } = this.result
    if (name.kind === 'annotated' || this.options.anyKind) {
      const flag = FIRST_CANDIDATE_FLAG << candidates.length
      candidates.push({ commit, name, depth: visited, flag })
      this.marks.add(commit, flag)
    } else this.result.metLightweight = true
  }

  /**
   * Whether all queued commits are ancestors of the leading candidate. If so, its depth is final and the
   * others' can only grow, so it has won.
   */
  private isSettled(flags: number): boolean {
    return this.queuedWithoutFlag === 0 && (flags & this.leadingFlag) !== 0
  }

  private gitStopsAt(flags: number, leader: Candidate): boolean {
    const { candidates } = this.result
    return (
      this.queue.size === 0 &&
      candidates.some(({ name }) => name.kind === 'annotated') &&
      candidates.every(({ depth, flag }) => depth > leader.depth || flags & flag)
    )
  }

  private finishCounting(winner: Candidate): void {
    while (this.queue.size > 0) {
      const commit = this.take()
      const flags = this.marks.of(commit)
      this.result.visited++
      if (this.isSettled(flags)) return
      if (!(flags & winner.flag)) winner.depth++
      this.expand(commit, false)
    }
  }

  private follow({ flag }: Candidate): void {
    if (flag === this.leadingFlag) return
    this.leadingFlag = flag
    this.queuedWithoutFlag = this.queue.commits().filter(this.lacksLeadingFlag).length
  }

  private enqueue(commit: Commit): void {
    if (this.lacksLeadingFlag(commit)) this.queuedWithoutFlag++
    this.marks.remove(commit, TAKEN)
    this.marks.add(commit, SEEN)
    this.queue.push(commit, this.graph.date(commit))
  }

  private take(): Commit {
    const commit = this.queue.take()
    if (this.lacksLeadingFlag(commit)) this.queuedWithoutFlag--
    this.marks.add(commit, TAKEN)
    return commit
  }

  private expand(commit: Commit, firstParent: boolean): void {
    const inherited = this.marks.of(commit) & -FIRST_CANDIDATE_FLAG
    for (const parent of parentsToFollow(this.graph, commit, firstParent)) {
      const own = this.marks.of(parent)
      if (!(own & SEEN)) {
        if (!this.graph.has(parent)) throw this.stopFor(parent, commit)
        this.enqueue(parent)
      }
      if (!(own & TAKEN) && inherited & ~own & this.leadingFlag) this.queuedWithoutFlag--
      this.marks.add(parent, inherited)
    }
  }

  private stopFor(missing: Commit, child: Commit): Missing {
    const frontier = [child, ...this.queue.commits()]
    const { firstParent } = this.options
    return missingParent(this.graph, { missing, frontier, firstParent }, this.lacksLeadingFlag)
  }

  private readonly lacksLeadingFlag = (commit: Commit): boolean => !(this.marks.of(commit) & this.leadingFlag)
}
