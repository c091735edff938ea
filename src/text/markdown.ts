import { printable } from './printable.js'

/** What GitHub would turn into a link or a mention, however it is escaped. Only a code span stops that. */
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

/** Markdown that shows one line of text as it is, with no HTML, link or mention. */
export function asMarkdownText(text: string): string {
  const escape = (part: string): string =>
    part.replace(/[\\`*_[\]<>&#|~$@]/g, (char) => ENTITIES[char] ?? `\\${char}`)
  return printable(text)
    .trim()
    .split(AS_CODE)
    .map((part, index) => (index % 2 ? `\`${part.replaceAll('`', '')}\`` : escape(part)))
    .join('')
    .replace(/^(\d*)([-+.)=])/, '$1\\$2')
}
