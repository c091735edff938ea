import { type Clock, REAL_CLOCK } from '../../git/remote/retry.js'
import type { ApiOptions } from './api-call.js'

/** GitHub's limits on requests that create content. */
const MOST_PER_MINUTE = 80
const MOST_PER_HOUR = 500
/** GitHub asks for this pause between writes when there are many. */
const GAP_SECONDS = 1
const HOUR_SECONDS = 3600
/** This many writes go without a pause. A full minute of paced writes after them still stays within the limit. */
const UNPACED_WRITES = MOST_PER_MINUTE - 60 / GAP_SECONDS

/** Sends the writes of a run one at a time, and slowly enough for GitHub's limits. */
export class WritePacer {
  private readonly clock: Clock
  /** When each write ended, which is the latest moment at which the server can have counted it. */
  private readonly endings: number[] = []
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly options: ApiOptions) {
    this.clock = options.clock ?? REAL_CLOCK
  }

  inTurn<T>(write: () => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      await this.waitForRoom()
      return write().finally(() => this.endings.push(this.clock.now()))
    })
    this.queue = result.catch(() => undefined)
    return result
  }

  private async waitForRoom(): Promise<void> {
    if (this.endings.length < UNPACED_WRITES) return
    if (this.endings.length === UNPACED_WRITES) {
      this.options.onNote(
        `Further writes are sent a second apart, to stay within GitHub's limit of ${MOST_PER_MINUTE} a minute.`
      )
    }
    const secondsSince = (writesAgo: number): number =>
      this.clock.now() - (this.endings.at(-writesAgo) ?? -Infinity)
    const forHour = HOUR_SECONDS + GAP_SECONDS - secondsSince(MOST_PER_HOUR)
    const wait = Math.max(forHour, GAP_SECONDS - secondsSince(1))
    if (forHour > GAP_SECONDS) this.options.onRetry(`GitHub allows ${MOST_PER_HOUR} writes an hour`, wait)
    if (wait > 0) await this.clock.sleep(wait)
  }
}
