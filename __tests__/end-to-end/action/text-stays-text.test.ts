import { expect, test } from '@jest/globals'
import { annotated, lightweight, line } from '../../support/history.js'
import { errorOf, milepost, runAction } from '../../support/product.js'
import { bareRepository } from '../../support/scratch.js'

const NAME = '<img/src=x>|$(id)`x`{sha}&amp;'
const MESSAGE =
  'hello\n::set-output name=version::6.6.6\n::error::boo\n##[error]boo\nversion=6.6.6\nsha<<EOF\nx\nEOF\nmilepost_end\nmajor<<milepost_end\n6\n{version} $& $1'
const { dir } = bareRepository(
  line(['a', MESSAGE, 'c'], [lightweight('v1.0.0', 0), annotated(NAME, 1, { message: MESSAGE })])
)

/** The lines that the runner would obey. */
const commandsIn = (log) => log.split(/[\r\n]/).filter((text) => /^\s*::|##\[/.test(text))

test('a hostile name and message reach the outputs unchanged, and do nothing else', async () => {
  const run = await runAction(dir, { format: '{tag} {tag-message}', bump: 'auto' })
  expect(run.outputs).toMatchObject({
    tag: NAME,
    'tag-message': MESSAGE,
    formatted: `${NAME} ${MESSAGE}`,
    major: '1'
  })
  expect(JSON.parse(run.outputs.json)['tag-message']).toBe(MESSAGE)
  expect(run.outputs.json).not.toContain('\n')
  expect(commandsIn(run.log)).toEqual([])
})

test('the summary has only our own markup', async () => {
  const { summary } = await runAction(dir)
  expect(summary).toContain('&lt;img/src=x&gt;')
  expect(new Set(summary.match(/(?<=<)\w+/g))).toEqual(
    new Set(['h3', 'table', 'tr', 'th', 'td', 'code', 'ul', 'li'])
  )
  // A blank line would end the HTML block, and let Markdown in.
  expect(summary).not.toMatch(/\n\s*\n|[|`]/)
})

test("a tag's inner name, a default and an input in an error stay on their line", async () => {
  const inner = bareRepository(
    line(1, [{ name: 'refs/tags/v1', commit: 0, tags: [{ name: '::error::x\r::error::y ##[group]z' }] }])
  )
  const misnamed = await runAction(inner.dir)
  expect(commandsIn(misnamed.log)).toEqual([expect.stringMatching(/^::warning::tag 'v1' [^\r]*$/)])
  expect(misnamed.log).not.toContain('##[')

  const assumed = await runAction(dir, { match: 'none', default: '##[error]x' })
  expect(assumed.log).not.toContain('##[')

  const failed = await runAction(dir, { 'commit-ish': 'x\n::warning::y' })
  expect(commandsIn(failed.log)).toEqual([expect.stringMatching(/^::error::/)])
})

test('the command does not pass terminal controls on in its messages', async () => {
  expect((await milepost(dir, ['describe', 'x\x1b[2Jy'])).stderr).toContain('x\\x1b[2Jy')
})

test("outputs past a job's limit are refused; a summary of many tags stays small", async () => {
  const big = bareRepository(line(1, [annotated('v1.0.0', 0, { message: 'x'.repeat(600_000) })]))
  expect(await errorOf(big.dir)).toMatch(/outputs, chiefly tag-message, is over the limit of 1 MiB/)

  const tags = Array.from({ length: 3000 }, (_, index) => lightweight(`${'<'.repeat(200)}${index}`, 1))
  const { summary } = await runAction(bareRepository(line(3, [lightweight('v1.0.0', 0), ...tags])).dir)
  expect(summary).toContain('2980 more tags')
  expect(summary.length).toBeLessThan(100_000)
})

test('with no file for outputs, each is one command in the log', async () => {
  const { log } = await runAction(dir, {}, { GITHUB_OUTPUT: '' })
  expect(log).toContain(`\n::set-output name=tag-message::${MESSAGE.replaceAll('\n', '%0A')}\n`)
})
