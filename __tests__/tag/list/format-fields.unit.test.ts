import { expect, test } from '@jest/globals'
import { OBJECT_FIELDS, REF_NAME } from '../../../src/tag/list/format-fields.js'

const person = (name, date) => ({ name, email: `${name.toLowerCase()}@example.com`, date, zone: '+0000' })
const id = '0123456789abcdef'
const shortId = (digits = 7) => id.slice(0, digits)
const OBJECTS = {
  tag: {
    id,
    type: 'tag',
    name: 'inner',
    message: 'One\ntwo\n\né\n',
    signature: 'SIG\n',
    tagger: person('Tag', 1)
  },
  commit: { id, type: 'commit', message: 'Fix\n', author: person('Ann', 2), committer: person('Cy', 3) },
  tree: { id, type: 'tree', message: '' }
}
function readerOf(text) {
  const [name, modifier] = text.split(':')
  return OBJECT_FIELDS.get(name).with(modifier)
}

test.each([
  [undefined, 'refs/tags/rel/v1'],
  ['short', 'short refs/tags/rel/v1'],
  ['strip=2', 'rel/v1'],
  ['lstrip=0', 'refs/tags/rel/v1'],
  ['lstrip=-1', 'v1'],
  ['lstrip=9', ''],
  ['lstrip=-9', 'refs/tags/rel/v1'],
  ['rstrip=0', 'refs/tags/rel/v1'],
  ['rstrip=1', 'refs/tags/rel'],
  ['rstrip=-2', 'refs/tags'],
  ['rstrip=9', '']
])('refname:%s is %j', (modifier, text) => {
  const tag = { ref: { name: 'refs/tags/rel/v1' }, shortName: () => 'short refs/tags/rel/v1' }
  expect(REF_NAME.with(modifier)(tag)).toBe(text)
})

test.each([
  ['objectname', id, id, id],
  ['objectname:short', '0123456', '0123456', '0123456'],
  ['objectname:short=4', '0123', '0123', '0123'],
  ['objecttype', 'tag', 'commit', 'tree'],
  ['tag', 'inner', '', ''],
  ['subject', 'One two', 'Fix', ''],
  ['contents', 'One\ntwo\n\né\nSIG\n', 'Fix\n', ''],
  ['contents:subject', 'One two', 'Fix', ''],
  ['contents:body', 'é\n', '', ''],
  ['contents:signature', 'SIG\n', '', ''],
  ['contents:size', '16', '4', ''],
  ['contents:lines=2', 'One\n    two', 'Fix', ''],
  ['creatordate:unix', '1', '3', ''],
  ['taggerdate', 'Thu Jan 1 00:00:01 1970 +0000', '', ''],
  ['authordate:unix', '', '2', ''],
  ['committerdate:unix', '', '3', ''],
  ['taggername', 'Tag', '', ''],
  ['authorname', '', 'Ann', ''],
  ['taggeremail', '<tag@example.com>', '', ''],
  ['authoremail:trim', '', 'ann@example.com', ''],
  ['committeremail:localpart', '', 'cy', '']
])('%s is %j of a tag, %j of a commit and %j of a tree', (field, ...texts) => {
  const values = Object.values(OBJECTS).map((facts) => readerOf(field)({ ...facts, shortId }))
  expect(values.map((value) => String(value ?? ''))).toEqual(texts)
})

test.each([
  ['fix(api): a/b', 'fix-api-a-b'],
  ['  v1...2 . ', 'v1.2'],
  ['café_1', 'caf-_1'],
  ['?!', '']
])('the subject %j is sanitized to %j', (message, text) => {
  expect(readerOf('subject:sanitize')({ message })).toBe(text)
})

test.each([
  'objectname:short=0',
  'objectname:short=x',
  'objectname:toString=1',
  'contents:lines',
  'contents:lines=-1',
  'tag:short',
  'subject:constructor',
  'authordate:human'
])('%s is lacking', (field) => expect(readerOf(field)).toBeUndefined())
