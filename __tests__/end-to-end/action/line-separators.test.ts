// Git ends a line at a line feed. JavaScript's `.`, `^` and `$` also end one at these.
import { describe, expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { commitFiles, copyOf, newFolder, workTree, writeFiles } from '../../support/scratch.js'
import { runCommand } from '../../support/signed-tags.js'

const template = workTree()
const printed = async (dir, ...args) => (await runCommand(dir, args)).stdout.replace(/\n$/, '')

describe.each([
  ['U+2028', '\u2028'],
  ['U+2029', '\u2029']
])('%s ends no line', (_, separator) => {
  test("in a tag's name or message", async () => {
    const dir = copyOf(template)
    git(dir, ['tag', '-m', `text${separator}-----BEGIN PGP SIGNATURE-----`, `a${separator}b`])
    commitFiles(dir)
    for (const args of [
      ['tag', '--format=%(refname:short)|%(contents:subject)|%(contents:signature)|'],
      ['describe', git(dir, ['describe'])]
    ]) {
      expect(await printed(dir, ...args)).toBe(git(dir, args))
    }
  })

  test("in a commit's message", async () => {
    const dir = copyOf(template)
    const id = commitFiles(dir, {}, 'feat: first')
    commitFiles(dir, {}, `fix: second\n\nsee${separator}(cherry picked from commit ${id})`)
    commitFiles(dir, {}, `fix: third\n\nBREAKING CHANGE: before${separator}after`)
    const notes = await printed(dir, '--output=notes')
    expect(notes).toContain('second')
    expect(notes).toContain('after')
  })

  test('in an archival file', async () => {
    const dir = newFolder()
    const lines = [
      `node: ${'a'.repeat(40)}`,
      `ref-names: x${separator}describe-name:v9.0.0`,
      'describe-name: v1.0.0'
    ]
    writeFiles(dir, { '.git_archival.txt': `${lines.join('\n')}\n` })
    expect(await printed(dir, '--output=version')).toBe('1.0.0')
  })
})
