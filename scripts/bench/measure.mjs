import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gitEnv } from '../../__tests__/support/git.js'

export const ROOT = join(import.meta.dirname, '../..')
const GNU_TIME = '/usr/bin/time'
const canWeigh = process.platform === 'linux' && existsSync(GNU_TIME)

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Runs [program, ...args] commands one after another. Returns the time, the peak memory and the last output. */
async function runOnce({ commands, cwd, env, before, after }, scratch) {
  before?.()
  const report = join(scratch, 'memory')
  const result = { milliseconds: 0, megabytes: canWeigh ? 0 : NaN, stdout: '' }
  for (const command of commands) {
    const [program, ...args] = canWeigh ? [GNU_TIME, '-f', '%M', '-o', report, ...command] : command
    const start = performance.now()
    const child = spawn(program, args, {
      cwd,
      env: { ...gitEnv, ...env },
      stdio: ['ignore', 'pipe', 'inherit']
    })
    result.stdout = ''
    child.stdout.on('data', (chunk) => (result.stdout += chunk))
    const [status] = await once(child, 'close')
    result.milliseconds += performance.now() - start
    if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${result.stdout}`)
    if (canWeigh) result.megabytes = Math.max(result.megabytes, (readFileSync(report, 'utf8') * 1024) / 1e6)
  }
  after?.()
  return result
}

/**
 * Runs the contenders in turns, so that a busy moment hits all alike, after one round that warms the
 * caches. Prints each one's medians and its time against the first's. Their answers must agree.
 */
export async function race(title, contenders, { runs, scratch }) {
  const samples = contenders.map(() => [])
  for (let round = 0; round <= runs; round++) {
    const answers = new Set()
    for (const [index, contender] of contenders.entries()) {
      const result = await runOnce(contender, scratch)
      if (round > 0) samples[index].push(result)
      const answer = contender.answerIn ? contender.answerIn(result.stdout) : result.stdout.trim()
      if (answer) answers.add(answer)
    }
    if (answers.size > 1) throw new Error(`${title}: the answers differ: ${[...answers].join(', ')}`)
  }
  const times = samples.map((results) => median(results.map(({ milliseconds }) => milliseconds)))
  console.log(`\n${title}`)
  contenders.forEach(({ name }, index) => {
    const memory = median(samples[index].map(({ megabytes }) => megabytes))
    const columns = [
      `${times[index].toFixed(0)} ms`,
      `${(times[index] / times[0]).toFixed(2)} x`,
      canWeigh ? `${memory.toFixed(0)} MB` : ''
    ]
    console.log(`  ${name.padEnd(36)}${columns.map((text) => text.padStart(10)).join('')}`)
  })
}
