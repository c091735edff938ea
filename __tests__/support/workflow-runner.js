// Runs a workflow's jobs in the order written: milepost for real, and scripts with stand-ins for their tools.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { gitEnv, runProcess } from './git.js'
import { readOutputs, runAction } from './product.js'
import { newFolder, writeFiles } from './scratch.js'

/** The tools only print how they were called. No release exists yet, so `gh release view` fails. */
const TOOLS = `
for tool in npm npx pnpm docker pipx pip twine cargo xcodebuild; do eval "$tool() { echo \\"$tool \\$*\\"; }"; done
make() { echo "make $*"; [ -z "$BUILD_FAILS" ]; }
gh() {
  [ "$2" != view ] || return 1
  local call=gh previous=
  for word; do [ "$previous" = --notes ] || call="$call $word"; previous=$word; done
  echo "$call"
}
`

const FUNCTIONS = {
  fromJSON: JSON.parse,
  toJSON: JSON.stringify,
  contains: (whole, part) => whole.includes(part),
  startsWith: (text, start) => text.startsWith(start),
  format: (template, ...values) => template.replace(/\{(\d+)\}/g, (_, index) => values[index])
}

/** What the manual's expressions use means the same in JavaScript, but for names with a hyphen. */
function evaluate(expression, context) {
  const code = String(expression).replace(/^\$\{\{(.*)\}\}$/s, '$1')
  const script = code.replace(/'[^']*'|\.([a-z][\w-]*)/gi, (all, name) => (name ? `?.['${name}']` : all))
  return runInNewContext(script, { ...context, ...FUNCTIONS })
}

function fill(values, context) {
  const expand = (value) =>
    String(value).replace(/\$\{\{ (.+?) \}\}/g, (_, code) => evaluate(code, context) ?? '')
  return Object.fromEntries(Object.entries(values ?? {}).map(([name, value]) => [name, expand(value)]))
}

async function runMilepost(step, context, { workspace, env }, result) {
  const folder = newFolder()
  writeFiles(folder, { env: '' })
  const inputs = { token: context.github.token, ...fill(step.with, context) }
  const run = await runAction(workspace, inputs, { ...env, GITHUB_ENV: join(folder, 'env') })
  if (run.status !== 0) throw new Error(run.errors[0] ?? run.log)
  Object.assign(context.env, readOutputs(readFileSync(join(folder, 'env'), 'utf8')))
  result.outputs.push(run.outputs)
  result.warnings.push(...run.warnings)
  result.summaries.push(run.summary)
  return run.outputs
}

async function runScript(step, { workspace, env, tools = '' }, result) {
  const folder = newFolder()
  writeFiles(folder, { output: '' })
  const files = { GITHUB_OUTPUT: join(folder, 'output'), GITHUB_STEP_SUMMARY: join(folder, 'summary') }
  const options = { cwd: workspace, env: { ...gitEnv, ...env, ...files } }
  const { status, stdout, stderr } = await runProcess(
    'bash',
    ['-ec', `${TOOLS}${tools}\n${step.run}`],
    options
  )
  if (status !== 0) throw new Error(`This script failed:\n${step.run}\n${stdout}${stderr}`)
  result.calls.push(...stdout.split('\n').filter(Boolean))
  const assignments = readFileSync(files.GITHUB_OUTPUT, 'utf8').matchAll(/^([\w-]+)=(.*)$/gm)
  return Object.fromEntries([...assignments].map(([, name, value]) => [name, value]))
}

async function runJob(job, shared, runner, result) {
  const context = { ...shared, steps: {}, env: { ...shared.env, ...fill(job.env, shared) } }
  const workspace = await runner.workspaceFor(job)
  for (const step of job.steps) {
    if (step.if && !evaluate(step.if, context)) continue
    const env = { ...runner.env, ...context.env, ...fill(step.env, context) }
    if (step.uses?.includes('/milepost@')) {
      context.steps[step.id] = { outputs: await runMilepost(step, context, { workspace, env }, result) }
    } else if (step.run) {
      context.steps[step.id] = {
        outputs: await runScript(step, { workspace, env, tools: runner.tools }, result)
      }
      runner.afterScript?.()
    } else {
      result.actions.push({ uses: step.uses, with: fill(step.with, context) })
    }
  }
  return fill(job.outputs, context)
}

/**
 * Gives the `outputs` and `summaries` of each milepost step, their `warnings`, the lines that scripts printed as
 * `calls`, and the other `actions` with their inputs. A step that fails rejects.
 */
export async function runWorkflow({ jobs, env }, context, runner) {
  const result = { outputs: [], summaries: [], warnings: [], calls: [], actions: [] }
  const shared = { ...context, env: fill(env, context), needs: {} }
  for (const [name, job] of Object.entries(jobs)) {
    const lacksNeededJob = [job.needs ?? []].flat().some((needed) => !shared.needs[needed])
    if (lacksNeededJob || (job.if && !evaluate(job.if, shared))) continue
    const [[key, list]] = Object.entries(fillMatrix(job, shared))
    for (const value of list) {
      const outputs = await runJob(job, { ...shared, matrix: { [key]: value } }, runner, result)
      shared.needs[name] = { outputs }
    }
  }
  return result
}

/** A job with no matrix runs once. */
function fillMatrix({ strategy }, context) {
  if (!strategy) return { once: [true] }
  const [[key, values]] = Object.entries(strategy.matrix)
  return { [key]: Array.isArray(values) ? values : evaluate(values, context) }
}
