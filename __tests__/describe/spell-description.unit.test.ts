import { expect, test } from '@jest/globals'
import { isMisnamed, spellDescription } from '../../src/describe/spell-description.js'

const label = (path, name, target = 'commit') => ({ path, tag: name && { name, target } })

test.each([
  ['v1', label('v1'), undefined, {}],
  ['v1', label('v1', 'v1'), undefined, {}],
  ['v1-3-g<commit>', label('v1', 'v1'), 3, {}],
  ['v1-0-g<commit>', label('v1'), undefined, { long: true }],
  ['v1', label('v1', 'v1'), 3, { showsHash: false }],
  ['heads/main-2-g<commit>', label('heads/main'), 2, { all: true }],
  ['tags/v1', label('tags/v1', 'v1'), undefined, { all: true }],
  // A misnamed tag is printed by its inner name, and always with a hash.
  ['inner-0-g<commit>', label('v1', 'inner'), undefined, {}],
  ['inner-3-g<commit>', label('v1', 'inner'), 3, { showsHash: false }],
  ['tags/inner-0-g<commit>', label('tags/v1', 'inner'), undefined, { all: true }],
  // On the commit itself, git shows what a tag of a tag points at.
  ['v1-0-g<tag>', label('v1', 'v1', 'tag'), undefined, { long: true }],
  ['v1-1-g<commit>', label('v1', 'v1', 'tag'), 1, {}]
])('%s from %j at depth %s with %j', (text, given, depth, flags) => {
  const spelling = { all: false, long: false, showsHash: true, abbreviate: (id) => `<${id}>`, ...flags }
  expect(spellDescription(given, depth, 'commit', spelling)).toBe(text)
})

test.each([
  ['v1', undefined, false, false],
  ['v1', 'v1', false, false],
  ['v1', 'v2', false, true],
  ['tags/v1', 'v1', true, false],
  ['tags/v1', 'v1', false, true]
])('%s with the inner name %s and all %s is misnamed: %s', (path, inner, all, expected) => {
  expect(isMisnamed(label(path, inner), all)).toBe(expected)
})
