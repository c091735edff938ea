import { getOctokit } from '@actions/github'
import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { quoteServer } from '../../git/remote/refusal.js'
import { TemporaryFailure } from '../../git/remote/retry.js'
import { type ApiOptions, type ApiReply, masked, type Purpose } from './api-call.js'
import { apiFetch } from './api-fetch.js'
import { WritePacer } from './write-pacer.js'

type OctokitResponse = Omit<ApiReply, 'message'>

const API_VERSION = '2022-11-28'
/** GitHub answers 410 to an API version that it has retired, and Enterprise Server 400 to one that it lacks. */
const VERSION_REFUSALS = [400, 410]

/**
 * Sends requests to one repository's API. An error status is returned like any reply; it throws only if there is none.
 */
export class ApiClient {
  private readonly octokit: ReturnType<typeof getOctokit>
  private readonly pacer: WritePacer
  private isVersionRefused: boolean = false

  constructor(private readonly options: ApiOptions) {
    // getOctokit insists on a token. Where there is none, our fetch leaves this placeholder out.
    this.octokit = getOctokit(options.token ?? 'none', { baseUrl: options.apiUrl, userAgent: 'milepost' })
    this.pacer = new WritePacer(options)
  }

  /**
   * The path in `route` is relative to the repository, as in `GET /git/tags/{id}`. The fields that it does not name become
   * the query or the body.
   */
  async send(purpose: Purpose, route: string, fields: object = {}): Promise<ApiReply> {
    if (this.isVersionRefused) return this.sendOnce(purpose, route, fields)
    const headers = { 'x-github-api-version': API_VERSION }
    const reply = await this.sendOnce(purpose, route, { ...fields, headers })
    if (!VERSION_REFUSALS.includes(reply.status)) return reply
    // We cannot know how such a refusal will be worded, so retry without the header and see whether the status changes.
    const unversioned = await this.sendOnce(purpose, route, fields)
    if (unversioned.status !== reply.status) {
      this.isVersionRefused = true
      this.options.onNote(
        `GitHub refuses version ${API_VERSION} of its API, so this run uses the server's default.`
      )
    }
    return unversioned
  }

  private async sendOnce(purpose: Purpose, route: string, fields: object): Promise<ApiReply> {
    const { owner, repo, token } = this.options
    const request = { fetch: apiFetch(this.options, this.pacer, purpose) }
    const fullRoute = route.replace(' ', ' /repos/{owner}/{repo}')
    try {
      return { ...(await this.octokit.request(fullRoute, { owner, repo, request, ...fields })), message: '' }
    } catch (error) {
      const { response, cause } = error as Error & { response?: OctokitResponse }
      const message = masked(messageOf(error), token).replace(/ - https?:\S+$/, '')
      if (response) return { ...response, message }
      const lead = `cannot ${purpose.action}`
      if (cause instanceof TemporaryFailure) {
        throw new TemporaryFailure(cause.kind, `${lead}: ${cause.problem}`, cause.waitSeconds)
      }
      if (cause instanceof MilepostError) throw cause
      throw new MilepostError('network', `${lead}: ${quoteServer(message)}`, 'Run this again later.')
    }
  }
}
