import { expect, test } from '@jest/globals'
import { parseColor } from '../../../src/tag/list/color.js'

// Git reads three hexadecimal digits from version 2.46 on.
test.each([
  ['#f80', '\x1b[38;2;255;136;0m'],
  ['normal #F80', '\x1b[48;2;255;136;0m']
])('%s is short for six digits', (spec, codes) => expect(parseColor(spec)).toBe(codes))
