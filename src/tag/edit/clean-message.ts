import { trimEnd } from '../../text/trim-end.js'

export const CLEANUP_MODES = ['strip', 'whitespace', 'verbatim'] as const
export type Cleanup = (typeof CLEANUP_MODES)[number]

/** `whitespace` drops blanks at the ends of lines and spare empty lines; `strip` drops comments too. */
export function cleanMessage(text: string, mode: Cleanup, commentMark: string): string {
  if (mode === 'verbatim') return text
  const lines = text.split('\n').filter((line) => mode !== 'strip' || !line.startsWith(commentMark))
  const trimmed = lines.map((line) => trimEnd(line, ' \t\r'))
  const kept = trimmed.filter((line, at) => line !== '' || (at > 0 && trimmed[at - 1] !== ''))
  if (kept.at(-1) === '') kept.pop()
  return kept.map((line) => `${line}\n`).join('')
}

/**
 * What the editor shows for a new tag. It must be exactly git's text, because it becomes part of the tag's message in
 * every mode but `strip`.
 */
export function messageTemplate(name: string, mode: Cleanup, commentMark: string): string {
  const fate = mode === 'strip' ? 'ignored' : 'kept; you may remove them yourself if you want to'
  const lines = [
    'Write a message for tag:',
    `  ${name}`,
    `Lines starting with '${commentMark}' will be ${fate}.`
  ]
  return `\n${commentMark}\n${lines.map((line) => `${commentMark} ${line}\n`).join('')}`
}
