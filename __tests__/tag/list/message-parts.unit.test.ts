import { expect, test } from '@jest/globals'
import { firstLines, messageParts } from '../../../src/tag/list/object-facts.js'

test.each([
  ['', '', ''],
  ['one', 'one', ''],
  ['one\n', 'one', ''],
  ['one\ntwo\n', 'one two', ''],
  ['one\n\nbody\n\nmore\n', 'one', 'body\n\nmore\n'],
  ['\n\none\n\n\n\nbody', 'one', 'body'],
  ['one\r\ntwo\r\n\r\nbody\r\n', 'one two', 'body\r\n'],
  [' one \n \ntwo', ' one    two', '']
])('%j has the subject %j and the body %j', (message, subject, body) => {
  expect(messageParts(message)).toMatchObject({ subject, body })
})

test('the text loses only the blank lines before it', () => {
  expect(messageParts('\n\n one\n\n').text).toBe(' one\n\n')
})

test.each([
  ['a\nb\n', 0, ''],
  ['a\nb\n', 1, 'a'],
  ['a\nb\n', 9, 'a\n    b'],
  ['\n\na\n\nb\nc', 3, 'a\n    \n    b'],
  ['', 1, '']
])('of %j, %d lines are %j', (message, count, text) => expect(firstLines(message, count)).toBe(text))
