/** The lines that are neither blank nor comments, trimmed, with their numbers from 1. */
export function numberedLines(texts: readonly string[]): { line: string; number: number }[] {
  return texts
    .flatMap((text) => text.split(/\r\n?|\n/))
    .map((line, index) => ({ line: line.trim(), number: index + 1 }))
    .filter(({ line }) => line && !line.startsWith('#'))
}
