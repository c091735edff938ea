import type { Commit } from './commit-graph.js'

/** Up to 31 flags for each commit, private to one walk. */
export class CommitMarks {
  private marks: Int32Array = new Int32Array(1024)

  of(commit: Commit): number {
    return commit < this.marks.length ? this.marks[commit] : 0
  }

  add(commit: Commit, flags: number): void {
    if (commit >= this.marks.length) {
      const grown = new Int32Array(commit * 2)
      grown.set(this.marks)
      this.marks = grown
    }
    this.marks[commit] |= flags
  }

  remove(commit: Commit, flags: number): void {
    if (commit < this.marks.length) this.marks[commit] &= ~flags
  }
}
