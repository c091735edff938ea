import { damaged } from '../../errors/milepost-error.js'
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
