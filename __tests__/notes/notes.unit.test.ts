import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { marked } from 'marked'
import { linksOf } from '../../src/forge/links.js'
import { asMarkdownText } from '../../src/notes/markdown.js'
import { renderNotes } from '../../src/notes/render-notes.js'
import { seeded } from '../support/arbitraries.js'
import { lightweight, line } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const titlesIn = (notes) => [...notes.matchAll(/^- (.*) \(\[/gm)].map(([, title]) => title)
const notesOf = async (history, options = {}, commitIsh = 'main') =>
  (await reportInMemory(history, { notes: true, commitIsh, ...options })).notes

test('a tag has the notes since previous-tag, a release gathers those of its pre-releases, and paths holds', async () => {
  const messages = [
    ['feat: old', 'api/a'],
    ['feat: a', 'api/a'],
    ['fix: b', 'web/a'],
    ['fix: c', 'api/a']
  ]
  const history = line(messages, [
    lightweight('v1.0.0', 0),
    lightweight('v1.1.0-rc.0', 1),
    lightweight('v1.1.0-rc.1', 2),
    lightweight('v1.1.0', 3)
  ])
  expect(await notesOf(history)).toMatch(/compare\/v1\.0\.0\.\.\.v1\.1\.0\)$/)
  expect(titlesIn(await notesOf(history))).toEqual(['a', 'c', 'b'])
  expect(titlesIn(await notesOf(history, { paths: 'api' }))).toEqual(['a', 'c'])
  expect(titlesIn(await notesOf(history, {}, 'v1.1.0-rc.1'))).toEqual(['b'])
  expect(titlesIn(await notesOf(history, { bump: 'release' }, 'v1.1.0-rc.1'))).toEqual(['a', 'b'])
  expect(titlesIn(await notesOf(history, {}, 'v1.0.0'))).toEqual(['old'])
})

test('a title stays text: rendered, it has no markup, link or mention, and reads the same', () => {
  const piece = fc.constantFrom(
    ...[
      '<b>',
      '<img src=x>',
      '[a](b)',
      '![',
      ']',
      '(',
      'http://a.test/x_y',
      'www.a.test',
      'a@b.test',
      '@team/all',
      '#12',
      'GH-1',
      'abc1234'
    ],
    ...['*', '__', '~~', '`', '\\', '&lt;', '|', '$', '-', '+', '1.', '#', '>', ' ', 'é', 'word', '=']
  )
  const entities = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#39;': "'", '&quot;': '"' }
  const bare = (text) => text.replace(/[` ]/g, '')
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
      const title = `${pieces.join('')} end`
      const [, html] = /^<ul>\n<li>(.*)<\/li>\n<\/ul>\n$/.exec(marked.parse(`- ${asMarkdownText(title)}`))
      expect(html.replace(/<code>.*?<\/code>/g, ' ')).not.toMatch(/<|@\w|#\d+(?![\d;])|\bGH-\d|:\/\//)
      expect(bare(html.replace(/<\/?code>/g, '').replace(/&[#\w]+;/g, (entity) => entities[entity]))).toBe(
        bare(title)
      )
    }),
    seeded(3000)
  )
})

const notesAfter = (messages, options) =>
  notesOf(line(['start', ...messages], [lightweight('v1.0.0', 0)]), options)

test.each(['! = patch', '! = none', '"a" = minor'])(
  'under %s, a breaking change is still listed as one',
  async (bumpRules) => {
    expect(await notesAfter(['fix: b', 'feat!: a'], { bumpRules })).toMatch(/^### Breaking changes\n\n- a /)
  }
)

test.each([
  ['a (#12)', 'a ([#12](u/issues/12))'],
  ['#1/#2', '[#1](u/issues/1)/[#2](u/issues/2)'],
  ['wow!#12', 'wow\\![#12](u/issues/12)'],
  ['other/repo#12 @a `#3` #000 http://a.test/#4', '`other/repo#12` `@a` `#3` `#000` `http://a.test/#4`']
])('the links in %s', (title, expected) => expect(asMarkdownText(title, linksOf('u'))).toBe(expected))

test.each([
  ['b\nc\nRefs: #1\nd', ['b c']],
  ['b\nport: is gone\n\nc\n\nSigned-off-by: A', ['b port: is gone', 'c']],
  ['\n\n* b\n* c\n\n* fix: d', ['b', 'c']],
  ['b\nBREAKING CHANGE: c\nCloses #1', ['b', 'c']]
])('the footer %j is kept whole', async (footer, expected) => {
  const notes = await notesAfter([`feat: a\n\nBREAKING CHANGE: ${footer}`])
  expect(notes.match(/(?<=^ {2}- ).*/gm)).toEqual(expected)
})

test.each([
  ...[
    'bump: version 1.0.0 → 1.1.0',
    'chore(release): 1.1.0 [skip ci]',
    'chore(main): release core 1.1.0 (#3)',
    'Version Packages (#3)',
    '🔖 v1.1.0'
  ].map((title) => [title, 0]),
  ...[
    'Bump lodash from 1.0.0 to 1.1.0',
    'fix(release): 1.1.0',
    'chore: release the lock',
    'Release 1.1.0\n\n* Add a'
  ].map((title) => [title, 1])
])('%j gives %d lines of news', async (message, count) => {
  expect(titlesIn(await notesAfter([message], { bumpRules: 'chore = patch' }))).toHaveLength(count)
})

test('tickets stay, and speed and reverts have their sections', async () => {
  const notes = await notesAfter(['[ABC-12] perf: a', 'revert: b'])
  expect(notes).toMatch(/^### Performance\n\n- \\\[ABC-12\\\] a .*\n\n### Reverts\n\n- b /)
})

test('dependencies are listed as text', () => {
  const dependencies = [
    { name: 'core', version: '2.2.0' },
    { name: '@a/b', version: '1.0.0' }
  ]
  expect(renderNotes([], { to: 'v1', mostBytes: 1000, dependencies })).toBe(
    '### Dependencies\n\n- core 2.2.0\n- `@a/b` 1.0.0'
  )
})
