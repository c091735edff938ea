/** The lines that are not blank, trimmed, with their numbers from 1. */
export function numberedLines(texts: readonly string[]): { line: string; number: number }[] {
  return texts
    .flatMap((text) => text.split(/\r\n?|\n/))
    .map((line, index) => ({ line: line.trim(), number: index + 1 }))
    .filter(({ line }) => line)
}
