// Unit tests stay quick because they can neither start a process nor load the bundle.
// Jest's mocks last for one file, whereas a patch of Node's own module would reach the worker's other tests.
import childProcess from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { jest } from '@jest/globals'

const DIST = fileURLToPath(new URL('../../dist', import.meta.url))

const refuse = (what) =>
  function () {
    throw new Error(`A unit test may not ${what}. Move this case to a file without .unit in its name.`)
  }

function replace(name, factory) {
  jest.doMock(name, factory)
  jest.unstable_mockModule(name, factory)
}

// Only a call fails, because helpers such as history.js import the module for their other exports.
const stubs = Object.fromEntries(Object.keys(childProcess).map((name) => [name, refuse('start a process')]))
for (const name of ['child_process', 'node:child_process']) {
  replace(name, () => ({ ...stubs, default: stubs }))
}

for (const path of existsSync(DIST) ? readdirSync(DIST, { recursive: true }) : []) {
  if (/\.c?js$/.test(path)) replace(join(DIST, path), refuse('load the bundle'))
}
