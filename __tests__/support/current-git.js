// Git 2.56 judges what the installed git may be too old for, such as reftables and newer config.
import { spawnSync } from 'node:child_process'
import { delimiter } from 'node:path'
import { test } from '@jest/globals'

/** .ci/run installs git 2.56, and names its `bin` folder in MILEPOST_TEST_TOOLS. */
const PATH = [process.env.MILEPOST_TEST_TOOLS, process.env.PATH].filter(Boolean).join(delimiter)

/** Pass this as `env` to the functions of git.js, and they run the current git. */
export const currentGitEnv = { PATH }

const { stdout } = spawnSync('git', ['--version'], { env: currentGitEnv, encoding: 'utf8' })
const [major, minor] = (/(\d+)\.(\d+)/.exec(stdout ?? '') ?? []).slice(1).map(Number)

export const hasCurrentGit = major > 2 || (major === 2 && minor >= 56)

/** Without git 2.56 the test is skipped, and the end of the run says so. */
export const testWithCurrentGit = hasCurrentGit ? test : test.skip
