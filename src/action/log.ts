import { info, setSecret, warning } from '@actions/core'
import type { Notice, Progress } from '../options/options.js'
import { byteSize, printable } from '../text/printable.js'

/** The runner obeys a line that begins with `::`, and `##[` anywhere in a line. */
export function inert(text: string): string {
  return printable(text)
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1\\::')
}

export function logLine(text: string): void {
  info(inert(text))
}

export function logNotice({ level, text }: Notice): void {
  if (level === 'warning') warning(inert(text))
  else logLine(text)
}

export function logProgress({ round, what, bytes, isRoundDone }: Progress): void {
  if (isRoundDone) logLine(`Fetch round ${round}: ${what} (${byteSize(bytes)} so far)`)
}

/** The runner masks line by line. */
export function maskKey(key: string = ''): void {
  for (const line of key.split('\n').map((text) => text.trim())) {
    if (line && !/^-----[A-Z ]+-----$/.test(line)) setSecret(line)
  }
}
