import { expect, jest, test } from '@jest/globals'
import { DATE_FORMAT_NAMES, dateFormat } from '../../../src/tag/list/date-formats.js'

const WHEN = { date: Date.UTC(2021, 2, 4, 23, 37, 9) / 1000, zone: '+0530' }

test.each([
  [undefined, 'Fri Mar 5 05:07:09 2021 +0530'],
  ['default', 'Fri Mar 5 05:07:09 2021 +0530'],
  ['short', '2021-03-05'],
  ['iso', '2021-03-05 05:07:09 +0530'],
  ['iso8601', '2021-03-05 05:07:09 +0530'],
  ['iso-strict', '2021-03-05T05:07:09+05:30'],
  ['iso8601-strict', '2021-03-05T05:07:09+05:30'],
  ['rfc', 'Fri, 5 Mar 2021 05:07:09 +0530'],
  ['rfc2822', 'Fri, 5 Mar 2021 05:07:09 +0530'],
  ['unix', '1614901029'],
  ['raw', '1614901029 +0530'],
  ['format:', ''],
  ['format:%D %R', '03/05/21 05:07'],
  ['format:%A %B', 'Friday March'],
  ['format:%d|%e|%-d|%-e|%-m', '05| 5|5|5|3'],
  ['format:%n%t%%F', '\n\t%F']
])('%s gives %j', (name, text) => expect(dateFormat(name)(WHEN)).toBe(text))

test.each([
  ['+0000', '01 00 0 12AM +0000'],
  ['-0000', '01 00 0 12AM +0000'],
  ['+1200', '01 12 12 12PM +1200'],
  ['-0030', '31 23 23 11PM -0030']
])('midnight UTC in the zone %s is %s', (zone, text) => {
  expect(dateFormat('format:%d %H %-H %I%p %z')({ date: Date.UTC(2021, 0, 1) / 1000, zone })).toBe(text)
})

test.each(['human', 'local', 'iso-local', 'format:%j', 'format:100%', 'constructor'])(
  '%s is lacking',
  (name) => {
    expect(dateFormat(name)).toBeUndefined()
  }
)

test.each(['default', 'iso-strict'])('%s is empty for a date that no calendar holds', (name) => {
  expect(dateFormat(name)({ date: 1e15, zone: '+0000' })).toBe('')
})

test('relative counts from now', () => {
  const clock = jest.spyOn(Date, 'now').mockReturnValue((WHEN.date + 5) * 1000 + 999)
  const text = dateFormat('relative')(WHEN)
  clock.mockRestore()
  expect(text).toBe('5 seconds ago')
})

test('every name that an error offers is a format', () => {
  expect(DATE_FORMAT_NAMES.filter((name) => !dateFormat(name))).toEqual([])
})
