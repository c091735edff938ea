// The installed git, which makes the test repositories and gives the answers to compare with.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { devNull } from 'node:os'

/** Nothing of the machine's git settings, proxies or workflow reaches a test. */
export const isolatedEnv = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  LC_ALL: 'C',
  // The discard port: a request that a test did not mean to make goes nowhere.
  GITHUB_SERVER_URL: 'http://127.0.0.1:9',
  GITHUB_API_URL: 'http://127.0.0.1:9'
}

export const gitEnv = {
  ...isolatedEnv,
  PATH: process.env.PATH,
  GIT_TERMINAL_PROMPT: '0',
  GIT_TEST_FSYNC: '0',
  // Otherwise glibc returns zlib's buffers to the kernel after each object, and a large import takes nine times as long.
  MALLOC_TOP_PAD_: String(4 << 20),
  GIT_AUTHOR_NAME: 'Dev',
  GIT_AUTHOR_EMAIL: 'dev@example.com',
  GIT_COMMITTER_NAME: 'Dev',
  GIT_COMMITTER_EMAIL: 'dev@example.com',
  GIT_CONFIG_COUNT: '3',
  GIT_CONFIG_KEY_0: 'protocol.file.allow',
  GIT_CONFIG_VALUE_0: 'always',
  GIT_CONFIG_KEY_1: 'init.defaultBranch',
  GIT_CONFIG_VALUE_1: 'main',
  GIT_CONFIG_KEY_2: 'maintenance.auto',
  GIT_CONFIG_VALUE_2: 'false'
}

export function git(dir, args, { input, env, encoding = 'utf8' } = {}) {
  const options = {
    input: Buffer.from(input ?? ''),
    env: { ...gitEnv, ...env },
    encoding,
    maxBuffer: 1 << 30,
    stdio: 'pipe'
  }
  const output = execFileSync('git', ['-C', dir, ...args], options)
  return encoding === 'buffer' ? output : output.trimEnd()
}

export function gitLines(dir, args) {
  return git(dir, args).split('\n').filter(Boolean)
}

/** For a command that may fail. */
export function tryGit(dir, args, env) {
  const { status, stdout, stderr } = spawnSync('git', ['-C', dir, ...args], {
    env: { ...gitEnv, ...env },
    encoding: 'utf8'
  })
  return { status, stdout, stderr }
}

/** For a command that talks to a server in this process, which a blocking call would starve. */
export async function gitOnline(dir, args, env) {
  const { status, stdout, stderr } = await runProcess('git', ['-C', dir, ...args], {
    env: { ...gitEnv, ...env }
  })
  if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`)
  return stdout.trimEnd()
}

export async function runProcess(program, args, { encoding = 'utf8', input, ...options } = {}) {
  const child = spawn(program, args, {
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    ...options
  })
  child.stdin?.end(input)
  const [stdout, stderr] = [[], []]
  child.stdout.on('data', (chunk) => stdout.push(chunk))
  child.stderr.on('data', (chunk) => stderr.push(chunk))
  const [status] = await once(child, 'close')
  return {
    status,
    stdout: Buffer.concat(stdout).toString(encoding),
    stderr: Buffer.concat(stderr).toString()
  }
}
