import { expect, test } from '@jest/globals'
import { version } from '../../../src/index.js'
import { git } from '../../support/git.js'
import { lightweight, line, START, writeLooseObject } from '../../support/history.js'
import { at } from '../../support/product.js'
import { bareRepository } from '../../support/scratch.js'

test.each([
  ['ISO-8859-1', Buffer.from('feat(caf\xe9): a\n', 'latin1')],
  ['UTF-16LE', Buffer.from('feat: a\n', 'utf16le')],
  ['no-such-encoding', Buffer.from('feat: \xff\n', 'latin1')]
])('a message in %s', async (encoding, message) => {
  const { dir, ids } = bareRepository(line(1, [lightweight('v1.0.0', 0)]))
  const person = `Dev <dev@example.com> ${START + 1} +0000`
  const header = `tree ${git(dir, ['rev-parse', 'main^{tree}'])}\nparent ${ids[0]}\nauthor ${person}\ncommitter ${person}\nencoding ${encoding}\n\n`
  const commitIsh = writeLooseObject(dir, 'commit', Buffer.concat([Buffer.from(header), message]))
  expect(await version({ ...at(dir), bump: 'auto', commitIsh })).toMatchObject({ bump: 'minor' })
})
