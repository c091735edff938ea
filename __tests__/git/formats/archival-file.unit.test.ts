import { expect, test } from '@jest/globals'
import { parseArchival } from '../../../src/git/formats/archival-file.js'

const ID = 'abc1234'.padEnd(40, '0')
const fileWith = (fields) =>
  Object.entries({ node: ID, 'describe-name': 'v1', ...fields })
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('')
const parse = (text) => parseArchival(text, 'archival.txt')

test.each([
  ['v1.2.3', 'v1.2.3', 0, undefined],
  ['v1.2.3-4-gabc1234', 'v1.2.3', 4, 7],
  ['api/v1-rc-2-10-gabc1', 'api/v1-rc-2', 10, 4],
  // A tag may itself look like a description, but then its hash is not this commit's.
  ['v1-4-gdef5678', 'v1-4-gdef5678', 0, undefined],
  ['v1-4-gabc', 'v1-4-gabc', 0, undefined]
])('%s is the tag %s at distance %d', (described, tag, distance, digits) => {
  expect(parse(fileWith({ 'describe-name': described }))).toEqual({ id: ID, tag, distance, digits })
})

test.each([
  ['2020-09-13T12:26:40Z', { date: 1_600_000_000, zone: '+0000' }],
  ['2020-09-13T17:56:40+05:30', { date: 1_600_000_000, zone: '+0530' }],
  ['2020-09-13 04:26:40 -0800', { date: 1_600_000_000, zone: '-0800' }],
  ['', undefined],
  ['soon', undefined]
])('the date %j', (date, committer) => {
  expect(parse(fileWith({ 'node-date': date })).committer).toEqual(committer)
})

test.each([
  ['upper case', fileWith({ node: ID.toUpperCase() }), ID],
  ['SHA-256', fileWith({ node: 'f'.repeat(64) }), 'f'.repeat(64)],
  ['CRLF', fileWith({}).replaceAll('\n', '\r\n'), ID],
  ['blanks, other keys and another order', `ref-names: x\ndescribe-name:v1 \nnode:\t${ID}\t`, ID]
])('a file with %s is read', (_, text, id) => expect(parse(text)).toMatchObject({ id, tag: 'v1' }))

test.each([
  [{ node: '$Format:%H$' }, 'no-repository', /not substituted.*archival.txt export-subst/],
  [{ 'describe-name': '$Format:%(describe)$' }, 'no-repository', /not substituted/],
  [{ node: '' }, 'no-repository', /archival.txt names no commit/],
  [{ node: 'abc1234' }, 'no-repository', /names no commit/],
  [{ 'describe-name': '' }, 'no-tag', /archival.txt names no tag/],
  [{ 'describe-name': '%(describe:tags=true)' }, 'no-tag', /git 2.35 or later/]
])('%j is refused', (fields, code, message) => {
  expect(() => parse(fileWith(fields))).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) })
  )
})
