import type { ObjectType } from '../../git/formats/git-object.js'
import type { Identity } from '../../git/formats/identity.js'
import { trimEnd } from '../../text/trim-end.js'

/** The facts about an object that a listing can print or sort by. */
export interface ObjectFacts {
  id: string
  type: ObjectType | undefined
  message: string
  signature?: string
  /** The name inside a tag object. */
  name?: string
  /** What a tag object itself names, which may be another tag. */
  target?: string
  targetType?: ObjectType
  /** The object's length in bytes. */
  size?: () => number
  tagger?: Identity | undefined
  author?: Identity
  committer?: Identity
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
