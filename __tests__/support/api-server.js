// GitHub's four REST endpoints for tags and three for pull requests, over the repositories that the git server serves.
// Paths, bodies, statuses and errors follow GitHub's OpenAPI description and its pages on rate limits.
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { listen } from './git-server.js'
import { git, tryGit } from './git.js'

const DOCUMENTATION = 'https://docs.github.com/rest/git'

/**
 * `settings` may be changed while it runs:
 *   token         the one that is valid
 *   readOnly      the token lacks contents: write
 *   verification  the verdict on a tag that has a signature
 *   pulls         for each repository's name, its pull requests; see `pullOf`
 *   hidesPulls    the token lacks pull-requests: read
 *   isPublic      pull requests can be read with no token
 *   before        (call, reply, request, response) => true when it has replied itself
 *   after         the same, once the call has had its effect
 */
export async function serveApi(root, settings) {
  const calls = []
  const versions = new Set()
  const front = await listen(async (request, response) => {
    const body = await text(request)
    const call = {
      method: request.method,
      path: decodeURIComponent(request.url),
      body: body ? JSON.parse(body) : undefined
    }
    calls.push(call)
    versions.add(request.headers['x-github-api-version'])
    const reply = (status, data, headers = {}) => {
      const error = status >= 400 ? { documentation_url: DOCUMENTATION, status: String(status) } : {}
      response
        .writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers })
        .end(JSON.stringify(Array.isArray(data) ? data : { ...data, ...error }))
      return true
    }
    if (settings.before?.(call, reply, request, response)) return
    const [status, data, headers] =
      answerForPulls(settings, request) ?? answer(root, settings, request.headers.authorization, call)
    if (!settings.after?.(call, reply, request, response)) reply(status, data, headers)
  })
  return { ...front, settings, calls, versions }
}

const isoTime = (seconds) => new Date(seconds * 1000).toISOString().replace('.000', '')

/** A pull request as the API and events give it. Times are in seconds, and `commits` are { id, message, date }. */
export function pullOf({ number, labels = [], mergedAt, updatedAt = mergedAt, state = 'closed', ...more }) {
  return {
    number,
    state,
    labels: labels.map((name) => ({ name })),
    merged_at: mergedAt ? isoTime(mergedAt) : null,
    updated_at: isoTime(updatedAt),
    merge_commit_sha: more.mergeId ?? null,
    head: { ref: 'topic', sha: more.headId ?? 'a'.repeat(40) },
    base: { ref: more.baseBranch ?? 'main', sha: more.baseId ?? 'b'.repeat(40) }
  }
}

function answerForPulls(settings, { url, headers }) {
  const address = new URL(url, `http://${headers.host}`)
  const [, name, number, commits] =
    /^(?:\/api\/v3)?\/repos\/([^/]+\/[^/]+)\/pulls(?:\/(\d+)(\/commits)?)?$/.exec(address.pathname) ?? []
  const [, lookedIn, id] = /\/repos\/([^/]+\/[^/]+)\/commits\/(\w+)\/pulls$/.exec(address.pathname) ?? []
  if (lookedIn) {
    return [200, settings.pulls[lookedIn].filter(({ landed }) => landed?.includes(id)).map(pullOf)]
  }
  if (!name) return undefined
  const notFound = [404, { message: 'Not Found' }]
  if (!headers.authorization && !settings.isPublic) return notFound
  if (headers.authorization && headers.authorization.split(' ')[1] !== settings.token) {
    return [401, { message: 'Bad credentials' }]
  }
  if (settings.hidesPulls) return [403, { message: 'Resource not accessible by integration' }]

  const query = Object.fromEntries(address.searchParams)
  const pageOf = (items) => {
    const [page, size] = [Number(query.page ?? 1), Math.min(query.per_page ?? 30, 100)]
    address.searchParams.set('page', page + 1)
    const link = page * size < items.length ? { link: `<${address}>; rel="next"` } : {}
    return [200, items.slice((page - 1) * size, page * size), link]
  }
  // Only the older version of the API has merge_commit_sha.
  const shown = (pull) => ({
    ...pullOf(pull),
    ...(headers['x-github-api-version'] !== '2022-11-28' && { merge_commit_sha: undefined })
  })
  const pulls = settings.pulls?.[name] ?? []
  if (number) {
    const pull = pulls.find((one) => one.number === Number(number))
    // A pull request with `landed`, the ids of its commits after the merge, can only be looked up by those.
    if (!pull || (commits && pull.landed)) return notFound
    const commitOf = ({ id, message, date }) => ({
      sha: id,
      commit: { message, author: { date: isoTime(date) } }
    })
    return commits ? pageOf((pull.commits ?? []).map(commitOf)) : [200, shown(pull)]
  }
  const { state = 'open', sort = 'created', direction = sort === 'created' ? 'desc' : 'asc' } = query
  const keyOf = (pull) => (sort === 'updated' ? Date.parse(pull.updated_at) : pull.number)
  const listed = pulls
    .filter(({ isUnlisted }) => !isUnlisted)
    .map(shown)
    .filter((pull) => state === 'all' || pull.state === state)
  return pageOf(listed.sort((a, b) => (keyOf(a) - keyOf(b)) * (direction === 'asc' ? 1 : -1)))
}

function answer(root, settings, authorization, { method, path, body }) {
  const notFound = [404, { message: 'Not Found' }]
  if (authorization?.split(' ')[1] !== settings.token) return [401, { message: 'Bad credentials' }]
  const [, name, kind, rest] =
    /^(?:\/api\/v3)?\/repos\/([^/]+\/[^/]+)\/git\/(refs?|tags)(?:\/(.*))?$/s.exec(path) ?? []
  const dir = join(root, `${name}.git`)
  const typeOf = (id) => tryGit(dir, ['cat-file', '-t', id]).stdout.trim()
  if (!name || !typeOf('HEAD')) return notFound
  if (method === 'POST' && settings.readOnly) {
    return [403, { message: 'Resource not accessible by integration' }]
  }
  const objectOf = (sha) => ({ type: typeOf(sha), sha, url: `${path}/${sha}` })
  const refOf = (ref, sha) => ({ ref, node_id: 'REF', url: path, object: objectOf(sha) })
  const tagOf = (sha) => {
    const raw = `${git(dir, ['cat-file', 'tag', sha])}\n`
    const [, target, tag, who, email, date, message] =
      /^object (\w+)\n.*?\ntag (.*?)\ntagger (.*?) <(.*?)> (\d+).*?\n\n?(.*)$/s.exec(raw)
    const verdict = (message.includes('-----BEGIN') && settings.verification) || {
      verified: false,
      reason: 'unsigned'
    }
    const tagger = { name: who, email, date: new Date(date * 1000).toISOString().replace('.000', '') }
    const verification = { signature: null, payload: null, verified_at: null, ...verdict }
    return { node_id: 'TAG', tag, sha, url: path, message, tagger, object: objectOf(target), verification }
  }

  switch (`${method} ${kind}`) {
    case 'GET ref': {
      const found = tryGit(dir, ['show-ref', '--verify', '--hash', `refs/${rest}`])
      return found.status === 0 ? [200, refOf(`refs/${rest}`, found.stdout.trim())] : notFound
    }
    case 'GET tags':
      return typeOf(rest) === 'tag' ? [200, tagOf(rest)] : notFound
    case 'POST tags': {
      if (!['tag', 'message', 'object', 'type'].every((key) => key in body)) {
        return [422, { message: 'Invalid request.' }]
      }
      if (typeOf(body.object) !== body.type) return [422, { message: 'Object does not exist' }]
      const { name: who, email, date = new Date() } = body.tagger ?? { name: 'bot', email: 'bot@example.com' }
      const tagger = `${who} <${email}> ${Math.floor(new Date(date) / 1000)} +0000`
      const message = body.message.replace(/\n?$/, '\n')
      const input = `object ${body.object}\ntype ${body.type}\ntag ${body.tag}\ntagger ${tagger}\n\n${message}`
      return [201, tagOf(git(dir, ['mktag'], { input }))]
    }
    case 'POST refs':
      if (!/^refs\/.+\/.+/.test(body.ref)) return [422, { message: `${body.ref} is not a valid ref name.` }]
      if (!typeOf(body.sha)) return [422, { message: 'Object does not exist' }]
      if (tryGit(dir, ['update-ref', body.ref, body.sha, '']).status !== 0) {
        return [422, { message: 'Reference already exists' }]
      }
      return [201, refOf(body.ref, body.sha)]
    default:
      return notFound
  }
}
