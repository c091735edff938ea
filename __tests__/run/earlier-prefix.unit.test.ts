import { expect, test } from '@jest/globals'
import { changesOf } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'

const after = (tags) => changesOf([[], tags, 'chore: a', 'sdk/a'], [[0], '', 'fix: b', 'sdk/b'])

test.each([
  ['sdk-', '@acme/sdk@3.0.0'],
  ['@acme/sdk@', 'sdk-v3.0.0'],
  ['@new/sdk@', '@old/sdk@3.0.0'],
  ['sdk/', 'packages/sdk/v3.0.0'],
  ['packages/sdk/v', '@acme/sdk@3.0.0'],
  ['sdk-v', 'sdk-3.0.0']
])('the prefix %s does not start again after %s', async (prefix, old) => {
  for (const options of [{ prefix }, { packages: `${prefix} sdk` }]) {
    expect(await decideInMemory(after(old), options)).toBe('refuse: namesake')
    expect((await reportInMemory(after(old), options)).warnings).toEqual([expect.stringContaining(old)])
  }
})

const OLD = '@acme/sdk@3.0.0 @acme/sdk@2.0.0'

test.each([
  ["`prefix: '@acme/sdk@'`", { prefix: '@acme/sdk@' }, OLD, '@acme/sdk@3.0.1'],
  ['sdk-3.0.0', {}, `${OLD} sdk-3.0.0`, 'sdk-3.0.1'],
  ["`default: '3.0.0'`", { default: '3.0.0' }, OLD, 'sdk-3.0.1'],
  [
    "`exclude: '@acme/sdk@[0-9]*.[0-9]*.[0-9]*'`",
    { exclude: ['@acme/sdk@[0-9]*.[0-9]*.[0-9]*'] },
    OLD,
    'sdk-v0.0.1'
  ]
])('the remedy %s ends the warning', async (remedy, given, tags, nextTag) => {
  expect((await reportInMemory(after(OLD), { prefix: 'sdk-' })).warnings[0]).toContain(remedy)
  const options = { prefix: 'sdk-', ...given }
  expect((await reportInMemory(after(tags), options)).warnings).toEqual([])
  expect(await decideInMemory(after(tags), options)).toBe(nextTag)
})

test.each([
  ['3.1', /3\.1\.0$/, 0],
  ['1.0', /1\.0\.0$/, 1]
])('minimum: %s allows the tag, and a warning stays only if it is lower', async (minimum, nextTag, count) => {
  expect(await decideInMemory(after(OLD), { prefix: 'sdk-', minimum })).toMatch(nextTag)
  expect((await reportInMemory(after(OLD), { prefix: 'sdk-', minimum })).warnings).toHaveLength(count)
})

test.each([
  ['sdk- sdk', 'sdk-utils@1.0.0'],
  ['sdk- sdk', '@sdk/core@1.0.0'],
  ['@b/sdk@ sdk\n@a/sdk@ other', '@a/sdk@1.0.0'],
  ['b/sdk/ sdk', 'a/sdk/v1.0.0'],
  ['sdk/ sdk\ngo/sdk/v other', 'go/sdk/v1.0.0']
])('the first of %j is a new package beside %s', async (packages, other) => {
  expect(await decideInMemory(after(other), { packages })).toMatch(/0\.0\.1$/)
})

test("the tags of a package that the run leaves out are not another's old ones", async () => {
  const options = { packages: 'sdk- sdk\n@acme/sdk@ other', package: 'sdk' }
  expect(await decideInMemory(after(OLD), options)).toMatch(/0\.0\.1$/)
})
