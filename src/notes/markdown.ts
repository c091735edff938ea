import type { Links } from '../forge/links.js'
import { printable } from '../text/printable.js'

/** What a forge would turn into a link or a mention, however it is escaped. Only a code span stops that. */
const SELF_LINKING = [
  String.raw`[a-z]{0,20}:\/\/[\w./%?=&~+#:@-]*`,
  String.raw`www\.[\w./%?=&~+#:@-]*`,
  String.raw`[\w.+/-]{0,100}@[\w./-]+`,
  String.raw`[\w./-]{0,100}[#!]\d+`,
  String.raw`GH-\d+`,
  String.raw`\b(?=[a-f]{0,39}\d)[0-9a-f]{7,40}\b`
]
/** Matches a code span that is safe to keep, as it holds nothing that looks like markup. */
const TAME_CODE = '`[^`<>[\\]\\\\]+`'
const AS_CODE = new RegExp(`((?:${[TAME_CODE, ...SELF_LINKING].join('|')})+)`, 'i')
const ENTITIES: Record<string, string | undefined> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }

const OWN_ISSUES = /^#[1-9]\d*(?:[/-]#[1-9]\d*)*$/

/** Markdown that shows one line of text as it is, with no HTML, link or mention. Given `links`, `#12` is a link. */
export function asMarkdownText(text: string, links?: Links): string {
  const escape = (part: string): string =>
    part.replace(/[\\`*_[\]<>&#|~$@]/g, (char) => ENTITIES[char] ?? `\\${char}`)
  const parts = printable(text).trim().split(AS_CODE)
  const isLink = (index: number): boolean =>
    Boolean(links) &&
    OWN_ISSUES.test(parts[index] ?? '') &&
    !/^\w/.test(parts[index + 1]) &&
    !parts[index - 1].endsWith('&')
  return parts
    .map((part, index) => {
      // A `!` before a link would make it an image.
      if (index % 2 === 0) return isLink(index + 1) ? escape(part).replace(/!$/, '\\!') : escape(part)
      return isLink(index)
        ? part.replace(/#(\d+)/g, (issue, number: string) => `[${issue}](${links?.issue(number)})`)
        : `\`${part.replaceAll('`', '')}\``
    })
    .join('')
    .replace(/^(\d*)([-+.)=])/, '$1\\$2')
}
