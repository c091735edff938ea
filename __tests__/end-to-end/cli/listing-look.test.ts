import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parseColor } from '../../../src/tag/list/color.js'
import { expectLikeGit } from '../../support/compare.js'
import { git, isolatedEnv, runProcess, tryGit } from '../../support/git.js'
import { annotated, lightweight, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { milepostInProcess } from '../../support/in-process.js'
import { COMMAND, milepost, NODE, onTerminal } from '../../support/product.js'
import { testWith } from '../../support/programs.js'
import { bareRepository, newFolder, writeFiles } from '../../support/scratch.js'

const { host } = await startHosting()
const NAMES = 'a bb ccc d release-candidate e\u0301 日本語 🎉 v1 v1.0 v1.0.0 v10 w x yy soft\u00adhyphen'
const history = line(2, [annotated('noted', 0), ...NAMES.split(' ').map((name) => lightweight(name, 1))])
const { dir } = bareRepository(history)
const likeGit = (words, COLUMNS = '50') =>
  expectLikeGit(dir, words.split(' '), { env: { COLUMNS }, words: false, run: milepostInProcess })

test.each(['column', 'row', 'dense', 'row,dense'])(
  '--column=%s fills each width as git does',
  async (style) => {
    for (const width of ['1', '19', '20', '27', '38', '39', '45', '58', '70', '300']) {
      await likeGit(`tag --column=${style}`, width)
    }
  }
)

// The tests' own output may be a terminal, so `auto` is left to the built command.
test.each([
  ...['', '=', '=plain', '=never,row', '=dense,nodense', '=bad', '=noalways', '=Row'].map(
    (style) => `tag --column${style}`
  ),
  'tag --column -l none',
  'tag --column=row --no-column',
  'tag --column=row,never --column',
  'tag --column --format=%(refname:short)%0d%0a%0a%1b[31mx%1b[m',
  'tag --column --format=%(refname:short)%ff日',
  'tag --column --format=',
  'tag --column -n',
  'tag --column -n0',
  'tag --column -n-1',
  'tag --column=never -n',
  '-c column.ui=always tag',
  '-c column.ui=always tag -n',
  '-c column.ui=always tag --no-column',
  '-c column.ui=dense tag',
  '-c column.ui=row,dense -c column.tag=never tag --column',
  '-c column.tag=never -c column.ui=row tag',
  '-c column.branch=always tag',
  '-c column.tag=bad tag',
  '-c column.ui tag',
  '-c color.ui=bad tag',
  'tag --color=true',
  'tag --color=ALWAYS',
  'tag -n-1',
  'tag -n+2',
  'tag -n-0',
  'tag -n-2',
  'tag -n-2 --format=%(refname)',
  'tag -n-'
])('milepost %s behaves as git does', async (words) => {
  await likeGit(words)
})

test.each([
  'tag --color',
  'tag --color --no-color',
  '-c color.ui=always tag',
  '-c color.ui=always tag --color=never',
  '-c color.ui=false tag --color --column'
])('%s decides on colours', async (words) => {
  await likeGit(`${words} --format=%(color:red)%(refname:short)%(color:reset)`)
})

test('colours are spelled as git spells them', () => {
  const specs =
    '|reset|RESET bold Red|normal|normal blue|default default|brightred BrightBlue|7 8|15 16|255 -1|+3|#FF0a00 #000001|ul bold bold|nobold no-dim noreverse|blink italic strike|256|-2|BOLD|red red red|bright|brightdefault|#12|no|red,bold'
  for (const spec of specs.split('|')) {
    const { status, stdout } = tryGit(dir, ['config', '--get-color', 'no.such', spec])
    if (status === 0) expect([spec, parseColor(spec)]).toEqual([spec, stdout])
    else expect(() => parseColor(spec)).toThrow(`invalid color value: ${spec}`)
  }
})

test('--omit-empty drops the lines that a format leaves empty', async () => {
  const run = (...flags) => milepostInProcess(dir, ['tag', '--format=%(tag)', ...flags, 'a', 'noted'])
  expect((await run('--omit-empty')).stdout).toBe('noted\n')
  expect((await run('--omit-empty', '--no-omit-empty')).stdout).toBe('\nnoted\n')
})

test.each([
  ['--co', '--contains'],
  ['--no-c', '--no-contains']
])('%s is short for %s', async (short, whole) => {
  expect((await milepostInProcess(dir, ['tag', short])).stdout).toBe(tryGit(dir, ['tag', whole]).stdout)
})

test("the user's settings count with no checkout", async () => {
  const folder = newFolder()
  writeFiles(folder, { config: '[column]\nui = row\n' })
  const env = { GIT_CONFIG_GLOBAL: join(folder, 'config'), COLUMNS: '50' }
  const { stdout } = await milepostInProcess(folder, ['tag', `--repo=${host(history).url}`], env)
  expect(stdout).toBe(tryGit(dir, ['tag'], env).stdout)
})

testWith('script')('auto means on a terminal', async () => {
  const args = [
    '-c',
    'column.ui=auto',
    'tag',
    '--format=%(color:red)%(refname:short)%(color:reset)',
    'a',
    'd'
  ]
  expect(await onTerminal(dir, args, { TERM: 'xterm' })).toBe('\x1b[31ma\x1b[m  \x1b[31md\x1b[m\r\n')
  expect(await onTerminal(dir, args, { TERM: 'dumb' })).toBe('a  d\r\n')
  expect((await milepost(dir, args, { TERM: 'xterm' })).stdout).toBe('a\nd\n')
})

test('name-rev --stdin warns, and annotates', async () => {
  const input = `see ${git(dir, ['rev-parse', 'noted^{}'])}\n`
  const args = ['name-rev', '--stdin']
  expect(await runProcess(NODE, [COMMAND, ...args], { cwd: dir, env: isolatedEnv, input })).toEqual({
    status: 0,
    stdout: `${git(dir, args, { input })}\n`,
    stderr: expect.stringMatching(/^warning: --stdin is deprecated/)
  })
})
