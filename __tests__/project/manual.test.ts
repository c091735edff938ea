// What holds for every page of the manual. The other manual-*.test.ts files run the pages' examples.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { readGitGraph } from '../support/git-graph.js'
import { blocksOf, PAGES, runnableBlocksOf, tokensOf } from '../support/manual-pages.js'
import { milepost, PROJECT } from '../support/product.js'
import { workTree, writeFiles } from '../support/scratch.js'
import { lintWorkflows } from '../support/workflow-lint.js'

const read = (path) => readFileSync(join(PROJECT, path), 'utf8')
const action = parse(read('action.yml'))
const SETTINGS = Object.keys(JSON.parse(read('docs/milepost.schema.json')).properties)
const WORKFLOW_KEYS = [
  'name',
  'on',
  'permissions',
  'concurrency',
  'env',
  'strategy',
  'if',
  'needs',
  'outputs'
]
const STEP_KEYS = ['id', 'uses', 'with', 'run', 'steps']

const titled = (blocks) => blocks.map((block) => [block.title, block])
const unknown = (names, known) => names.filter((name) => !known.includes(name))

/** Every map in a YAML value, at any depth. */
function mapsIn(value) {
  if (value === null || typeof value !== 'object') return []
  return [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(mapsIn)]
}

function expectSoundSteps(text) {
  const maps = mapsIn(parse(text))
  const isMilepost = ({ uses }) => uses?.includes('/milepost@')
  const others = maps.filter((map) => !isMilepost(map)).map(({ id }) => id)
  const inputs = maps
    .filter((map) => isMilepost(map) || !map.uses)
    .flatMap((step) => Object.keys(step.with ?? {}))
  const outputs = [...text.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)]
    .filter(([, id]) => !others.includes(id))
    .map(([, , name]) => name)
  expect(unknown(inputs, Object.keys(action.inputs))).toEqual([])
  expect(unknown(outputs, Object.keys(action.outputs))).toEqual([])
  // A tag's name can hold shell syntax, so a value reaches a script through `env`.
  expect(maps.filter(({ run }) => run?.includes('${{'))).toEqual([])
}

describe('workflows', () => {
  const workflows = blocksOf('', 'workflow').filter((block) => !block.isMarkedNotRun)

  test('each has a name of its own', () => {
    const names = workflows.map(({ name }) => name)
    const faulty = workflows.filter(({ name }, index) => !name || names.indexOf(name) !== index)
    expect(faulty.map(({ title }) => title)).toEqual([])
  })

  test('each passes actionlint', () => {
    const findings = lintWorkflows(workflows.map(({ text }) => text))
    expect(
      findings.flatMap((found, index) => found.map((text) => `${workflows[index].title}: ${text}`))
    ).toEqual([])
  })

  test.each(titled(workflows))(
    '%s: inputs and outputs are real, and no script has an expression',
    (_, { text }) => expectSoundSteps(text)
  )
})

describe('settings files', () => {
  const dir = workTree()
  test.each(titled(blocksOf('', 'settings')))('%s: the command accepts it', async (_, { text }) => {
    writeFiles(dir, { '.milepost.yml': text })
    // Labels come from a server. With a fixed bump their rules are checked, and no label is read.
    const { status, stderr } = await milepost(dir, text.includes('label:') ? ['--bump=patch'] : [])
    expect(status && stderr).toBe(0)
  })
})

describe('fragments', () => {
  const fragments = blocksOf('', 'fragment').filter((block) => !block.isMarkedNotRun)
  test.each(titled(fragments))('%s: its keys are real', (_, { text }) => {
    const keys = [parse(text)].flat().flatMap(Object.keys)
    expect(
      unknown(keys, [...Object.keys(action.inputs), ...SETTINGS, ...WORKFLOW_KEYS, ...STEP_KEYS])
    ).toEqual([])
    expectSoundSteps(text)
  })
})

test('Mermaid can draw each history: ids are unique, and a name with a slash or a dot is quoted', () => {
  const faults = blocksOf('', 'history').flatMap(({ title, text }) => {
    const commits = readGitGraph(text).steps.filter(({ verb, id }) => id && verb !== 'cherry-pick')
    const repeated = commits.map(({ id }) => id).filter((id, index, ids) => ids.indexOf(id) !== index)
    const unquoted = text.match(/(?<=^\s*)(branch|checkout|merge) [^"\s]*[/.]\S*/gm) ?? []
    return [...repeated, ...unquoted].map((fault) => `${title}: ${fault}`)
  })
  expect(faults).toEqual([])
})

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(page) {
  const slugs = tokensOf(page)
    .filter(({ type }) => type === 'heading')
    .map(({ text }) =>
      text
        .toLowerCase()
        .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-')
    )
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length
    return earlier ? `${slug}-${earlier}` : slug
  })
}

test('every relative link leads to a file, and to a heading in it', () => {
  const anchors = {}
  const broken = [...PAGES, 'CONTRIBUTING.md', 'SECURITY.md'].flatMap((page) =>
    tokensOf(page)
      .filter(({ href }) => href && !/^[a-z]+:/.test(href))
      .filter(({ href }) => {
        const [path, anchor] = href.split('#')
        const target = path ? posix.join(posix.dirname(page), path) : page
        if (!existsSync(join(PROJECT, target))) return true
        return anchor !== undefined && !(anchors[target] ??= anchorsOf(target)).includes(anchor)
      })
      .map(({ href }) => `${page}: ${href}`)
  )
  expect(broken).toEqual([])
})

test('a test file answers for every page that has something to run', () => {
  const calls = readdirSync(join(PROJECT, '__tests__/project')).flatMap(
    (name) => read(`__tests__/project/${name}`).match(/^testThatEveryBlockRan\([^)]*\)/gm) ?? []
  )
  // scripts/manual runs the commands of docs/artifacts.md, which need each ecosystem's tools.
  const starts = ['docs/artifacts.md', ...calls.flatMap((call) => call.match(/[\w/.-]+(?=')/g))]
  const left = runnableBlocksOf('').filter(({ page }) => !starts.some((start) => page.startsWith(start)))
  expect(left.map(({ title, kind }) => `${title}: ${kind}`)).toEqual([])
})
