import { fenceEndFinder } from './fences.js'

const BLOCKS = 'details|blockquote|ul|ol|table|div|pre'
const OPENING = new RegExp(`<(?:${BLOCKS})[\\s>]|<(?:${BLOCKS})$|<!--`, 'gi')
const CLOSING = new RegExp(`</(?:${BLOCKS})\\s*>|-->`, 'gi')

/** A body's lines without what it quotes: HTML, lines behind `>`, and fenced code. Bots quote other projects' logs so. */
export function ownLines(body: readonly string[]): string[] {
  const isOwn = markOwnLines(body)
  return body.filter((_, at) => isOwn[at])
}

/** For each line, whether it is outside every quotation. A fence that is never closed hides nothing. */
export function markOwnLines(body: readonly string[]): boolean[] {
  const endOfFence = fenceEndFinder(body)
  let depth = 0
  let fencedUntil = -1
  return body.map((line, at) => {
    if (depth === 0 && at > fencedUntil) fencedUntil = endOfFence(at) ?? -1
    if (at <= fencedUntil) return false
    if (depth === 0 && !/^\s*</.test(line)) return !/^\s*>/.test(line)
    depth = Math.max(depth + (line.match(OPENING)?.length ?? 0) - (line.match(CLOSING)?.length ?? 0), 0)
    return false
  })
}
