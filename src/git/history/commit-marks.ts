import type { Commit } from './commit-graph.js'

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

/** A 32-bit integer for each index, 0 until it is set. It grows as needed. */
export class IntColumn {
  private values: Int32Array = new Int32Array(1024)

  get(index: number): number {
    return index < this.values.length ? this.values[index] : 0
  }

  set(index: number, value: number): void {
    if (index >= this.values.length) {
      const grown = new Int32Array(index * 2)
      grown.set(this.values)
      this.values = grown
    }
    this.values[index] = value
  }
}
