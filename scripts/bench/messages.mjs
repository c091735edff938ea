// A history whose messages are like those of a busy project, for measuring how fast they are read.
import { annotated, branch, fillerWriter, HOUR, random, START } from '../../__tests__/support/history.js'

const TYPES = [
  'fix',
  'fix',
  'fix',
  'feat',
  'feat',
  'chore',
  'chore',
  'docs',
  'test',
  'refactor',
  'ci',
  'perf'
]
const SCOPES = ['', '', '', '(cli)', '(core)', '(api)', '(deps)', '(ui)']
const RELEASED_COMMITS = 200

/**
 * Has `count` commits since v1.0.0. The ids in its messages name no commit, as after a rebase or once a branch is
 * deleted, so reverts are matched by title and picks by author and date.
 */
export function messageHistory(count) {
  const next = random('messages')
  const filler = fillerWriter()
  const upTo = (limit) => Math.floor(next() * limit)
  const pick = (items) => items[upTo(items.length)]
  const several = (most, make) => Array.from({ length: 1 + upTo(most) }, make)
  const sometimes = (share, text) => (next() < share ? [text] : [])
  const someId = () => Array.from({ length: 40 }, () => upTo(16).toString(16)).join('')
  const words = (size) => filler(size).trim()

  const title = () => {
    const text = words(25 + upTo(35))
    return next() < 0.1
      ? `Update ${text}`
      : `${pick(TYPES)}${pick(SCOPES)}${next() < 0.005 ? '!' : ''}: ${text}`
  }
  const paragraph = () => several(4, () => words(70)).join('\n')
  const body = () => [
    ...(next() < 0.55 ? several(3, paragraph) : []),
    ...sometimes(0.04, `\`\`\`js\n${paragraph()}\n\`\`\``),
    ...sometimes(0.03, `<details>\n<summary>Release notes</summary>\n${paragraph()}\n</details>`),
    ...sometimes(0.005, `BREAKING CHANGE: ${paragraph()}`),
    ...sometimes(0.2, `Fixes #${upTo(9000)}`),
    ...sometimes(0.3, 'Signed-off-by: Dev <dev@example.com>')
  ]
  const message = () => [title(), ...body()].join('\n\n')

  const commits = [[START, [], 'chore: start']]
  const ordinary = []
  const now = () => START + commits.length * HOUR
  const tip = () => commits.length - 1
  const add = (text, parents = [tip()], written = now()) =>
    commits.push([now(), parents, text, undefined, written])
  const recent = () => pick(ordinary.slice(-300))
  const titleOf = ({ text }) => text.split('\n', 1)[0]
  const listed = () =>
    `commit ${someId()}\nAuthor: Dev <dev@example.com>\nDate:   Mon Sep 14 12:00:00 2020 +0000\n\n${message().replace(/^/gm, '    ')}`

  const work = () => {
    const text = message()
    ordinary.push({ text, written: now() })
    add(text)
  }
  const merge = () => {
    const mainline = tip()
    several(4, work)
    add(`Merge pull request #${commits.length} from dev/topic\n\n${titleOf(ordinary.at(-1))}`, [
      mainline,
      tip()
    ])
  }
  const squashOnGitHub = () =>
    add([`${title()} (#${commits.length})`, ...several(6, () => `* ${message()}`)].join('\n\n'))
  const squashByGit = () => add(['Squashed commit of the following:', ...several(6, listed)].join('\n\n'))
  const cherryPick = () => {
    const { text, written } = recent()
    add([text, ...sometimes(0.5, `(cherry picked from commit ${someId()})`)].join('\n\n'), [tip()], written)
  }
  const revert = () => {
    const quoted = `Revert "${titleOf(recent())}"`
    add(
      pick([
        `${quoted}\n\nThis reverts commit ${someId()}.`,
        `${quoted} (#${commits.length})\n\nReverts owner/repo#${upTo(commits.length)}`
      ])
    )
  }
  const moves = [
    [70, work],
    [10, merge],
    [13, squashOnGitHub],
    [2, squashByGit],
    [3, cherryPick],
    [2, revert]
  ].flatMap(([percent, move]) => Array(percent).fill(move))

  while (commits.length < RELEASED_COMMITS) work()
  const size = RELEASED_COMMITS + count
  // A merge adds up to five commits, so the last ones are ordinary, to end on the exact count.
  while (commits.length < size) (size - commits.length < 5 ? work : pick(moves))()
  return { commits, refs: [branch('main', tip()), annotated('v1.0.0', RELEASED_COMMITS - 1)] }
}
