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

const FENCE = /^([ \t]*(?:(?:[-+*]|\d{1,9}[.)]) +)?)(`{3,}(?!`)|~{3,})(.*)$/s

/** Gives, for the line that opens a fence by CommonMark's rules, the line that closes it. Lines are asked for in order. */
export function fenceEndFinder(lines: readonly string[]): (start: number) => number | undefined {
  // What a search in vain has learnt, by line: the longest closing fence below it. It keeps the work linear.
  const longestBelow = new Map<string, number>()
  return (start) => {
    const found = FENCE.exec(lines[start])
    if (!found) return undefined
    const [, lead, marks, info] = found
    if (marks[0] === '`' && info.includes('`')) return undefined
    // A fence in a list item or in indented text cannot reach past the end of that.
    const column = widthOf(lead)
    const margin = lead.trim() ? column : Math.max(column - 3, 0)
    const deepest = column > 3 || lead.trim() ? column + 3 : 3
    const keyOf = (at: number): string => `${at} ${margin} ${deepest} ${marks[0]}`
    if ((longestBelow.get(keyOf(start)) ?? Infinity) < marks.length) return undefined

    const passed: [at: number, closingLength: number][] = []
    for (let at = start + 1; at < lines.length; at++) {
      const text = lines[at].trim()
      const indent = widthOf(lines[at].slice(0, lines[at].indexOf(text)))
      if (text && indent < margin) break
      if (!text.includes(marks.slice(0, 3))) continue
      const closingLength = indent <= deepest && /^(?:`+|~+)$/.test(text) ? text.length : 0
      if (closingLength >= marks.length) return at
      passed.push([at, closingLength])
    }
    let longest = 0
    for (const [at, closingLength] of passed.reverse()) {
      longestBelow.set(keyOf(at), longest)
      longest = Math.max(longest, closingLength)
    }
    return undefined
  }
}

function widthOf(indent: string): number {
  return indent.replaceAll('\t', '    ').length
}

const EMOJI = String.raw`\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d|\ufe0f|[\u{e0020}-\u{e007f}]|[\d#*]\ufe0f?\u20e3|:[\w+-]{1,50}:`
const KEY = String.raw`(?:[A-Za-z]\w{0,20}-|[A-Z]{0,9}#)\d{1,12}`
const KEYS = `${KEY}(?:[, /]{1,2}${KEY}){0,9}`
/** Without brackets a key needs capitals, which tell it from a word such as `utf-8`. */
const BARE_KEY = String.raw`(?:[A-Z][A-Z\d_]{1,20}-|#)\d{1,12}(?=[:,\s])`
const LEAD = String.raw`(?:${EMOJI}|(\[(?:${KEYS}|\d{1,12})\]|\(${KEYS}\)|${BARE_KEY})(?:[:,]| [-|:](?= ))?)\s*`
let leadPattern: RegExp | undefined

/** Parts a title from the emoji, `:names:` and tickets that it begins with. */
export function splitLead(title: string): { tickets: string[]; rest: string } {
  // Unicode's classes are slow to build, and most runs read no commit.
  leadPattern ??= new RegExp(LEAD, 'uy')
  leadPattern.lastIndex = 0
  const tickets: string[] = []
  let end = 0
  for (let found = leadPattern.exec(title); found; found = leadPattern.exec(title)) {
    if (found[1]) tickets.push(found[1])
    end = leadPattern.lastIndex
  }
  return { tickets, rest: title.slice(end) }
}
