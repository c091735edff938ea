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
