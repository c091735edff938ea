import { expect, test } from '@jest/globals'
import { parseDate, spellMoment } from '../../../src/tag/edit/parse-date.js'
import { tryGit } from '../../support/git.js'

test.each([
  '1234567890 -0330',
  '1234567890',
  '@1234567890',
  '@12 +0100',
  '@12',
  '12 +0100',
  '2005-04-07T22:13:13',
  '2005-04-07T22:13:13Z',
  '2005-04-07T22:13:13-07:00',
  '2005-04-07 22:13:13.019 +02',
  '20050407T221313',
  '2005.04.07 22:13',
  '04/07/2005 1:02:03 pm EST',
  '07.04.2005 00:00:00',
  'Thu, 07 Apr 2005 22:13:13 -0000',
  'Thu Apr 7 22:13:13 2005 +05:30',
  '2005-04-07',
  '1969-04-07 10:00:00',
  'yesterday'
])('%s is read as git reads it', (date) => {
  const { stdout } = tryGit('.', ['var', 'GIT_COMMITTER_IDENT'], { TZ: 'JST-9', GIT_COMMITTER_DATE: date })
  const moment = parseDate(date, () => 9 * 60)
  expect(moment && spellMoment(moment)).toBe(/> (.*)/.exec(stdout)?.[1])
})
