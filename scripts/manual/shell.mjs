import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { dirname } from 'node:path'

const TIMEOUT_SECONDS = 180

/** Runs a script as a workflow's step does, with no input and none of the caller's settings. Returns what it prints. */
export async function shell(script, cwd, env = {}) {
  // Debian's Python comes first, because only it sees Debian's modules. The caller's Node and npm are kept.
  const PATH = `${dirname(process.execPath)}:/usr/bin:${process.env.PATH}`
  const child = spawn('bash', ['-euo', 'pipefail', '-c', script], {
    cwd,
    env: { PATH, HOME: cwd, LANG: 'C.UTF-8', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A group of its own lets a timeout end the tools that the script started.
    detached: true
  })
  let output = ''
  let log = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
    log += chunk
  })
  child.stderr.on('data', (chunk) => (log += chunk))
  const timer = setTimeout(() => {
    log += `\nStopped after ${TIMEOUT_SECONDS} seconds.`
    process.kill(-child.pid, 'SIGKILL')
  }, TIMEOUT_SECONDS * 1000)
  const [status, signal] = await once(child, 'close').finally(() => clearTimeout(timer))
  if (status === 0) return output.trim()

  const hint = status === 127 ? '\nA tool is missing: install the packages that .ci/run names.' : ''
  throw new Error(`${script}\nended with ${status ?? signal}:\n${log.trim()}${hint}`)
}
