import { secondsToWait } from '../../git/remote/retry.js'
import type { ApiReply } from './api-reply.js'

/** What GitHub asks of a client that is limited and has no time to go by. */
const BLIND_WAIT_SECONDS = 60
const SHORTEST_WAIT_SECONDS = 1

export function isRateLimited({ status, headers, message }: ApiReply): boolean {
  return (
    status === 429 ||
    (status === 403 && (isSpent(headers) || 'retry-after' in headers || /rate limit/i.test(message)))
  )
}

/** How long a rate limit lasts; nothing if the server names no time. */
export function secondsLimited({ headers }: ApiReply): number | undefined {
  const reset = isSpent(headers) ? Number(headers['x-ratelimit-reset']) : NaN
  if (!('retry-after' in headers) && !Number.isFinite(reset)) return undefined
  const untilReset = reset - serverTime(headers) / 1000
  // Both times are in whole seconds, so one more keeps us from arriving just before the reset.
  const wait = Math.max(secondsAsked(headers), untilReset > 0 ? untilReset + 1 : 0)
  if (wait === 0 && String(headers['retry-after']) === '0') return SHORTEST_WAIT_SECONDS
  // A time that has passed while the limit still holds says nothing about its end.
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
