// A throwaway Gitea on loopback, with SQLite and no outside contact. Written against Gitea 1.25.5; Linux only.
import { execFile, execFileSync, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'

/** .ci/run installs Gitea, and names its `bin` folder in MILEPOST_TEST_TOOLS. Undefined if there is none. */
export const GITEA = [process.env.MILEPOST_TEST_TOOLS, ...process.env.PATH.split(delimiter)]
  .filter(Boolean)
  .map((folder) => resolve(folder, 'gitea'))
  .find(existsSync)

const NOBODY = 65534
const START_SECONDS = 60
const JOB_SECONDS = 20

const settingsOf = (home, port) => ({
  server: {
    HTTP_ADDR: '127.0.0.1',
    HTTP_PORT: port,
    DOMAIN: '127.0.0.1',
    // As on many real servers, the address for browsers is not the one that runners use.
    ROOT_URL: `http://localhost:${port}/`,
    LOCAL_ROOT_URL: `http://127.0.0.1:${port}/`,
    OFFLINE_MODE: true, // Also turns Gravatar and federated avatars off.
    DISABLE_SSH: true
  },
  database: { DB_TYPE: 'sqlite3', PATH: join(home, 'gitea.db'), SQLITE_JOURNAL_MODE: 'WAL' },
  // The default queue is on disk and is polled, which delays every job and pull request.
  queue: { TYPE: 'channel' },
  security: { INSTALL_LOCK: true, PASSWORD_CHECK_PWN: false },
  repository: { DEFAULT_BRANCH: 'main' },
  service: { DISABLE_REGISTRATION: true },
  'cron.update_checker': { ENABLED: false },
  mailer: { ENABLED: false },
  openid: { ENABLE_OPENID_SIGNIN: false, ENABLE_OPENID_SIGNUP: false },
  federation: { ENABLED: false },
  actions: { ENABLED: true, DEFAULT_ACTIONS_URL: 'self' },
  webhook: { ALLOWED_HOST_LIST: 'loopback' },
  migrations: { ALLOWED_DOMAINS: '127.0.0.1', ALLOW_LOCALNETWORKS: true },
  log: { MODE: 'file', LEVEL: 'Warn', ROOT_PATH: home }
})

function iniOf(settings) {
  const lines = Object.entries(settings).flatMap(([section, values]) => [
    `[${section}]`,
    ...Object.entries(values).map(([key, value]) => `${key} = ${value}`)
  ])
  return `${lines.join('\n')}\n`
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await promisify(server.close.bind(server))()
  return port
}

async function waitFor(what, seconds, attempt) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(100)) {
    const result = await attempt()
    if (result) return result
  }
  throw new Error(`Waited ${seconds} s for ${what}`)
}

async function send(method, url, headers, body) {
  const response = await fetch(url, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: body && JSON.stringify(body)
  })
  const text = await response.text()
  if (!response.ok) {
    throw Object.assign(new Error(`${method} ${url}: ${response.status} ${text}`), {
      status: response.status
    })
  }
  return text ? JSON.parse(text) : undefined
}

/** Starts Gitea with one administrator. It refuses to run as root, so then it runs as `nobody`, who must reach it. */
export async function startGitea() {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const home = mkdtempSync(join(tmpdir(), 'gitea-'))
  const config = join(home, 'app.ini')
  writeFileSync(config, iniOf(settingsOf(home, port)))

  const account = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
  if (account.uid) for (const path of [home, config]) chownSync(path, NOBODY, NOBODY)
  // Nothing is inherited, so no proxy applies. conda-forge puts the git that Gitea runs beside it.
  const env = { HOME: home, USER: 'gitea', GITEA_WORK_DIR: home, PATH: `${dirname(GITEA)}:/usr/bin:/bin` }
  const options = { cwd: home, env, ...account }

  const remove = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  const server = spawn(GITEA, ['--config', config, 'web'], {
    ...options,
    stdio: ['ignore', 'ignore', 'inherit']
  })
  // Never call kill() on a child that failed to spawn: Node can then signal our own process group.
  await once(server, 'spawn').catch((error) => {
    remove()
    throw error
  })
  const ended = once(server, 'exit')
  function abandon() {
    server.kill('SIGKILL')
    remove()
  }
  process.once('exit', abandon)
  async function close() {
    process.off('exit', abandon)
    server.kill('SIGKILL')
    await ended
    remove()
  }

  /** Makes a user, with a token that may do everything and one that may only read repositories. */
  async function createUser(name, { admin = false } = {}) {
    const user = { name, email: `${name}@example.com`, password: randomBytes(12).toString('hex') }
    const flags = ['--username', name, '--email', user.email, '--password', user.password, `--admin=${admin}`]
    const command = ['--config', config, 'admin', 'user', 'create', '--must-change-password=false', ...flags]
    await promisify(execFile)(GITEA, command, options)
    const authorization = `Basic ${btoa(`${name}:${user.password}`)}`
    const token = async (scope) =>
      (
        await send(
          'POST',
          `${url}/api/v1/users/${name}/tokens`,
          { authorization },
          { name: scope, scopes: [scope] }
        )
      ).sha1
    return { ...user, tokens: { write: await token('all'), read: await token('read:repository') } }
  }

  let user
  try {
    await waitFor('Gitea to start', START_SECONDS, () => {
      if (server.exitCode !== null) throw new Error(`${GITEA} did not start`)
      return fetch(`${url}/api/healthz`).then(
        ({ ok }) => ok,
        () => false
      )
    })
    user = await createUser('owner', { admin: true })
  } catch (error) {
    await close()
    throw error
  }

  /** Calls `/api/v1<path>`. A status that is not 2xx throws an error with `status`. */
  const api = (method, path, body, token = user.tokens.write) =>
    send(method, `${url}/api/v1${path}`, { authorization: `token ${token}` }, body)

  /** `fields` are the API's, such as `private` and `object_format_name`. */
  async function createRepository(name, fields = {}) {
    const { full_name: fullName } = await api('POST', '/user/repos', { name, ...fields })
    const pushUrl = `http://${user.name}:${user.tokens.write}@127.0.0.1:${port}/${fullName}.git`
    return { fullName, url: `${url}/${fullName}`, pushUrl }
  }

  /**
   * Opens a pull request and merges it. `style` is `merge`, `squash`, `rebase`, `rebase-merge`, `fast-forward-only`,
   * or `manually-merged` with `mergeByHand`, which pushes the merge and gives its id.
   */
  async function mergePull(fullName, fields, style, mergeByHand) {
    // Gitea answers 404 until it has noticed a first push, and 405 until it has checked the pull request.
    const post = (path, body, notYet) =>
      waitFor(path, JOB_SECONDS, () =>
        api('POST', path, body).then(
          (reply) => reply ?? true,
          (error) => error.status !== notYet && Promise.reject(error)
        )
      )
    const { number } = await post(`/repos/${fullName}/pulls`, { base: 'main', ...fields }, 404)
    await post(
      `/repos/${fullName}/pulls/${number}/merge`,
      { Do: style, MergeCommitID: await mergeByHand?.() },
      405
    )
  }

  /** Adds an SSH key to the administrator's account and proves that it is theirs, which only the web form can do. */
  async function addSigningKey(keyFile) {
    const content = readFileSync(`${keyFile}.pub`, 'utf8').trim()
    const { fingerprint } = await api('POST', '/user/keys', { title: 'signing', key: content })
    const cookies = new Map()
    async function visit(path, form) {
      const response = await fetch(url + path, {
        redirect: 'manual',
        headers: { cookie: [...cookies].map((pair) => pair.join('=')).join('; ') },
        ...(form && { method: 'POST', body: new URLSearchParams({ _csrf: cookies.get('_csrf'), ...form }) })
      })
      for (const cookie of response.headers.getSetCookie()) cookies.set(...cookie.split(';')[0].split('='))
      return response.text()
    }
    await visit('/user/login')
    await visit('/user/login', { user_name: user.name, password: user.password })
    const page = await visit(`/user/settings/keys?verify_ssh=${encodeURIComponent(fingerprint)}`)
    const [, challenge] = /value="([0-9a-f]{64})"/.exec(page)
    const signing = { input: challenge, encoding: 'utf8', stdio: 'pipe' }
    const signature = execFileSync('ssh-keygen', ['-Y', 'sign', '-n', 'gitea', '-f', keyFile], signing)
    await visit('/user/settings/keys', { type: 'verify_ssh', title: 'none', content, fingerprint, signature })
  }

  /** Registers as a repository's runner, to get Gitea's own jobs: their variables, payloads and tokens. */
  async function createRunner(fullName, label = 'ubuntu-latest') {
    const call = (name, headers, body) =>
      send('POST', `${url}/api/actions/runner.v1.RunnerService/${name}`, headers, body)
    const { token } = await api('POST', `/repos/${fullName}/actions/runners/registration-token`)
    const { runner } = await call('Register', {}, { name: 'test', token, labels: [label] })
    const identity = { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token }
    return {
      /** The next job of the workflows in `.gitea/workflows`. Its token is valid until the next push to its branch. */
      async nextJob() {
        const task = await waitFor(
          'a job',
          JOB_SECONDS,
          async () => (await call('FetchTask', identity, {})).task
        )
        const { context } = task
        return { env: variablesOf(context, url), event: context.event, token: context.token }
      }
    }
  }

  return {
    url,
    user,
    tokens: user.tokens,
    api,
    createRepository,
    webUrl: `http://localhost:${port}`,
    mergePull,
    addSigningKey,
    createRunner,
    close
  }
}

/** What act_runner exports from a job's context, except for paths. `url` is the address that it registered with. */
function variablesOf(context, url) {
  const names = [
    'actor',
    'base_ref',
    'event_name',
    'head_ref',
    'ref',
    'ref_name',
    'ref_type',
    'repository',
    'sha'
  ]
  return {
    CI: 'true',
    GITEA_ACTIONS: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_SERVER_URL: url,
    GITHUB_API_URL: `${url}/api/v1`,
    ...Object.fromEntries(names.map((name) => [`GITHUB_${name.toUpperCase()}`, context[name]]))
  }
}
