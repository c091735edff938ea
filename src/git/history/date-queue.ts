import type { Commit } from './commit-graph.js'

interface Queued {
  commit: Commit
  date: number
  arrival: number
}

/** Hands out the newest commit first, and of equal dates the one queued first. */
export class DateQueue {
  private readonly heap: Queued[] = []
  private arrivals: number = 0

  get size(): number {
    return this.heap.length
  }

  push(commit: Commit, date: number): void {
    const { heap } = this
    const queued = { commit, date, arrival: this.arrivals++ }
    let at = heap.length
    // The new entry moves up only past strictly older commits, so equal dates keep their order of arrival.
    for (; at > 0 && heap[(at - 1) >> 1].date < date; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]
    heap[at] = queued
  }

  /** The queue must not be empty. */
  take(): Commit {
    const { heap } = this
    const { commit } = heap[0]
    const last = heap.pop() as Queued
    if (heap.length === 0) return commit
    let at = 0
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++
      if (!precedes(heap[child], last)) break
      heap[at] = heap[child]
      at = child
    }
    heap[at] = last
    return commit
  }

  /** The queued commits, in no particular order. */
  commits(): Commit[] {
    return this.heap.map((queued) => queued.commit)
  }
}

function precedes(a: Queued, b: Queued): boolean {
  return a.date > b.date || (a.date === b.date && a.arrival < b.arrival)
}
