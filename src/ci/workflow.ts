import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { type Address, addressOfRepo, parseHttpUrl, withoutCredentials } from '../git/remote/address.js'
import type { Environment } from '../git/repository/locate.js'
import { badValue } from '../options/option-kinds.js'
import type { SourceOptions } from '../options/options.js'
import { readEvent, type RunEvent } from './event.js'

/** What the environment says of GitHub, and of the workflow run if there is one. */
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
  /** The full name of the tag whose push began the run. */
  triggeringTag: string | undefined
  /** Whether a CI system made the checkout, which may then lack tags and not show it. */
  isJob: boolean
}

const GITHUB = 'https://github.com'
const DEFAULT_TIMEOUT_SECONDS = 20
const JOB_SIGNS = ['GITHUB_ACTIONS', 'GITHUB_REPOSITORY', 'GITHUB_SHA', 'GITLAB_CI', 'TF_BUILD']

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
  const event = readEvent(env)
  // GitHub sometimes leaves GITHUB_REF empty for the event `release`.
  const ref = env.GITHUB_REF || (event.releaseTag && TAGS + event.releaseTag)
  const triggeringTag = triggeringTagIn({ ...env, GITHUB_REF: ref })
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
    triggeringTag,
    isJob: triggeringTag !== undefined || JOB_SIGNS.some((name) => env[name])
  }
}

/** Whether the run was started for this commit. Without GITHUB_SHA it is, unless `commitIsh` chose the commit. */
export function isRunCommit(
  { sha }: Pick<Workflow, 'sha'>,
  id: string,
  commitIsh: string | undefined
): boolean {
  return sha ? sha === id : !commitIsh
}

/** An enterprise server's token must not fall back to the public API. */
function apiOf(serverUrl: string): string {
  const { protocol, host, hostname } = new URL(serverUrl)
  return serverUrl === GITHUB || hostname.endsWith('.ghe.com')
    ? `${protocol}//api.${host}`
    : `${serverUrl}/api/v3`
}

/** GitHub, Gitea and Forgejo; Azure Pipelines. */
const REF_VARIABLES = ['GITHUB_REF', 'BUILD_SOURCEBRANCH']
const TAG_VARIABLES = [
  'CI_COMMIT_TAG',
  'CIRCLE_TAG',
  'BITBUCKET_TAG',
  'BUILDKITE_TAG',
  'TRAVIS_TAG',
  'DRONE_TAG',
  'APPVEYOR_REPO_TAG_NAME',
  'CIRRUS_TAG',
  'SEMAPHORE_GIT_TAG_NAME',
  'BITRISE_GIT_TAG',
  'CM_TAG'
]

/** The full name of the tag whose push began this CI job. */
function triggeringTagIn(env: Environment): string | undefined {
  const ref = REF_VARIABLES.map((name) => env[name]).find(Boolean)
  if (ref) return ref.startsWith(TAGS) ? ref : undefined
  const name = [
    ...TAG_VARIABLES.map((variable) => env[variable]),
    /^tag\/(.+)/s.exec(env.CODEBUILD_WEBHOOK_TRIGGER ?? '')?.[1],
    // Any script may use this name, so it counts only under Jenkins and Cloud Build.
    (env.JENKINS_URL || env.BUILD_ID) && env.TAG_NAME
  ].find(Boolean)
  return name ? TAGS + name : undefined
}
