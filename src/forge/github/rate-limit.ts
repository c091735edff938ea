import { secondsToWait } from '../../git/remote/retry.js'
import type { ApiReply } from './api-call.js'

/** How long GitHub asks a rate-limited client to wait when the reply gives no usable time. */
const BLIND_WAIT_SECONDS = 60
const SHORTEST_WAIT_SECONDS = 1

export function isRateLimited({ status, headers, message }: ApiReply): boolean {
  return (
    status === 429 ||
    (status === 403 && (isSpent(headers) || 'retry-after' in headers || /rate limit/i.test(message)))
  )
}

/** How many seconds the rate limit will last; undefined if the server gives no time. */
export function secondsLimited({ headers }: ApiReply): number | undefined {
  const reset = isSpent(headers) ? Number(headers['x-ratelimit-reset']) : NaN
  if (!('retry-after' in headers) && !Number.isFinite(reset)) return undefined
  const untilReset = reset - serverTime(headers) / 1000
  // Both times are in whole seconds, so one more keeps us from arriving just before the reset.
  const wait = Math.max(secondsAsked(headers), untilReset > 0 ? untilReset + 1 : 0)
  if (wait === 0 && String(headers['retry-after']) === '0') return SHORTEST_WAIT_SECONDS
  // If the given time has passed and the limit still applies, there is no telling when it ends.
  return wait || BLIND_WAIT_SECONDS
}

/** The wait in Retry-After, or 0. */
export function secondsAsked(headers: ApiReply['headers']): number {
  return secondsToWait(headers['retry-after'], serverTime(headers))
}

function isSpent(headers: ApiReply['headers']): boolean {
  return String(headers['x-ratelimit-remaining']) === '0'
}

/** The server names times by its own clock, and the runner's may be far from it. */
function serverTime(headers: ApiReply['headers']): number {
  return Date.parse(String(headers.date)) || Date.now()
}
