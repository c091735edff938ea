import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { type Address, addressOfRepo, parseHttpUrl, withoutCredentials } from '../git/remote/address.js'
import type { Environment } from '../git/repository/locate.js'
import { badValue } from '../options/option-kinds.js'
import type { SourceOptions } from '../options/options.js'
import { type Build, readBuild } from './build.js'
import { readEvent, type RunEvent } from './event.js'

/** What the environment says of the server, and of the CI job if there is one. */
export interface Workflow {
  env: Environment
  serverUrl: string
  apiUrl: string
  token: string | undefined
  isTokenFromEnvironment: boolean
  timeoutSeconds: number
  repository: Address | undefined
  /** GITHUB_SHA, in lower case. */
  sha: string | undefined
  ref: string | undefined
  event: RunEvent
  /** The folder that a workflow's runner made for the checkout. */
  workspace: string | undefined
  build: Build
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
  const event = readEvent(env.GITHUB_EVENT_PATH)
  // GitHub sometimes leaves GITHUB_REF empty for the event `release`.
  const ref = env.GITHUB_REF || (event.releaseTag && TAGS + event.releaseTag)
  return {
    env,
    serverUrl,
    apiUrl: urlIn('GITHUB_API_URL', apiOf(serverUrl)),
    token,
    isTokenFromEnvironment: !given,
    timeoutSeconds,
    repository: env.GITHUB_REPOSITORY ? addressOfRepo(env.GITHUB_REPOSITORY, serverUrl) : undefined,
    sha: env.GITHUB_SHA?.toLowerCase() || undefined,
    ref,
    event,
    workspace: env.GITHUB_WORKSPACE || undefined,
    build: readBuild({ ...env, GITHUB_REF: ref }, event)
  }
}

/** An enterprise server's token must not fall back to the public API. */
function apiOf(serverUrl: string): string {
  const { protocol, host, hostname } = new URL(serverUrl)
  return serverUrl === GITHUB || hostname.endsWith('.ghe.com')
    ? `${protocol}//api.${host}`
    : `${serverUrl}/api/v3`
}
