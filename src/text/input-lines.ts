export const VERSION_PLACE = '{version}'

/** A line of `check-files`. */
export interface FileLine {
  path: string
  template: string | undefined
}

/** The lines that are neither blank nor comments, trimmed, with their numbers from 1. */
export function numberedLines(texts: readonly string[]): { line: string; number: number }[] {
  return texts
    .flatMap((text) => text.split(/\r\n?|\n/))
    .map((line, index) => ({ line: line.trim(), number: index + 1 }))
    .filter(({ line }) => line && !line.startsWith('#'))
}

/** Drops a comment, which begins with a `#` that follows a space and is not inside quotes. */
export function withoutComment(line: string): string {
  return line.replace(/(?<=^|[\s:])("[^"]*"|'[^']*')|\s#.*/gs, '$1').trimEnd()
}

/**
 * Splits a line such as `app.py: VERSION = "{version}"` into a path and a template. A line without `{version}` is all
 * path, even if it has a colon.
 */
export function splitFileLine(line: string): FileLine {
  const head = line.slice(0, Math.max(line.indexOf(VERSION_PLACE), 0))
  const colon = /:\s/.exec(head) ?? /(?<!^[a-z](?=:[\\/])):/i.exec(head)
  if (!colon) return { path: line, template: undefined }
  return { path: line.slice(0, colon.index).trim(), template: line.slice(colon.index + 1).trim() }
}
