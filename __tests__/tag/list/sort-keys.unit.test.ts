import { expect, test } from '@jest/globals'
import { parseSortKey, textOrder } from '../../../src/tag/list/sort-keys.js'

const person = (name, date) => ({ name, email: `${name}@example.com`, date, zone: '+0000' })
const commit = (id, author, committer) => ({ id, type: 'commit', message: `${id}\n`, author, committer })
const tag = (id, name, tagger) => ({ id, type: 'tag', message: `${name}\n\nbody`, name, tagger })
const listed = (name, own, peeled) => ({
  name,
  ref: { name: `refs/tags/${name}` },
  facts: (isPeeled) => (isPeeled ? peeled : own)
})
const TAGS = [
  listed('v10', tag('c', 'z', person('Al', 100)), commit('e', person('Di', 1), person('Bo', 4))),
  listed('V3', commit('b', person('Cy', 7), person('Cy', 50))),
  listed('v9', tag('a', 'a', person('Bo', 9)), commit('d', person('Al', 2), person('Di', 3)))
]

test.each([
  ['refname', 'V3 v10 v9'],
  ['refname:short', 'V3 v10 v9'],
  ['refname:strip=2', 'V3 v10 v9'],
  ['-refname:lstrip=2', 'v9 v10 V3'],
  ['version:refname', 'V3 v9 v10'],
  ['-v:refname', 'v10 v9 V3'],
  ['objectname', 'v9 V3 v10'],
  ['*objectname', 'V3 v9 v10'],
  ['objecttype', 'V3 v10 v9'],
  ['tag', 'V3 v9 v10'],
  ['subject', 'v9 V3 v10'],
  ['creatordate', 'v9 V3 v10'],
  ['-creatordate', 'v10 V3 v9'],
  ['taggerdate', 'V3 v9 v10'],
  ['taggername', 'V3 v10 v9'],
  ['committerdate', 'v10 v9 V3'],
  ['*committerdate', 'V3 v9 v10'],
  ['*authordate', 'V3 v10 v9'],
  ['*authoremail', 'V3 v9 v10']
])('%s sorts as %s', (text, order) => {
  const { compare, valueOf, needsObjects } = parseSortKey(text, false, [])
  const sorted = TAGS.toSorted((a, b) => compare(valueOf(a), valueOf(b)))
  expect(sorted.map(({ name }) => name).join(' ')).toBe(order)
  expect(needsObjects).toBe(!text.includes('refname'))
})

test.each([
  ['refname', true, [], 'a', 'B'],
  ['refname', false, ['-rc'], 'v1', 'v1-rc'],
  ['v:refname', false, ['-rc'], 'v1-rc', 'v1']
])('%s, ignoring case: %s, with the suffixes %j puts %s before %s', (text, ignoreCase, suffixes, a, b) => {
  expect(parseSortKey(text, ignoreCase, suffixes).compare(a, b)).toBeLessThan(0)
})

test.each([
  [false, 'B', 'a', -1],
  [true, 'B', 'a', 1],
  [true, 'A', 'a', 0],
  [true, 'É', 'é', -1],
  [false, '\uffff', '\u{10000}', -1]
])('text is ordered by its bytes; ignoring case: %s, %j against %j', (ignoreCase, a, b, sign) => {
  expect(Math.sign(textOrder(ignoreCase)(a, b))).toBe(sign)
})

test.each(['nonesuch', '', '--refname', 'refname:strip=1', 'constructor'])('%j is no key', (text) => {
  expect(() => parseSortKey(text, false, [])).toThrow(/unknown field name.*Sort by one of: refname, /)
})
