import { MilepostError } from '../../errors/milepost-error.js'
import { inActionOr } from '../../errors/remedies.js'
import { quoteServer } from '../../git/remote/refusal.js'
import { TemporaryFailure } from '../../git/remote/retry.js'
import { remedyForKnownRefusal, remedyForRefusedTag } from '../advice.js'
import { type ApiReply, type Purpose, UnexpectedReply } from './api-call.js'
import { isRateLimited, secondsAsked, secondsLimited } from './rate-limit.js'

/** The statuses with which a server that is not GitHub answers requests to GitHub's API paths. */
const NO_SUCH_ENDPOINT = [404, 405, 410, 501]

/** GitHub does not let the token do what was asked. */
export class ApiDenial extends MilepostError {
  constructor(
    readonly status: number,
    readonly serverMessage: string,
    problem: string,
    remedy: string
  ) {
    super('access-denied', problem, remedy)
  }
}

export function isNameTaken({ status, message }: ApiReply): boolean {
  return (status === 409 || status === 422) && /already exists/i.test(message)
}

/** GitHub answers 409 while a repository is empty or being made, but also for a rule that forbids a write. */
function isNotReady({ status, message }: ApiReply): boolean {
  return status === 409 && !/already exists|rule violation|protected/i.test(message)
}

/** Whether a successful reply was truncated: its content type is JSON, but its body does not parse. */
export function isCutShort(reply: ApiReply): boolean {
  const isJson = /json/i.test(String(reply.headers['content-type']))
  return [200, 201].includes(reply.status) && isJson && !isWebPage(reply) && !isParsed(reply)
}

function isWebPage({ headers }: ApiReply): boolean {
  return /html/i.test(String(headers['content-type']))
}

function isParsed({ data }: ApiReply): boolean {
  return typeof data !== 'string' && !(data instanceof ArrayBuffer)
}

/** What a reply holds that reports no error, and yet is not the documented one. */
function oddityOf(reply: ApiReply, forge: string): string {
  if (isWebPage(reply)) return `a web page in place of ${forge}'s reply`
  return isParsed(reply) ? undocumentedReply(forge) : 'a body that is empty or not JSON'
}

export function undocumentedReply(forge: string): string {
  return `something other than ${forge}'s documented reply`
}

/** The error for any reply but the one that was wanted. */
export function explainApiFailure(reply: ApiReply, purpose: Purpose): MilepostError {
  const { action, access, forge = 'GitHub' } = purpose
  const { status, headers, data, message: said } = reply
  if (isCutShort(reply)) {
    return new TemporaryFailure('connection', `cannot ${action}: ${forge}'s reply was cut short`)
  }
  if (status < 400) return new UnexpectedReply(status, oddityOf(reply, forge), purpose)
  const isGitHubs = 'x-github-request-id' in headers || 'documentation_url' in Object(data)
  if (NO_SUCH_ENDPOINT.includes(status) && !isGitHubs) {
    const problem = `cannot ${action}: the server answered HTTP ${status}, and seems not to have GitHub's API`
    return new MilepostError(
      'unsupported',
      problem,
      'Check GITHUB_API_URL; on another host, give allowed-signers or leave out verify-tag.'
    )
  }
  const problem = `cannot ${action}: ${forge} answered HTTP ${status} ${quoteServer(said)}`
  if (isRateLimited(reply)) {
    const limited = `${problem} (rate limit)`
    const wait = secondsLimited(reply)
    if (wait !== undefined) return new TemporaryFailure('busy', limited, wait)
    // If GitHub gives no time to wait, it expects a minute or more, and may ban a client that retries sooner.
    return new MilepostError('network', limited, 'Run this again in a few minutes.')
  }
  if (status === 408 || status >= 500) return new TemporaryFailure('server', problem, secondsAsked(headers))
  const isDenied = [401, 403, 404].includes(status)
  const knownRemedy = access === 'write' && remedyForKnownRefusal(said)
  if (knownRemedy) return new MilepostError(isDenied ? 'access-denied' : 'tag-refused', problem, knownRemedy)
  if (isNotReady(reply)) return new TemporaryFailure('busy', problem, secondsAsked(headers))
  if (isDenied) {
    const grant = inActionOr(`grant \`permissions: contents: ${access}\``, `may ${access} its contents`)
    const remedy = `Check that the token is valid for this repository, and ${grant}.`
    return new ApiDenial(status, said, problem, remedy)
  }
  return new MilepostError('tag-refused', problem, remedyForRefusedTag(said))
}
