import { expect, test } from '@jest/globals'
import { lightweight, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { outputsOf } from '../../support/product.js'

const { host } = await startHosting()
const notesOf = async (repo, inputs = {}, revision = 'main') =>
  (await outputsOf(await repo.checkOut(revision), { notes: true, ...inputs })).notes
const titlesIn = (notes) => [...notes.matchAll(/^- (.*) \(\[/gm)].map(([, title]) => title)

test('the coming release, in sections, with links, and without silent or cancelled commits', async () => {
  const messages = [
    'start',
    'fix(ui): a',
    'docs: b',
    'Tidy up',
    'feat: gone',
    'Revert "feat: gone"',
    'Rework\n\n* feat: c\n* ci: d',
    'chore: e\n\nBREAKING CHANGE: needs Node 24'
  ]
  const repo = host(line(messages, [lightweight('v1.4.0', 0)]))
  const link = (index) => `([${repo.ids[index].slice(0, 7)}](${repo.url}/commit/${repo.ids[index]}))`
  expect((await notesOf(repo)).split('\n\n')).toEqual([
    '### Breaking changes',
    `- e ${link(7)}\n  - needs Node 24`,
    '### Features',
    `- c ${link(6)}`,
    '### Fixes',
    `- **ui:** a ${link(1)}`,
    '### Other changes',
    `- Tidy up ${link(3)}`,
    `[All changes since v1.4.0](${repo.url}/compare/v1.4.0...${repo.ids[7]})`
  ])
  expect(await notesOf(repo, { notes: false })).toBe('')
})

test('10,000 commits are cut with a count, and what matters most stays', async () => {
  const messages = Array.from(
    { length: 10_000 },
    (_, index) => `${index === 5 ? 'feat!' : index % 2 ? 'fix' : 'feat'}: ändere ${index}`
  )
  const notes = await notesOf(
    host(line(['start', ...messages], [lightweight('v1.0.0', 0)], 60), { withFiles: false })
  )
  expect(Buffer.byteLength(notes)).toBeLessThan(125_000)
  expect(titlesIn(notes)[0]).toBe('ändere 5')
  const counts = [...notes.matchAll(/^- (?:and )?(\d+) more$/gm)].map(([, count]) => Number(count))
  expect(counts.reduce((sum, count) => sum + count, titlesIn(notes).length)).toBe(10_000)
})

test("issues are linked, a footer is whole, and a bot's commit is left out", async () => {
  const messages = [
    'start',
    'bump: version 0.9.0 → 1.0.0',
    'feat: a (#12)\n\nBREAKING CHANGE: b\nc\nRefs: #1'
  ]
  const repo = host(line(messages, [lightweight('v1.0.0', 0)]))
  const notes = await notesOf(repo)
  expect(titlesIn(notes)).toEqual([`a ([#12](${repo.url}/issues/12))`])
  expect(notes).toContain('\n  - b c\n')
})
