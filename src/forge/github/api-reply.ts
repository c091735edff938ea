import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'

/** What the server answered, with any status. Nothing in it has been checked. */
export interface ApiReply {
  status: number
  headers: Record<string, string | number | undefined>
  data: unknown
  /** The server's words for an error, with the token masked. */
  message: string
}

/** What a request is for, in the words that its error messages use. */
export interface Purpose {
  /** Completes "cannot ...". */
  action: string
  access: 'read' | 'write'
  /** The forge's name, if it may be another than GitHub. */
  forge?: string
}

export type ReplyProblem =
  | { kind: 'other-origin'; status: number; origin: string }
  | { kind: 'redirect-loop' | 'no-location' | 'web-page' | 'not-json' | 'other-content'; status: number }

/** An answer that is neither the documented reply nor a refusal. After it, a write may or may not have happened. */
export class UnexpectedReply extends MilepostError {
  constructor(
    readonly oddity: ReplyProblem,
    { action, access, forge = 'GitHub' }: Purpose
  ) {
    const writeWarning =
      access === 'write' ? ' The tag may have been made all the same; it is safe to run this again.' : ''
    super(
      'network',
      `cannot ${action}: the API's address answered HTTP ${oddity.status} with ${describe(oddity, forge)}`,
      `Check that GITHUB_API_URL is the address of ${forge}'s API, and that no proxy or sign-in page answers in its place.${writeWarning}`
    )
  }
}

/** Why a reply that reports no error is not the documented one. */
export function oddityOf({ status, headers, data }: ApiReply): ReplyProblem {
  if (/html/i.test(String(headers['content-type']))) return { kind: 'web-page', status }
  const isParsed = typeof data !== 'string' && !(data instanceof ArrayBuffer)
  return { kind: isParsed ? 'other-content' : 'not-json', status }
}

/** The body is never shown, because a page may repeat the request's credentials in any encoding. */
function describe(oddity: ReplyProblem, forge: string): string {
  switch (oddity.kind) {
    case 'other-origin':
      return `a redirect to another origin, ${quote(oddity.origin)}, where the token must not go`
    case 'redirect-loop':
      return 'too many redirects'
    case 'no-location':
      return 'a redirect that names no valid address'
    case 'web-page':
      return `a web page in place of ${forge}'s reply`
    case 'not-json':
      return 'a body that is empty or not JSON'
    case 'other-content':
      return `something other than ${forge}'s documented reply`
  }
}
