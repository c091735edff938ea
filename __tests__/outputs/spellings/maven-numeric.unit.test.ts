import { expect, test } from '@jest/globals'
import { taggedLine } from '../../support/history.js'
import { reportInMemory } from '../../support/in-memory.js'

test.each([
  [['v1.2.3'], '1.2.3', '1.2.3.0'],
  [['v1.2.3', '', ''], '1.2.4-SNAPSHOT', '1.2.3.2'],
  [['v1.2.3', '', 'v2.0.0-rc.1'], '2.0.0-rc.1', '1.2.3.2'],
  [['v1.2.3', 'v2.0.0-rc.1', ''], '2.0.0-rc.2-SNAPSHOT', '1.2.3.2'],
  [['5.0.0.Final', '5.0.0.SP1'], '5.0.0.SP1', '5.0.0.1'],
  [['', 'v1.0.0-beta.1'], '1.0.0-beta.1', '0.0.0.2'],
  [['v1.65534.0', ''], '1.65534.1-SNAPSHOT', '1.65534.0.1']
])('maven and numeric after %j', async (rows, maven, numeric) => {
  expect(await reportInMemory(taggedLine(...rows))).toMatchObject({ maven, numeric })
})
