import { setTimeout as sleep } from 'node:timers/promises'
import { MilepostError } from '../../errors/milepost-error.js'

export type FaultKind =
  /** The server says that it cannot serve anyone just now. */
  | 'busy'
  /** The server accepted the request and then failed, perhaps because of what was asked. */
  | 'server'
  | 'connection'
  /** Nothing listens at the address, which is more often a mistake than a restart. */
  | 'unreachable'
  | 'stall'

/** A failure that may be gone at the next attempt. */
export class TemporaryFailure extends MilepostError {
  constructor(
    readonly kind: FaultKind,
    problem: string,
    /** How long the server asked us to wait. */
    readonly waitSeconds: number = 0
  ) {
    const wait = waitSeconds > 0 ? `in ${Math.ceil(waitSeconds)} seconds` : 'later'
    const check =
      kind === 'busy' || kind === 'server' ? 'Run' : 'Check the address, the network and any proxy, or run'
    super('network', problem, `${check} this again ${wait}.`)
  }
}

/** A clock that counts in seconds. Tests replace it with their own. */
export interface Clock {
  /** Seconds since an arbitrary moment. It never runs backwards. */
  now(): number
  sleep(seconds: number): Promise<void>
}

export const REAL_CLOCK: Clock = {
  now: () => performance.now() / 1000,
  sleep: (seconds) => sleep(seconds * 1000)
}

export interface RetryOptions {
  clock?: Clock
  /** How long the server may be silent. */
  timeoutSeconds: number
  onRetry(problem: string, waitSeconds: number): void
}

const MOST_ATTEMPTS: Partial<Record<FaultKind, number>> = { unreachable: 5, stall: 2 }
const FIRST_WAIT_SECONDS = 0.2
const LONGEST_WAIT_SECONDS = 10
/** The limit on the total time that we choose to pause between the attempts at one request. */
const TOTAL_WAIT_SECONDS = 60
/**
 * The limit on the total time that the server asks us to pause, as with Retry-After. It is counted separately, so that
 * our own pauses after earlier failures cannot use it up.
 */
const TOTAL_REQUESTED_WAIT_SECONDS = 180

export async function withRetries<T>(
  attempt: () => Promise<T>,
  { timeoutSeconds, onRetry, clock = REAL_CLOCK }: RetryOptions
): Promise<T> {
  const faults: FaultKind[] = []
  for (let chosenSeconds = 0, requestedSeconds = 0; ;) {
    try {
      return await attempt()
    } catch (error) {
      if (!(error instanceof TemporaryFailure)) throw error
      const backOff = Math.min(FIRST_WAIT_SECONDS * 2 ** faults.length, LONGEST_WAIT_SECONDS)
      const wait = Math.max(error.waitSeconds, backOff)
      // A user who shortens the timeout wants to fail early, so wait less too, unless the server sent
      // Retry-After.
      const waitLimit = error.waitSeconds
        ? TOTAL_WAIT_SECONDS
        : Math.min(TOTAL_WAIT_SECONDS, 3 * timeoutSeconds)
      faults.push(error.kind)
      chosenSeconds += wait - error.waitSeconds
      requestedSeconds += error.waitSeconds
      const ofThisKind = faults.filter((kind) => kind === error.kind).length
      const isOutOfTime = chosenSeconds > waitLimit || requestedSeconds > TOTAL_REQUESTED_WAIT_SECONDS
      if (isOutOfTime || ofThisKind === MOST_ATTEMPTS[error.kind]) throw error
      onRetry(error.problem, wait)
      await clock.sleep(wait)
    }
  }
}

/** A Retry-After header holds seconds or a date, which is counted from `now`, in milliseconds. */
export function secondsToWait(retryAfter: string | number | undefined, now: number = Date.now()): number {
  const text = String(retryAfter ?? '0').trim()
  return Math.max(/^\d+$/.test(text) ? Number(text) : (Date.parse(text) - now) / 1000 || 0, 0)
}
