import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { describe } from '../../src/index.js'
import { historyArbitrary, seeded } from '../support/arbitraries.js'
import { git } from '../support/git.js'
import { at } from '../support/product.js'
import { bareRepository } from '../support/scratch.js'

test("describe's output resolves to the commit described, for git and for us", () =>
  fc.assert(
    fc.asyncProperty(
      historyArbitrary({ most: 15 }),
      fc.record({ all: fc.boolean(), contains: fc.boolean(), long: fc.boolean() }),
      async (history, flags) => {
        const { dir, ids } = bareRepository(history)
        const texts = []
        for (const id of ids) {
          const { describe: text } = await describe({
            ...at(dir),
            ...flags,
            tags: true,
            always: true,
            commitIsh: id
          })
          expect((await describe({ ...at(dir), always: true, commitIsh: text })).sha).toBe(id)
          texts.push(`${text}^{commit}`)
        }
        expect(git(dir, ['rev-parse', ...texts])).toBe(ids.join('\n'))
      }
    ),
    seeded(20)
  ))
