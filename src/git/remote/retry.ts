import { setTimeout as sleep } from 'node:timers/promises'
import { MilepostError } from '../../errors/milepost-error.js'

export type FaultKind =
  /** The server took the request and failed at it. */
  'server' | 'connection' | 'stall' | 'rate-limit'

/** A failure that may be gone at the next attempt. */
export class PassingFault extends MilepostError {
  constructor(
    readonly kind: FaultKind,
    problem: string,
    /** How long the server asked us to wait. */
    readonly waitSeconds: number = 0
  ) {
    const wait = waitSeconds > 0 ? `in ${Math.ceil(waitSeconds)} seconds` : 'later'
    const check =
      kind === 'connection' || kind === 'stall'
        ? 'Check the address, the network and any proxy, or run'
        : 'Run'
    super('network', problem, `${check} this again ${wait}.`)
  }
}

export type OnRetry = (problem: string, waitSeconds: number) => void

const MOST_ATTEMPTS = 5
const MOST_STALLS = 2
const FIRST_WAIT_SECONDS = 0.2
/** All the waits for one request together. */
const MOST_WAIT_SECONDS = 60

export async function withRetries<T>(attempt: () => Promise<T>, onRetry: OnRetry): Promise<T> {
  for (let attempts = 1, stalls = 0, waited = 0; ; attempts++) {
    try {
      return await attempt()
    } catch (error) {
      if (!(error instanceof PassingFault)) throw error
      if (error.kind === 'stall') stalls++
      const wait = Math.max(error.waitSeconds, FIRST_WAIT_SECONDS * 2 ** (attempts - 1))
      waited += wait
      if (attempts === MOST_ATTEMPTS || stalls === MOST_STALLS || waited > MOST_WAIT_SECONDS) throw error
      onRetry(error.problem, wait)
      await sleep(wait * 1000)
    }
  }
}

/** A Retry-After header holds seconds or a date. */
export function secondsToWait(retryAfter: string | number | undefined): number {
  const text = String(retryAfter ?? '0').trim()
  return Math.max(/^\d+$/.test(text) ? Number(text) : (Date.parse(text) - Date.now()) / 1000 || 0, 0)
}
