/** Matches the start or the end of an HTML block or comment. A comment has no tag name. */
const HTML_MARK = /<\/?(details|blockquote|ul|ol|table|div|pre)(?=[\s>]|$)|<!--|-->/gi
const MAY_QUOTE = /^\s*[<>]|```|~~~/

const FENCE = /^([ \t]*(?:(?:[-+*]|\d{1,9}[.)]) +)?)(`{3,}(?!`)|~{3,})(.*)$/s

const EMOJI = String.raw`\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d|\ufe0f|[\u{e0020}-\u{e007f}]|[\d#*]\ufe0f?\u20e3|:[\w+-]{1,50}:`
const KEY = String.raw`(?:[A-Za-z]\w{0,20}-|[A-Z]{0,9}#)\d{1,12}`
const KEYS = `${KEY}(?:[, /]{1,2}${KEY}){0,9}`
/** Matches a ticket such as `ABC-12` or `#12` without brackets. Capitals are required, so that `utf-8` is not one. */
const BARE_KEY = String.raw`(?:[A-Z][A-Z\d_]{1,20}-|#)\d{1,12}(?=[:,\s])`
const LEAD = String.raw`(?:${EMOJI}|(\[(?:${KEYS}|\d{1,12})\]|\(${KEYS}\)|${BARE_KEY})(?:[:,]| [-|:](?= ))?)\s*`
/** Matches how an emoji or a ticket can begin. */
const MAY_HAVE_LEAD = /^(?:[^ -~]|[\d#*:[(]|[A-Z][A-Z\d_])/
let leadPattern: RegExp | undefined

/**
 * The lines of a message's body, without the quoted ones: HTML, lines that begin with `>`, and fenced code. Bots quote
 * other projects' changelogs in these ways, and those must not decide this project's bump.
 */
export function ownLines(body: readonly string[]): readonly string[] {
  if (!body.some((line) => MAY_QUOTE.test(line))) return body
  const isOwn = markOwnLines(body)
  return body.filter((_, at) => isOwn[at])
}

/** For each line, whether it is outside every quotation. A fence or an HTML tag that is never closed hides nothing. */
export function markOwnLines(body: readonly string[]): boolean[] {
  const endOfFence = fenceEndFinder(body)
  let endOfHtml: number[] | undefined
  let quotedUntil = -1
  return body.map((line, at) => {
    if (at > quotedUntil) {
      quotedUntil = (/^\s*</.test(line) ? (endOfHtml ??= htmlEnds(body))[at] : endOfFence(at)) ?? -1
    }
    return at > quotedUntil && !/^\s*>/.test(line)
  })
}

/** For each line, the index of the last line that closes a tag which it opens. If there is none, its own index. */
function htmlEnds(lines: readonly string[]): number[] {
  const ends = lines.map((_, at) => at)
  const openedAt: Record<string, number[] | undefined> = {}
  lines.forEach((line, at) => {
    if (!/[<>]/.test(line)) return
    for (const [mark, name = ''] of line.replace(/`[^`]*`/g, '').matchAll(HTML_MARK)) {
      const open = (openedAt[name.toLowerCase()] ??= [])
      if (mark.startsWith('</') || mark === '-->') ends[open.pop() ?? at] = at
      else open.push(at)
    }
  })
  // In `</details><details>`, the line that ends one block begins the next.
  for (let at = lines.length - 1; at >= 0; at--) ends[at] = ends[ends[at]]
  return ends
}

/**
 * Returns a function that takes the index of a line that opens a code fence, by CommonMark's rules, and gives the index
 * of the line that closes it. Call it for the lines in order.
 */
function fenceEndFinder(lines: readonly string[]): (start: number) => number | undefined {
  // After a failed search, this remembers for each line that it passed the length of the longest closing fence further
  // down. Later searches then fail at once, which keeps the total work linear.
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

/** Splits off the emoji, `:emoji_names:` and tickets that a title begins with, as in `[ABC-12] fix: a typo`. */
export function splitLead(title: string): { tickets: string[]; rest: string } {
  if (!MAY_HAVE_LEAD.test(title)) return { tickets: [], rest: title }
  // The pattern is built on first use, because Unicode classes are slow to compile and most titles have no lead.
  leadPattern ??= new RegExp(LEAD, 'guy')
  const tickets: string[] = []
  const rest = title.replace(leadPattern, (_, ticket: string | undefined) => {
    if (ticket) tickets.push(ticket)
    return ''
  })
  return { tickets, rest }
}
