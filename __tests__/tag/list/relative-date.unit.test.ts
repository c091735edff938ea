import { expect, test } from '@jest/globals'
import { relativeDate } from '../../../src/tag/list/date-formats.js'

const SECONDS = { seconds: 1, minutes: 60, hours: 3600, days: 86_400 }

test.each([
  [-1, 'seconds', 'in the future'],
  [0, 'seconds', '0 seconds ago'],
  [1, 'seconds', '1 second ago'],
  [89, 'seconds', '89 seconds ago'],
  [90, 'seconds', '2 minutes ago'],
  [89, 'minutes', '89 minutes ago'],
  [89.5, 'minutes', '2 hours ago'],
  [35, 'hours', '35 hours ago'],
  [36, 'hours', '2 days ago'],
  [13, 'days', '13 days ago'],
  [14, 'days', '2 weeks ago'],
  [69, 'days', '10 weeks ago'],
  [70, 'days', '2 months ago'],
  [364, 'days', '12 months ago'],
  [365, 'days', '1 year ago'],
  [395, 'days', '1 year, 1 month ago'],
  [1800, 'days', '4 years, 11 months ago'],
  [1900, 'days', '5 years ago'],
  [2008, 'days', '6 years ago']
])('%d %s is %s', (count, unit, text) => expect(relativeDate(1000, 1000 + count * SECONDS[unit])).toBe(text))
