import type { Links } from '../forge/links.js'
import { printable, shorten } from '../text/printable.js'

/** What a forge would turn into a link or a mention, however it is escaped. Only a code span stops that. */
const SELF_LINKING = [
  String.raw`[a-z]{0,20}:\/\/[\w./%?=&~+#:@-]*`,
  String.raw`www\.[\w./%?=&~+#:@-]*`,
  String.raw`[\w.+/-]{0,100}@[\w./-]+`,
  String.raw`[\w./-]{0,100}[#!]\d+`,
  String.raw`GH-\d+`,
  String.raw`\b(?=[a-f]{0,39}\d)[0-9a-f]{7,40}\b`
]
/**
 * Matches a code span: a run of backticks, the code, and the next run of the same length. Ten backticks in a row are
 * plain text, which keeps the search linear, and our own fences short enough for every renderer.
 */
const CODE_SPAN = /(?<![`\\])(`{1,9})(?!`)((?:(?!`{10}).)+?)(?<!`)\1(?!`)/g
const NOT_PLAIN = new RegExp(`${CODE_SPAN.source}|(?:${SELF_LINKING.join('|')})+`, 'gi')
/** Markdown drops one space at each end of such code. */
const PADDED = /^ (?= *[^ ])(.*) $/
const ENTITIES: Record<string, string | undefined> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }

const OWN_ISSUES = /^#[1-9]\d*(?:[/-]#[1-9]\d*)*$/

/**
 * Markdown that shows one line of text as it is, with its code spans but with no HTML, link or mention. Given `links`,
 * `#12` is a link.
 */
export function asMarkdownText(text: string, links?: Links): string {
  const line = printable(text).trim()
  let markdown = ''
  // Code is collected until something else follows, because the fences of two spans that touch would run together.
  let code = ''
  let end = 0
  const append = (more: string): void => {
    markdown += asCodeSpan(code) + more
    code = ''
  }
  for (const { 0: found, 1: fence, 2: fenced, index } of line.matchAll(NOT_PLAIN)) {
    const before = escape(line.slice(end, index))
    end = index + found.length
    if (links && OWN_ISSUES.test(found) && line[index - 1] !== '&' && !/\w/.test(line.charAt(end))) {
      // A `!` before a link would make it an image.
      append(before.replace(/!$/, '\\!'))
      append(found.replace(/#(\d+)/g, (issue, number: string) => `[${issue}](${links.issue(number)})`))
    } else {
      if (before) append(before)
      code += fence ? fenced.replace(PADDED, '$1') : found
    }
  }
  append(escape(line.slice(end)))
  return markdown.replace(/^(\d*)([-+.)=])/, '$1\\$2')
}

/** A code span that shows any text as it is. Its fence is longer than any run of backticks in the text. */
export function asCodeSpan(text: string): string {
  const code = printable(text)
  let fence = '`'
  while (code.includes(fence)) fence += '`'
  const space = /^`|`$/.test(code) || PADDED.test(code) ? ' ' : ''
  return code && fence + space + code + space + fence
}

/** Shortens a text for `asMarkdownText`. A code span that is cut is closed again. */
export function cutShort(text: string, most: number): string {
  if (text.length <= most) return text
  const kept = shorten(text, most).slice(0, -'...'.length)
  for (const { 0: span, 1: fence, 2: code, index } of text.matchAll(CODE_SPAN)) {
    if (index >= kept.length) break
    if (index + span.length <= kept.length) continue
    const keptCode = code.slice(0, Math.max(kept.length - index - fence.length, 0))
    // If a run of backticks in the code were cut, what is left of it could pass for the closing fence.
    const shown = keptCode.replace(/`+$/, '')
    return `${text.slice(0, index)}${fence}${shown}...${shown && PADDED.test(code) ? ' ' : ''}${fence}`
  }
  // If the cut falls in `#123`, the rest would link to issue 12, so the whole number is dropped.
  return `${kept.replace(/#\d+$/, '')}...`
}

function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~$@]/g, (char) => ENTITIES[char] ?? `\\${char}`)
}
