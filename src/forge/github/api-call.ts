// What all calls to the API share: their options, their purpose and their reply.
import { MilepostError } from '../../errors/milepost-error.js'
import type { ProxySources } from '../../git/remote/proxy-setting.js'
import type { RetryOptions } from '../../git/remote/retry.js'

export interface ApiOptions extends RetryOptions, ProxySources {
  apiUrl: string
  token: string | undefined
  owner: string
  repo: string
  onNote(text: string): void
}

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

/** An answer that is neither the documented reply nor a refusal. After it, a write may or may not have happened. */
export class UnexpectedReply extends MilepostError {
  /** `oddity` says what came. It never shows the body, because a page may repeat our credentials in any encoding. */
  constructor(status: number, oddity: string, { action, access, forge = 'GitHub' }: Purpose) {
    const writeWarning =
      access === 'write' ? ' The tag may have been made all the same; it is safe to run this again.' : ''
    super(
      'network',
      `cannot ${action}: the API's address answered HTTP ${status} with ${oddity}`,
      `Check that GITHUB_API_URL is the address of ${forge}'s API, and that no proxy or sign-in page answers in its place.${writeWarning}`
    )
  }
}

/** Hides the token in a text. Case is ignored, because a token that appears in a host name is put in lower case. */
export function masked(text: string, token: string | undefined): string {
  return token ? text.replace(new RegExp(token.replace(/\W/g, '\\$&'), 'gi'), '***') : text
}
