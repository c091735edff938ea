// What we ask a forge about pull requests, and what it says.
import type { PullRequest } from '../ci/event.js'

export type Query = Record<string, string | number | boolean>

/** What differs between the forges. Each silently ignores the other's parameters. */
export interface PullsDialect {
  pageSize: Query
  /** Sorts by the time of the last update, newest first. */
  byUpdate: Query
  /** Leaves out the details of commits that are slow to compute. */
  briefCommits?: Query
  /** What to do when the token may not read pull requests. */
  advice(): string
}

export interface Pull extends PullRequest {
  number: number
  labels: readonly string[]
  /** In seconds. */
  mergedAt?: number
  updatedAt?: number
}

/** A commit as its pull request had it. A rebase changes only the id. */
export interface PullCommit {
  id: string
  message: string
  /** The author's date, or NaN if the forge gives none. */
  date: number
}
