import type { Commit } from './commit-graph.js'
import { IntColumn } from './int-column.js'

/** Up to 31 flags for each commit, private to one walk. */
export class CommitMarks {
  private readonly marks = new IntColumn()

  of(commit: Commit): number {
    return this.marks.get(commit)
  }

  add(commit: Commit, flags: number): void {
    this.marks.set(commit, this.marks.get(commit) | flags)
  }

  remove(commit: Commit, flags: number): void {
    this.marks.set(commit, this.marks.get(commit) & ~flags)
  }
}
