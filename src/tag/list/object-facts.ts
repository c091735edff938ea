import type { CommitDetails } from '../../git/formats/commit.js'
import type { ObjectType } from '../../git/formats/git-object.js'
import type { PeeledRef } from '../../git/formats/ref.js'
import type { Tag } from '../../git/formats/tag.js'
import { trimEnd } from '../../text/trim-end.js'

/** What a listing can ask about one tag, to print it or to sort by it. Any answer may need a fetch. */
export interface TagView {
  ref: PeeledRef
  /** The shortest name that means no other ref. */
  shortName(): string
  /** The facts of the ref's own object, or with `peeled` of its target. A lightweight tag has no target. */
  facts(peeled: boolean): ObjectFacts | undefined
  aheadBehind(base: string): string
}

/** Whether the tags' own objects and their targets will be read, so that they can be fetched together. */
export interface ObjectNeeds {
  own: boolean
  peeled: boolean
}

/** What a listing can print or sort by. A tag object and a commit also have all the facts that they are parsed into. */
export interface ObjectFacts extends Partial<Tag>, Partial<CommitDetails> {
  id: string
  /** Abbreviates the id. Without `digits`, it uses as many as git would. */
  shortId(digits?: number): string
  type: ObjectType | undefined
  /** The object's length in bytes, if it exists. */
  size(): number | undefined
  /** Empty for a tree or a blob. */
  message: string
}

export interface MessageParts {
  /** The whole message, without leading blank lines. */
  text: string
  /** The first paragraph, on one line. */
  subject: string
  body: string
}

export function messageParts(message: string): MessageParts {
  const text = message.replace(/^\n+/, '')
  const end = [text.indexOf('\n\n'), text.indexOf('\r\n\r\n')].find((at) => at >= 0) ?? text.length
  return {
    text,
    subject: trimEnd(text.slice(0, end), '\r\n').replace(/\r?\n/g, ' '),
    body: text.slice(end).replace(/^[\r\n]+/, '')
  }
}

/** The first lines of a message, indented as `git tag -n` prints them. */
export function firstLines(message: string, count: number): string {
  return message
    .replace(/^\n+|\n$/g, '')
    .split('\n')
    .slice(0, count)
    .join('\n    ')
}
