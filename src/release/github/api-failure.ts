import { MilepostError } from '../../errors/milepost-error.js'
import { inActionOr } from '../../errors/remedies.js'
import { PassingFault, secondsToWait } from '../../git/remote/retry.js'
import { quote } from '../../text/printable.js'
import type { ApiReply, Purpose } from './api-reply.js'
import { oddityOf, UnexpectedReply } from './unexpected-reply.js'

/** What other hosts answer at the paths of GitHub's API. */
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

/** The error for any reply but the one that was wanted. */
export function explainApiFailure(reply: ApiReply, purpose: Purpose): MilepostError {
  const { action, access } = purpose
  const { status, headers, data, message: said } = reply
  if (status < 400) return new UnexpectedReply(oddityOf(reply), purpose)
  const isGitHubs = 'x-github-request-id' in headers || 'documentation_url' in Object(data)
  if (NO_SUCH_ENDPOINT.includes(status) && !isGitHubs) {
    const problem = `cannot ${action}: the server answered HTTP ${status}, and seems not to have GitHub's API`
    return new MilepostError(
      'unsupported',
      problem,
      'Check GITHUB_API_URL; on another host, leave out verify-tag.'
    )
  }
  const problem = `cannot ${action}: GitHub answered HTTP ${status} ${quote(said)}`
  const { 'retry-after': retryAfter, 'x-ratelimit-reset': reset } = headers
  const isSpent = String(headers['x-ratelimit-remaining']) === '0'
  if (status === 429 || (status === 403 && (isSpent || retryAfter || /rate limit/i.test(said)))) {
    const limited = `${problem} (rate limit)`
    if (retryAfter !== undefined) return new PassingFault('busy', limited, secondsToWait(retryAfter))
    if (isSpent && reset) return new PassingFault('busy', limited, Number(reset) - Date.now() / 1000)
    // Where it names no time, GitHub asks for a minute or more, and may ban a client that tries sooner.
    return new MilepostError('network', limited, 'Run this again in a few minutes.')
  }
  if (status >= 500) return new PassingFault('server', problem)
  if ([401, 403, 404].includes(status)) {
    const grant = inActionOr(`grant \`permissions: contents: ${access}\``, `may ${access} its contents`)
    const remedy = `Check that the token is valid for this repository, and ${grant}.`
    return new ApiDenial(status, said, problem, remedy)
  }
  return new MilepostError(
    'tag-refused',
    problem,
    "Check that the commit is pushed, and that the repository's rules allow the tag."
  )
}
