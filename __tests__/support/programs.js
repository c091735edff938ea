import { spawnSync } from 'node:child_process'
import { test } from '@jest/globals'

/** A test that is skipped where a program is not installed. .ci/run installs them all. */
export const testWith = (program, args = ['--version']) =>
  spawnSync(program, args).status === 0 ? test : test.skip

export const testAsRoot = process.getuid?.() === 0 ? test : test.skip
