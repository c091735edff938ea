import { expect, test } from '@jest/globals'
import { marked } from 'marked'
import { linksOf } from '../../src/forge/links.js'
import { renderNotes } from '../../src/notes/render-notes.js'
import { lightweight, line } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const headingsIn = (notes) => notes.match(/(?<=^### ).*/gm) ?? []
const change = (fields) => ({
  entry: { id: 'abc1234def' },
  type: '',
  scope: '',
  text: 'a',
  bump: 'minor',
  isBreaking: false,
  ...fields
})
const render = (changes, context) =>
  renderNotes(changes.map(change), { to: 'v1', mostBytes: 1000, hasBumpRules: true, ...context })
const label = { name: 'type: feature', pull: 12 }

test.each([
  ['docs', 'docs = patch', 'Documentation'],
  ['refactor', 'refactor = minor', 'Refactoring'],
  ['test', 'test = patch', 'Tests'],
  ['build', 'build = patch', 'Build'],
  ['ci', 'ci = patch', 'CI'],
  ['style', 'style = patch', 'Style'],
  ['chore', 'chore = patch', 'Chores'],
  ['security', 'security = patch', 'Security'],
  ['feature', 'feature = minor', 'Features'],
  ['deps', 'deps = patch', 'Dependencies'],
  ['chore(deps)', 'chore(deps) = patch', 'Dependencies'],
  ['build(deps-dev)', 'build = patch', 'Dependencies'],
  ['fix(deps)', 'deps = patch', 'Fixes'],
  ['docs', 'docs = major', 'Breaking changes'],
  ['constructor', 'constructor = patch', 'Other changes'],
  ['deps', '', 'Other changes'],
  ['security', '', 'Other changes']
])('%s with the rules %j is listed under %s', async (type, bumpRules, heading) => {
  const history = line(['start', `${type}: a`], [lightweight('v1.0.0', 0)])
  expect(headingsIn((await reportInMemory(history, { notes: true, bumpRules })).notes)).toEqual([heading])
})

test('needed packages and updates of dependencies share one heading', () => {
  expect(render([{ type: 'deps' }], { dependencies: [{ name: 'core', version: '2.0.0' }] })).toBe(
    '### Dependencies\n\n- core 2.0.0\n- a (abc1234)'
  )
})

test('notes with every heading stay within their room', () => {
  const types = 'feat fix security perf revert docs refactor style test build ci chore other deps'.split(' ')
  const changes = types.flatMap((type) => Array(200).fill({ type }))
  expect(render(changes).length).toBeLessThanOrEqual(1000)
  expect(headingsIn(render(changes))).toHaveLength(types.length)
})

test.each([
  [{}, ['Features']],
  [{ type: 'cli' }, ['Features']],
  [{ type: 'fix' }, ['Fixes']],
  [{ bump: 'patch' }, ['Other changes']],
  [{ bump: 'major' }, ['Breaking changes']],
  [{ type: 'feat', bump: 'none' }, []],
  [{ bump: 'none', isBreaking: true }, ['Breaking changes']]
])('a labelled change with %j is listed under %j', (fields, headings) => {
  expect(headingsIn(render([{ label, ...fields }]))).toEqual(headings)
})

test.each([
  ['a', undefined, '- a (abc1234, #12 labelled `type: feature`)'],
  ['a', 'u', '- a ([abc1234](u/commit/abc1234def), [#12](u/issues/12) labelled `type: feature`)'],
  ['a (#12)', 'u', '- a ([#12](u/issues/12)) ([abc1234](u/commit/abc1234def), labelled `type: feature`)'],
  ['a (#112)', undefined, '- a (`#112`) (abc1234, #12 labelled `type: feature`)']
])('the line for %j names the pull request once, with the address %s', (text, address, expected) => {
  expect(render([{ text, label }], { links: address && linksOf(address) }).split('\n')[2]).toBe(expected)
})

test('a label stays text, as does a scope with code in it', () => {
  const notes = render([{ scope: '`<a>`', text: 'b `', label: { name: '`<b>` @all\n# c', pull: 1 } }])
  expect(marked.parse(notes)).toContain(
    '<li><strong><code>&lt;a&gt;</code>:</strong> b ` (abc1234, #1 labelled <code>`&lt;b&gt;` @all\\x0a# c</code>)</li>'
  )
})
