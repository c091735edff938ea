import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { marked } from 'marked'
import { asMarkdownText } from '../../src/text/markdown.js'
import { seeded } from '../support/arbitraries.js'
import { lightweight, line } from '../support/history.js'
import { startHosting } from '../support/hosting.js'
import { outputsOf } from '../support/product.js'

const { host } = await startHosting()
const notesOf = async (repo, inputs = {}, revision = 'main') =>
  (await outputsOf(await repo.checkOut(revision), { notes: true, ...inputs })).notes
const titlesIn = (notes) => [...notes.matchAll(/^- (.*) \(\[/gm)].map(([, title]) => title)

test('the coming release, in sections, with links, and without silent or cancelled commits', async () => {
  const messages = [
    'start',
    'fix(ui): a',
    'docs: b',
    'Tidy up',
    'feat: gone',
    'Revert "feat: gone"',
    'Rework\n\n* feat: c\n* ci: d',
    'chore: e\n\nBREAKING CHANGE: needs Node 24'
  ]
  const repo = host(line(messages, [lightweight('v1.4.0', 0)]))
  const link = (index) => `([${repo.ids[index].slice(0, 7)}](${repo.url}/commit/${repo.ids[index]}))`
  expect((await notesOf(repo)).split('\n\n')).toEqual([
    '### Breaking changes',
    `- e ${link(7)}\n  - needs Node 24`,
    '### Features',
    `- c ${link(6)}`,
    '### Fixes',
    `- **ui:** a ${link(1)}`,
    '### Other changes',
    `- Tidy up ${link(3)}`,
    `[All changes since v1.4.0](${repo.url}/compare/v1.4.0...${repo.ids[7]})`
  ])
  expect(await notesOf(repo, { notes: false })).toBe('')
})

test('a tag has the notes since previous-tag, a release gathers its candidates, and paths holds', async () => {
  const messages = [
    ['feat: old', 'api/a'],
    ['feat: a', 'api/a'],
    ['fix: b', 'web/a'],
    ['fix: c', 'api/a']
  ]
  const repo = host(
    line(messages, [
      lightweight('v1.0.0', 0),
      lightweight('v1.1.0-rc.0', 1),
      lightweight('v1.1.0-rc.1', 2),
      lightweight('v1.1.0', 3)
    ])
  )
  expect(await notesOf(repo)).toMatch(/compare\/v1\.0\.0\.\.\.v1\.1\.0\)$/)
  expect(titlesIn(await notesOf(repo))).toEqual(['a', 'c', 'b'])
  expect(titlesIn(await notesOf(repo, { paths: 'api' }))).toEqual(['a', 'c'])
  expect(titlesIn(await notesOf(repo, {}, 'v1.1.0-rc.1'))).toEqual(['b'])
  expect(titlesIn(await notesOf(repo, { bump: 'release' }, 'v1.1.0-rc.1'))).toEqual(['a', 'b'])
  expect(titlesIn(await notesOf(repo, {}, 'v1.0.0'))).toEqual(['old'])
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

test('10,000 commits are cut with a count, and what matters most stays', async () => {
  const messages = Array.from(
    { length: 10_000 },
    (_, index) => `${index === 5 ? 'feat!' : index % 2 ? 'fix' : 'feat'}: ändere ${index}`
  )
  const notes = await notesOf(
    host(line(['start', ...messages], [lightweight('v1.0.0', 0)], 60), { withFiles: false })
  )
  expect(Buffer.byteLength(notes)).toBeLessThan(125_000)
  expect(titlesIn(notes)[0]).toBe('ändere 5')
  const counts = [...notes.matchAll(/^- (?:and )?(\d+) more$/gm)].map(([, count]) => Number(count))
  expect(counts.reduce((sum, count) => sum + count, titlesIn(notes).length)).toBe(10_000)
})
