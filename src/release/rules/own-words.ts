const BLOCKS = 'details|blockquote|ul|ol|table|div|pre'
const OPENING = new RegExp(`<(?:${BLOCKS})[\\s>]|<(?:${BLOCKS})$|<!--`, 'gi')
const CLOSING = new RegExp(`</(?:${BLOCKS})\\s*>|-->`, 'gi')
const FENCE = /^\s*(```|~~~)[^`]*$/

/** A body's lines without what it quotes: HTML, lines behind `>`, and fenced code. Bots quote other projects' logs so. */
export function ownLines(body: readonly string[]): string[] {
  let depth = 0
  let isFenced = false
  return body.filter((line) => {
    if (depth === 0 && FENCE.test(line)) isFenced = !isFenced
    if (isFenced || FENCE.test(line)) return false
    if (depth === 0 && !/^\s*</.test(line)) return !/^\s*>/.test(line)
    depth = Math.max(depth + (line.match(OPENING)?.length ?? 0) - (line.match(CLOSING)?.length ?? 0), 0)
    return false
  })
}
