import { parseHeader } from './log-entry.js'

const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?(?::| (?=#))\s*(.*)/s
const TRAILER = /^[a-z][\w-]*(?:: +\S| #\d+[.,]?(?:$| *#))/i
/**
 * In the middle of a paragraph, a wrapped sentence may happen to begin like a trailer. There, only a capitalized key, a
 * key with a hyphen, or a well-known key such as `fixes` counts as one.
 */
const SURE_TRAILER = /^(?:[A-Z]|\w+-[\w-]+:|(?:refs?|close[sd]?|fix(?:e[sd])?|resolve[sd]?)\b)/
const OTHER_END =
  /^(?:-{3,}$|\(cherry picked from |This reverts commit |# Conflicts:|Conflicts:|(?:Closes|Fixes|Resolves|Refs?) \S*[#/-]\d)/
const ITEM = /^\s*(?:[-*+]|\d+[.)]) +/

/**
 * The paragraphs and list items of the BREAKING CHANGE footers, each joined into one line. A footer with no text gives
 * an empty string.
 */
export function breakingFooters(lines: readonly string[]): string[] {
  const paragraphs: string[][] = []
  let isInFooter = false
  let isAfterBlank = false
  let isInList = false
  for (const line of lines) {
    const text = line.trim()
    const opening = BREAKING_FOOTER.exec(line)?.[1].trim()
    if (opening !== undefined) {
      paragraphs.push([opening])
      isInFooter = true
      isInList = !opening || opening.endsWith(':')
    } else if (isInFooter && text) {
      const isTrailer = TRAILER.test(line) && (isAfterBlank || SURE_TRAILER.test(line))
      // In the message of a squash merge, each squashed commit begins with `* `.
      const isNextCommit =
        line.startsWith('* ') && isAfterBlank && (!isInList || parseHeader(line.slice(2)) !== undefined)
      if (isTrailer || isNextCommit || OTHER_END.test(line)) isInFooter = false
      else if (isAfterBlank || ITEM.test(line)) paragraphs.push([text.replace(ITEM, '')])
      else paragraphs[paragraphs.length - 1].push(text)
      isInList = text.endsWith(':')
    }
    isAfterBlank = !text
  }
  return paragraphs.map((words) => words.join(' ').trim())
}
