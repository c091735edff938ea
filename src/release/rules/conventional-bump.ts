import { type Bump, BUMPS } from '../../version/rules/bump.js'
import type { Version } from '../../version/rules/version.js'

export interface CommitText {
  message: string
  isMerge: boolean
}

const HEADER = /^([a-z]+)(?:\([^\r\n]*?\))?(!)?:(?:\s|$)/i
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?(?::| #)/m
const SILENT_TYPES = ['docs', 'test', 'ci', 'chore', 'style', 'build', 'refactor']

/** The strongest bump that the commits ask for, read as Conventional Commits. */
export function conventionalBump(commits: readonly CommitText[], base: Version): Bump {
  const strongest = BUMPS[commits.reduce((rank, commit) => Math.max(rank, BUMPS.indexOf(bumpOf(commit))), 0)]
  return strongest === 'major' && base.semver.major === 0 ? 'minor' : strongest
}

function bumpOf({ message, isMerge }: CommitText): Bump {
  const header = HEADER.exec(message.trimStart())
  if (isMerge && !header) return 'none'
  if (header?.[2] || BREAKING_FOOTER.test(message)) return 'major'
  const type = header?.[1].toLowerCase() ?? ''
  return type === 'feat' ? 'minor' : SILENT_TYPES.includes(type) ? 'none' : 'patch'
}
