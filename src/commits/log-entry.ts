import { pullRequestTitleIn } from '../forge/merge-titles.js'
import { ownLines, splitLead } from './message-text.js'
import { splitSquashList } from './squash-list.js'

export interface LoggedCommit {
  id: string
  message: string
  parents: readonly string[]
}

/** A commit's message, taken apart. */
export interface LogEntry extends LoggedCommit {
  /**
   * The line that says what the commit does. It is the title, but for a merge it is the pull request's title, which a
   * host puts inside its own title or on the first line of the body.
   */
  headline: string
  /** Whether the headline is the commit's own title, and not that of work which it merges. */
  isTitled: boolean
  /** The lines after the title, without quoted text. */
  body: string[]
  /** The commits that `git merge --squash` listed in the message, newest first. Their lines are not in `body`. */
  squashed: LogEntry[]
}

/** A line in the form of Conventional Commits. */
export interface Header {
  type: string
  scope: string
  isBreaking: boolean
  /** The description after the colon, preceded by any tickets that came before the type. */
  text: string
}

const HEADER = /^([a-z][a-z\d]*)(?:\(([^\r\n]*?)\))?(!)?:(?:\s+(.*)|$)/is
/** A squash may list other squashes. They are read only this many levels deep, to limit the work. */
const DEEPEST_SQUASH = 8

const VERSION = String.raw`v?\d+\.\d+[\w.+-]*`
const NAMED = String.raw`(?:[\w@/.-]+[ @/-])?${VERSION}`
const CHORE_TYPE = String.raw`(?:chore|build|ci)(?:\([^()]*\))?: `
/** The titles that release tools give their commits, such as `chore(release): 1.2.3` or `Version Packages`. */
const FORMS = [
  `(?:bump: version|bump version:) ${VERSION} (?:→|->|to) ${VERSION}`,
  `(?:(?:chore|build|ci)\\(release\\)|release(?:\\([^()]*\\))?): (?:(?:prepare for|set \`package.json\` to) ${VERSION}|${NAMED}|publish|release)`,
  `${CHORE_TYPE}release(?: ${NAMED}| main| master| packages)?`,
  `(?:${CHORE_TYPE})?(?:(?:release(?: version)?|prepare (?:for )?release|bump version to) )?${VERSION}`,
  `(?:${CHORE_TYPE})?version packages(?: \\(\\w+\\))?`,
  String.raw`\[maven-release-plugin\] prepare .*`
]
const RELEASE_TITLE = new RegExp(`^(?:${FORMS.join('|')})$`, 'i')
const LONGEST_TITLE = 200

export function parseHeader(line: string): Header | undefined {
  const { tickets, rest } = splitLead(line)
  const [, type, scope = '', mark, subject = ''] = HEADER.exec(rest) ?? []
  const text = [...tickets, subject].join(' ')
  return type ? { type: type.toLowerCase(), scope, isBreaking: mark === '!', text } : undefined
}

export function toEntry(commit: LoggedCommit, depth: number = 0): LogEntry {
  const [first, ...below] = commit.message.trimStart().split(/\r?\n/)
  const pull = pullRequestTitleIn(first.trimEnd())
  const title = pull?.text ?? first.trimEnd()
  const { listed, rest } =
    depth < DEEPEST_SQUASH ? splitSquashList(title, below) : { listed: [], rest: below }
  const squashed = listed.map(({ id, lines, parents }) =>
    toEntry({ id, parents, message: lines.join('\n') }, depth + 1)
  )
  const body = ownLines(rest)
  const isTitled = commit.parents.length < 2 || (pull ? pull.isOwnTitle : parseHeader(title) !== undefined)
  const headline = isTitled ? title : (mergedTitle(pull?.text, body) ?? title)
  return { ...commit, body, squashed, isTitled, headline }
}

/** Whoever merges may write a conventional title in the body. That counts if the pull request's own title is not one. */
function mergedTitle(pullTitle: string | undefined, body: readonly string[]): string | undefined {
  const firstLine = body.find((line) => line.trim())?.trim()
  const titles = [pullTitle, firstLine].flatMap((line) => line || [])
  return titles.find((line) => parseHeader(line)) ?? titles.at(0)
}

/** Removes the ` (#12)` that ends a squash merge's title, because a merge or a revert may cite the title without it. */
export function withoutNumber(title: string): string {
  return title.replace(/ \([#!]\d+\)$/, '')
}

/** Whether a title only records a release, as release tools write it. */
export function isReleaseTitle(title: string): boolean {
  if (title.length > LONGEST_TITLE) return false
  const words = title.replace(/ ?\[(?:skip[ -]ci|ci[ -]skip|no ci)\]/gi, '').trim()
  return RELEASE_TITLE.test(splitLead(withoutNumber(words)).rest)
}
