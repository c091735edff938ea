import { expect, test } from '@jest/globals'
import { whyUnchecked } from '../../src/manifests/unchecked-tag.js'
import { readSettings } from '../../src/options/settings.js'
import { classifyTags } from '../../src/version/tags/version-tags.js'

test.each([
  ['v2.0.0', 'v1.0.0', false, { match: 'v1.*' }, 'no match pattern'],
  ['v2.0.0-rc.1', 'v1.0.0', false, { exclude: '*-rc*' }, 'exclude pattern'],
  ['2.0.0', 'v1.0.0', false, { prefix: 'v' }, 'lacks the prefix'],
  ['api-2.0.0', 'api/1.0.0', false, { prefix: 'api/' }, 'lacks the prefix'],
  ['release-2.0.0', 'v1.0.0', false, {}, 'its prefix is'],
  ['v2.0.0.0.1', 'v1.0.0', true, {}, 'not a version'],
  ['web/2.0.0', 'api/1.0.0', false, { prefix: 'api/' }, ''],
  ['api-docs-2.0.0', 'api-1.0.0', false, { prefix: 'api-' }, ''],
  ['web-2.0.0', 'api-1.0.0', false, { match: 'api-*' }, ''],
  ['chart-2.0.0', 'v1.0.0', false, { exclude: 'chart-*' }, ''],
  ['v1', 'v1.2.3', true, {}, ''],
  ['v1.2', 'v1.2.3', true, { match: 'v*.*.*' }, ''],
  ['v2.0.0-rc.1', 'v2.0.0', true, {}, ''],
  ['2025-11-05', 'v1.0.0', false, {}, ''],
  ['nightly', 'v1.0.0', false, {}, '']
])('%s pushed, with the base %s (on the commit: %s) and %j', (pushed, baseName, isOnBase, options, why) => {
  const { rules } = readSettings(options)
  const refs = [pushed, baseName].map((name) => ({ name: `refs/tags/${name}`, id: 'a', peeled: 'a' }))
  const tags = classifyTags(refs, rules)
  const base = tags.versions.find(({ name }) => name === baseName)
  const hints = rules.match.length > 0 ? undefined : { repositoryName: undefined, triggeringTag: pushed }
  expect(whyUnchecked(pushed, { base, isOnBase, refs, rules, hints, tags })).toEqual(
    why ? expect.stringContaining(why) : undefined
  )
})
