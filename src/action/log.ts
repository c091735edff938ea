import { info, setSecret, warning } from '@actions/core'
import type { Notice, Progress } from '../options/options.js'
import { progressLine } from '../source/journal.js'
import { inert } from '../text/printable.js'

export function logLine(text: string): void {
  info(inert(text))
}

export function logNotice({ level, text }: Notice): void {
  if (level === 'warning') warning(inert(text))
  else logLine(text)
}

export function logProgress(progress: Progress): void {
  if (progress.isRoundDone) logLine(progressLine(progress))
}

/** Hides a private key from the log. The runner masks line by line, so each line is registered as a secret. */
export function maskKey(key: string = ''): void {
  for (const line of key.split('\n').map((text) => text.trim())) {
    if (line && !/^-----[A-Z ]+-----$/.test(line)) setSecret(line)
  }
}
