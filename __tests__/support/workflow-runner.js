// Runs a workflow's jobs in the order written: milepost for real, and scripts with stand-ins for their tools.
import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { runAction } from './product.js'

/** The tools only print how they were called. No release exists yet, so `gh release view` fails. */
const TOOLS = `
make() { echo "make $*"; [ -z "$BUILD_FAILS" ]; }
npm() { echo "npm $*"; }
gh() { [ "$2" = create ] && echo "gh $1 $2 $3 $7 $8"; }
`
const USES_TOOL = /^(make|npm|gh) /m

/** What the recipes' expressions use means the same in JavaScript, but for names with a hyphen. */
function evaluate(code, context) {
  const script = code.replace(/'[^']*'|\.([a-z][\w-]*)/gi, (all, name) => (name ? `?.['${name}']` : all))
  return runInNewContext(script, { ...context, fromJSON: JSON.parse })
}

function fill(values, context) {
  const expand = (value) =>
    String(value).replace(/\$\{\{ (.+?) \}\}/g, (_, code) => evaluate(code, context) ?? '')
  return Object.fromEntries(Object.entries(values ?? {}).map(([name, value]) => [name, expand(value)]))
}

async function runJob(job, shared, runner, result) {
  const context = { ...shared, steps: {}, env: fill(job.env, shared) }
  const workspace = await runner.workspaceFor(job)
  for (const step of job.steps) {
    if (step.if && !evaluate(step.if, context)) continue
    if (step.uses?.includes('/milepost@')) {
      const inputs = { token: shared.github.token, ...fill(step.with, context) }
      const { status, outputs, errors, log } = await runAction(workspace, inputs, runner.env)
      if (status !== 0) throw new Error(errors[0] ?? log)
      context.steps[step.id] = { outputs }
      result.outputs.push(outputs)
    } else if (USES_TOOL.test(step.run ?? '')) {
      const env = { PATH: process.env.PATH, ...runner.env, ...context.env, ...fill(step.env, context) }
      const printed = execFileSync('sh', ['-ec', TOOLS + step.run], { cwd: workspace, env, encoding: 'utf8' })
      result.calls.push(...printed.trimEnd().split('\n'))
      runner.afterScript?.()
    }
  }
  return fill(job.outputs, context)
}

/** Gives the outputs of each milepost step and the calls of the tools. A step that fails rejects. */
export async function runWorkflow({ jobs }, context, runner) {
  const result = { outputs: [], calls: [] }
  const shared = { ...context, needs: {} }
  for (const [name, job] of Object.entries(jobs)) {
    if (job.if && !evaluate(job.if, shared)) continue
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
  const [[key, expression]] = Object.entries(strategy.matrix)
  return { [key]: evaluate(expression.slice('${{'.length, -'}}'.length), context) }
}
