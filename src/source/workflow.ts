import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { type Address, addressOfRepo, parseHttpUrl, withoutCredentials } from '../git/remote/address.js'
import type { Environment } from '../git/repository/locate.js'
import { badValue } from '../options/option-kinds.js'
import type { SourceOptions } from '../options/options.js'

/** What the environment says of GitHub, and of the workflow run if there is one. */
export interface Workflow {
  env: Environment
  serverUrl: string
  apiUrl: string
  token: string | undefined
  timeoutSeconds: number
  repository: Address | undefined
  sha: string | undefined
  ref: string | undefined
  /** The full name of the tag whose push began the run. */
  triggeringTag: string | undefined
}

const GITHUB = 'https://github.com'
const DEFAULT_TIMEOUT_SECONDS = 20

export function readWorkflow({ env = process.env, token: given }: SourceOptions): Workflow {
  const urlIn = (name: string, fallback: string): string => {
    const url = parseHttpUrl(env[name] || fallback)?.url
    if (!url) throw badValue(name, withoutCredentials(env[name] ?? ''), 'an HTTP(S) URL')
    return url
  }
  const serverUrl = urlIn('GITHUB_SERVER_URL', GITHUB)
  const token = (given || env.GITHUB_TOKEN || env.GH_TOKEN)?.trim() || undefined
  if (token && /[^!-~]/.test(token)) {
    throw new MilepostError(
      'bad-input',
      'token: the value has spaces or unusual characters',
      'Pass the token alone.'
    )
  }
  const timeoutSeconds = Number(env.MILEPOST_TIMEOUT || DEFAULT_TIMEOUT_SECONDS)
  if (!(timeoutSeconds > 0 && timeoutSeconds <= 3600)) {
    throw badValue('MILEPOST_TIMEOUT', env.MILEPOST_TIMEOUT ?? '', 'a number of seconds, up to 3600')
  }
  return {
    env,
    serverUrl,
    // An enterprise server's token must not fall back to the public API.
    apiUrl: urlIn('GITHUB_API_URL', serverUrl === GITHUB ? 'https://api.github.com' : `${serverUrl}/api/v3`),
    token,
    timeoutSeconds,
    repository: env.GITHUB_REPOSITORY ? addressOfRepo(env.GITHUB_REPOSITORY, serverUrl) : undefined,
    sha: env.GITHUB_SHA || undefined,
    ref: env.GITHUB_REF,
    triggeringTag: env.GITHUB_REF?.startsWith(TAGS) ? env.GITHUB_REF : undefined
  }
}
