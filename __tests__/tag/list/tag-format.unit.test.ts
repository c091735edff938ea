import { expect, test } from '@jest/globals'
import { parseTagFormat } from '../../../src/tag/list/tag-format.js'
import { encodeText } from '../../../src/text/lossless-text.js'

const commit = { id: 'c', type: 'commit', message: 'Change\n' }
const tag = { id: 't', type: 'tag', message: 'Release\n' }
const annotated = {
  ref: { name: 'refs/tags/v1' },
  shortName: () => 'v1',
  facts: (peeled) => (peeled ? commit : tag)
}
const lightweight = { ref: { name: 'refs/tags/v2' }, facts: (peeled) => (peeled ? undefined : commit) }

test.each([
  ['', '', []],
  ['plain é', 'plain é', []],
  ['%% %x %4 %', '% %x %4 %', []],
  ['%%(refname)', '%(refname)', []],
  ['%41%0A%c3%a9', 'A\né', []],
  ['%(refname) %(refname:) %(refname:short)', 'refs/tags/v1 refs/tags/v1 v1', []],
  ['%(*refname)', 'refs/tags/v1^{}', []],
  ['%(subject)', 'Release', ['own']],
  ['%(*subject)', 'Change', ['peeled']],
  ['(%(objecttype)>%(*objecttype))', '(tag>commit)', ['own', 'peeled']]
])('%j gives %j, and needs the objects %j', (template, text, needed) => {
  const { fill, needs } = parseTagFormat(template)
  expect(fill(annotated)).toBe(text)
  expect(needs).toEqual({ own: needed.includes('own'), peeled: needed.includes('peeled') })
})

test('a lightweight tag peels to nothing', () => {
  expect(parseTagFormat('%(subject)|%(*subject)').fill(lightweight)).toBe('Change|')
})

test('a byte that is not UTF-8 is kept', () => {
  expect([...encodeText(parseTagFormat('%ff%00').fill(annotated))]).toEqual([0xff, 0])
})

test.each([
  ['%(upstream)', "unknown field name: 'upstream'"],
  ['%(ahead-behind)', 'expected format: %(ahead-behind:<committish>)'],
  ['%(creatordate:human)', "unsupported modifier of creatordate: 'human'"],
  ['%(taggerdate:format:%j)', 'unsupported modifier of taggerdate'],
  ['%(refname:constructor)', 'unsupported modifier of refname'],
  ['%(objectname:long)', 'Allowed: short, short=<n>.'],
  ['%(tag:short)', 'Leave it out.'],
  ['%(refname', 'malformed format string']
])('%s is refused by name', (template, error) => {
  expect(() => parseTagFormat(template)).toThrow(
    expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(error) })
  )
})
