import { fstatSync, writeFileSync } from 'node:fs'
import { BadArgument, MilepostError } from '../errors/milepost-error.js'
import { writing } from '../errors/write-failure.js'
import type { Notice, Progress } from '../options/options.js'
import { progressLine } from '../source/journal.js'
import { decodeText, encodeText } from '../text/lossless-text.js'
import { printable } from '../text/printable.js'
import { UsageError } from './parse-flags.js'

const CLEAR_LINE = '\r\x1b[K'
const STDOUT = 1
const REDRAW_MILLISECONDS = 80

/** Ends a command that has printed its own errors, with git's status 1. */
export class AlreadyReported extends MilepostError {
  constructor() {
    super('bad-input', 'the command failed')
  }
}

/** Standard output and error. Our own notices are printed at the end, so that what git would print comes first. */
export class Terminal {
  /** Whether notices that are not warnings are shown. */
  isVerbose: boolean = false
  private readonly notices: Notice[] = []
  /** When the progress line was drawn; 0 while there is none. */
  private drawnAt: number = 0

  readonly print = (text: string): void => {
    this.clearProgress()
    const bytes = encodeText(text)
    if (isStream(STDOUT)) return void process.stdout.write(bytes)
    // When the output is a file, process.stdout does not notice a partial write. writeFileSync writes everything or
    // throws.
    writing('write to standard output', () => writeFileSync(STDOUT, bytes))
  }

  /** All of standard input. */
  readonly read = async (): Promise<string> => {
    const chunks: Buffer[] = []
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer)
    return decodeText(Buffer.concat(chunks))
  }

  readonly complain = (line: string): void => {
    this.clearProgress()
    process.stderr.write(`${printable(line)}\n`)
  }

  readonly onNotice = (notice: Notice): void => {
    this.notices.push(notice)
  }

  /** Whether standard output may have colour. */
  get usesColor(): boolean {
    return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  }

  readonly hint = (text: string): void => this.complain(`hint: ${text}`)

  readonly onProgress = (progress: Progress): void => {
    if (Date.now() - this.drawnAt >= REDRAW_MILLISECONDS) this.onWait(progressLine(progress))
  }

  /** Shows a status line on a terminal. The next status replaces it, and any other output erases it. */
  readonly onWait = (text: string): void => {
    if (!process.stderr.isTTY) return
    this.drawnAt = Date.now()
    process.stderr.write(CLEAR_LINE + printable(text).slice(0, (process.stderr.columns || 80) - 1))
  }

  /** Prints the error, and returns the exit status that git would have. */
  fail(error: MilepostError): number {
    if (error instanceof AlreadyReported) return 1
    const isUsage = error instanceof UsageError || error instanceof BadArgument
    // Some of git's "no tag" messages have two lines. A line break in any other message comes from an input, so it is
    // printed escaped.
    const [first, ...rest] = error.code === 'no-tag' ? error.problem.split('\n') : [error.problem]
    for (const line of [`${isUsage ? 'error' : 'fatal'}: ${first}`, ...rest]) this.complain(line)
    if (error.remedy) this.hint(error.remedy)
    return isUsage ? 129 : 128
  }

  close(): void {
    this.clearProgress()
    for (const { level, text } of this.notices) {
      if (level === 'warning') this.complain(`warning: ${text}`)
      else if (this.isVerbose) this.complain(`note: ${text}`)
    }
  }

  private clearProgress(): void {
    if (this.drawnAt > 0) process.stderr.write(CLEAR_LINE)
    this.drawnAt = 0
  }
}

/** Whether a descriptor is a pipe, a socket or a terminal, to which Node's own stream writes everything. */
function isStream(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor)
    return !stats.isFile() && (!stats.isCharacterDevice() || process.stdout.isTTY)
  } catch {
    // On Windows, a handle that was opened only for writing may refuse this question, and still take the output.
    return true
  }
}
