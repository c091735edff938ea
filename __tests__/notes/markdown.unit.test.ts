import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { marked } from 'marked'
import { linksOf } from '../../src/forge/links.js'
import { asCodeSpan, asMarkdownText, cutShort } from '../../src/notes/markdown.js'
import { seeded } from '../support/arbitraries.js'

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#39;': "'", '&quot;': '"' }
const htmlOf = (markdown) => /^<ul>\n<li>(.*)<\/li>\n<\/ul>\n$/.exec(marked.parse(`- ${markdown}`))[1]
const decoded = (html) => html.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity])
const textOf = (html) => decoded(html.replace(/<[^>]*>/g, ''))
/** What a reader sees, with code in braces. */
const seen = (title) =>
  textOf(htmlOf(asMarkdownText(title, linksOf('u'))).replace(/<code>(.*?)<\/code>/g, '{$1}'))

test.each([
  ['render `<Button>` inside `<Form>`', 'render {<Button>} inside {<Form>}'],
  ['`a[0]` or `[b](c)`', '{a[0]} or {[b](c)}'],
  ['`a\\` and `\\n` and `&lt;`', '{a\\} and {\\n} and {&lt;}'],
  ['``a ` b`` and `` `c` ``', '{a ` b} and {`c`}'],
  ['```<a>``` first', '{<a>} first'],
  ['`<a>` and ` <b>', '{<a>} and ` <b>'],
  ['``<a>` b', '``<a>` b'],
  ['`a``b`', '{a``b}'],
  ['`a` `b`', '{a} {b}'],
  ['a \\`b\\` c', 'a \\`b\\` c'],
  ['`<a>`#12 #13`[b]`', '{<a>}#12 #13{[b]}'],
  ['`<a>`@b`<c>`', '{<a>@b<c>}'],
  ['a ` ` b `  c  `', 'a { } b { c }']
])('%s reads as %s', (title, expected) => expect(seen(title)).toBe(expected))

test.each([
  ['see `<Form>` now', 8, 'see {<Fo...}'],
  ['see `<Form>` now', 4, 'see ...'],
  ['see `<Form>` now', 5, 'see {...}'],
  ['see `<Form>` now', 12, 'see {<Form>}...'],
  ['see `` `<a>` `` now', 10, 'see {`<a...}'],
  ['see `a``b` now', 7, 'see {a...}'],
  ['see #123 now', 7, 'see ...']
])('%s, cut at %d, reads as %s', (title, most, expected) =>
  expect(seen(cutShort(title, most))).toBe(expected)
)

const MARKUP = [
  '<b>',
  '<!--',
  '[a](b)',
  '![',
  ']',
  '>',
  '*',
  '__',
  '~~',
  '&lt;',
  '&',
  '|',
  '!',
  '-',
  '1.',
  '\\'
]
const LINKING = ['http://a.test/x', 'www.a.test', 'a@b.test', '@team', '#12', 'GH-1', 'abc1234']
const textFrom = (...more) =>
  fc
    .array(fc.constantFrom(...MARKUP, ...LINKING, ' ', 'word', '👍🏽', ...more), { minLength: 1, maxLength: 8 })
    .map((pieces) => pieces.join(''))
const anyText = textFrom('`', '`', '`', '`', '``', '``', '```')

function expectNoMarkup(html) {
  const rest = html.replace(/<code>.*?<\/code>|<a href="u\/issues\/(\d+)">#\1<\/a>/g, ' ')
  expect(rest).not.toContain('<')
  expect(decoded(rest)).not.toMatch(/@\w|#\d|\bGH-\d|:\/\//)
}

test('a title of words and code spans reads exactly as written', () => {
  const parts = fc.array(fc.tuple(textFrom(), anyText), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(parts, (pairs) => {
      fc.pre(pairs.every(([words, code]) => !words.endsWith('\\') && !code.includes('`'.repeat(9))))
      const title = (show) => `a${pairs.map(([words, code]) => words + show(code)).join('')}z`
      const html = htmlOf(asMarkdownText(title(asCodeSpan), linksOf('u')))
      expectNoMarkup(html)
      expect(textOf(html)).toBe(title((code) => code))
    }),
    seeded(1500)
  )
})

test('whatever its backticks, and wherever it is cut, a title loses no word and gains no markup', () => {
  const bare = (text) => text.replace(/[` ]/g, '')
  fc.assert(
    fc.property(anyText, fc.integer({ min: 1, max: 50 }), (text, most) => {
      const title = cutShort(`${text} end`, most)
      const html = htmlOf(asMarkdownText(title, linksOf('u')))
      expectNoMarkup(html)
      expect(bare(textOf(html))).toBe(bare(title))
    }),
    seeded(1500)
  )
})
