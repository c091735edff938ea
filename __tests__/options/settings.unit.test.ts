import { expect, test } from '@jest/globals'
import { readInputs } from '../../src/options/read-inputs.js'
import { readSettings } from '../../src/options/settings.js'

/** Reads and checks the inputs as the Action does before it opens a repository. */
function accept(inputs) {
  readInputs(['action'], (name) => inputs[name])
  return readSettings(readInputs(['source', 'describe', 'version'], (name) => inputs[name]))
}

test.each([
  ['tags', 'yes', 'true, false'],
  ['summary', 'never', 'true, false'],
  ['fetch', 'sometimes', 'auto, always, never'],
  ['bump', 'huge', 'patch, minor, major, auto'],
  ['minimum', '3.x', 'one to three numbers'],
  ['base', 'latest', 'reachable, highest'],
  ['abbrev', '-1', 'auto, or a whole number'],
  ['abbrev', '7.5', 'auto, or a whole number'],
  ['candidates', 'ten', 'a whole number'],
  ['dirty', 'yes', 'true, false, or the mark'],
  ['prerelease', 'true', 'a label'],
  ['prerelease', 'rc 1', 'a label'],
  ['prefix', 'api/*', 'the plain text'],
  ['images', 'a/b, c/d', 'image names'],
  ['images', 'app:latest', 'image names'],
  ['format', 'app-{verison}', 'describe, tag'],
  ['paths', ':(attr:x)a', 'exclude, glob']
])('%s: %s is refused with what is allowed', (input, value, allowed) => {
  expect(() => accept({ [input]: value })).toThrow(expect.objectContaining({ code: 'bad-input' }))
  expect(() => accept({ [input]: value })).toThrow(`${input}: '${value}'`)
  expect(() => accept({ [input]: value })).toThrow(`Allowed: ${allowed}`)
})

test.each(['../up', '/absolute', 'C:\\repo\\api'])('paths: %s is outside the repository', (paths) => {
  expect(() => accept({ paths })).toThrow(/outside the repository/)
})
