// Runs the built product as its users do. No git is on its PATH.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isolatedEnv, runProcess } from './git.js'
import { newFolder } from './scratch.js'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))
export const NODE = process.env.MILEPOST_TEST_NODE ?? process.execPath
/** MILEPOST_TEST_DIST names another build, such as the last release's, to show that a test fails there. */
const DIST = process.env.MILEPOST_TEST_DIST ?? join(PROJECT, 'dist')
export const COMMAND = join(DIST, 'cli/index.js')
export const ACTION = join(DIST, 'index.js')

/** For calls of the library. */
export const at = (path, env = {}) => ({ path, env: { ...isolatedEnv, ...env } })

export function milepost(cwd, args, env = {}, encoding = 'utf8') {
  return runProcess(NODE, [COMMAND, ...args], { cwd, encoding, env: { ...isolatedEnv, PATH: '', ...env } })
}

/** What a terminal shows of the command: both of its streams. It needs the program `script`. */
export async function onTerminal(cwd, args, env = {}) {
  const line = [NODE, COMMAND, ...args].map((word) => `'${word}'`).join(' ')
  const options = { cwd, env: { ...isolatedEnv, PATH: process.env.PATH, ...env } }
  return (await runProcess('script', ['-qec', line, '/dev/null'], options)).stdout
}

export function actionEnv(workspace, inputs, env) {
  const given = Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])
  return { ...isolatedEnv, PATH: '', GITHUB_WORKSPACE: workspace, ...Object.fromEntries(given), ...env }
}

export async function runAction(workspace, inputs = {}, env = {}, nodeFlags = []) {
  const folder = newFolder()
  const files = { GITHUB_OUTPUT: join(folder, 'output'), GITHUB_STEP_SUMMARY: join(folder, 'summary') }
  for (const file of Object.values(files)) writeFileSync(file, '')
  const options = { cwd: workspace, env: actionEnv(workspace, inputs, { ...files, ...env }) }
  const { status, stdout, stderr } = await runProcess(NODE, [...nodeFlags, ACTION], options)
  const annotations = (kind) =>
    [...stdout.matchAll(new RegExp(`^::${kind}::(.*)$`, 'gm'))].map(([, text]) => text)
  return {
    status,
    log: stdout + stderr,
    errors: annotations('error'),
    warnings: annotations('warning'),
    outputs: readOutputs(readFileSync(files.GITHUB_OUTPUT, 'utf8')),
    summary: readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8')
  }
}

/** As the runner reads the file: a later value of a name would replace an earlier one. */
export function readOutputs(text) {
  const outputs = {}
  for (const lines = text.split('\n').slice(0, -1); lines.length > 0;) {
    const [name, delimiter] = lines.shift().split('<<')
    if (!lines.includes(delimiter)) throw new Error(`GITHUB_OUTPUT is malformed at ${name}`)
    outputs[name] = lines
      .splice(0, lines.indexOf(delimiter) + 1)
      .slice(0, -1)
      .join('\n')
  }
  return outputs
}

/** The outputs of a run that must succeed. */
export async function outputsOf(...args) {
  const run = await runAction(...args)
  if (run.status !== 0) throw new Error(`The Action failed:\n${run.log}`)
  return run.outputs
}

/** The one error of a run that must fail, with no output and no stack trace. */
export async function errorOf(...args) {
  const run = await runAction(...args)
  const isClean = run.status === 1 && run.errors.length === 1 && Object.keys(run.outputs).length === 0
  if (!isClean || /^\s+at |unexpected failure/m.test(run.log)) {
    throw new Error(`The Action did not fail cleanly:\n${run.log}`)
  }
  return run.errors[0]
}
