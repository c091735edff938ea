/** A `Key: value` line with its continuation lines. Any other line in the block of trailers has no `key`. */
export interface Trailer {
  key?: string
  value: string
}

const KEYED = /^([a-z0-9-]+)[ \t]*:/i
const WRITTEN_BY_GIT = /^(Signed-off-by: |\(cherry picked from commit )/
const INDENTED = /^[ \t\r\n]/
const SCISSORS = `# ${'-'.repeat(24)} >8 ${'-'.repeat(24)}\n`

const isBlank = (line: string): boolean => /^[ \t\r\n]*$/.test(line)
const isComment = (line: string): boolean => line.startsWith('#')

/** The lines of a message's last paragraph, each with its line break, if git takes them for trailers. */
export function trailerLines(message: string): string[] {
  const lines = withoutTail(message.match(/[^\n]*\n|[^\n]+/g) ?? [])
  const last = lines.findLastIndex((line) => !isBlank(line) && !isComment(line))
  const gap = lines.findLastIndex((line, at) => at < last && isBlank(line))
  const paragraph = lines.slice(gap + 1)
  return gap >= 0 && looksLikeTrailers(paragraph) ? paragraph : []
}

export function parseTrailers(lines: readonly string[]): Trailer[] {
  const trailers: Trailer[] = []
  for (const line of lines) {
    const last = trailers.at(-1)
    const keyed = KEYED.exec(line)
    if (last?.key !== undefined && INDENTED.test(line)) last.value += line
    else trailers.push(keyed ? { key: keyed[1], value: line.slice(keyed[0].length) } : { value: line })
  }
  return trailers.filter(({ key, value }) => key !== undefined || !isComment(value))
}

/** Drops what an editor's template leaves at the end: comments, empty lines, a list of conflicts, a diff. */
function withoutTail(all: string[]): string[] {
  const lines = all.includes(SCISSORS) ? all.slice(0, all.indexOf(SCISSORS)) : all
  let end = 0
  let isInConflicts = false
  for (const [at, line] of lines.entries()) {
    if (line === 'Conflicts:\n') isInConflicts = true
    else if (!isComment(line) && line !== '\n' && !(isInConflicts && line.startsWith('\t'))) {
      end = at + 1
      isInConflicts = false
    }
  }
  return lines.slice(0, end)
}

/** Every line must be a trailer. A quarter is enough if one is a line that git writes, such as `Signed-off-by:`. */
function looksLikeTrailers(paragraph: string[]): boolean {
  let [trailers, others] = [0, 0]
  let isInTrailer = false
  for (const line of paragraph.filter((each) => !isBlank(each))) {
    if (KEYED.test(line) || WRITTEN_BY_GIT.test(line)) {
      trailers++
      isInTrailer = true
    } else if (!isInTrailer || !INDENTED.test(line)) {
      if (!isComment(line)) others++
      isInTrailer = false
    }
  }
  const tolerated = paragraph.some((line) => WRITTEN_BY_GIT.test(line)) ? 3 * trailers : 0
  return trailers > 0 && others <= tolerated
}
