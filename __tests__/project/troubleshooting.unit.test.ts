// Holds docs/troubleshooting.md against the messages. A block quote there is the start of a whole message. Words in
// double quotes are part of one, with … in place of what varies.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { explainSkip, refusal } from '../../src/publish/explain-decision.js'
import { planPackages, startRun } from '../../src/run/run.js'
import { explainForPackage } from '../../src/version/explain-ambiguity.js'
import { graphOf, lightweight, line, taggedLine } from '../support/history.js'
import { sourceInMemory } from '../support/in-memory.js'

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')
const page = read('docs/troubleshooting.md')
const quotes = [...page.matchAll(/^> (.*)/gm)].map(([, text]) => text)

/** The compiler makes these files' switches handle every kind. */
const kindsIn = (path) => [...read(path).matchAll(/case '([\w-]+)':/g)].map(([, kind]) => kind)

async function warningFor(kind, history, options = {}, ambiguity = undefined) {
  const run = await startRun(sourceInMemory(history), { config: false, ...options })
  const [{ ambiguities, versions, settings }] = await planPackages(run)
  const found = ambiguity ? { kind, ...ambiguity } : ambiguities.find((one) => one.kind === kind)
  return [kind, found ? explainForPackage(run.source.graph, found, versions, settings) : '']
}

const rejection = { kind: 'other-prefix', own: 'api/' }
const warnings = await Promise.all([
  warningFor('triggering-tag', taggedLine('v1.2.0'), {}, { tag: 'api/v2.0.0', rejection }),
  warningFor('unreadable-tag', taggedLine('v1.2.0', 'v1.2.hotfix')),
  warningFor('unclear-prefix', taggedLine('v1.2.0', 'release-1.3.0', '')),
  warningFor('side-release', graphOf([[], 'v1.2.0'], [[0], 'v1.3.0'], [[0]])),
  warningFor('imported-base', graphOf([[], 'v7.0.0'], [[], 'v1.2.0'], [[1, 0]])),
  warningFor('stray-tag', taggedLine('v2.11.0', 'v2.12.0', 'v2.1.3', '')),
  warningFor('namesake', taggedLine('@acme/sdk@3.0.0', ''), { prefix: 'sdk-' }),
  warningFor('new-path', taggedLine('v1.2.0'), {}, { tag: 'v1.2.0', path: 'packages/lib' }),
  warningFor('unreachable-tags', graphOf([[], 'v1.2.0'], [[]]), {}, { tag: 'v1.2.0' }),
  warningFor('unused-versions', taggedLine('api/v1.0.0', 'web/v2.0.0')),
  warningFor('no-version', line(2, [lightweight('nightly', 0)]))
])

const skips = [
  { kind: 'nothing-new' },
  { kind: 'already-tagged', tag: 'v1.3.0' },
  { kind: 'already-released', tag: 'v1.3.0' },
  { kind: 'overtaken', tag: 'v1.3.0-rc.1' },
  { kind: 'dropped', branch: 'main' },
  { kind: 'unlisted', branch: 'topic' }
].map((reason) => [reason.kind, explainSkip(reason, 'v1.3.0')])

const refusals = [
  { kind: 'trial-merge' },
  { kind: 'merge-queue' },
  { kind: 'pull-request', pull: { number: 12 } },
  { kind: 'pull-request', pull: { number: 12, isMerged: true } },
  { kind: 'dirty', path: 'package.json' },
  { kind: 'invalid-name' },
  { kind: 'ignored', rejection: { kind: 'unmatched' } },
  { kind: 'blocked', tag: 'api', nextTag: 'api/v1.3.0' },
  { kind: 'not-above-base', nextTag: 'v1.3.0-beta.0' },
  { kind: 'prerelease-and-release', nextTag: 'v2.0.0-rc.1' },
  { kind: 'ambiguous' },
  { kind: 'taken', ref: { name: 'refs/tags/v1.3.0', peeled: 'abc' } },
  {
    kind: 'breaks-line',
    line: { numbers: [2, 3], branch: '2.3.x' },
    commit: "3f2a1c9 'feat!: drop Node 18'",
    nextTag: 'v3.0.0'
  },
  { kind: 'reserved', tag: 'v2.4.0-rc.1', nextTag: 'v2.4.0' },
  { kind: 'other-line', tag: 'v2.3.1', nextTag: 'v2.4.0' },
  { kind: 'lacks-base', tag: 'v2.4.0', nextTag: 'v2.4.1' }
].map(({ nextTag = 'v1.3.0', ...reason }) => [
  reason.kind,
  refusal(reason, { nextTag, fromTag: 'v1.3.0-rc.1' }, () => '').message
])

const messages = [...warnings, ...skips, ...refusals]

test('there is an example of every kind of ambiguity, refusal and reason to create no tag', () => {
  const kinds = ['src/version/explain-ambiguity.ts', 'src/publish/explain-decision.ts'].flatMap(kindsIn)
  expect(new Set(messages.map(([kind]) => kind))).toEqual(new Set(kinds))
})

test('the page quotes every example', () => {
  expect(messages.filter(([, message]) => !quotes.some((quote) => message.startsWith(quote)))).toEqual([])
})

test('each block quote is the start of a real message', () => {
  expect(quotes.filter((quote) => !messages.some(([, message]) => message.startsWith(quote)))).toEqual([])
})

test('all words in double quotes are in the source', () => {
  const source = readdirSync(new URL('../../src', import.meta.url), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => read(`src/${path}`).replace(/^\s*(\/\/|\/?\*).*/gm, ''))
    .join('\n')
  const prose = page.replace(/```[^]*?```|`.*?`/g, '').replace(/\s+/g, ' ')
  const parts = [...prose.matchAll(/"(.*?)"/g)].flatMap(([, text]) => text.split('…'))
  expect(parts.length).toBeGreaterThan(50)
  expect(parts.filter((part) => !source.includes(part.trim()))).toEqual([])
})
