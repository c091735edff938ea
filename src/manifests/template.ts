import { VERSION_PLACE } from '../text/input-lines.js'
import { quote, shorten } from '../text/printable.js'

const NAME_PART = '[\\p{L}\\p{N}_]'
const VALUE_PART = '[^\\s"\'`,;<>()\\[\\]{}]'
/** The file's language is not known, so these patterns match the comments of the common languages. */
const COMMENT_LINE =
  /^\s*(?:#(?!\s*define\b)|\/\/|;|--(?![a-z][\w-]*[ =])|%(?!define|global)|!|::|'\s|(?:@?rem|dnl)\s)/i
const COMMENT_AT_END = /[\s;,](?:#(?!\s*define\b)|\/\/|--\s)/
const COMMENT_BLOCK =
  /(?<![^\s;,(){}])\/\*.*?\*\/|<!--.*?-->|<#.*?#>|--\[\[.*?\]\]|(?<=^|\n)=begin\b.*?\n=end\b/gs
const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs

/**
 * Finds a template such as `__version__ = "{version}"` in the text, and returns what is in the place of `{version}`.
 * Matches in comments are ignored, and all other matches must agree.
 */
export function templateVersion(text: string, template: string): string {
  const all = [...text.matchAll(patternOf(template))]
  if (all.length === 0) throw new Error(`has nothing that fits ${quote(template)}`)
  // A template that begins with a star is meant for a line of a block comment.
  const blocks = template.startsWith('*') ? [] : [...text.matchAll(COMMENT_BLOCK)]
  const outsideComments = all.filter(({ index }) => {
    const before = text.slice(text.slice(0, index).lastIndexOf('\n') + 1, index)
    const isInBlock = blocks.some((block) => block.index < index && index < block.index + block[0].length)
    return !isInBlock && !COMMENT_LINE.test(before) && !COMMENT_AT_END.test(before.replace(QUOTED, '""'))
  })
  const lineOf = ({ index }: RegExpExecArray): number => text.slice(0, index).split('\n').length
  if (outsideComments.length === 0) {
    throw new Error(
      `fits ${quote(template)} only in a comment, on line ${lineOf(all[0])} (if that is meant, begin the template with the comment's mark)`
    )
  }
  const [first] = outsideComments
  const other = outsideComments.find((found) => found[1] !== first[1])
  if (!other) return first[1]
  const places = [first, other].map((found) => `${quote(shorten(found[1], 40))} on line ${lineOf(found)}`)
  throw new Error(`fits ${quote(template)} with both ${places.join(' and ')}`)
}

function patternOf(template: string): RegExp {
  const [head, ...tails] = template
    .split(VERSION_PLACE)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  // Between quotes, any text matches and not only a version, so that a later `version = "dev"` is noticed too.
  const mark = /["'`]$/.exec(head)?.[0]
  const value = mark && tails[0].startsWith(mark) ? `[^${mark}\\n]*` : `[vV]?\\d${VALUE_PART}*`
  const start = /^([\p{L}\p{N}_]|\{version\})/u.test(template) ? `(?<!${NAME_PART}[.-]?)` : ''
  const end = /[\p{L}\p{N}_]$/u.test(template) ? `(?!${NAME_PART})` : ''
  return new RegExp(`${start}${head}(${value})${tails.join('(?:\\1)')}${end}`, 'gu')
}
