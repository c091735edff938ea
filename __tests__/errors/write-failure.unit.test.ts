import { constants } from 'node:os'
import { expect, test } from '@jest/globals'
import { damaged } from '../../src/errors/milepost-error.js'
import { writeFailure } from '../../src/errors/write-failure.js'

test.each([
  [{ code: 'ENOSPC' }, 'the disk is full (reason). Free some space'],
  [{ code: 'EDQUOT' }, 'the disk is full, as your quota is used up (reason)'],
  [{ code: 'UNKNOWN', errno: -constants.errno.EDQUOT }, 'the disk is full, as your quota is used up'],
  [{ code: 'EFBIG' }, 'the file would be larger than the system allows'],
  [{ code: 'EROFS' }, 'the file system is read-only'],
  [{ code: 'EACCES' }, 'the file or its folder is read-only for this user'],
  [{ code: 'EPERM' }, 'the file or its folder is read-only for this user'],
  [{ code: 'EIO' }, 'reason. Check the permissions']
])('a write that fails with %j is worded as "%s"', (fields, words) => {
  const failure = writeFailure('write the notes', Object.assign(new Error('reason'), fields))
  expect(failure.code).toBe('cannot-write')
  expect(failure.message).toContain(`cannot write the notes: ${words}`)
})

test('a failure that milepost has already worded is not worded again', () => {
  const error = damaged('packed-refs is cut short')
  expect(writeFailure('write', error)).toBe(error)
})
