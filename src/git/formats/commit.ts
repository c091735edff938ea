import { damaged } from '../../errors/milepost-error.js'
import { decodeText } from '../../text/lossless-text.js'
import { type HashKind, isObjectId } from './git-object.js'
import { parseHeadedText } from './headed-text.js'
import { type Identity, parseIdentity } from './identity.js'

/** What a commit holds besides its place in history, for which see commit-header.ts. */
export interface CommitDetails {
  tree: string
  author: Identity
  committer: Identity
  message: string
}

export function parseCommit(data: Buffer, hash: HashKind): CommitDetails {
  const text = parseHeadedText(data)
  const tree = text.header('tree') ?? ''
  if (!isObjectId(tree, hash)) throw damaged('a commit names no tree')
  return {
    tree,
    author: parseIdentity(text.header('author') ?? ''),
    committer: parseIdentity(text.header('committer') ?? ''),
    message: text.message
  }
}

/** What a cherry-pick or a rebase keeps of a commit. */
export interface AuthoredText {
  message: string
  /** The name and the address, as in `Ann <ann@example.com>`. */
  author: string
  /** Seconds since 1970; 0 when it cannot be read. */
  authorDate: number
}

const AUTHOR_LINE = /\nauthor ([^\n]*>)[ \t\r]*(\d*)/

/** Reads less than `parseCommit`, which saves time over a long log. */
export function parseAuthoredText(data: Buffer): AuthoredText {
  const text = decodeText(data)
  const gap = text.indexOf('\n\n')
  const headers = gap < 0 ? text : text.slice(0, gap)
  const author = AUTHOR_LINE.exec(headers)
  const isPlain = gap >= 0 && !headers.includes('\nencoding ')
  return {
    message: isPlain ? text.slice(gap + 2) : parseHeadedText(data).message,
    author: author?.[1] ?? '',
    authorDate: Number(author?.[2] ?? 0)
  }
}
