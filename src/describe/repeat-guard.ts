/**
 * Keeps a command from printing twice. When the remote fails midway, `withSource` runs its callback again on the
 * checkout alone, and that run must leave out what the first one has printed.
 */
export class RepeatGuard {
  private readonly printed = new Map<string, number>()
  private readonly seenInRun = new Map<string, number>()

  /** Call this at the start of each run. */
  startRun(): void {
    this.seenInRun.clear()
  }

  /** Results come in the same order in each run, so a later run drops as many as were printed. */
  results<T>(print: (result: T) => void): (result: T) => void {
    return (result) => {
      if (this.isNew('result')) print(result)
    }
  }

  /**
   * Error lines are recognised by their text, not their position. A later run may have more of them, because it lacks
   * the refs that only the remote has.
   */
  complaints(print: (line: string) => void): (line: string) => void {
    return (line) => {
      if (this.isNew(`complaint ${line}`)) print(line)
    }
  }

  /** Counts occurrences, because git complains twice of a revision that is given twice. */
  private isNew(key: string): boolean {
    const count = (this.seenInRun.get(key) ?? 0) + 1
    this.seenInRun.set(key, count)
    if (count <= (this.printed.get(key) ?? 0)) return false
    this.printed.set(key, count)
    return true
  }
}
